from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, Format
from lexicon.apps.cli.rows import print_rows
from lexicon.apps.cli.terminal import say


def senses(
    gold: Annotated[Path, typer.Argument(metavar="GOLD", help="A table: sent_id verb_word sense.")],
    lang: options.Lang,
    folds: Annotated[
        int | None,
        typer.Option(min=2, metavar="N", help="Also learn from the tags, and cross-validate."),
    ] = None,
    encoding: options.Encoding = None,
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Score senses against sense-tagged sentences."""
    from lexicon.apps.cli.sources import refuse_overwriting
    from lexicon.apps.evaluation.gold_senses import score_senses
    from lexicon.languages.codes import held_code
    from lexicon.pipeline.stores import open_store
    from lexicon.senses.tags import read_tags

    refuse_overwriting(output, [gold])
    tags = read_tags(gold, encoding)
    with open_store(db) as store:
        tables = store.read()
    lang = held_code(lang, sorted(tables.sentences["lang"].unique()))
    rows = score_senses(tables, lang, tags, folds or 0)
    if rows[0]["occurrences"] != tags.height:
        say(f"The lexicon has {rows[0]['occurrences']:,} of the {tags.height:,} tagged verbs.")
    print_rows(rows, form, output)

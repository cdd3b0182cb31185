from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, Format
from lexicon.apps.cli.rows import print_rows
from lexicon.errors import LexiconError


def functors(
    lang: options.Lang,
    gold: Annotated[
        Path | None,
        typer.Argument(metavar="[GOLD]", help="A table: sent_id verb_word argument_word functor."),
    ] = None,
    variants: options.Variants = None,
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Score a language's functors against gold ones or, without any, count its Vallex matches."""
    from lexicon.apps.annotation.methods import method_for
    from lexicon.apps.cli.sources import refuse_overwriting
    from lexicon.apps.evaluation.functors import read_gold, score_functors
    from lexicon.apps.evaluation.match_rates import match_rates
    from lexicon.apps.export.tables import require_language
    from lexicon.pipeline.stores import open_store

    refuse_overwriting(output, [gold])
    letters = options.chosen_variants(variants)
    if variants and not gold:
        raise LexiconError("--variant needs a gold file to be scored against.")
    with open_store(db) as store:
        tables = store.read()
    require_language(tables, lang)
    if gold:
        method = method_for(tables, letters, unexpressed=False)
        rows = score_functors(tables, lang, read_gold(gold), method)
    else:
        rows = match_rates(tables, lang)
    print_rows(rows, form, output)

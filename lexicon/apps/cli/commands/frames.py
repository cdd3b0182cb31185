from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, Format, language
from lexicon.apps.cli.terminal import results


def frames(
    lemma: options.Lemma,
    lang: Annotated[
        str | None,
        typer.Option(
            "--lang", "--from", parser=language, metavar="LANG", help="The language. Default: any."
        ),
    ] = None,
    form: options.FormatOrEnding = None,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Show the hierarchy of a verb's observed frames, and what pruning reduced them to."""
    from lexicon.apps.cli.rows import write_rows
    from lexicon.dictionary.observed import hierarchy_lines, observed_hierarchies
    from lexicon.pipeline.stores import open_store

    form = options.format_for(form, output)
    with open_store(db) as store:
        branches = store.consistently(lambda: observed_hierarchies(store, lemma, lang))
    with results(output) as stream:
        if form is Format.TEXT:
            stream.writelines(f"{line}\n" for line in hierarchy_lines(branches))
        else:
            write_rows([branch._asdict() for branch in branches], form, stream)

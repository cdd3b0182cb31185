from typing import Annotated

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, Format
from lexicon.apps.cli.rows import print_rows
from lexicon.apps.cli.terminal import print_lines


def frames(
    lemma: options.Lemma,
    lang: Annotated[
        str | None, options.language_option("--lang", "--from", help="The language. Default: any.")
    ] = None,
    form: options.FormatOrEnding = None,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Show the hierarchy of a verb's observed frames, and what pruning reduced them to."""
    from lexicon.dictionary.observed import hierarchy_lines, observed_hierarchies
    from lexicon.pipeline.stores import open_store

    form = options.format_for(form, output)
    with open_store(db) as store:
        branches = observed_hierarchies(store, lemma, lang)
    if form is Format.TEXT:
        print_lines(hierarchy_lines(branches), output)
    else:
        print_rows([branch._asdict() for branch in branches], form, output)

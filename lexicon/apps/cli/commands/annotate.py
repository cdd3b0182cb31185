from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB
from lexicon.apps.cli.terminal import results, say
from lexicon.errors import LexiconError


def annotate(
    file: Annotated[
        str, typer.Argument(metavar="[LANG=]FILE", help="A CoNLL-U file; - is standard input.")
    ],
    lang: Annotated[
        str | None, options.language_option("--lang", help="The same as LANG=FILE.")
    ] = None,
    vallex: options.Vallexes = None,
    variants: options.Variants = None,
    empty_nodes: Annotated[
        bool, typer.Option(help="Add a node for each unexpressed obligatory argument.")
    ] = True,
    encoding: options.Encoding = None,
    skip_invalid: Annotated[
        bool, typer.Option("--skip-invalid", help="Copy broken sentences as they are.")
    ] = False,
    jobs: options.Jobs = None,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Write a treebank back with frames, senses and functors in MISC.

    The lexicon is not changed.
    """
    from lexicon.apps.annotation.annotate import Annotator
    from lexicon.apps.cli.sources import read_vallexes, refuse_overwriting
    from lexicon.pipeline.stores import open_store
    from lexicon.pipeline.workers import start_workers
    from lexicon.reading.sources import split_spec

    letters = options.chosen_variants(variants)
    named, path = split_spec(file)
    if lang and named not in (None, lang):
        raise LexiconError(f"The file's language is given twice: as {named} and as {lang}.")
    refuse_overwriting(output, [path, *(vallex or ())])
    with open_store(db, create=bool(vallex)) as store:
        lexicon = store.read()
    vallexes = read_vallexes(vallex, encoding)
    with start_workers(jobs, None) as workers, results(output) as stream:
        annotator = Annotator(
            lexicon, vallexes, say, letters, empty_nodes, encoding, skip_invalid, workers
        )
        annotator.write(path, lang or named, stream)

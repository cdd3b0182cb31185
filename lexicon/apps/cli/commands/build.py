from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, language, typed
from lexicon.apps.cli.terminal import say
from lexicon.errors import LexiconError


def build(
    files: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[LANG=]FILE...", help="CoNLL-U files, folders or patterns; - is stdin."
        ),
    ] = None,
    corpus: Annotated[
        str | None,
        typer.Option(
            parser=typed,
            metavar="NAME",
            help="The corpus's name; building under it again replaces it. Default: from the files.",
        ),
    ] = None,
    pivot: Annotated[
        str | None,
        typer.Option(parser=language, metavar="LANG", help="Link each language to this one alone."),
    ] = None,
    vallex: options.Vallexes = None,
    alignment: options.Alignments = None,
    select: Annotated[
        str | None,
        typer.Option(metavar="simple|FILE", help="Use only the sentences that these rules keep."),
    ] = None,
    prune: Annotated[
        str | None,
        typer.Option(
            metavar="METHOD", help="Reduce frames: hierarchy, binomial, two-stage or union."
        ),
    ] = None,
    licence: options.Licence = "",
    citation: options.Citation = "",
    pair_by: options.PairBy = None,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    config: options.Config = None,
    overrides: options.Overrides = None,
    jobs: options.Jobs = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run the shards on this Dask cluster.")
    ] = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Add a corpus of parallel treebanks, or one treebank, or a Vallex, to a lexicon."""
    from lexicon.apps.cli.sources import read_vallexes, report
    from lexicon.linking.external import alignment_files
    from lexicon.pipeline.changes import add_sources
    from lexicon.pipeline.corpus import corpus_name, write_corpus
    from lexicon.pipeline.settings import load_settings
    from lexicon.pipeline.stores import open_store
    from lexicon.pipeline.vallexes import credited
    from lexicon.pipeline.workers import start_workers
    from lexicon.storage.tables.partitions import scratch_folder

    if not (files or vallex):
        raise LexiconError("Name the treebanks, as in: valency build cs=czech.conllu en=en.conllu")
    flags = {"induction.select": select, "induction.prune": prune}
    overrides = options.with_pairing(overrides, pair_by)
    settings = load_settings(
        config, [*overrides, *(f"{key}={flag}" for key, flag in flags.items() if flag)]
    )
    alignments = alignment_files(alignment)
    with (
        open_store(db, create=True) as store,
        start_workers(jobs, scheduler) as workers,
        scratch_folder() as scratch,
    ):
        vallexes = read_vallexes(vallex, encoding)
        new = scratch.write_tables(vallexes if files else credited(vallexes, licence, citation))
        if files:
            new += write_corpus(
                files,
                scratch,
                name=corpus or corpus_name(files),
                pivot=pivot,
                settings=settings,
                workers=workers,
                alignments=alignments,
                encoding=encoding,
                skip_invalid=skip_invalid,
                licence=licence,
                citation=citation,
                warn=say,
            )
        report(add_sources(store, new, name_guessed=not corpus, workers=workers), db)

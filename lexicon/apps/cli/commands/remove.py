from typing import Annotated, Literal

import typer

from lexicon.apps.cli.options import DEFAULT_DB, Db, Jobs, typed


def remove(
    name: Annotated[str, typer.Argument(parser=typed, metavar="NAME", help="As `stats` lists it.")],
    kind: Annotated[
        Literal["corpus", "vallex", "network", "kinship"] | None,
        typer.Option(help="Which of them, if several sources have this name."),
    ] = None,
    jobs: Jobs = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Drop a corpus, a Vallex or another source from a lexicon."""
    from lexicon.apps.cli.sources import report
    from lexicon.pipeline.changes import remove_source
    from lexicon.pipeline.stores import open_store
    from lexicon.pipeline.workers import start_workers

    with open_store(db) as store, start_workers(jobs) as workers:
        report(remove_source(store, name, kind, workers), db)

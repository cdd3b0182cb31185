from typing import Annotated

import typer

from lexicon.apps.cli.options import DEFAULT_DB, Db, Encoding, Jobs, Vallexes


def project(
    vallex: Vallexes = None,
    encoding: Encoding = None,
    jobs: Jobs = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run the shards on this Dask cluster.")
    ] = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Derive the whole lexicon again, adding any Vallexes given."""
    from lexicon.apps.cli.sources import read_vallexes, report
    from lexicon.pipeline.changes import add_sources
    from lexicon.pipeline.stores import open_store
    from lexicon.pipeline.workers import start_workers

    with open_store(db) as store, start_workers(jobs, scheduler) as workers:
        report(add_sources(store, read_vallexes(vallex, encoding), workers=workers), db)

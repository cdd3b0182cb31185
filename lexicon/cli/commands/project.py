import typer

from lexicon.cli.options import DEFAULT_DB, Db, Encoding, Vallexes

app = typer.Typer()


@app.command()
def project(vallex: Vallexes = None, encoding: Encoding = None, db: Db = DEFAULT_DB) -> None:
    """Match frames to the Vallexes and project their functors again, adding any given."""
    from lexicon.cli.sources import read_vallexes, report
    from lexicon.pipeline.changes import add_sources
    from lexicon.pipeline.stores import open_store

    with open_store(db) as store:
        report(add_sources(store, read_vallexes(vallex, encoding)), db)

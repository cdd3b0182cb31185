from typing import Annotated

import typer

from lexicon.cli.options import DEFAULT_DB, Db, typed

app = typer.Typer()


@app.command()
def remove(
    name: Annotated[str, typer.Argument(parser=typed, metavar="NAME", help="As `stats` lists it.")],
    db: Db = DEFAULT_DB,
) -> None:
    """Drop a corpus, a Vallex or another source from a lexicon."""
    from lexicon.cli.sources import report
    from lexicon.pipeline.changes import remove_source
    from lexicon.pipeline.stores import open_store

    with open_store(db) as store:
        report(remove_source(store, name), db)

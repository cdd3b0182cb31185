from typing import Annotated

import typer

from lexicon.cli.options import DEFAULT_DB, Db
from lexicon.cli.terminal import say

app = typer.Typer()


@app.command()
def serve(
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any port that is free.")
    ] = 8000,
    host: Annotated[
        str | None,
        typer.Option(
            metavar="ADDRESS",
            help="Share it, read-only, on this address; 0.0.0.0 is all of this machine's.",
        ),
    ] = None,
    names: Annotated[
        list[str] | None,
        typer.Option(
            "--allow-host", metavar="NAME", help="A host name to answer to, such as a proxy's."
        ),
    ] = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Browse the lexicon as a web dictionary."""
    from lexicon.graph import open_store
    from lexicon.web import server
    from lexicon.web.access import Access

    access = Access(host, tuple(names or ()))

    def announce(address: str) -> None:
        say(f"Open {address} in a browser. Ctrl-C stops.")
        if not access.local:
            say("Whoever can reach this server can read the whole lexicon, sentences included.")

    with open_store(db) as store:
        server.serve(store, port, access, announce)

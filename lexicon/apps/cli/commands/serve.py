import getpass
from typing import Annotated

import typer

from lexicon.apps.cli.options import DEFAULT_DB, Db
from lexicon.apps.cli.terminal import say
from lexicon.errors import LexiconError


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
    edit: Annotated[
        bool, typer.Option("--edit", help="Correct the lexicon in its pages; on this machine only.")
    ] = False,
    author: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="Who signs the corrections. Default: your login name."),
    ] = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Browse the lexicon as a web dictionary, or correct it there."""
    from lexicon.apps.web import server
    from lexicon.apps.web.access import Access
    from lexicon.pipeline.stores import open_store

    if author is not None and not edit:
        raise LexiconError("--author needs --edit.")
    access = Access(host, tuple(names or ()), (author or _login()) if edit else None)
    if edit and not access.local:
        raise LexiconError(
            "--edit is for this machine alone, as the pages have no login. "
            "To share the lexicon meanwhile, run a second server without it."
        )

    def announce(address: str) -> None:
        say(f"Open {address} in a browser. Ctrl-C stops.")
        if not access.local:
            say("Whoever can reach this server can read the whole lexicon, sentences included.")

    with open_store(db) as store:
        server.serve(store, port, access, announce)


def _login() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError):
        return ""

import os
from typing import Annotated

import typer

from lexicon.apps.cli.commands.neo4j import Home
from lexicon.apps.cli.terminal import say


def start(
    home: Home = None,
    port: Annotated[
        int | None, typer.Option(min=1, max=65535, metavar="N", help="Default: 7687.")
    ] = None,
) -> None:
    """Start a Neo4j that only this computer can reach, and print its address.

    Its password is NEO4J_PASSWORD, or else one that is made up at the first start.
    """
    from lexicon.storage.graph.neo4j import server
    from lexicon.storage.graph.neo4j.home import home_folder, password_of
    from lexicon.work import progress

    folder = home_folder(home)
    with progress("Starting Neo4j"):
        address = server.start(folder, port, say).address
    say(f"Neo4j is running, with its data in {folder}. To use it:")
    if not os.environ.get("NEO4J_PASSWORD"):
        say(f"  export NEO4J_PASSWORD={password_of(folder)}")
    say(f"  export VALENCY_DB={address}")
    print(address)

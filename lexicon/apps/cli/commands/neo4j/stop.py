from typing import Annotated

import typer

from lexicon.apps.cli.commands.neo4j import Home
from lexicon.apps.cli.terminal import say


def stop(
    home: Home = None,
    port: Annotated[
        int | None, typer.Option(metavar="N", help="Stop it only if it is on this port.")
    ] = None,
) -> None:
    """Stop the Neo4j that `valency neo4j start` started. Its data stays."""
    from lexicon.storage.graph.neo4j import server
    from lexicon.storage.graph.neo4j.home import home_folder

    folder = home_folder(home)
    say("Neo4j has stopped." if server.stop(folder, port) else f"No Neo4j is running in {folder}.")

"""Run a Neo4j server on this computer."""

from pathlib import Path
from typing import Annotated

import typer

Home = Annotated[
    Path | None,
    typer.Option(metavar="DIR", help="The server's folder. Default: one in your user data."),
]

from typing import Annotated

import typer

from lexicon.apps.cli.terminal import say
from lexicon.errors import LexiconError


def copy(
    source: Annotated[str, typer.Argument(metavar="FROM", help="A folder or a Neo4j address.")],
    target: Annotated[str, typer.Argument(metavar="TO", help="A folder or a Neo4j address.")],
    replace: Annotated[
        bool, typer.Option("--replace", help="Overwrite a lexicon that holds other sources.")
    ] = False,
) -> None:
    """Copy a whole lexicon, from either store to either store."""
    from lexicon.apps.cli.sources import report
    from lexicon.pipeline.changes import SOURCES
    from lexicon.pipeline.stores import open_store
    from lexicon.storage.tables.schema import OBSERVED
    from lexicon.storage.tables.values import Tables

    def overwrite(old: Tables) -> Tables:
        held = [name for kind in SOURCES for name in old[kind]["id"]]
        if held and not replace and not all(old[name].equals(tables[name]) for name in OBSERVED):
            raise LexiconError(
                f"{target} holds another lexicon ({', '.join(held)}). --replace overwrites it."
            )
        return tables

    with open_store(source) as origin, open_store(target, create=True) as store:
        tables = origin.read()
        store.update(overwrite)
        left = origin.additions()
    report(tables, target)
    if left:
        say(f"What was added by hand is not copied, and stays at {source}:")
        say("\n".join(f"  {line}" for line in left))

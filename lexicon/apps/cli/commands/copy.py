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
    from lexicon.pipeline.changes import contents_of
    from lexicon.pipeline.sources import SOURCE_KINDS
    from lexicon.pipeline.stores import open_store
    from lexicon.storage.graph.difference import Change
    from lexicon.storage.tables.partitions import scratch_folder

    with (
        open_store(source) as origin,
        open_store(target, create=True) as store,
        scratch_folder() as scratch,
    ):
        tables = origin.copied_to(scratch)
        with store.writing() as writing:
            sources = writing.stored.read(SOURCE_KINDS.values())
            held = [name for kind in SOURCE_KINDS.values() for name in sources[kind]["id"]]
            if held and not replace and not Change(writing.stored, tables).keeps_sources:
                raise LexiconError(
                    f"{target} holds another lexicon ({', '.join(held)}). --replace overwrites it."
                )
            writing.commit(tables)
        report(contents_of(tables), target)
        left = origin.additions()
    if left:
        say(f"What was added by hand is not copied, and stays at {source}:")
        say("\n".join(f"  {line}" for line in left))

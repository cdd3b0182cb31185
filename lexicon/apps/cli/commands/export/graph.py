from typing import Annotated

import typer

from lexicon.apps.cli.options import DEFAULT_DB, Db, Output
from lexicon.apps.cli.terminal import results


def graph(
    everything: Annotated[
        bool, typer.Option("--all", help="Add sentences, occurrences, Vallexes and the rest.")
    ] = False,
    output: Output = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Write the verbs, frames, arguments and their links, as GraphML."""
    from lexicon.apps.export.edition import provenance
    from lexicon.apps.export.graph import read_graph, write_graphml
    from lexicon.pipeline.stores import open_store

    with open_store(db) as store:
        found, sources = store.consistently(
            lambda: (read_graph(store, everything=everything), provenance(store))
        )
    with results(output) as stream:
        write_graphml(found, sources, stream)

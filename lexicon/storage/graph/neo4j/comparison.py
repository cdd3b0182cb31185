"""What a write must send: how the new tables differ from the old, or from the graph itself."""

from collections.abc import Callable, Iterator

import polars as pl

from lexicon.storage.graph.difference import Change, Difference, difference
from lexicon.storage.graph.layout import EDGES, ENDS, KINDS, EdgeKind, Kind, NodeKind
from lexicon.storage.graph.neo4j.graph import Graph, graph_of, typed
from lexicon.storage.graph.rows import graph_rows, lead_of
from lexicon.storage.tables.partitions import Partitions

_Compared = tuple[pl.DataFrame, pl.DataFrame] | None
"""Old and new rows, among which are all that differ. None if none does."""


def against_tables(change: Change) -> Iterator[Difference]:
    def compared(kind: Kind, renewed: pl.DataFrame) -> _Compared:
        inward = isinstance(kind, EdgeKind) and kind.target.column == lead_of(kind.table)
        leads = [each for each in (change.leads(kind), renewed.to_series(inward)) if len(each)]
        if not leads:
            return None
        before, after = change.rows(kind, pl.concat(leads))
        return typed(kind, before), typed(kind, after)

    return _differences(graph_of(change.old), compared)


def against_graph(found: Graph, tables: Partitions) -> Iterator[Difference]:
    def compared(kind: Kind, _: pl.DataFrame) -> _Compared:
        wanted = graph_rows(tables.scan, kind, pl.Expr.is_not_null)
        return found(kind).collect(), typed(kind, wanted)

    return _differences(found, compared)


def _differences(
    old: Graph, compared: Callable[[Kind, pl.DataFrame], _Compared]
) -> Iterator[Difference]:
    """Nodes before edges.

    Where an id has passed to another sentence, say, its node and edges are removed and added, not
    changed: what users noted of the first sentence must not pass to the second.
    """
    reused: dict[str, pl.Series] = {}
    for kind in KINDS.values():
        inherited = [
            pl.col(column).is_in(reused[label].implode())
            for column, label in rests_on(kind).items()
            if label in reused
        ]
        resting = old(kind).filter(pl.any_horizontal(inherited)) if inherited else old(kind).clear()
        renewed = resting.select(kind.key).collect()
        if (rows := compared(kind, renewed)) is None:
            continue
        before, after = rows
        if isinstance(kind, NodeKind) and kind.identity != ("id",):
            known = ["id", *kind.identity]
            others = before.join(after, on="id", how="semi").join(after, on=known, how="anti")
            renewed = pl.concat([renewed, others.select("id")])
        if isinstance(kind, NodeKind) and not renewed.is_empty():
            reused[kind.label] = renewed["id"]
        if (found := difference(kind, before, after, renewed=renewed)).size:
            yield found


def rests_on(kind: Kind) -> dict[str, str]:
    """The columns that name the nodes by which this is identified, with the labels of those."""
    if isinstance(kind, EdgeKind):
        return dict(zip(ENDS, (kind.source.label, kind.target.label), strict=True))
    ends = (end for e in EDGES.values() if e.table == kind.table for end in (e.source, e.target))
    return {end.column: end.label for end in ends if end.column in {*kind.identity} - {"id"}}

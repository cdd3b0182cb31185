"""The graph as rows: what the tables call for, or what the database holds."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any

import polars as pl

from lexicon.storage.graph.layout import EDGES, NODES, EdgeKind, NodeKind, Property
from lexicon.storage.graph.neo4j.connection import Connection, in_batches
from lexicon.storage.graph.neo4j.manifest import MARK, PREFIX, PRIVATE
from lexicon.storage.graph.rows import batches
from lexicon.storage.tables.values import Tables

Kind = NodeKind | EdgeKind
KINDS: Mapping[str, Kind] = {**NODES, **EDGES}
ENDS = ["_from", "_to"]

Graph = Callable[[Kind], pl.DataFrame]
"""Gives a row for each node or edge of a kind: the `ENDS` of an edge, and all properties."""

_PAGE = 5_000
_TYPES: Mapping[str, pl.DataType] = {
    "text": pl.String(),
    "label": pl.String(),
    "key": pl.Int64(),
    "int": pl.Int64(),
    "real": pl.Float64(),
    "bool": pl.Boolean(),
}


def name_of(kind: Kind) -> str:
    return kind.label if isinstance(kind, NodeKind) else kind.type


def key_of(kind: Kind) -> list[str]:
    """The columns by which a statement finds a node or an edge."""
    return ["id"] if isinstance(kind, NodeKind) else ENDS


def described(kind: Kind) -> dict[str, object]:
    """What a statement gets as `$kind`: the names that are ours on such a node or edge."""
    name = name_of(kind)
    return {
        "name": name,
        "keys": [*kind.properties, MARK],
        "labels": [name, PREFIX + name],
        "sides": [f"{PREFIX}{side}{name}" for side in (1, 2)],  # of format 1
    }


def graph_of(tables: Tables) -> Graph:
    def rows(kind: Kind) -> pl.DataFrame:
        schema = _schema(kind)
        found = (batch.cast(schema) for batch in batches(tables, kind, 200_000))
        return pl.concat([pl.DataFrame(schema=schema), *found], rechunk=True)

    return rows


def read_rows(
    connection: Connection,
    kind: Kind,
    labels: Mapping[str, str] = PRIVATE,
    ours: str = f"x.{MARK}",
) -> pl.DataFrame:
    """Our nodes or edges of one kind. A value that is missing or of another type is null.

    `labels` tells our nodes, and `ours` is a condition that tells our edges `x`.
    """
    start = end = name_of(kind)
    rest = "RETURN collect([key IN $page.keys | a[key]])"
    if isinstance(kind, EdgeKind):
        start, end = kind.source.label, kind.target.label
        rest = (
            f"MATCH (a)-[x]->(b) WHERE type(x) = $page.type AND $page.end IN labels(b) AND {ours} "
            "RETURN collect([a.id, b.id] + [key IN $page.keys | x[key]])"
        )
    statement = f"UNWIND $page.starts AS start MATCH (a) WHERE elementId(a) = start WITH a {rest}"
    least = -(1 << 63) if NODES[start].properties["id"].kind == "key" else ""
    listing = f"MATCH (a:{labels[start]}) WHERE a.id >= $least RETURN elementId(a)"
    starts = [element for [element] in connection.rows(listing, least=least)]
    page = {"keys": [*kind.properties], "type": name_of(kind), "end": labels[end]}
    schema = _schema(kind)
    pages = [pl.DataFrame(schema=schema)]
    for [[rows]] in in_batches(
        starts, _PAGE, lambda some: connection.rows(statement, page=page | {"starts": some})
    ):
        if rows:
            pages.append(
                pl.DataFrame(map(_column, schema, zip(*rows, strict=True), schema.values()))
            )
    return pl.concat(pages, rechunk=True)


def _column(name: str, values: Sequence[Any], dtype: pl.DataType) -> pl.Series:
    def typed(some: Sequence[Any]) -> pl.Series | None:
        with suppress(TypeError, ValueError, pl.exceptions.PolarsError):
            return pl.Series(name, some, dtype)
        return None

    if (column := typed(values)) is not None:
        return column
    return pl.Series(name, [None if typed([value]) is None else value for value in values], dtype)


def _schema(kind: Kind) -> pl.Schema:
    properties = dict(kind.properties)
    if isinstance(kind, EdgeKind):
        ids = (NODES[end.label].properties["id"] for end in (kind.source, kind.target))
        properties = dict(zip(ENDS, ids, strict=True)) | properties
    return pl.Schema({name: _dtype(held) for name, held in properties.items()})


def _dtype(held: Property) -> pl.DataType:
    item = _TYPES[held.kind.removesuffix("s")]
    return item if held.kind in _TYPES and not held.listed else pl.List(item)

"""The graph as rows: what the tables call for, or what the database holds."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

import polars as pl

from lexicon.graph.layout import EDGES, NODES, EdgeKind, NodeKind, Property
from lexicon.graph.neo4j.connection import Connection
from lexicon.graph.neo4j.manifest import MARK, PREFIX, PRIVATE
from lexicon.graph.rows import batches
from lexicon.tables.values import Tables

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
    ours: str = f"r.{MARK}",
) -> pl.DataFrame:
    """Our nodes or edges of one kind. A value that is missing or of another type is null.

    `labels` tells our nodes, and `ours` is a condition that tells our edges `r`.
    """
    if isinstance(kind, NodeKind):
        start, expansion = kind.label, ""
        row = f"[{', '.join(f'a.`{name}`' for name in kind.properties)}]"
    else:
        start = kind.source.label
        pattern = f"(a)-[r:{kind.type}]->(b:{labels[kind.target.label]})"
        expansion = f"OPTIONAL MATCH {pattern} WHERE {ours}"
        values = ["a.id", "b.id", *(f"r.`{name}`" for name in kind.properties)]
        row = f"CASE WHEN r IS NOT NULL THEN [{', '.join(values)}] END"
    statement = (
        f"MATCH (a:{labels[start]}) WHERE a.id > $last WITH a ORDER BY a.id LIMIT {_PAGE} "
        f"{expansion} RETURN max(a.id), collect({row})"
    )
    schema = _schema(kind)
    pages = (
        pl.DataFrame(map(_column, schema, zip(*page, strict=True), schema.values()))
        for page in _pages(connection, statement, NODES[start])
        if page
    )
    return pl.concat([pl.DataFrame(schema=schema), *pages], rechunk=True)


def _pages(connection: Connection, statement: str, start: NodeKind) -> Iterator[list[list[Any]]]:
    last = -(1 << 63) if start.properties["id"].kind == "key" else ""
    while last is not None:
        [(last, page)] = connection.rows(statement, last=last)
        yield page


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

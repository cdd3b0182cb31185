"""The graph as rows: what the tables call for, or what the database holds."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any

import polars as pl

from lexicon.storage.graph.layout import ENDS, NODES, EdgeKind, Kind, Property
from lexicon.storage.graph.neo4j.connection import Connection, in_batches
from lexicon.storage.graph.neo4j.manifest import MARK, PREFIX, PRIVATE
from lexicon.storage.graph.rows import table_rows, with_ends
from lexicon.storage.tables.partitions import Partitions

Graph = Callable[[Kind], pl.LazyFrame]
"""Gives a row for each node or edge of a kind. It may lack the lists of attached tables."""

_PAGE = 5_000
_TYPES: Mapping[str, pl.DataType] = {
    "text": pl.String(),
    "label": pl.String(),
    "key": pl.Int64(),
    "int": pl.Int64(),
    "real": pl.Float64(),
    "bool": pl.Boolean(),
}


def described(kind: Kind) -> dict[str, object]:
    """What a statement gets as `$kind`: the names that are ours on such a node or edge."""
    name = kind.name
    return {
        "name": name,
        "keys": [*kind.properties, MARK],
        "labels": [name, PREFIX + name],
        "sides": [f"{PREFIX}{side}{name}" for side in (1, 2)],  # of format 1
    }


def graph_of(tables: Partitions) -> Graph:
    return lambda kind: with_ends(table_rows(tables.scan, kind), kind)


def typed(kind: Kind, rows: pl.DataFrame) -> pl.DataFrame:
    """The rows with the types that they have when they are read from the database."""
    return rows.cast(schema_in_database(kind))


def read_rows(
    connection: Connection,
    kind: Kind,
    labels: Mapping[str, str] = PRIVATE,
    ours: str = f"x.{MARK}",
) -> pl.DataFrame:
    """Our nodes or edges of one kind. A value that is missing or of another type is null.

    `labels` tells our nodes, and `ours` is a condition that tells our edges `x`.
    """
    start = end = kind.name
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
    page = {"keys": [*kind.properties], "type": kind.name, "end": labels[end]}
    schema = schema_in_database(kind)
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
    def series(some: Sequence[Any]) -> pl.Series | None:
        with suppress(TypeError, ValueError, pl.exceptions.PolarsError):
            return pl.Series(name, some, dtype)
        return None

    if (column := series(values)) is not None:
        return column
    return pl.Series(name, [None if series([value]) is None else value for value in values], dtype)


def schema_in_database(kind: Kind) -> pl.Schema:
    properties = dict(kind.properties)
    if isinstance(kind, EdgeKind):
        ids = (NODES[end.label].properties["id"] for end in (kind.source, kind.target))
        properties = dict(zip(ENDS, ids, strict=True)) | properties
    return pl.Schema({name: _dtype(held) for name, held in properties.items()})


def _dtype(held: Property) -> pl.DataType:
    item = _TYPES[held.kind.removesuffix("s")]
    return item if held.kind in _TYPES and not held.listed else pl.List(item)

"""Reading the tables back from the graph."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

import polars as pl

from lexicon.graph.layout import EDGES, NODES, attached, list_properties
from lexicon.graph.neo4j.connection import Connection
from lexicon.graph.neo4j.manifest import Manifest
from lexicon.graph.rows import in_order
from lexicon.graph.store import damaged_table
from lexicon.tables.schema import SCHEMA
from lexicon.tables.spec import Edges, Lists, Nodes
from lexicon.tables.values import Tables, conform, schema_of

_PAGE = 20_000


def read_tables(connection: Connection, manifest: Manifest, names: Collection[str]) -> Tables:
    return Tables.empty().having(**{name: _read(connection, manifest, name) for name in names})


def _read(connection: Connection, manifest: Manifest, name: str) -> pl.DataFrame:
    try:
        pages = [_frame(name, columns) for columns in _pages(connection, manifest, name)]
    except (TypeError, pl.exceptions.PolarsError) as error:
        raise damaged_table(name, connection.address, "has lost or changed values") from error
    rows = pl.concat([pl.DataFrame(schema=schema_of(name)), *pages])
    if rows.height != manifest.rows.get(name):
        fault = f"has {rows.height} rows, though {manifest.rows.get(name)} were written"
        raise damaged_table(name, connection.address, fault)
    return in_order(name, rows)


def _pages(connection: Connection, manifest: Manifest, name: str) -> Iterator[dict[str, Any]]:
    """The table's columns, for one range of node ids after another."""
    shape = SCHEMA[name].shape
    public, expansion, expressions = _place(
        manifest, shape.owner if isinstance(shape, Lists) else name
    )
    if isinstance(shape, Lists):
        keys = {column: expressions[theirs] for column, theirs in shape.keys.items()}
        lists = list_properties(name, shape)
        expressions = keys | {column: expressions[listed] for column, listed in lists.items()}
    columns = ", ".join(f"`{column}`: collect({value})" for column, value in expressions.items())
    statement = (
        f"MATCH (a:{manifest.label(public)}) WHERE a.id >= $start WITH a ORDER BY a.id "
        f"SKIP $skip LIMIT {_PAGE} {expansion} RETURN max(a.id), {{{columns}}}"
    )
    start = -(1 << 63) if NODES[public].properties["id"].kind == "key" else ""
    page = {"start": start, "skip": 0}
    while True:
        [(last, found)] = connection.read(lambda tx: tx.run(statement, page).values())
        if last is None:
            return
        yield found
        page.update(start=last, skip=1)


def _place(manifest: Manifest, name: str) -> tuple[str, str, Mapping[str, str]]:
    """The label of a table's nodes `a`, the way on to its edges, and where each value is."""
    shape = SCHEMA[name].shape
    if isinstance(shape, Nodes):
        holder, public, expansion, ends = "a", shape.label, "", {}
    else:
        assert isinstance(shape, Edges)
        edge = EDGES[shape.type]
        holder, public = "r", shape.source
        expansion = f"OPTIONAL MATCH (a)-[r:{shape.type}]->(b:{manifest.label(shape.target)})"
        ends = {edge.source.column: "startNode(r).id", edge.target.column: "b.id"}
    lists = [
        p for other, held in attached(name).items() for p in list_properties(other, held).values()
    ]
    own = {column: f"{holder}.`{column}`" for column in (*SCHEMA[name].columns, *lists)}
    return public, expansion, own | ends


def _frame(name: str, columns: Mapping[str, Any]) -> pl.DataFrame:
    shape = SCHEMA[name].shape
    types = dict(schema_of(name))
    listed = [c for c in types if c not in shape.keys] if isinstance(shape, Lists) else []
    if not listed:
        return pl.DataFrame({column: columns[column] for column in types}, schema=types)
    # Polars is slow to read nested Python lists, so they are flattened first.
    sizes = [len(values) for values in columns[listed[0]]]
    flat = {
        column: [item for values in columns[column] for item in values]
        if column in listed
        else [key for key, size in zip(columns[column], sizes, strict=False) for _ in range(size)]
        for column in types
    }
    return conform(name, pl.DataFrame(flat, schema=types))

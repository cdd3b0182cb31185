"""Changing the lexicon in Neo4j: new nodes beside the old, then the manifest, then tidying."""

from collections.abc import Callable
from functools import partial

from lexicon.graph.layout import EDGES, NODES, OBSERVED, attached
from lexicon.graph.neo4j.connection import Connection
from lexicon.graph.neo4j.loading import create_indexes, load
from lexicon.graph.neo4j.manifest import Manifest, read_manifest, spare_side, write_manifest
from lexicon.graph.neo4j.tidying import tidy
from lexicon.graph.neo4j.unloading import read_tables
from lexicon.graph.neo4j.writer import as_writer
from lexicon.graph.rows import storable
from lexicon.tables.schema import SCHEMA
from lexicon.tables.values import Tables
from lexicon.work import progress


def update_graph(connection: Connection, change: Callable[[Tables], Tables]) -> None:
    with as_writer(connection) as writer:
        old = read_manifest(connection)
        create_indexes(connection)
        with progress("Reading from Neo4j"):
            before = read_tables(connection, old, OBSERVED) if old else Tables.empty()
        tables = storable(change(before))
        renewed = _renewed(connection, old, before, tables) if old else set(NODES)
        del before
        sides = {p: old.sides[p] if old and p not in renewed else spare_side(old, p) for p in NODES}
        new = Manifest(writer.token, sides, {name: tables[name].height for name in SCHEMA})
        tidy(writer, old)
        load(writer, tables, new, renewed)
        writer.commit(partial(write_manifest, manifest=new))
        with progress("Removing the old nodes"):
            tidy(writer, new)


def _renewed(connection: Connection, old: Manifest, before: Tables, after: Tables) -> set[str]:
    """The labels whose nodes must be made anew. A new Vallex, say, leaves the sentences alone."""

    def changed(table: str) -> bool:
        parts = (table, *attached(table))
        return any(SCHEMA[part].derived or not before[part].equals(after[part]) for part in parts)

    renewed = {label for label, kind in NODES.items() if changed(kind.table)}
    for edge in EDGES.values():
        ends = edge.source.label, edge.target.label
        if renewed.isdisjoint(ends):
            pattern = f"(:{old.label(ends[0])})-[:{edge.type}]->(:{old.label(ends[1])})"
            if changed(edge.table) or _count(connection, pattern) != after[edge.table].height:
                renewed.add(ends[0])
    return renewed


def _count(connection: Connection, pattern: str) -> int:
    return int(connection.read(lambda tx: tx.run(f"MATCH {pattern} RETURN count(*)").value()[0]))

"""Changing the lexicon in Neo4j: the new tables beside the old, then the graph and the manifest.

The last two are one transaction if the server has the memory. If not, the manifest goes first and
says that the graph is incomplete, until it has caught up.
"""

import logging
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache

import polars as pl

from lexicon.errors import LexiconError
from lexicon.storage.graph.layout import EDGES, NODES
from lexicon.storage.graph.migration import COLUMNS, completed
from lexicon.storage.graph.neo4j import additions, format1
from lexicon.storage.graph.neo4j.connection import (
    Connection,
    ServerMemoryError,
    Transaction,
    UnreachableError,
)
from lexicon.storage.graph.neo4j.difference import differences
from lexicon.storage.graph.neo4j.graph import KINDS, Graph, Kind, graph_of, name_of, read_rows
from lexicon.storage.graph.neo4j.indexes import check_constraints, create_indexes
from lexicon.storage.graph.neo4j.manifest import (
    MARK,
    PRIVATE,
    Manifest,
    Writer,
    as_writer,
    read_manifest,
)
from lexicon.storage.graph.neo4j.parquet import read_tables, sweep_files, write_tables
from lexicon.storage.graph.neo4j.sending import DriftError, Sender, send_differences
from lexicon.storage.graph.rows import rows_of, storable
from lexicon.storage.tables.schema import DERIVED, OBSERVED, SCHEMA
from lexicon.storage.tables.values import Tables
from lexicon.work import progress

_BYTES_PER_ROW = 1500
"""Roughly what a node or an edge takes of the server's memory, until it is committed."""


def update_graph(connection: Connection, change: Callable[[Tables], Tables]) -> None:
    with as_writer(connection) as writer:
        old = read_manifest(connection)
        stored = stored_tables(connection, old) if old else Tables.empty()
        tables = storable(change(stored))
        wanted = _remembered(graph_of(tables))
        check_constraints(connection, wanted)
        sizes = {name: rows_of(tables, kind).height for name, kind in KINDS.items()}
        # Each index costs the server some megabytes, so a label gets none before it has a node.
        used = (name for name in NODES if sizes[name] or (old and old.rows.get(NODES[name].table)))
        create_indexes(connection, [*used])
        retired = additions.retired(connection.rows)
        if old and old.sides:
            with progress("Taking over the lexicon of format 1"):
                format1.adopt(writer, old, wanted)
        rows = {name: tables[name].height for name in SCHEMA}
        new = Manifest(
            writer.token, rows, COLUMNS, write_tables(writer, tables, old, stored), sizes
        )
        same = {name for name in SCHEMA if tables[name].equals(stored[name])}
        # A write that brings no new source, such as `valency project`, is one to put things right.
        trusted = old and not same.issuperset(OBSERVED) and _is_intact(connection, old, stored)
        if not (trusted and _sent_against_tables(writer, new, stored, wanted, same)):
            _send_against_graph(writer, new, wanted)
        sweep_files(writer, new)
        format1.forget_sides(writer)
        additions.report(retired, additions.retired(connection.rows))


def stored_tables(connection: Connection, manifest: Manifest) -> Tables:
    """The whole lexicon, but with no derived table if any of them is outdated or damaged."""
    if manifest.sides:
        with progress("Reading from Neo4j"):
            return completed(format1.read_observed(connection, manifest))
    tables = completed(read_tables(connection, manifest, OBSERVED))
    if manifest.current:
        with suppress(LexiconError):
            return tables.having(**read_tables(connection, manifest, DERIVED))
    return tables


def _is_intact(connection: Connection, manifest: Manifest, stored: Tables) -> bool:
    """Whether the graph is what the stored tables call for, as far as counting can tell."""
    whole = all(
        stored[name].height == count for name, count in manifest.rows.items() if name in SCHEMA
    )
    if not (manifest.current and manifest.complete and whole):
        return False
    held = _sizes(connection) or dict(manifest.sizes)
    for name, edge in EDGES.items():
        if held[name] > manifest.sizes[name]:  # the server's count includes hand-made edges
            ours = f"(:{PRIVATE[edge.source.label]})-[:{name} {{{MARK}: true}}]->()"
            held[name] = connection.rows(f"MATCH {ours} RETURN count(*)")[0][0]
    if altered := [name for name in KINDS if held[name] != manifest.sizes[name]]:
        logging.getLogger(__name__).warning(
            "The lexicon's %s at %s were deleted or copied by hand, and are being put right.",
            ", ".join(altered),
            connection.address,
        )
    return not altered


def _sizes(connection: Connection) -> dict[str, int]:
    """The server's own counts of each kind. Empty if it shows them to administrators only."""
    try:
        [[data]] = connection.rows("CALL db.stats.retrieve('GRAPH COUNTS') YIELD data RETURN data")
    except UnreachableError:
        raise
    except LexiconError:
        return {}
    nodes = {each.get("label"): each["count"] for each in data["nodes"]}
    edges = {
        (each.get("relationshipType"), each.get("startLabel")): each["count"]
        for each in data["relationships"]
    }
    return {label: nodes.get(private, 0) for label, private in PRIVATE.items()} | {
        name: edges.get((name, PRIVATE[edge.source.label]), 0) for name, edge in EDGES.items()
    }


def _sent_against_tables(
    writer: Writer, manifest: Manifest, stored: Tables, wanted: Graph, same: set[str]
) -> bool:
    """Send what differs from the stored tables. False if the graph turns out not to be theirs."""
    old = _remembered(graph_of(stored))
    try:
        _send(writer, manifest, old, wanted, lambda kind: not same.issuperset(kind.tables))
    except DriftError:
        return False
    return True


def _send_against_graph(writer: Writer, manifest: Manifest, wanted: Graph) -> None:
    """Read the whole graph back, and send what differs from that."""
    held = _sizes(writer.connection)
    create_indexes(writer.connection, [label for label in NODES if held.get(label)])
    writer.repeat(
        f"(x:{'|'.join(PRIVATE.values())}) WITH x, [l IN labels(x) | $public[l]] AS own "
        "WHERE any(l IN own WHERE NOT l IN labels(x))",
        "SET x:$([l IN labels(x) WHERE l IN keys($public) | $public[l]])",
        public={private: label for label, private in PRIVATE.items()},
    )

    def found(kind: Kind) -> pl.DataFrame:
        if held.get(name_of(kind)) == 0:
            return wanted(kind).clear()
        return read_rows(writer.connection, kind)

    _send(writer, manifest, _remembered(found), wanted, lambda _: True)


def _send(
    writer: Writer, manifest: Manifest, old: Graph, new: Graph, touched: Callable[[Kind], bool]
) -> None:
    with progress("Comparing with Neo4j"):
        changes = list(differences(old, new, touched))
    size = sum(change.size for change in changes)

    def at_once(transaction: Transaction) -> None:
        def run(statement: str, /, **parameters: object) -> list[list[object]]:
            return transaction.run(statement, parameters).values()

        with progress("Writing to Neo4j", size) as advance:
            send_differences(Sender(run, advance), changes, old, new)

    if size * _BYTES_PER_ROW < writer.connection.transaction_memory():
        with suppress(ServerMemoryError):
            return writer.publish(manifest, at_once)
    writer.publish(replace(manifest, complete=False))
    with progress("Writing to Neo4j", size) as advance:
        send_differences(Sender(writer.run, advance, separately=True), changes, old, new)
    return writer.publish(manifest)


def _remembered(graph: Graph) -> Graph:
    """The same graph, which makes the rows of each kind only once."""
    made = cache(lambda name: graph(KINDS[name]))
    return lambda kind: made(name_of(kind))

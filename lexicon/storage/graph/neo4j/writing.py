"""Changing the lexicon in Neo4j: the new tables beside the old, then the graph and the manifest.

The last two are one transaction if the server has the memory. If not, the manifest goes first and
says that the graph is incomplete, until it has caught up.
"""

import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cache, partial

import polars as pl

from lexicon.errors import LexiconError
from lexicon.storage.graph.difference import Change, Difference
from lexicon.storage.graph.integrity import check_storable
from lexicon.storage.graph.layout import EDGES, KINDS, NODES
from lexicon.storage.graph.migration import COLUMNS, usable_tables
from lexicon.storage.graph.neo4j import additions, format1
from lexicon.storage.graph.neo4j.comparison import against_graph, against_tables
from lexicon.storage.graph.neo4j.connection import (
    Connection,
    ServerMemoryError,
    Transaction,
    UnreachableError,
)
from lexicon.storage.graph.neo4j.files import store_files, stored_files, sweep_files
from lexicon.storage.graph.neo4j.graph import Graph, graph_of, read_rows, schema_in_database
from lexicon.storage.graph.neo4j.indexes import check_constraints, create_indexes
from lexicon.storage.graph.neo4j.manifest import (
    MARK,
    PRIVATE,
    Manifest,
    Writer,
    as_writer,
    read_manifest,
)
from lexicon.storage.graph.neo4j.sending import DriftError, Sender, send_differences
from lexicon.storage.graph.rows import count
from lexicon.storage.graph.store import Writing
from lexicon.storage.tables.partitions import Partitions, Scratch, scratch_folder
from lexicon.storage.tables.schema import SCHEMA
from lexicon.work import progress

_BYTES_PER_ROW = 1500
"""Roughly what a node or an edge takes of the server's memory, until it is committed."""


@contextmanager
def writing_graph(connection: Connection) -> Iterator[Writing]:
    with as_writer(connection) as writer, scratch_folder() as scratch:
        old = read_manifest(connection)
        stored = stored_tables(connection, old, scratch) if old else Partitions()
        yield Writing(stored, scratch, partial(_commit, writer, scratch, old, stored))


def stored_tables(connection: Connection, manifest: Manifest, scratch: Scratch) -> Partitions:
    """The whole lexicon, but with no derived table if any of them is outdated or damaged."""
    if manifest.sides:
        with progress("Reading from Neo4j"):
            return format1.read_observed(connection, manifest, scratch)
    fetch = partial(stored_files, connection, manifest, scratch)
    return usable_tables(fetch, scratch, current=manifest.current)


def _commit(
    writer: Writer, scratch: Scratch, old: Manifest | None, stored: Partitions, tables: Partitions
) -> None:
    connection, change = writer.connection, Change(stored, tables)
    check_storable(change)
    check_constraints(connection, tables)
    sizes = {name: count(tables.scan, kind) for name, kind in KINDS.items()}
    # Each index costs the server some megabytes, so a label gets none before it has a node.
    used = (name for name in NODES if sizes[name] or (old and old.rows.get(NODES[name].table)))
    create_indexes(connection, [*used])
    retired = additions.retired(connection.rows)
    if old and old.sides:
        with progress("Taking over the lexicon of format 1"):
            format1.adopt(writer, old, graph_of(tables))
    files = store_files(writer, tables, _sound_files(old, stored) if old else ())
    new = Manifest(writer.token, {n: tables.height(n) for n in SCHEMA}, COLUMNS, files, sizes)
    send = partial(_send, writer, scratch, new, graph_of(tables))
    # A write that brings no new source, such as `valency project`, is one to put things right.
    sent = False
    if old and not change.keeps_sources and _is_intact(connection, old, stored):
        with suppress(DriftError):
            send(graph_of(stored), against_tables(change))
            sent = True
    if not sent:
        found = _read_back(writer, scratch)
        send(found, against_graph(found, tables))
    sweep_files(writer, new)
    format1.forget_sides(writer)
    additions.report(retired, additions.retired(connection.rows))


def _sound_files(manifest: Manifest, stored: Partitions) -> set[str]:
    """The checksums of those partitions that were fetched as they are, not made by a migration."""
    listed = {sha256 for files in manifest.files.values() for sha256 in files}
    return listed & {file.sha256 for name in SCHEMA for file in stored.of(name)}


def _is_intact(connection: Connection, manifest: Manifest, stored: Partitions) -> bool:
    """Whether the graph is what the stored tables call for, as far as counting can tell."""
    whole = all(
        stored.height(name) == rows for name, rows in manifest.rows.items() if name in SCHEMA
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


def _read_back(writer: Writer, scratch: Scratch) -> Graph:
    """The graph that the database holds, with any public label put back that was taken off."""
    held = _sizes(writer.connection)
    create_indexes(writer.connection, [label for label in NODES if held.get(label)])
    writer.repeat(
        f"(x:{'|'.join(PRIVATE.values())}) WITH x, [l IN labels(x) | $public[l]] AS own "
        "WHERE any(l IN own WHERE NOT l IN labels(x))",
        "SET x:$([l IN labels(x) WHERE l IN keys($public) | $public[l]])",
        public={private: label for label, private in PRIVATE.items()},
    )

    @cache
    def found(name: str) -> pl.LazyFrame:
        if held.get(name) == 0:
            return pl.LazyFrame(schema=schema_in_database(KINDS[name]))
        return scratch.write(read_rows(writer.connection, KINDS[name])).scan()

    return lambda kind: found(kind.name)


def _send(
    writer: Writer,
    scratch: Scratch,
    manifest: Manifest,
    new: Graph,
    old: Graph,
    differences: Iterable[Difference],
) -> None:
    with progress("Comparing with Neo4j"):
        # What is added waits on disk, so that only one kind at a time is in memory.
        changes = [replace(each, added=scratch.write(each.added).scan()) for each in differences]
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

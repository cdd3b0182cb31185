"""The database's schema: the indexes that we need, and constraints that others have made."""

from collections.abc import Collection, Sequence
from contextlib import suppress

import polars as pl

from lexicon.errors import LexiconError
from lexicon.storage.graph.layout import KINDS, NODES, Kind, NodeKind
from lexicon.storage.graph.neo4j.connection import Connection, Transaction
from lexicon.storage.graph.neo4j.manifest import MARK, PREFIX, PRIVATE
from lexicon.storage.graph.rows import graph_rows
from lexicon.storage.tables.partitions import Partitions

SEARCHED = ("id", "lang", "headword", "lemma", "verb", "form", "functor", "search_key", "sent_id")
"""The properties that queries start from, on every label that has them."""


def create_indexes(connection: Connection, labels: Collection[str]) -> None:
    """On the private labels for our statements, and on the public ones for users'."""
    wanted = {
        (label, name): f"{PREFIX}_{label}_{name}"
        for public in labels
        for label in (public, PRIVATE[public])
        for name in SEARCHED
        if name in NODES[public].properties
    }
    present = {
        (on[0], properties[0]): state
        for on, properties, state in connection.rows(
            "SHOW RANGE INDEXES YIELD entityType, labelsOrTypes, properties, state "
            "WHERE entityType = 'NODE' AND size(properties) = 1 "
            "RETURN labelsOrTypes, properties, state"
        )
    }

    def create(transaction: Transaction) -> None:
        for label, name in sorted(wanted.keys() - present.keys()):
            index = f"{wanted[label, name]} IF NOT EXISTS FOR (n:{label}) ON (n.`{name}`)"
            transaction.run(f"CREATE INDEX {index}").consume()

    if wanted.keys() - present.keys():
        connection.write(create)
    if any(present.get(key, "POPULATING") == "POPULATING" for key in wanted):
        # One fails if another program's node has too long a value, which is no concern of ours.
        with suppress(LexiconError):
            connection.rows("CALL db.awaitIndexes(3600)")


def check_constraints(connection: Connection, tables: Partitions) -> None:
    """Refuse a graph that some constraint of the database would not let in."""
    for name, rule, [on], properties in connection.rows(
        "SHOW CONSTRAINTS YIELD name, type, labelsOrTypes, properties "
        "WHERE size(labelsOrTypes) = 1 RETURN name, type, labelsOrTypes, properties"
    ):
        kind = KINDS.get(on)
        if kind is None or rule.startswith("RELATIONSHIP") == isinstance(kind, NodeKind):
            continue
        rows = graph_rows(tables.scan, kind, pl.Expr.is_not_null)
        if fault := _violation(connection, kind, rows, rule, properties or ()):
            raise LexiconError(
                f"Nothing was written, because the constraint {name} on {on}."
                f"{', '.join(properties)} at {connection.address} does not let the lexicon in: "
                f"{fault}. Use another database or server, or if the constraint is not needed, "
                f"run: DROP CONSTRAINT `{name}`"
            )


def _violation(
    connection: Connection, kind: Kind, rows: pl.DataFrame, rule: str, properties: Sequence[str]
) -> str | None:
    if rows.is_empty():
        return None
    if lacking := [name for name in properties if name not in kind.properties]:
        required = rule.endswith(("EXISTENCE", "KEY"))
        return f"ours have no {lacking[0]}" if required else None
    if not rule.endswith(("UNIQUENESS", "KEY")):
        return None
    values = rows.select(properties)
    if not (repeated := values.filter(values.is_duplicated())).is_empty():
        return f"several of ours have {_values(repeated.row(0))}"
    if isinstance(kind, NodeKind):
        private = f"label =~ '{PREFIX}[12]?{kind.label}'"
        theirs = f"(x:{kind.label}) WHERE none(label IN labels(x) WHERE {private})"
    else:
        theirs = f"()-[x:{kind.type}]->() WHERE x.{MARK} IS NULL"
    ours = {repr(list(row)) for row in values.iter_rows()}
    columns = ", ".join(f"x.`{name}`" for name in properties)
    for row in connection.rows(f"MATCH {theirs} RETURN {columns}"):
        if repr(row) in ours:
            return f"one of ours has {_values(row)}, which is taken"
    return None


def _values(row: Sequence[object]) -> str:
    return ", ".join(map(repr, row))

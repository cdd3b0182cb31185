"""Sending a difference to the graph, in batches of rows."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import polars as pl

from lexicon.errors import LexiconError
from lexicon.graph.layout import EdgeKind, NodeKind
from lexicon.graph.neo4j import additions
from lexicon.graph.neo4j.connection import ServerMemoryError
from lexicon.graph.neo4j.difference import Difference
from lexicon.graph.neo4j.graph import Graph, Kind, key_of, name_of
from lexicon.graph.neo4j.manifest import MARK, PRIVATE

BATCH = 10_000


class DriftError(LexiconError):
    """The graph is not what the stored tables say: someone has changed our part of it."""


@dataclass
class Sender:
    run: Callable[..., list[list[Any]]]
    """Runs a statement with its parameters, and gives its rows."""
    advance: Callable[[int], None]
    separately: bool = False
    """Whether each statement is a transaction, which can be tried again with fewer rows."""
    batch: int = BATCH

    def send(self, kind: Kind, action: str, rows: pl.DataFrame) -> None:
        """Do `action` for each row `i`. Every row must find what it matches."""
        statement = f"UNWIND range(0, $_rows - 1) AS i {action} RETURN count(DISTINCT i)"
        while not rows.is_empty():
            some = rows.head(self.batch)
            try:
                # Columns are far cheaper to pack and unpack than a map for each row.
                found = self.run(statement, _rows=some.height, **some.to_dict(as_series=False))
            except ServerMemoryError:
                if not self.separately or some.height == 1:
                    raise
                self.batch = some.height // 2
                continue
            if found != [[some.height]]:
                raise DriftError(
                    f"Something else is changing the lexicon's {name_of(kind)} in Neo4j. "
                    "Run the command again."
                )
            self.advance(some.height)
            rows = rows.slice(some.height)


def send_differences(sender: Sender, changes: Sequence[Difference], old: Graph, new: Graph) -> None:
    """Remove, edges first; then change and add, nodes first. So nothing is ever there twice."""
    for change in reversed(changes):
        if not change.removed.is_empty():
            kind = change.kind
            removal = f"{_match(kind)} {additions.removal(kind)}"
            sender.send(kind, removal, additions.with_anchors(old, kind, change.removed))
    retired = additions.retired(sender.run)
    for change in changes:
        kind, added = change.kind, change.added
        changed = [name for name in change.changed.columns if name not in key_of(kind)]
        sender.send(kind, f"{_match(kind)} SET x += {_values(changed)}", change.changed)
        returning = additions.returning(retired, new, kind, added)
        if isinstance(kind, NodeKind):
            labels, values = f"{kind.label}:{PRIVATE[kind.label]}", _values(kind.properties)
            sender.send(kind, f"{additions.NODE_RETURNS} SET x:{labels}, x += {values}", returning)
            fresh = added.join(returning, on="id", how="anti", maintain_order="left")
            sender.send(kind, f"CREATE (:{labels} {values})", fresh)
        else:
            values = _values(kind.properties, f"{MARK}: true")
            sender.send(kind, f"{_ends(kind)} CREATE (a)-[:{kind.type} {values}]->(b)", added)
            sender.send(kind, f"{_match(kind)} {additions.edge_returns(kind)}", returning)


def _match(kind: Kind) -> str:
    """Finds the row's node or edge, as `x`."""
    if isinstance(kind, NodeKind):
        return _node("x", kind.label, "id")
    return f"{_ends(kind)} MATCH (a)-[x:{kind.type} {{{MARK}: true}}]->(b)"


def _ends(kind: EdgeKind) -> str:
    return f"{_node('a', kind.source.label, '_from')} {_node('b', kind.target.label, '_to')}"


def _node(variable: str, label: str, column: str) -> str:
    # Without the hint, a plan made while a label was nearly empty scans it for each row.
    node = f"{variable}:{PRIVATE[label]}"
    return f"MATCH ({node} {{id: ${column}[i]}}) USING INDEX {node}(id)"


def _values(properties: Iterable[str], *more: str) -> str:
    return "{" + ", ".join([*(f"`{name}`: $`{name}`[i]" for name in properties), *more]) + "}"

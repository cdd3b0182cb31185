"""Sending a difference to the graph, in batches of rows.

The server takes longer to plan a statement than to run it on a thousand rows. So the same few
statements serve every label and type, which they get in `$kind`, and find nodes by element id.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from lexicon.errors import LexiconError
from lexicon.storage.graph.difference import Difference
from lexicon.storage.graph.layout import Kind, NodeKind
from lexicon.storage.graph.neo4j import additions
from lexicon.storage.graph.neo4j.comparison import rests_on
from lexicon.storage.graph.neo4j.connection import ServerMemoryError
from lexicon.storage.graph.neo4j.graph import Graph, described
from lexicon.storage.graph.neo4j.manifest import MARK, PRIVATE

BATCH = 10_000

# Between two transactions, the element id of a deleted node may pass to another.
_NODE = "MATCH (x) WHERE elementId(x) = row.id_element AND x.id = row.id"
_ENDS = (
    "MATCH (a) WHERE elementId(a) = row._from_element AND a.id = row._from "
    "MATCH (b) WHERE elementId(b) = row._to_element AND b.id = row._to WITH i, row, a, b"
)
ANY_EDGE = f"{_ENDS} MATCH (a)-[x]->(b) WHERE type(x) = $kind.name"
_EDGE = f"{ANY_EDGE} AND x.{MARK}"

CREATE_NODE = "CREATE (x:$($kind.labels)) SET x = row.values"
CREATE_EDGE = f"{_ENDS} CREATE (a)-[x:$($kind.name)]->(b) SET x = row.values"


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
    _elements: dict[str, pl.DataFrame] = field(default_factory=dict)
    """For each label, the `id` and `element` of the nodes met so far."""

    def send(self, kind: Kind, action: str, rows: pl.DataFrame) -> None:
        """Do `action` for each `row`, whose number is `i`. Each must find what it matches."""
        made = action in (CREATE_NODE, additions.NODE_RETURNS)
        statement = (
            f"UNWIND range(0, size($batch.rows) - 1) AS i WITH i, $batch.rows[i] AS row {action} "
            f"RETURN count(DISTINCT i), collect({'elementId(x)' if made else 'null'})"
        )
        while not rows.is_empty():
            some = rows.head(self.batch)
            try:
                # Inside a map, since the server plans anew for each size of a bare list.
                batch = {"rows": some.to_dicts()}
                [[done, elements]] = self.run(statement, batch=batch, kind=described(kind))
            except ServerMemoryError:
                if not self.separately or some.height == 1:
                    raise
                self.batch = some.height // 2
                continue
            if done != some.height:
                raise DriftError(
                    f"Something else is changing the lexicon's {kind.name} in Neo4j. "
                    "Run the command again."
                )
            if made:
                self._note(kind.name, some.select("id", element=pl.Series(elements)))
            self.advance(some.height)
            rows = rows.slice(some.height)

    def located(self, kind: Kind, rows: pl.DataFrame) -> pl.DataFrame:
        """The rows with the element id of their node, or of each end; null if there is none."""
        if rows.is_empty():
            return rows
        nodes = {"id": kind.label} if isinstance(kind, NodeKind) else rests_on(kind)
        for column, label in nodes.items():
            found = self._find(label, rows[column].unique().rename("id"))
            named = found.rename({"id": column, "element": f"{column}_element"})
            rows = rows.join(named, on=column, how="left", maintain_order="left")
        return rows

    def forget(self, label: str, ids: pl.Series) -> None:
        """Stop knowing where these nodes are, as they have been removed."""
        self._elements[label] = self._elements[label].filter(~pl.col("id").is_in(ids.implode()))

    def _find(self, label: str, ids: pl.Series) -> pl.DataFrame:
        schema = pl.Schema({"id": ids.dtype, "element": pl.String()})
        known = self._elements.setdefault(label, pl.DataFrame(schema=schema))
        # Without the hint, a plan made while a label was nearly empty scans it for each row.
        statement = (
            f"UNWIND $batch.ids AS id MATCH (x:{PRIVATE[label]} {{id: id}}) "
            f"USING INDEX x:{PRIVATE[label]}(id) RETURN collect(id), collect(elementId(x))"
        )
        unknown = ids.filter(~ids.is_in(known["id"].implode()))
        for some in unknown.to_frame().iter_slices(self.batch):
            [columns] = self.run(statement, batch={"ids": some["id"].to_list()})
            self._note(label, pl.DataFrame(columns, schema, orient="col"))
        return self._elements[label]

    def _note(self, label: str, elements: pl.DataFrame) -> None:
        self._elements[label] = self._elements.get(label, elements.clear()).vstack(elements)


def send_differences(sender: Sender, changes: Sequence[Difference], old: Graph, new: Graph) -> None:
    """Remove, edges first; then change and add, nodes first. So nothing is ever there twice."""
    for change in reversed(changes):
        if not change.removed.is_empty():
            _remove(sender, change.kind, additions.with_anchors(old, change.kind, change.removed))
    retired = additions.retired(sender.run)
    for change in changes:
        kind = change.kind
        changed = [name for name in change.changed.columns if name not in kind.key]
        if changed:
            action = f"{_NODE if isinstance(kind, NodeKind) else _EDGE} SET x += row.values"
            sender.send(kind, action, sender.located(kind, _packed(kind, change.changed, changed)))
        added = _packed(kind, change.added.collect(), kind.properties)
        _add(sender, kind, added, additions.returning(retired, new, kind, added))


def _remove(sender: Sender, kind: Kind, rows: pl.DataFrame) -> None:
    if isinstance(kind, NodeKind):
        sender.send(kind, f"{_NODE} {additions.NODE_LEAVES}", sender.located(kind, rows))
        sender.forget(kind.label, rows["id"])
    else:
        sender.send(kind, f"{_EDGE} {additions.EDGE_LEAVES}", sender.located(kind, rows))


def _add(sender: Sender, kind: Kind, added: pl.DataFrame, returning: pl.DataFrame) -> None:
    if isinstance(kind, NodeKind):
        sender.send(kind, additions.NODE_RETURNS, returning)
        fresh = added.join(returning, on="id", how="anti", maintain_order="left")
        sender.send(kind, CREATE_NODE, fresh)
    else:
        sender.send(kind, CREATE_EDGE, sender.located(kind, added))
        sender.send(kind, f"{_EDGE} {additions.EDGE_RETURNS}", sender.located(kind, returning))


def _packed(kind: Kind, rows: pl.DataFrame, properties: Iterable[str]) -> pl.DataFrame:
    """The keys of the rows, and the `values` of these properties."""
    mark = [] if isinstance(kind, NodeKind) else [pl.repeat(True, pl.len()).alias(MARK)]
    return rows.select(*kind.key, values=pl.struct(*properties, *mark))

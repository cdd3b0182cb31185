"""What users add to the lexicon's nodes and edges: properties, labels and edges of their own.

A node that leaves the lexicon with any of these is *retired*: it loses our labels and edges, and
keeps the rest. An edge that leaves with a user's property becomes a retired node too. Each has an
*anchor*, which says what it stood for, and by which it is known if it returns.
"""

import logging
from collections.abc import Callable, Iterator
from typing import Any

import polars as pl

from lexicon.graph.layout import EDGES, NODES, NodeKind
from lexicon.graph.neo4j.connection import Connection
from lexicon.graph.neo4j.difference import rests_on
from lexicon.graph.neo4j.graph import Graph, Kind, key_of, name_of
from lexicon.graph.neo4j.manifest import MARK, PREFIX, PRIVATE
from lexicon.model import content_id

RETIRED = "ValencyRetired"

_KIND, _ANCHOR = "valency_kind", "valency_anchor"
_ENDS = ("valency_source", "valency_target")
_RECORD = "MATCH (k) WHERE elementId(k) = $_element[i]"
_UNRETIRE = f"REMOVE k:{RETIRED}, k.{_KIND}, k.{_ANCHOR}"

NODE_RETURNS = f"{_RECORD} AND k:{RETIRED} {_UNRETIRE} WITH i, k AS x"
"""Cypher that finds a row of `returning` as `x`, and ends its retirement."""


def removal(kind: Kind, anchor: str = "$_anchor[i]") -> str:
    """Cypher that deletes or retires `x`. A node must have lost our edges already."""
    retire = f"k:{RETIRED}, k.{_KIND} = '{name_of(kind)}', k.{_ANCHOR} = {anchor}"
    theirs = f"size({_their_keys(kind)}) > 0"
    if isinstance(kind, NodeKind):
        theirs += f" OR size({_their_labels(kind)}) > 0 OR EXISTS {{ (x)--() }}"
        # The first SET locks the node, so that a note made at this moment is seen.
        return (
            f"SET x.id = x.id WITH i, x, {theirs} AS kept "
            "FOREACH (k IN CASE WHEN kept THEN [x] END | "
            f"REMOVE k:{kind.label}:{PRIVATE[kind.label]} SET {retire}) "
            "FOREACH (k IN CASE WHEN NOT kept THEN [x] END | DELETE k)"
        )
    return (
        f"SET x.{MARK} = true WITH i, a, b, x FOREACH (_ IN CASE WHEN {theirs} THEN [1] END | "
        f"CREATE (k) SET k = properties(x), {retire}, k.{_ENDS[0]} = a.id, k.{_ENDS[1]} = b.id) "
        "DELETE x"
    )


def edge_returns(kind: Kind) -> str:
    """Cypher that gives the edge `x` the user's properties from a row of `returning`."""
    ours = [*kind.properties, MARK, _KIND, _ANCHOR, *_ENDS]
    return (
        f"WITH i, collect(x)[0] AS x {_RECORD} AND k:{RETIRED} "
        f"FOREACH (key IN [key IN keys(k) WHERE NOT key IN {ours}] | SET x[key] = k[key]) "
        f"{_UNRETIRE} WITH i, k, EXISTS {{ (k)--() }} AS linked "
        "FOREACH (record IN CASE WHEN NOT linked THEN [k] END | DELETE record)"
    )


def _their_keys(kind: Kind) -> str:
    return f"[key IN keys(x) WHERE NOT key IN {[*kind.properties, MARK]}]"


def _their_labels(kind: NodeKind) -> str:
    ours = f"label = '{kind.label}' OR label =~ '{PREFIX}[12]?{kind.label}'"
    return f"[label IN labels(x) WHERE NOT ({ours})]"


def with_anchors(graph: Graph, kind: Kind, rows: pl.DataFrame) -> pl.DataFrame:
    """The rows, which need only their keys, each with its `_anchor`."""
    if isinstance(kind, NodeKind):
        return rows.with_columns(_anchor=_anchors(graph, kind, rows["id"]))
    ends = (_anchors(graph, NODES[label], rows[end]) for end, label in rests_on(kind).items())
    return rows.with_columns(_anchor=pl.concat_str(map(pl.lit, ends), separator=" "))


def _anchors(graph: Graph, kind: NodeKind, ids: pl.Series) -> pl.Series:
    if kind.identity == ("id",):
        return ids.cast(pl.String)
    rows = (
        graph(kind)
        .select("id", *kind.identity)
        .sort("id")
        # A corpus may have the same sentence twice.
        .with_columns(_repeat=pl.int_range(pl.len()).over(kind.identity))
        .filter(pl.col("id").is_in(ids.implode()))
        .unique("id")
    )
    for column, label in rests_on(kind).items():
        rows = rows.with_columns(_anchors(graph, NODES[label], rows[column]).alias(column))
    anchors = [content_id(*map(str, row)) for row in rows.drop("id").iter_rows()]
    return ids.replace_strict(rows["id"], anchors, default="", return_dtype=pl.String)


def retired(run: Callable[..., list[list[Any]]]) -> pl.DataFrame:
    """All that is retired: its `kind`, `_anchor`, `_element` id, and a `name` for messages."""
    found = run(
        f"MATCH (k:{RETIRED}) WHERE k.{_ANCHOR} IS NOT NULL "
        f"RETURN k.{_KIND}, k.{_ANCHOR}, elementId(k), "
        "coalesce(toStringOrNull(coalesce(k.headword, k.sent_id, k.lemma, k.id)), '')"
    )
    columns = dict.fromkeys(("kind", "_anchor", "_element", "name"), pl.String)
    return pl.DataFrame(found, schema=columns, orient="row")


def returning(waiting: pl.DataFrame, graph: Graph, kind: Kind, added: pl.DataFrame) -> pl.DataFrame:
    """Those of the `added` rows that are among the `retired`, each with its `_element`."""
    theirs = waiting.filter(kind=name_of(kind)).unique("_anchor").select("_anchor", "_element")
    if theirs.is_empty() or added.is_empty():
        return added.clear()
    found = with_anchors(graph, kind, added.unique(key_of(kind))).join(theirs, on="_anchor")
    return found.drop("_anchor")


def report(before: pl.DataFrame, after: pl.DataFrame) -> None:
    """Tell the user what a write has retired, and what it has brought back."""
    log = logging.getLogger(__name__)
    if not (gone := after.join(before, on="_element", how="anti")).is_empty():
        log.warning(
            "No longer in the lexicon, but kept for what you added to them: %s. Each is "
            "reattached if it returns. To see them: MATCH (n:%s) RETURN n",
            _listed(gone),
            RETIRED,
        )
    if not (back := before.join(after, on="_element", how="anti")).is_empty():
        log.warning("Back in the lexicon, and what you added is reattached: %s.", _listed(back))


def _listed(rows: pl.DataFrame) -> str:
    parts = []
    for (kind,), same in rows.sort("kind", "name").group_by("kind", maintain_order=True):
        names = [repr(name) for name in same["name"].unique(maintain_order=True) if name]
        examples = f" ({', '.join(names[:3])}{', …' * (len(names) > 3)})" if names else ""
        parts.append(f"{same.height} {kind}{examples}")
    return ", ".join(parts)


def census(connection: Connection) -> Iterator[str]:
    """All additions, a line for each property, label and type of edge."""

    def counted(what: str, match: str, names: str) -> Iterator[str]:
        statement = f"{match} UNWIND {names} AS name RETURN name, count(*) ORDER BY name"
        for name, count in connection.rows(statement):
            yield what.format(name=repr(name), count=f"{count:,}")

    for label, node in NODES.items():
        match, where = f"MATCH (x:{PRIVATE[label]})", f"on {{count}} {label}"
        yield from counted(f"the property {{name}} {where}", match, _their_keys(node))
        yield from counted(f"the label {{name}} {where}", match, _their_labels(node))
    for name, edge in EDGES.items():
        match = f"MATCH (:{PRIVATE[edge.source.label]})-[x:{name} {{{MARK}: true}}]->()"
        yield from counted(f"the property {{name}} on {{count}} {name}", match, _their_keys(edge))
    drawn = f"MATCH (:{'|'.join(PRIVATE.values())})-[x]-() WHERE x.{MARK} IS NULL WITH DISTINCT x"
    yield from counted("{count} hand-made {name} edge(s)", drawn, "[type(x)]")
    yield from counted(f"{{count}} {RETIRED} node(s)", f"MATCH (:{RETIRED})", "[1]")

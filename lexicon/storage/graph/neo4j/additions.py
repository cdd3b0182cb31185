"""What users add to the lexicon's nodes and edges: properties, labels and edges of their own.

A node that leaves the lexicon with any of these is *retired*: it loses our labels and edges, and
keeps the rest. An edge that leaves with a user's property becomes a retired node too. Each has an
*anchor*, which says what it stood for, and by which it is known if it returns.
"""

import logging
from collections.abc import Callable, Iterator
from typing import Any

import polars as pl

from lexicon.model import content_id
from lexicon.storage.graph.layout import EDGES, NODES, Kind, NodeKind
from lexicon.storage.graph.neo4j.comparison import rests_on
from lexicon.storage.graph.neo4j.connection import Connection
from lexicon.storage.graph.neo4j.graph import Graph, described
from lexicon.storage.graph.neo4j.manifest import MARK, PRIVATE

RETIRED = "ValencyRetired"

_KIND, _ANCHOR = "valency_kind", "valency_anchor"
_ENDS = ("valency_source", "valency_target")
_THEIR_KEYS = "[key IN keys(x) WHERE NOT key IN $kind.keys]"
_THEIR_LABELS = "[label IN labels(x) WHERE NOT label IN $kind.labels + $kind.sides]"
_RETIRE = f"k:{RETIRED}, k.{_KIND} = $kind.name, k.{_ANCHOR} = row._anchor"
_RECORD = f"MATCH (k) WHERE elementId(k) = row._element AND '{RETIRED}' IN labels(k)"
_UNRETIRE = f"REMOVE k:{RETIRED}, k.{_KIND}, k.{_ANCHOR}"

# The first SET takes a lock, so that a note made at this moment is seen.
NODE_LEAVES = (
    f"SET x.id = x.id WITH i, row, x, size({_THEIR_KEYS}) + size({_THEIR_LABELS}) > 0 "
    "OR EXISTS { (x)--() } AS kept "
    f"FOREACH (k IN CASE WHEN kept THEN [x] END | REMOVE k:$($kind.labels) SET {_RETIRE}) "
    "FOREACH (k IN CASE WHEN NOT kept THEN [x] END | DELETE k)"
)
"""Deletes or retires the node `x`, which must have lost our edges already."""
EDGE_LEAVES = (
    f"SET x.{MARK} = true WITH i, row, x FOREACH (_ IN {_THEIR_KEYS}[..1] | "
    f"CREATE (k) SET k = properties(x), {_RETIRE}, "
    f"k.{_ENDS[0]} = row._from, k.{_ENDS[1]} = row._to) DELETE x"
)
"""Deletes the edge `x`, and keeps a user's properties on a retired node."""
NODE_RETURNS = f"{_RECORD} {_UNRETIRE} SET k += row.values SET k:$($kind.labels) WITH i, k AS x"
"""Ends the retirement of a node of `returning`, which it leaves as `x`."""
EDGE_RETURNS = (
    f"WITH i, row, collect(x)[0] AS x {_RECORD} {_UNRETIRE} "
    f"FOREACH (key IN [key IN keys(k) WHERE NOT key IN $kind.keys + {[*_ENDS]}] | "
    "SET x[key] = k[key]) WITH i, k, EXISTS { (k)--() } AS linked "
    "FOREACH (record IN CASE WHEN NOT linked THEN [k] END | DELETE record)"
)
"""Gives the edge `x` the user's properties from a row of `returning`."""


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
        .collect()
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
    theirs = waiting.filter(kind=kind.name).unique("_anchor").select("_anchor", "_element")
    if theirs.is_empty() or added.is_empty():
        return added.clear()
    found = with_anchors(graph, kind, added.unique(kind.key)).join(theirs, on="_anchor")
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
        shown = [*names[:3], "…"] if len(names) > 3 else names
        examples = f" ({', '.join(shown)})" if shown else ""
        parts.append(f"{same.height} {kind}{examples}")
    return ", ".join(parts)


def census(connection: Connection) -> Iterator[str]:
    """All additions, a line for each property, label and type of edge."""
    ours = f"(x:{'|'.join(PRIVATE.values())})"
    nodes = {PRIVATE[label]: described(kind) for label, kind in NODES.items()}
    edges = {name: described(kind) for name, kind in EDGES.items()}
    of_node = "WITH x, [label IN labels(x) WHERE label IN keys($nodes) | $nodes[label]][0] AS kind"
    of_edge = f"WHERE r.{MARK} WITH r AS x, $edges[type(r)] AS kind"
    drawn = f"WHERE r.{MARK} IS NULL WITH DISTINCT r WITH r, {{name: ''}} AS kind"
    searches = [
        ("the property {name} on {count} {kind}", f"{ours} {of_node}", _THEIR_KEYS),
        ("the label {name} on {count} {kind}", f"{ours} {of_node}", _THEIR_LABELS),
        ("the property {name} on {count} {kind}", f"{ours}-[r]->() {of_edge}", _THEIR_KEYS),
        ("{count} hand-made {name} edge(s)", f"{ours}-[r]-() {drawn}", "[type(r)]"),
        (f"{{count}} {RETIRED} node(s)", f"(:{RETIRED}) WITH {{name: ''}} AS kind", "['']"),
    ]
    for line, match, names in searches:
        statement = (
            f"MATCH {match} UNWIND {names.replace('$kind', 'kind')} AS name "
            "RETURN kind.name AS label, name, count(*) ORDER BY label, name"
        )
        for kind, name, count in connection.rows(statement, nodes=nodes, edges=edges):
            yield line.format(name=repr(name), count=f"{count:,}", kind=kind)

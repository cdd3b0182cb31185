"""The graph as a user of Neo4j Browser sees it, and as the tables call for it."""

import json

from lexicon.graph.layout import EDGES, NODES
from lexicon.graph.rows import batches
from tests.fixtures.stores import run_cypher


def _canonical(rows):
    return sorted(json.dumps(row, sort_keys=True) for row in rows)


def plain_graph(address):
    """All that has a documented label or type, found without any knowledge of private marks."""
    nodes = "MATCH (n) UNWIND labels(n) AS l WITH n, l WHERE l IN $labels RETURN l, properties(n)"
    edges = (
        "MATCH (a)-[r]->(b) WHERE type(r) IN $types RETURN type(r), r {.*, _from: a.id, _to: b.id}"
    )
    rows = run_cypher(address, nodes, labels=[*NODES]) + run_cypher(address, edges, types=[*EDGES])
    return _canonical(
        [kind, {k: v for k, v in row.items() if k != "valency"}] for kind, row in rows
    )


def graph_of(tables):
    return _canonical(
        [name, row]
        for name, kind in (NODES | EDGES).items()
        for rows in batches(tables, kind, 1000)
        for row in rows.to_dicts()
    )

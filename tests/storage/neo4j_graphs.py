"""The graph as a user of Neo4j Browser sees it, as the tables call for it, and as a file."""

import gzip
import json
from base64 import b64decode, b64encode
from contextlib import closing
from functools import cache

from lexicon.storage.graph.layout import EDGES, NODES
from lexicon.storage.graph.neo4j.connection import Connection
from lexicon.storage.graph.rows import batches
from lexicon.storage.tables.values import Tables
from tests.fixtures.stores import run_cypher
from tests.storage.samples import sample

_FEW = ("corpora", "sentences", "occurrences", "dependents", "verbs", "frames", "instances")


@cache
def small(seed):
    """A sample with a table of each shape, since a write takes its time by the table."""
    whole = sample(seed)
    return Tables.empty().having(**{name: whole[name] for name in (*_FEW, "translations")})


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
        for rows in batches(lambda name: tables[name].lazy(), kind, 1000)
        for row in rows.to_dicts()
    )


def dump(address, path):
    """Write all that a database holds, as the fixture of a format."""
    nodes = run_cypher(address, "MATCH (n) RETURN elementId(n), labels(n), properties(n)")
    numbers = {element: number for number, (element, *_) in enumerate(nodes)}
    edges = "MATCH (a)-[r]->(b) RETURN type(r), elementId(a), elementId(b), properties(r)"
    schema = (
        "SHOW INDEXES YIELD createStatement, owningConstraint, type "
        "WHERE owningConstraint IS NULL AND type <> 'LOOKUP' RETURN createStatement",
        "SHOW CONSTRAINTS YIELD createStatement",
    )
    graph = {
        "nodes": [node[1:] for node in nodes],
        "edges": [[t, numbers[a], numbers[b], own] for t, a, b, own in run_cypher(address, edges)],
        "indexes": [text for statement in schema for [text] in run_cypher(address, statement)],
    }
    text = json.dumps(graph, default=lambda content: {"base64": b64encode(content).decode()})
    path.write_bytes(gzip.compress(text.encode(), mtime=0))


def restore(address, path):
    """Fill an empty database from what `dump` wrote."""
    graph = json.loads(
        gzip.decompress(path.read_bytes()),
        object_hook=lambda value: b64decode(value["base64"]) if "base64" in value else value,
    )
    nodes = "UNWIND $rows AS r CREATE (n:$(r[0])) SET n = r[1] RETURN elementId(n)"
    made = [element for [element] in run_cypher(address, nodes, rows=graph["nodes"])]
    run_cypher(
        address,
        "UNWIND $rows AS r MATCH (a) WHERE elementId(a) = r[1] MATCH (b) WHERE elementId(b) = r[2] "
        "CREATE (a)-[e:$(r[0])]->(b) SET e = r[3]",
        rows=[[kind, made[a], made[b], own] for kind, a, b, own in graph["edges"]],
    )
    with closing(Connection(address)) as connection:
        statements = [text.replace(" FOR ", " IF NOT EXISTS FOR ", 1) for text in graph["indexes"]]
        connection.write(lambda transaction: [transaction.run(s).consume() for s in statements])
        connection.rows("CALL db.awaitIndexes()")

"""A lexicon of each format opens, whole, in both stores. The fixtures are never regenerated.

Each folder holds the demo with a small network and `relate cs sk`: as the embedded store's files,
as the nodes and edges that Neo4j held, and as the occurrences that were exported from it then.
"""

import gzip
import json
import shutil
from collections import defaultdict
from pathlib import Path

import polars as pl
import pytest

from lexicon.graph import open_store
from lexicon.tables.schema import FORMAT_VERSION
from tests.fixtures.stores import run_cypher

HERE = Path(__file__).parent


def restore(address, dump):
    graph = json.loads(gzip.decompress(dump.read_bytes()))
    nodes, edges, made = defaultdict(list), defaultdict(list), {}
    for number, (labels, properties) in enumerate(graph["nodes"]):
        nodes[":".join(labels)].append([number, properties])
    for labels, rows in nodes.items():
        text = f"UNWIND $rows AS r CREATE (n:{labels}) SET n = r[1] RETURN r[0], elementId(n)"
        made |= dict(run_cypher(address, text, rows=rows))
    for kind, source, target, properties in graph["edges"]:
        edges[kind].append([made[source], made[target], properties])
    for kind, rows in edges.items():
        ends = "MATCH (a) WHERE elementId(a) = r[0] MATCH (b) WHERE elementId(b) = r[1]"
        text = f"UNWIND $rows AS r {ends} CREATE (a)-[e:{kind}]->(b) SET e = r[2]"
        run_cypher(address, text, rows=rows)
    for statement in graph["indexes"]:
        run_cypher(address, statement.replace(" FOR ", " IF NOT EXISTS FOR ", 1))
    run_cypher(address, "CALL db.awaitIndexes()")


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_stored_lexicon_opens_whole(version, location, valency):
    fixture = HERE / str(version)
    if "://" in location:
        restore(location, fixture / "neo4j.json.gz")
    else:
        shutil.copytree(fixture / "embedded", location)

    with open_store(location) as store:
        tables = store.read()
    files = sorted((fixture / "embedded" / "tables").iterdir())
    assert len(files) > 10
    for file in files:
        then = pl.read_parquet(file)
        now = tables[file.name.partition("-")[0]].select(then.columns)
        assert sorted(now.rows()) == sorted(then.rows()), file.name

    exported = valency("export", "occurrences", "--lang", "de", "--db", location).stdout
    assert exported == (fixture / "occurrences.tsv").read_text("utf-8")
    lookup = ("lookup", "čekat", "--from", "cs", "--to", "de", "--db", location)
    assert "warten" in valency(*lookup).stdout
    valency("project", "--db", location)
    assert "warten" in valency(*lookup).stdout

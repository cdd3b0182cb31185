"""Time three ways of loading a lexicon into Neo4j: ours, a MERGE per row, and `neo4j-admin import`.

    python benchmarks/neo4j_load.py large.valency

It starts a server of its own in a temporary folder. MERGE is timed on a sample of each kind of
node and edge, a transaction each, and scaled up to all rows.
"""

import argparse
import os
import subprocess
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import neo4j
import polars as pl

from lexicon.pipeline.stores import open_store
from lexicon.storage.graph.layout import KINDS, NODES, Kind, NodeKind
from lexicon.storage.graph.neo4j import server
from lexicon.storage.graph.neo4j.installation import find_installation
from lexicon.storage.graph.neo4j.manifest import PRIVATE
from lexicon.storage.graph.rows import batches, count
from lexicon.storage.tables.partitions import Partitions, Scratch

PASSWORD = "only for this benchmark"
SAMPLE = 500
SEPARATOR = "\x1f"


def ours(tables: Partitions, address: str) -> float:
    with open_store(address, create=True) as store:
        start = time.perf_counter()
        with store.writing() as writing:
            writing.commit(tables)
        return time.perf_counter() - start


def merge_statement(kind: Kind) -> str:
    if isinstance(kind, NodeKind):
        return f"MERGE (n:Merged{kind.label} {{id: $row.id}}) SET n = $row"
    source, target = PRIVATE[kind.source.label], PRIVATE[kind.target.label]
    ends = f"MATCH (a:{source} {{id: $row._from}}) MATCH (b:{target} {{id: $row._to}})"
    return f"{ends} MERGE (a)-[e:MERGED_{kind.type}]->(b) SET e = $row"


def merging(tables: Partitions, address: str) -> float:
    total = 0.0
    driver = neo4j.GraphDatabase.driver(address, auth=("neo4j", PASSWORD))
    with driver, driver.session() as session:
        for label in NODES:
            session.run(f"CREATE INDEX FOR (n:Merged{label}) ON (n.id)").consume()
        session.run("CALL db.awaitIndexes()").consume()
        for kind in KINDS.values():
            rows = next(batches(tables.scan, kind, 2 * SAMPLE), pl.DataFrame()).to_dicts()
            seconds = []
            for row in rows:
                start = time.perf_counter()
                session.run(merge_statement(kind), row=row).consume()
                seconds.append(time.perf_counter() - start)
            if warm := seconds[len(seconds) // 2 :]:
                total += sum(warm) / len(warm) * count(tables.scan, kind)
    return total


def write_csv(tables: Partitions, kind: Kind, path: Path) -> None:
    rows = pl.concat(batches(tables.scan, kind, 100_000))
    if isinstance(kind, NodeKind):
        names = {"id": f"id:ID({kind.label})"}
    else:
        names = {"_from": f":START_ID({kind.source.label})", "_to": f":END_ID({kind.target.label})"}
    columns = []
    for name, dtype in rows.schema.items():
        column, inner, brackets = pl.col(name), dtype.base_type(), ""
        if isinstance(dtype, pl.List):
            inner, brackets = dtype.inner.base_type(), "[]"
            column = column.cast(pl.List(pl.String)).list.join(SEPARATOR).replace("", None)
        typed = "long" if inner.is_integer() else "double" if inner.is_float() else "string"
        columns.append(column.alias(names.get(name, f"{name}:{typed}{brackets}")))
    rows.select(columns).write_csv(path)


def importing(tables: Partitions, home: Path) -> float:
    """With the writing of its CSV files, and without the indexes that it would still need."""
    start = time.perf_counter()
    command = [
        *find_installation(print).java,
        "org.neo4j.cli.AdminTool",
        "database",
        "import",
        "full",
    ]
    command += ["imported", "--array-delimiter=U+001F", "--multiline-fields=true"]
    for number, kind in enumerate(k for k in KINDS.values() if count(tables.scan, k)):
        write_csv(tables, kind, path := home / f"{number}.csv")
        option = "nodes" if isinstance(kind, NodeKind) else "relationships"
        command.append(f"--{option}={kind.name}={path}")
    environment = os.environ | {"NEO4J_HOME": str(home), "NEO4J_CONF": str(home / "conf")}
    subprocess.run(command, env=environment, cwd=home, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicon")
    parser.add_argument("--port", type=int, default=7688)
    options = parser.parse_args()
    os.environ.update(NEO4J_USERNAME="neo4j", NEO4J_PASSWORD=PASSWORD, NEO4J_DATABASE="neo4j")
    with TemporaryDirectory() as folder, open_store(options.lexicon) as store:
        tables = store.copied_to(Scratch(Path(folder)))
        home = Path(folder, "neo4j")
        address = server.start(home, options.port, print).address
        try:
            seconds = {"ours": ours(tables, address), "MERGE per row": merging(tables, address)}
        finally:
            server.stop(home)
        seconds["neo4j-admin import"] = importing(tables, home)
        print(f"{sum(count(tables.scan, kind) for kind in KINDS.values()):,} nodes and edges")
    for name, taken in seconds.items():
        print(f"{name}: {taken:.0f} s, {taken / seconds['ours']:.2f} times ours")


if __name__ == "__main__":
    main()

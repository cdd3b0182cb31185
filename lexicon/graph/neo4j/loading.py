"""Creating nodes and edges from the tables, a batch to a transaction."""

from collections.abc import Callable, Collection

from lexicon.errors import LexiconError
from lexicon.graph.layout import EDGES, NODES, EdgeKind, NodeKind
from lexicon.graph.neo4j.connection import Connection, Transaction
from lexicon.graph.neo4j.manifest import Manifest, side_label
from lexicon.graph.neo4j.writer import Writer
from lexicon.graph.rows import batches
from lexicon.tables.values import Tables
from lexicon.work import progress

_BATCH = 10_000
# What lookups start from, besides ids.
_SEARCHED = (("Verb", "headword"), ("Verb", "lemma"), ("Frame", "headword"), ("Lexeme", "lemma"))


def create_indexes(connection: Connection) -> None:
    """On private labels only: an index on Verb would take in other programs' nodes too."""
    wanted = {
        f"{side_label(public, side)}_{key}": f"FOR (n:{side_label(public, side)}) ON (n.`{key}`)"
        for public, key in (*((public, "id") for public in NODES), *_SEARCHED)
        for side in (1, 2)
    }

    def states(transaction: Transaction) -> dict[str, str]:
        return {row[0]: row[1] for row in transaction.run("SHOW INDEXES YIELD name, state")}

    present = connection.read(states)

    def create(transaction: Transaction) -> None:
        for name in sorted(wanted.keys() - present.keys()):
            transaction.run(f"CREATE INDEX {name} IF NOT EXISTS {wanted[name]}").consume()

    def await_online(transaction: Transaction) -> None:
        transaction.run("UNWIND $names AS n CALL db.awaitIndex(n, 3600) FINISH", names=[*wanted])

    if any(present.get(name) != "ONLINE" for name in wanted):
        connection.write(create)
        connection.write(await_online)


def load(writer: Writer, tables: Tables, manifest: Manifest, labels: Collection[str]) -> None:
    """Create the nodes of these labels, and every edge that has an end among them."""
    kinds: list[NodeKind | EdgeKind] = [NODES[label] for label in NODES if label in labels]
    kinds += [e for e in EDGES.values() if e.source.label in labels or e.target.label in labels]
    with progress("Writing to Neo4j", sum(tables[kind.table].height for kind in kinds)) as advance:
        for kind in kinds:
            _load_kind(writer, tables, kind, _statement(kind, manifest), advance)


def _load_kind(
    writer: Writer,
    tables: Tables,
    kind: NodeKind | EdgeKind,
    statement: str,
    advance: Callable[[int], None],
) -> None:
    for rows in batches(tables, kind, _BATCH):
        # Columns are far cheaper to pack and unpack than a map for each row.
        columns = rows.to_dict(as_series=False)
        if writer.run(statement, _rows=rows.height, **columns) != [rows.height]:
            raise LexiconError(
                f"Something else changed the nodes that the table {kind.table} was being written "
                "to. The lexicon is as it was. Run the command again."
            )
        advance(rows.height)


def _statement(kind: NodeKind | EdgeKind, manifest: Manifest) -> str:
    values = "{" + ", ".join(f"`{name}`: $`{name}`[i]" for name in kind.properties) + "}"
    if isinstance(kind, NodeKind):
        creation = f"CREATE (:{manifest.label(kind.label)} {values})"
    else:
        source, target = manifest.label(kind.source.label), manifest.label(kind.target.label)
        # Without the hints, a plan made while a label was nearly empty scans it for each row.
        creation = (
            f"MATCH (a:{source} {{id: $_from[i]}}) USING INDEX a:{source}(id) "
            f"MATCH (b:{target} {{id: $_to[i]}}) USING INDEX b:{target}(id) "
            f"CREATE (a)-[:{kind.type} {values}]->(b)"
        )
    return f"UNWIND range(0, $_rows - 1) AS i {creation} RETURN count(*)"

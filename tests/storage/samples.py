"""Lexicons of any size that fill every table of the schema, whatever its columns."""

import random

import polars as pl

from lexicon.pipeline.stores import open_store
from lexicon.storage.graph.difference import Change
from lexicon.storage.graph.embedded import engine
from lexicon.storage.graph.embedded.loading import INDEXED
from lexicon.storage.graph.integrity import check_storable
from lexicon.storage.graph.layout import EDGES, NODES, NodeKind
from lexicon.storage.tables.partitions import Partitions, scratch_folder
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.spec import Edges, Lists, Nodes
from lexicon.storage.tables.values import Tables, from_rows

AWKWARD = [
    "",
    " ",
    "čekat",
    "a'b\"c\\",
    "x\ty\nz",
    "[1, 2]",
    '{"a": 1}',
    "null",
    "𐌰 等",
    "$id",
    "0",
]


def sample(seed, size=6):
    """Random rows whose references hold. Lexicons of one size share their nodes' ids."""
    chance = random.Random(seed)
    values = {
        "text": lambda: chance.choice(AWKWARD),
        "label": lambda: chance.choice(AWKWARD),
        "key": lambda: chance.getrandbits(62),
        "int": lambda: chance.randrange(-1, 1000),
        "real": chance.random,
        "bool": lambda: chance.random() < 0.5,
        "texts": lambda: chance.sample(AWKWARD, chance.randrange(3)),
        "ints": lambda: [chance.getrandbits(62) for _ in range(chance.randrange(3))],
        "reals": lambda: [chance.random() for _ in range(chance.randrange(3))],
    }
    rows = {}
    for name, table in sorted(SCHEMA.items(), key=lambda item: isinstance(item[1].shape, Lists)):
        rows[name] = [
            {column: values[kind]() for column, kind in table.columns.items()}
            | _keys(table, number, size, rows, chance)
            for number in range(size)
        ]
    return storable(
        Tables.empty().having(
            **{name: from_rows(name, (tuple(r.values()) for r in rows[name])) for name in rows}
        )
    )


def _keys(table, number, size, rows, chance):
    if isinstance(table.shape, Lists):
        owner = chance.choice(rows[table.shape.owner])
        return {column: owner[theirs] for column, theirs in table.shape.keys.items()}
    edges = [edge for edge in EDGES.values() if edge.table == table.name]
    ends = [end for edge in edges for end in (edge.source, edge.target)]
    keys = {end.column: node_id(end.label, chance.randrange(size)) for end in ends}
    if isinstance(table.shape, Nodes):
        first = table.name == NODES[table.shape.label].table
        keys["id"] = node_id(table.shape.label, number) if first else f"{table.name} {number}"
    elif isinstance(table.shape, Edges):
        keys[ends[0].column] = node_id(ends[0].label, number)
    return keys


def node_id(label, number):
    if NODES[label].properties["id"].kind == "key":
        return (1 << 60) + number
    return f"{label} č'{number}"


def storable(tables):
    """The tables as a store would give them back, if it would take them."""
    with scratch_folder() as scratch:
        partitions = scratch.write_tables(tables)
        check_storable(Change(Partitions(), partitions))
        return partitions.read()


def scattered(tables, scratch):
    """The tables with every other key in a second partition, which is listed first."""
    second = pl.nth(0).rle_id() % 2 == 1
    return Partitions(
        {
            name: scratch.write_table(name, tables[name].filter(second))
            + scratch.write_table(name, tables[name].filter(~second))
            for name in SCHEMA
        }
    )


def write(store, tables):
    with store.writing() as writing:
        writing.commit(writing.scratch.write_tables(tables))


def put(location, tables):
    with open_store(str(location), create=True) as store:
        write(store, tables)


def graph_in(folder):
    """Every node and edge of the embedded index, with its properties."""
    [index] = folder.glob("index/*.lbug")
    graph = {}
    with engine.open_database(index) as database:
        for name, kind in INDEXED.items():
            values = [f"x.`{each}`" for each in kind.properties]
            if isinstance(kind, NodeKind):
                text = f"MATCH (x:`{name}`) RETURN {', '.join(values)}"
            else:
                edge = f"(a:`{kind.source.label}`)-[x:`{name}`]->(b:`{kind.target.label}`)"
                text = f"MATCH {edge} RETURN {', '.join(['a.id', 'b.id', *values])}"
            rows = engine.run(database, text, {}, 60)
            graph[name] = sorted(repr(tuple(row.values())) for row in rows)
    return graph


def same(left, right):
    return all(left[name].equals(right[name]) for name in SCHEMA)


def holds(location, tables):
    """Whether a new reader gets exactly these tables, and the graph agrees with them."""
    with open_store(str(location)) as store:
        verbs = store.ask("internal/verbs", lang=(lang := tables.verbs["lang"][0]))
        expected = tables.verbs.filter(lang=lang).select("id", "headword").rows()
        found = sorted((row["id"], row["headword"]) for row in verbs)
        return same(store.read(), tables) and found == expected


def differing(left, right):
    """The names of the tables whose rows differ."""
    left, right = storable(left), storable(right)
    return {name for name in SCHEMA if not left[name].equals(right[name])}

"""Building a Ladybug graph from the tables."""

from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import ladybug

from lexicon.graph.embedded.engine import IS_RECENT, open_database
from lexicon.graph.embedded.parquet import as_parquet
from lexicon.graph.layout import EDGES, NODES, EdgeKind, NodeKind
from lexicon.graph.rows import batches
from lexicon.tables.values import Tables

_BATCH = 100_000
_BYTES_PER_ROW = 600
"""The engine holds a whole kind of node or edge in memory while it copies it."""
_WORTH_HASHING = 100_000
"""A hash index takes 2 to 6 MB however few its ids are, so fewer than these get a radix tree."""
_TYPES = {
    "text": "STRING",
    "label": "STRING",
    "key": "INT64",
    "int": "INT64",
    "real": "DOUBLE",
    "bool": "BOOLEAN",
    "texts": "STRING[]",
    "ints": "INT64[]",
    "reals": "DOUBLE[]",
}


INDEXED = {
    name: replace(kind, properties={k: p for k, p in kind.properties.items() if p.indexed})
    for name, kind in (NODES | EDGES).items()
}
"""The kinds of node and edge, nodes first, with the properties that the index has."""


def load_graph(path: Path, tables: Tables) -> None:
    memory = _BYTES_PER_ROW * max(tables[kind.table].height for kind in INDEXED.values())
    database = open_database(path, read_only=False, memory=memory)
    with database, ladybug.Connection(database) as engine:
        for name, kind in INDEXED.items():
            few = sum(tables[table].height for table in kind.tables) < _WORTH_HASHING
            as_tree = few and isinstance(kind, NodeKind) and IS_RECENT
            if IS_RECENT:
                engine.execute(f"CALL enable_default_hash_index={not as_tree}")
            engine.execute(_definition(kind))
            with TemporaryDirectory(dir=path.parent, prefix=path.name) as scratch:
                files = []
                for number, rows in enumerate(batches(tables, kind, _BATCH)):
                    files.append(Path(scratch, f"{number}.parquet"))
                    files[-1].write_bytes(as_parquet(rows, compress=False))
                if files:
                    engine.execute(f"COPY `{name}` FROM [{', '.join(map(as_literal, files))}]")
            if as_tree:
                engine.execute(f"CREATE ART INDEX `{name}_id` FOR (n:`{name}`) ON (n.id)")
        engine.execute("CHECKPOINT")


def _definition(kind: NodeKind | EdgeKind) -> str:
    columns = [
        f"`{name}` {_TYPES[held.kind]}{'[]' * held.listed}"
        for name, held in kind.properties.items()
    ]
    if isinstance(kind, NodeKind):
        return f"CREATE NODE TABLE `{kind.label}` ({', '.join(columns)}, PRIMARY KEY (id))"
    ends = f"FROM `{kind.source.label}` TO `{kind.target.label}`"
    return f"CREATE REL TABLE `{kind.type}` ({', '.join([ends, *columns])})"


def as_literal(path: Path) -> str:
    """A path as a string of Cypher."""
    return "'" + path.as_posix().replace("\\", "\\\\").replace("'", "\\'") + "'"

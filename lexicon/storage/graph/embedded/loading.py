"""Building a Ladybug graph from the tables."""

from dataclasses import replace
from pathlib import Path
from uuid import uuid4

import ladybug
import polars as pl

from lexicon.storage.graph.embedded.engine import IS_RECENT, open_database
from lexicon.storage.graph.layout import KINDS, Kind, NodeKind
from lexicon.storage.graph.rows import batches, count
from lexicon.storage.tables.partitions import Partitions
from lexicon.work import release_memory

_BATCH = 100_000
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
    for name, kind in KINDS.items()
}
"""The kinds of node and edge, nodes first, with the properties that the index has."""


def load_index(path: Path, tables: Partitions) -> None:
    """Make an index, in a folder for drafts. What the engine refuses is a RuntimeError."""
    memory = 1200 * tables.height("occurrences")
    with (
        open_database(path, read_only=False, memory=memory) as database,
        ladybug.Connection(database) as engine,
    ):
        for name, kind in INDEXED.items():
            as_tree = isinstance(kind, NodeKind) and count(tables.scan, kind) < _WORTH_HASHING
            if IS_RECENT:
                engine.execute(f"CALL enable_default_hash_index={not as_tree}")
            engine.execute(_definition(kind))
            files = [as_file(rows, path.parent) for rows in batches(tables.scan, kind, _BATCH)]
            if files:
                engine.execute(f"COPY `{name}` FROM [{', '.join(map(as_literal, files))}]")
            if as_tree and IS_RECENT:
                engine.execute(f"CREATE ART INDEX `{name}_id` FOR (n:`{name}`) ON (n.id)")
        engine.execute("CHECKPOINT")
    release_memory()


def _definition(kind: Kind) -> str:
    columns = [
        f"`{name}` {_TYPES[held.kind]}{'[]' * held.listed}"
        for name, held in kind.properties.items()
    ]
    if isinstance(kind, NodeKind):
        return f"CREATE NODE TABLE `{kind.label}` ({', '.join(columns)}, PRIMARY KEY (id))"
    ends = f"FROM `{kind.source.label}` TO `{kind.target.label}`"
    return f"CREATE REL TABLE `{kind.type}` ({', '.join([ends, *columns])})"


def as_file(rows: pl.DataFrame, folder: Path) -> Path:
    """The rows as a file for the engine to read."""
    with (path := folder / f"{uuid4().hex}.parquet").open("wb") as file:
        rows.write_parquet(file, compression="uncompressed", statistics=False)
    return path


def as_literal(path: Path) -> str:
    """A path as a string of Cypher."""
    return "'" + path.as_posix().replace("\\", "\\\\").replace("'", "\\'") + "'"

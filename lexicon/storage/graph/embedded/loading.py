"""Building a Ladybug graph from the tables."""

import glob
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from uuid import uuid4

import ladybug
import polars as pl

from lexicon.storage.graph.embedded.engine import IS_RECENT, POOL, open_database
from lexicon.storage.graph.layout import EDGES, KINDS, Kind, NodeKind
from lexicon.storage.graph.rows import batches, count
from lexicon.storage.tables.partitions import Partitions
from lexicon.work import release_memory

_BATCH = 100_000
_BYTES_PER_ROW = 2000
"""A limit, not a cost: the engine sorts all edges of a type in memory, at some 300 bytes each.

It cannot spill them, and if they are copied in parts, each part rewrites those before it.
"""
_ROWS_PER_OPENING = 100_000
"""The engine frees its memory only when it is closed."""
_WORTH_HASHING = 30_000
"""A hash index takes 2 to 6 MB however few its ids are, and a radix tree is slow to search.

So a label gets a tree if it has fewer nodes and edges than this.
"""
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
    sizes = {name: count(tables.scan, kind) for name, kind in INDEXED.items()}
    memory = POOL + _BYTES_PER_ROW * max(sizes.values())
    # The engine keeps little more than one core busy, so its files are written ahead of it.
    thread = ThreadPoolExecutor(1)
    try:
        files = {n: thread.submit(_files, tables, n, path.parent) for n in sizes if sizes[n]}
        for names in _openings(sizes):
            with (
                open_database(path, read_only=False, memory=memory) as database,
                ladybug.Connection(database) as engine,
            ):
                for name in names:
                    own = files[name].result() if name in files else []
                    for statement in _statements(INDEXED[name], own, sizes):
                        engine.execute(statement)
                    for file in own:
                        file.unlink()
                engine.execute("CHECKPOINT")
            release_memory()
    finally:
        thread.shutdown(cancel_futures=True)


def _files(tables: Partitions, name: str, folder: Path) -> list[Path]:
    return [as_file(rows, folder) for rows in batches(tables.scan, INDEXED[name], _BATCH)]


def _openings(sizes: Mapping[str, int]) -> Iterator[list[str]]:
    """The kinds, in groups that are loaded without closing the engine."""
    group: list[str] = []
    for name, size in sizes.items():
        if group and size + sum(sizes[each] for each in group) > _ROWS_PER_OPENING:
            yield group
            group = []
        group.append(name)
    yield group


def _statements(kind: Kind, files: list[Path], sizes: Mapping[str, int]) -> Iterator[str]:
    edges = (name for name, e in EDGES.items() if kind.name in (e.source.label, e.target.label))
    searches = sizes[kind.name] + sum(sizes[name] for name in edges)
    as_tree = IS_RECENT and isinstance(kind, NodeKind) and searches < _WORTH_HASHING
    if IS_RECENT:
        yield f"CALL enable_default_hash_index={not as_tree}"
    yield _definition(kind)
    if files:
        yield f"COPY `{kind.name}` FROM [{', '.join(map(as_literal, files))}]"
    if as_tree:
        yield f"CREATE ART INDEX `{kind.name}_id` FOR (n:`{kind.name}`) ON (n.id)"


def _definition(kind: Kind) -> str:
    columns = [
        f"`{name}` {_TYPES[held.kind]}{'[]' if held.listed else ''}"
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
    """A path as a string of Cypher. The engine takes it for a pattern."""
    return "'" + glob.escape(path.as_posix()).replace("\\", "\\\\").replace("'", "\\'") + "'"

"""Building a Ladybug graph from the tables."""

from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import ladybug
import polars as pl

from lexicon.storage.graph.embedded.engine import IS_RECENT, open_database
from lexicon.storage.graph.embedded.parquet import as_parquet
from lexicon.storage.graph.layout import EDGES, NODES, EdgeKind, NodeKind, attached
from lexicon.storage.graph.rows import batches
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.values import Tables, conform, in_order
from lexicon.work import release_memory

_BATCH = 100_000
_BYTES_PER_OCCURRENCE = 1200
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


class Loader:
    """Loads a graph in a thread of its own, each kind as soon as its tables are given.

    The engine keeps little more than one core busy, and so can work while the rest is derived.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._thread = ThreadPoolExecutor(1)
        self._given: dict[str, pl.DataFrame] = {}
        self._loads: dict[str, Future[None]] = {}
        self._database: ladybug.Database | None = None

    def begin(self, tables: Mapping[str, pl.DataFrame]) -> None:
        """Begin with these tables, but for any that were given before."""
        for name in tables.keys() - self._given.keys():
            self._given[name] = in_order(name, conform(name, tables[name]))
        given = Tables.empty().having(**self._given)
        for name, kind in INDEXED.items():
            ends = (kind.source.label, kind.target.label) if isinstance(kind, EdgeKind) else ()
            ready = self._given.keys() >= _tables_of(kind) and self._loads.keys() >= {*ends}
            if ready and name not in self._loads:
                load = partial(_load, self._opened(given), name, _definition(kind), given)
                self._loads[name] = self._thread.submit(load, self.path)

    def complete(self, tables: Tables) -> None:
        """Give the whole lexicon. If it is not the one that was begun, begin again."""
        begun = self._given.items()
        if not all(tables[name] is rows or tables[name].equals(rows) for name, rows in begun):
            self.discard()
        self.begin({name: tables[name] for name in SCHEMA})

    def wait(self) -> None:
        """Return once the file is whole. What the engine refuses is a RuntimeError."""
        for load in self._loads.values():
            load.result()
        assert self._database
        with self._database, ladybug.Connection(self._database) as engine:
            engine.execute("CHECKPOINT")

    def discard(self) -> None:
        wait([load for load in reversed(self._loads.values()) if not load.cancel()])
        if self._database:
            self._database.close()
        for file in self.path.parent.glob(f"{self.path.name}*"):
            file.unlink()
        self._given, self._loads, self._database = {}, {}, None

    def _opened(self, tables: Tables) -> ladybug.Database:
        if self._database is None:
            self.path.parent.mkdir(exist_ok=True)
            memory = _BYTES_PER_OCCURRENCE * tables.occurrences.height
            self._database = open_database(self.path, read_only=False, memory=memory)
        return self._database


def _tables_of(kind: NodeKind | EdgeKind) -> set[str]:
    """The tables that the index needs for this kind."""
    unused = {name for name, shape in attached(kind.table).items() if not shape.indexed}
    return set(kind.tables) - unused


def _load(
    database: ladybug.Database, name: str, definition: str, tables: Tables, beside: Path
) -> None:
    kind = INDEXED[name]
    few = sum(tables[table].height for table in kind.tables) < _WORTH_HASHING
    as_tree = few and isinstance(kind, NodeKind) and IS_RECENT
    with (
        ladybug.Connection(database) as engine,
        TemporaryDirectory(dir=beside.parent, prefix=beside.name) as scratch,
    ):
        if IS_RECENT:
            engine.execute(f"CALL enable_default_hash_index={not as_tree}")
        engine.execute(definition)
        files = []
        for number, rows in enumerate(batches(tables, kind, _BATCH)):
            files.append(Path(scratch, f"{number}.parquet"))
            files[-1].write_bytes(as_parquet(rows, compress=False))
        if files:
            engine.execute(f"COPY `{name}` FROM [{', '.join(map(as_literal, files))}]")
        if as_tree:
            engine.execute(f"CREATE ART INDEX `{name}_id` FOR (n:`{name}`) ON (n.id)")
    if not few:
        release_memory()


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

"""The index: a Ladybug file that is made from the tables, and made again if it is in doubt."""

import json
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

import ladybug

from lexicon.graph.embedded.engine import open_database
from lexicon.graph.embedded.folder import Manifest, checksum, written
from lexicon.graph.embedded.parquet import as_parquet
from lexicon.graph.layout import EDGES, NODES, EdgeKind, NodeKind
from lexicon.graph.rows import batches
from lexicon.tables.values import Tables

_BATCH = 100_000
_BYTES_PER_ROW = 600
"""The engine holds a whole kind of node or edge in memory while it copies it."""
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


def load_graph(path: Path, tables: Tables) -> None:
    memory = _BYTES_PER_ROW * max(tables[kind.table].height for kind in (NODES | EDGES).values())
    database = open_database(path, read_only=False, memory=memory)
    with database, ladybug.Connection(database) as engine:
        for name, whole in (NODES | EDGES).items():
            kind = replace(
                whole, properties={k: p for k, p in whole.properties.items() if p.indexed}
            )
            engine.execute(_definition(kind))
            with TemporaryDirectory(dir=path.parent, prefix=path.name) as scratch:
                files = []
                for number, rows in enumerate(batches(tables, kind, _BATCH)):
                    files.append(Path(scratch, f"{number}.parquet"))
                    files[-1].write_bytes(as_parquet(rows, compress=False))
                if files:
                    engine.execute(f"COPY `{name}` FROM [{', '.join(map(_quoted, files))}]")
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


def _quoted(path: Path) -> str:
    return "'" + path.as_posix().replace("\\", "\\\\").replace("'", "\\'") + "'"


if TYPE_CHECKING:
    from lexicon.tables.values import Tables


def index_path(folder: Path, manifest: Manifest) -> Path:
    """Named after all that it depends on, so that a stale index is never found."""
    return folder / "index" / f"graph-{manifest.digest(NODES, EDGES, ladybug.version)}.lbug"


def seal_path(index: Path) -> Path:
    return index.with_suffix(".json")


def build_index(path: Path, tables: "Tables") -> None:
    from lexicon.graph.embedded.index import load_graph

    with written(path) as partial:
        try:
            load_graph(partial, tables)
        except RuntimeError as error:  # the engine's word for a full disk, among others
            raise OSError(None, f"the index could not be written: {error}", str(path)) from error
    with written(seal_path(path)) as partial:
        seal = {"stamp": _stamp(path), "sha256": checksum(path)}
        partial.write_text(json.dumps(seal), encoding="utf-8")


def is_sound(path: Path, *, thorough: bool = False) -> bool:
    """Whether the index is as it was written: the engine may crash on one that is not.

    Unless `thorough`, an unchanged size and time vouch for it, which saves reading it all.
    """
    try:
        seal = json.loads(seal_path(path).read_bytes())
        untouched = not thorough and seal["stamp"] == _stamp(path)
        return bool(untouched or seal["sha256"] == checksum(path))
    except (OSError, ValueError, KeyError, TypeError):
        return False


def _stamp(path: Path) -> list[int]:
    status = path.stat()
    return [status.st_size, status.st_mtime_ns]

"""The index: a Ladybug file that is made from the tables, and made again if it is in doubt."""

import json
from pathlib import Path
from typing import TYPE_CHECKING

import ladybug

from lexicon.graph.embedded.folder import Manifest, checksum, written
from lexicon.graph.layout import EDGES, NODES

if TYPE_CHECKING:
    from lexicon.tables.values import Tables


def index_path(folder: Path, manifest: Manifest) -> Path:
    """Named after all that it depends on, so that a stale index is never found."""
    return folder / "index" / f"graph-{manifest.digest(NODES, EDGES, ladybug.version)}.lbug"


def seal_path(index: Path) -> Path:
    return index.with_suffix(".json")


def build_index(path: Path, tables: "Tables") -> None:
    from lexicon.graph.embedded.loading import load_graph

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

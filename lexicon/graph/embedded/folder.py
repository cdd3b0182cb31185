"""A lexicon's folder, and the manifest whose replacement is the one step that changes a lexicon.

lexicon.json     the format version, and the checksum of each table
tables/          the data, a Parquet file for each table, named after its content
index/           the graph, which can always be rebuilt from the tables
writer.lock      held by the one process that may change the folder
"""

import hashlib
import json
import os
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from lexicon.errors import LexiconError
from lexicon.graph.store import check_format
from lexicon.tables.schema import FORMAT_VERSION, SCHEMA

MANIFEST = "lexicon.json"
LOCK = "writer.lock"
PARTIAL = ".partial"

# What file managers leave in a folder that its user takes for empty.
_LITTER = {".DS_Store", "Thumbs.db", "desktop.ini", ".gitkeep"}
_OURS = {LOCK, MANIFEST + PARTIAL, "tables", "index"}


Manifest = Mapping[str, str]
"""The SHA-256 of each table's file."""


def table_path(folder: Path, name: str, sha256: str) -> Path:
    return folder / "tables" / f"{name}-{sha256[:20]}.parquet"


def read_manifest(folder: Path) -> Manifest | None:
    """The tables of the folder's lexicon, or None if it has none."""
    path = folder / MANIFEST
    try:
        content = json.loads(path.read_bytes())
        check_format(content["format_version"], folder)
        return {name: str(content["tables"][name]) for name in SCHEMA}
    except (FileNotFoundError, NotADirectoryError):
        return None
    except (ValueError, KeyError, TypeError) as error:
        raise LexiconError(
            f"{path} is damaged, or is not a lexicon's manifest. It was left as it is."
        ) from error


def write_manifest(folder: Path, manifest: Manifest) -> None:
    with written(folder / MANIFEST) as partial:
        content = {"format_version": FORMAT_VERSION, "tables": dict(manifest)}
        partial.write_text(json.dumps(content, indent=2) + "\n", encoding="utf-8")


def check_vacant(folder: Path) -> None:
    """Refuse a place that holds anything but the remains of an interrupted first write."""
    if not folder.exists():
        return
    if folder.is_dir():
        names = {path.name for path in folder.iterdir()} - _LITTER
        if not names or (LOCK in names and names <= _OURS | {MANIFEST}):
            return
    raise LexiconError(
        f"{folder} is not a lexicon, and was left as it is. Name a new or empty folder."
    )


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@contextmanager
def written(path: Path) -> Iterator[Path]:
    """A file to write, which takes the place of `path` once it is whole and on the disk."""
    partial = path.with_name(path.name + PARTIAL)
    path.parent.mkdir(exist_ok=True)
    yield partial
    with partial.open("rb+") as file:
        os.fsync(file.fileno())
    _replace(partial, path)
    if os.name == "posix":
        parent = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(parent)
        finally:
            os.close(parent)


def _replace(partial: Path, path: Path) -> None:
    for _ in range(50):
        try:
            partial.replace(path)
            return
        except PermissionError:  # Windows, while a reader or a virus scanner has the file open
            time.sleep(0.1)
    partial.replace(path)

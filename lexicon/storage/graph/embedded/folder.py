"""A lexicon's folder, and the manifest whose replacement is the one step that changes a lexicon.

lexicon.json     the format version, and the columns and the checksums of each table
tables/          the data, as partitions that are named after their content
index/           what can always be made again from the tables: the graph, and a migrated copy
                 of a lexicon of an earlier format; also a writer's scratch folders
writer.lock      held by the one process that may change the folder
"""

import hashlib
import json
import os
import re
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from lexicon.errors import LexiconError
from lexicon.storage.graph.migration import COLUMNS, is_current
from lexicon.storage.graph.store import check_format
from lexicon.storage.tables.schema import FORMAT_VERSION, SCHEMA

MANIFEST = "lexicon.json"
LOCK = "writer.lock"
PARTIAL = ".partial"

# What file managers leave in a folder that its user takes for empty.
_LITTER = {".DS_Store", "Thumbs.db", "desktop.ini", ".gitkeep"}
_OURS = {LOCK, MANIFEST + PARTIAL, "tables", "index"}
_SHA256 = re.compile("[0-9a-f]{64}")
# A manifest without one of these has lost it: migration must not take the table for a new one.
_SINCE_FORMAT_1 = (
    "corpora",
    "sentences",
    "occurrences",
    "dependents",
    "verb_links",
    "dependent_links",
    "kinships",
    "vallexes",
    "vallex_frames",
    "slots",
    "slot_pairs",
    "networks",
    "lexemes",
    "derivations",
)


@dataclass(frozen=True)
class Manifest:
    files: Mapping[str, Sequence[str]]
    """The SHA-256 of each partition of each table."""
    columns: Mapping[str, Sequence[str]]
    """Of each table. Format 1 does not list them."""
    version: int = FORMAT_VERSION

    @property
    def current(self) -> bool:
        return is_current(self.columns)

    def digest(self, *more: object) -> str:
        """A name for what is made from these tables, and from `more`."""
        return hashlib.sha256(repr((self.files, *more)).encode()).hexdigest()[:20]


def table_path(folder: Path, name: str, sha256: str) -> Path:
    return folder / "tables" / f"{name}-{sha256[:20]}.parquet"


def migrated_path(folder: Path, manifest: Manifest) -> Path:
    """Where readers keep a copy, in the current format, of a lexicon of an earlier one."""
    return folder / "index" / f"migrated-{manifest.digest(COLUMNS)}"


def read_manifest(folder: Path) -> Manifest | None:
    """The tables of the folder's lexicon, or None if it has none."""
    path = folder / MANIFEST
    try:
        content = json.loads(path.read_bytes())
        check_format(version := content["format_version"], folder)
        if version == 1:
            files = {name: [sha256] for name, sha256 in content["tables"].items()}
            manifest = Manifest(files, {}, version)
        else:
            manifest = Manifest(content["tables"], content["columns"], version)
        _check_manifest(manifest)
    except (FileNotFoundError, NotADirectoryError):
        return None
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise LexiconError(
            f"{path} is damaged, or is not a lexicon's manifest. It was left as it is."
        ) from error
    return manifest


def _check_manifest(manifest: Manifest) -> None:
    for name in {*(SCHEMA if manifest.current else _SINCE_FORMAT_1), *manifest.files}:
        files = manifest.files[name]
        listed = isinstance(files, list) and (files or manifest.version > 2)
        if not (listed and all(map(_SHA256.fullmatch, files))):
            raise ValueError(name)


def write_manifest(folder: Path, manifest: Manifest) -> None:
    with written(folder / MANIFEST) as partial:
        content = {
            "format_version": FORMAT_VERSION,
            "tables": manifest.files,
            "columns": manifest.columns,
        }
        partial.write_text(json.dumps(content, indent=2) + "\n", encoding="utf-8")
    sync(folder)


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
    yield partial
    with partial.open("rb+") as file:
        os.fsync(file.fileno())
    _replace(partial, path)


def sync(folder: Path) -> None:
    """Make the names of the files that were `written` in a folder outlast a power cut."""
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _replace(partial: Path, path: Path) -> None:
    for _ in range(50):
        try:
            partial.replace(path)
            return
        except PermissionError:  # Windows, while a reader or a virus scanner has the file open
            time.sleep(0.1)
    partial.replace(path)

"""The partitions of an embedded lexicon: files in its folder, named after their content."""

import shutil
from collections.abc import Collection
from pathlib import Path

from lexicon.storage.graph.embedded.folder import Manifest, checksum, sync, table_path, written
from lexicon.storage.graph.migration import COLUMNS
from lexicon.storage.graph.store import DamagedTableError
from lexicon.storage.tables.partitions import Partition, Partitions


def stored_files(folder: Path, manifest: Manifest, names: Collection[str]) -> Partitions:
    """The named tables, once it is certain that their files are as they were written."""
    return Partitions({name: _verified(folder, manifest, name) for name in names})


def _verified(folder: Path, manifest: Manifest, name: str) -> list[Partition]:
    files = [
        Partition(table_path(folder, name, each), each) for each in manifest.files.get(name, ())
    ]
    for file in files:
        if not file.path.exists():
            raise DamagedTableError(name, file.path, "is missing")
        if checksum(file.path) != file.sha256:
            raise DamagedTableError(name, file.path, "is damaged")
    if files and manifest.current and files[0].scan().collect_schema().names() != COLUMNS[name]:
        raise DamagedTableError(name, files[0].path, "does not have the columns of its format")
    if manifest.version == 2 and not Partitions({name: files}).height(name):
        return []  # that format had a file for an empty table too
    return files


def store_files(folder: Path, tables: Partitions, stored: Partitions) -> Manifest:
    """Copy the partitions that the folder lacks beside the `stored` ones, which are sound."""
    (folder / "tables").mkdir(exist_ok=True)
    for name in COLUMNS:
        for file in tables.of(name):
            path = table_path(folder, name, file.sha256)
            verified = any(path == each.path for each in stored.of(name) if each == file)
            if not (verified or (path.exists() and checksum(path) == file.sha256)):
                with written(path) as partial:
                    shutil.copyfile(file.path, partial)
    sync(folder / "tables")
    return Manifest({name: [file.sha256 for file in tables.of(name)] for name in COLUMNS}, COLUMNS)

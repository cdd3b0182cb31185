"""Changing a lexicon's folder: new files beside the old, then the manifest, then a sweep."""

import re
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from filelock import FileLock

from lexicon.graph.embedded.folder import (
    LOCK,
    Manifest,
    check_vacant,
    read_manifest,
    table_path,
    write_manifest,
)
from lexicon.graph.embedded.index import build_index, index_path, is_sound, seal_path
from lexicon.graph.embedded.parquet import read_tables, write_tables
from lexicon.graph.layout import OBSERVED
from lexicon.graph.rows import storable
from lexicon.graph.store import waiting_for_writer
from lexicon.tables.schema import SCHEMA
from lexicon.tables.values import Tables

_GENERATED = re.compile(r"\w+-[0-9a-f]{20}\.(parquet|lbug|json).*")


def update_folder(folder: Path, change: Callable[[Tables], Tables]) -> None:
    if read_manifest(folder) is None:
        check_vacant(folder)
    folder.mkdir(parents=True, exist_ok=True)
    with as_writer(folder):
        old = read_manifest(folder)
        tables = storable(change(read_tables(folder, old, OBSERVED) if old else Tables.empty()))
        new = write_tables(folder, tables)
        index = index_path(folder, new)
        if not is_sound(index, thorough=True):
            build_index(index, tables)
        write_manifest(folder, new)


def restore_index(folder: Path, manifest: Manifest) -> tuple[Path, TemporaryDirectory[str] | None]:
    """Build a reader's missing index, and say where it is.

    If the folder is read-only, full or being written, it goes into a temporary one instead.
    """
    tables = read_tables(folder, manifest, SCHEMA)
    index = index_path(folder, manifest)
    with suppress(OSError), as_writer(folder, wait=False):  # a lock's Timeout is an OSError
        if read_manifest(folder) == manifest:
            if not is_sound(index):
                build_index(index, tables)
            return index, None
    scratch = TemporaryDirectory(prefix="valency-", ignore_cleanup_errors=True)
    index = index_path(Path(scratch.name), manifest)
    build_index(index, tables)
    return index, scratch


@contextmanager
def as_writer(folder: Path, *, wait: bool = True) -> Iterator[None]:
    """Hold the folder's lock, which the system frees however the process ends."""
    lock = FileLock(folder / LOCK)
    with waiting_for_writer(folder):
        lock.acquire(blocking=wait)
    try:
        _sweep(folder)
        yield
    finally:
        _sweep(folder)
        lock.release()


def _sweep(folder: Path) -> None:
    """Delete the files of other generations. Windows keeps one that is open, until next time."""
    needed = set()
    if manifest := read_manifest(folder):
        index = index_path(folder, manifest)
        needed = {index, seal_path(index), *(table_path(folder, *t) for t in manifest.items())}
    for path in {*folder.glob("tables/*"), *folder.glob("index/*")} - needed:
        if _GENERATED.fullmatch(path.name):
            with suppress(OSError):
                shutil.rmtree(path) if path.is_dir() else path.unlink()

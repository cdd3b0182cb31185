"""Changing a lexicon's folder: new files beside the old, then the manifest, then a sweep."""

import re
import shutil
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

from lexicon.storage.graph.embedded.folder import (
    LOCK,
    Manifest,
    check_vacant,
    migrated_path,
    read_manifest,
    table_path,
    write_manifest,
)
from lexicon.storage.graph.embedded.index import (
    draft_patch,
    drafting,
    finish_index,
    index_files,
    index_path,
    is_sound,
    seal,
    sound_index,
)
from lexicon.storage.graph.embedded.parquet import read_for_writer, read_tables, write_tables
from lexicon.storage.graph.migration import Derive
from lexicon.storage.graph.rows import storable
from lexicon.storage.graph.store import Finished, waiting_for_writer
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.values import Tables
from lexicon.work import progress

_GENERATED = re.compile(r"\w+-[0-9a-f]{20}\.(parquet|lbug|json).*|migrated-[0-9a-f]{20}")


def update_folder(folder: Path, change: Callable[[Tables, Finished], Tables]) -> None:
    if read_manifest(folder) is None:
        check_vacant(folder)
    folder.mkdir(parents=True, exist_ok=True)
    with as_writer(folder), drafting(folder) as loader:
        old = read_manifest(folder)
        stored = read_for_writer(folder, old) if old else Tables.empty()
        tables = storable(change(stored, loader.begin))
        # A patch slows the opening of the index, so a settled lexicon gets a whole new one.
        small = stored.verbs.height and tables.unsettled.height
        before = sound_index(folder, old) if old and small else None
        with progress("Writing"), ThreadPoolExecutor(1) as thread:
            if not old:
                loader.complete(tables)
            patch = thread.submit(draft_patch, tables, before, stored) if before else None
            new = write_tables(folder, tables, (old, stored) if old else None)
            if patch and (draft := patch.result()) and old != new:
                seal(draft, index_path(folder, new, patched=True))
            del stored
            if not sound_index(folder, new, thorough=old == new):
                loader.complete(tables)
                finish_index(index_path(folder, new), loader)
        write_manifest(folder, new)


def restore_index(folder: Path, manifest: Manifest, scratch: Callable[[], Path]) -> Path:
    """Build a reader's missing index, and say where it is."""
    tables = read_tables(folder, manifest, SCHEMA)

    def build(place: Path) -> Path:
        if not is_sound(index := index_path(place, manifest)):
            with drafting(place) as loader:
                loader.complete(tables)
                finish_index(index, loader)
        return index

    return _for_reader(folder, manifest, build, scratch)


def migrate_copy(
    folder: Path, manifest: Manifest, derive: Derive, scratch: Callable[[], Path]
) -> Path:
    """Make a reader's copy of a lexicon of an earlier format, and say where it is.

    The lexicon itself stays as it is, so the release that wrote it can still open it.
    """
    with progress("Updating the lexicon's format"):
        tables = derive(read_for_writer(folder, manifest))

        def write(place: Path) -> Path:
            update_folder(copy := migrated_path(place, manifest), lambda *_: tables)
            return copy

        return _for_reader(folder, manifest, write, scratch)


def _for_reader(
    folder: Path, manifest: Manifest, make: Callable[[Path], Path], scratch: Callable[[], Path]
) -> Path:
    """Make something in the folder; if that is read-only, full or being written, in `scratch`."""
    with suppress(OSError), as_writer(folder, wait=False):  # a lock's Timeout is an OSError
        if read_manifest(folder) == manifest:
            return make(folder)
    return make(scratch())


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
        needed = {*index_files(folder, manifest), migrated_path(folder, manifest)}
        for name, files in manifest.files.items():
            needed |= {table_path(folder, name, sha256) for sha256 in files}
        if not manifest.current:  # the release that wrote it may still use its own index
            needed |= set(folder.glob("index/graph-*"))
    for path in {*folder.glob("tables/*"), *folder.glob("index/*")} - needed:
        if _GENERATED.fullmatch(path.name):
            with suppress(OSError):
                shutil.rmtree(path) if path.is_dir() else path.unlink()

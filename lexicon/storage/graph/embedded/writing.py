"""Changing a lexicon's folder: new files beside the old, then the manifest, then a sweep."""

import re
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from tempfile import mkdtemp

from filelock import FileLock

from lexicon.storage.graph.difference import Change
from lexicon.storage.graph.embedded.files import store_files, stored_files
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
    index_files,
    index_path,
    is_sound,
    seal,
    sound_index,
)
from lexicon.storage.graph.embedded.loading import load_index
from lexicon.storage.graph.embedded.patching import patch_index
from lexicon.storage.graph.integrity import check_storable
from lexicon.storage.graph.migration import Derive, usable_tables
from lexicon.storage.graph.store import Writing, waiting_for_writer
from lexicon.storage.tables.partitions import Partitions, Scratch, scratch_folder
from lexicon.storage.tables.schema import SCHEMA
from lexicon.work import progress

_GENERATED = re.compile(r"\w+-[0-9a-f]{20}\.(parquet|lbug|json).*|(migrated|scratch)-\w+")


@contextmanager
def writing_folder(folder: Path) -> Iterator[Writing]:
    if read_manifest(folder) is None:
        check_vacant(folder)
    folder.mkdir(parents=True, exist_ok=True)
    with _as_writer(folder):
        scratch = Scratch(_new_scratch(folder))
        old = read_manifest(folder)
        stored = _usable(folder, old, scratch) if old else Partitions()
        yield Writing(stored, scratch, partial(_commit, folder, old, stored))


def _usable(folder: Path, manifest: Manifest, scratch: Scratch) -> Partitions:
    return usable_tables(partial(stored_files, folder, manifest), scratch, current=manifest.current)


def _commit(folder: Path, old: Manifest | None, stored: Partitions, tables: Partitions) -> None:
    change = Change(stored, tables)
    with progress("Writing"):
        check_storable(change)
        new = store_files(folder, tables, stored)
        # A patch slows the opening of the index, so a settled lexicon gets a whole one. And if
        # the derived tables were damaged, nothing tells what the old index holds.
        patchable = tables.height("unsettled") and stored.of("verbs")
        before = sound_index(folder, old) if old and patchable else None
        has_index = before is not None and new == old
        if before and not has_index:
            has_index = _patched(index_path(folder, new, patched=True), before, change)
        if not has_index:
            _load(folder, new, tables, thorough=True)
    write_manifest(folder, new)


def _patched(index: Path, before: Path, change: Change) -> bool:
    with _drafting(index) as draft:
        if done := patch_index(draft, before, change):
            seal(draft, index, before)
    return done


def _load(folder: Path, manifest: Manifest, tables: Partitions, *, thorough: bool = False) -> Path:
    """The whole index of these tables, which is made unless the folder has it."""
    if not is_sound(index := index_path(folder, manifest), thorough=thorough):
        with _drafting(index) as draft:
            load_index(draft, tables)
            seal(draft, index)
    return index


@contextmanager
def _drafting(index: Path) -> Iterator[Path]:
    try:
        yield _new_scratch(index.parents[1]) / "draft.lbug"
    except RuntimeError as error:  # the engine's word for a full disk, among others
        raise OSError(None, f"the index could not be written: {error}", str(index)) from error


def _new_scratch(folder: Path) -> Path:
    """On the lexicon's own disk, where the next sweep finds it even if this process is killed."""
    (folder / "index").mkdir(exist_ok=True)
    return Path(mkdtemp(prefix="scratch-", dir=folder / "index"))


def restore_index(folder: Path, manifest: Manifest, elsewhere: Callable[[], Path]) -> Path:
    """Build a reader's missing index, and say where it is."""
    tables = stored_files(folder, manifest, SCHEMA)
    return _for_reader(folder, manifest, lambda place: _load(place, manifest, tables), elsewhere)


def migrate_copy(
    folder: Path, manifest: Manifest, derive: Derive, elsewhere: Callable[[], Path]
) -> Path:
    """Make a reader's copy of a lexicon of an earlier format, and say where it is.

    The lexicon itself stays as it is, so the release that wrote it can still open it.
    """
    with progress("Updating the lexicon's format"), scratch_folder() as scratch:
        tables = derive(_usable(folder, manifest, scratch), scratch)

        def write(place: Path) -> Path:
            with writing_folder(copy := migrated_path(place, manifest)) as writing:
                writing.commit(tables)
            return copy

        return _for_reader(folder, manifest, write, elsewhere)


def _for_reader(
    folder: Path, manifest: Manifest, make: Callable[[Path], Path], elsewhere: Callable[[], Path]
) -> Path:
    """Make something in the folder, or elsewhere if that is read-only, full or being written."""
    with suppress(OSError), _as_writer(folder, wait=False):  # a lock's Timeout is an OSError
        if read_manifest(folder) == manifest:
            return make(folder)
    return make(elsewhere())


@contextmanager
def _as_writer(folder: Path, *, wait: bool = True) -> Iterator[None]:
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

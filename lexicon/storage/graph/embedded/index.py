"""The index: a Ladybug file that is made from the tables, and made again if it is in doubt.

A small change makes only a patched index: the file of the one before, with a log of the difference
beside it. A seal vouches for the files of an index, and is written last.
"""

import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import ladybug

from lexicon.storage.graph.embedded.engine import IS_RECENT
from lexicon.storage.graph.embedded.folder import Manifest, checksum, written
from lexicon.storage.graph.layout import EDGES, NODES

if TYPE_CHECKING:
    from lexicon.storage.graph.embedded.loading import Loader
    from lexicon.storage.tables.values import Tables

_NO_DIGEST = "0" * 20
_MOST_PATCHED_ROWS = 40_000
_LARGEST_LOG = 8 << 20
"""Each reader replays the log on opening the index, at about 10 MB a second."""


def index_path(folder: Path, manifest: Manifest, *, patched: bool = False) -> Path:
    """Named after all that it depends on, so that a stale index is never found."""
    digest = manifest.digest(NODES, EDGES, ladybug.version)
    return folder / "index" / f"{'patched' if patched else 'graph'}-{digest}.lbug"


def index_files(folder: Path, manifest: Manifest) -> set[Path]:
    """All the files that the indexes of these tables may have."""
    paths = (index_path(folder, manifest, patched=patched) for patched in (False, True))
    return {file for path in paths for file in (path, log_path(path), seal_path(path))}


def sound_index(folder: Path, manifest: Manifest, *, thorough: bool = False) -> Path | None:
    """The whole index of these tables, or else their patched one, or else None."""
    paths = (index_path(folder, manifest, patched=patched) for patched in (False, True))
    return next((path for path in paths if is_sound(path, thorough=thorough)), None)


def seal_path(index: Path) -> Path:
    return index.with_suffix(".json")


def log_path(index: Path) -> Path:
    return index.with_name(f"{index.name}.wal")


@contextmanager
def drafting(folder: Path) -> Iterator["Loader"]:
    """A loader of a whole index, whose name is not known until all its tables are."""
    from lexicon.storage.graph.embedded.loading import Loader

    loader = Loader(folder / "index" / f"draft-{_NO_DIGEST}.lbug")
    try:
        yield loader
    finally:
        loader.discard()


def finish_index(path: Path, loader: "Loader") -> None:
    """Put the loader's draft in its place. It has all its tables."""
    with _engine_errors(path):
        loader.wait()
    seal(loader.path, path)


def draft_patch(tables: "Tables", old_path: Path, old: "Tables") -> Path | None:
    """A draft of the index of `tables`, made from that of `old`; None if they differ much."""
    from lexicon.storage.graph.embedded.patching import apply_statements, statements_between

    old_log = log_path(old_path)
    if not IS_RECENT or (old_log.exists() and old_log.stat().st_size > _LARGEST_LOG):
        return None
    if (statements := statements_between(old, tables, _MOST_PATCHED_ROWS)) is None:
        return None
    draft = old_path.with_name(f"patch-{_NO_DIGEST}.lbug")
    shutil.copyfile(old_path, draft)
    if old_log.exists():
        shutil.copyfile(old_log, log_path(draft))
    with _engine_errors(draft):
        apply_statements(draft, statements)
    return draft


@contextmanager
def _engine_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except RuntimeError as error:  # the engine's word for a full disk, among others
        raise OSError(None, f"the index could not be written: {error}", str(path)) from error


def seal(draft: Path, path: Path) -> None:
    """Make a whole draft the index at `path`."""
    seal_path(path).unlink(missing_ok=True)
    log_path(path).unlink(missing_ok=True)
    for made, place in zip(_files(draft), (path, log_path(path)), strict=False):
        with written(place) as partial:
            made.replace(partial)
    with written(seal_path(path)) as partial:
        content = {"stamp": _stamp(path), "sha256": _checksums(path)}
        partial.write_text(json.dumps(content), encoding="utf-8")


def is_sound(path: Path, *, thorough: bool = False) -> bool:
    """Whether the index is as it was written: the engine may crash on one that is not.

    Unless `thorough`, an unchanged size and time vouch for it, which saves reading it all.
    """
    try:
        sealed = json.loads(seal_path(path).read_bytes())
        untouched = not thorough and sealed["stamp"] == _stamp(path)
        return bool(untouched or sealed["sha256"] == _checksums(path))
    except (OSError, ValueError, KeyError, TypeError):
        return False


def _files(path: Path) -> list[Path]:
    return [path, log] if (log := log_path(path)).exists() else [path]


def _checksums(path: Path) -> list[str]:
    return [checksum(file) for file in _files(path)]


def _stamp(path: Path) -> list[list[int]]:
    return [[status.st_size, status.st_mtime_ns] for status in map(Path.stat, _files(path))]

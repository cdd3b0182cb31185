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

from lexicon.graph.embedded.engine import IS_RECENT
from lexicon.graph.embedded.folder import Manifest, checksum, written
from lexicon.graph.layout import EDGES, NODES

if TYPE_CHECKING:
    from lexicon.graph.embedded.loading import Loader
    from lexicon.tables.values import Tables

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
    from lexicon.graph.embedded.loading import Loader

    loader = Loader(folder / "index" / f"draft-{'0' * 20}.lbug")
    try:
        yield loader
    finally:
        loader.discard()


def finish_index(path: Path, loader: "Loader") -> None:
    """Put a draft in its place. The loader has all its tables."""
    with _sealed(path) as partial:
        loader.wait()
        loader.path.replace(partial)


def patch_index(path: Path, tables: "Tables", old_path: Path, old: "Tables") -> None:
    """Make the index of `tables` from that of `old`, if they differ little. Else make none."""
    from lexicon.graph.embedded.patching import apply_statements, statements_between

    old_log = log_path(old_path)
    if not IS_RECENT or (old_log.exists() and old_log.stat().st_size > _LARGEST_LOG):
        return
    statements = statements_between(old, tables, _MOST_PATCHED_ROWS)
    if statements is None:
        return
    with _sealed(path) as partial:
        shutil.copyfile(old_path, partial)
        if old_log.exists():
            shutil.copyfile(old_log, log_path(partial))
        apply_statements(partial, statements)


@contextmanager
def _sealed(path: Path) -> Iterator[Path]:
    """A place to make the index in, from which it moves to `path` once it is whole."""
    seal_path(path).unlink(missing_ok=True)
    log_path(path).unlink(missing_ok=True)
    with written(path) as partial:
        try:
            yield partial
        except RuntimeError as error:  # the engine's word for a full disk, among others
            raise OSError(None, f"the index could not be written: {error}", str(path)) from error
        if log_path(partial).exists():
            with written(log_path(path)) as log:
                log_path(partial).replace(log)
    with written(seal_path(path)) as partial:
        seal = {"stamp": _stamp(path), "sha256": _checksums(path)}
        partial.write_text(json.dumps(seal), encoding="utf-8")


def is_sound(path: Path, *, thorough: bool = False) -> bool:
    """Whether the index is as it was written: the engine may crash on one that is not.

    Unless `thorough`, an unchanged size and time vouch for it, which saves reading it all.
    """
    try:
        seal = json.loads(seal_path(path).read_bytes())
        untouched = not thorough and seal["stamp"] == _stamp(path)
        return bool(untouched or seal["sha256"] == _checksums(path))
    except (OSError, ValueError, KeyError, TypeError):
        return False


def _files(path: Path) -> list[Path]:
    return [path, log] if (log := log_path(path)).exists() else [path]


def _checksums(path: Path) -> list[str]:
    return [checksum(file) for file in _files(path)]


def _stamp(path: Path) -> list[list[int]]:
    return [[status.st_size, status.st_mtime_ns] for status in map(Path.stat, _files(path))]

"""The index: a Ladybug file that is made from the tables, and made again if it is in doubt.

A small change makes only a patched index: the file of the one before, with a log of the difference
beside it. A seal vouches for the files of an index, and is written last.
"""

import json
from pathlib import Path

import ladybug

from lexicon.storage.graph.embedded.folder import Manifest, checksum, written
from lexicon.storage.graph.layout import EDGES, NODES


def index_path(folder: Path, manifest: Manifest, *, patched: bool = False) -> Path:
    """Named after all that it depends on, so that a stale index is never found."""
    digest = manifest.digest(NODES, EDGES, ladybug.version)
    return folder / "index" / f"{'patched' if patched else 'graph'}-{digest}.lbug"


def index_files(folder: Path, manifest: Manifest) -> set[Path]:
    """All the files that the indexes of these tables may have."""
    paths = (index_path(folder, manifest, patched=patched) for patched in (False, True))
    return {file for path in paths for file in (path, log_path(path), seal_path(path))}


def sound_index(folder: Path, manifest: Manifest) -> Path | None:
    """The whole index of these tables, or else their patched one, or else None."""
    paths = (index_path(folder, manifest, patched=patched) for patched in (False, True))
    return next(filter(is_sound, paths), None)


def seal_path(index: Path) -> Path:
    return index.with_suffix(".json")


def log_path(index: Path) -> Path:
    return index.with_name(f"{index.name}.wal")


def seal(draft: Path, path: Path, before: Path | None = None) -> None:
    """Make a whole draft the index at `path`. It may be a patch to the sound index `before`."""
    first, *log = _files(draft)
    checksums = [_sealed_checksum(before, first) or checksum(first), *map(checksum, log)]
    seal_path(path).unlink(missing_ok=True)
    log_path(path).unlink(missing_ok=True)
    for made, place in zip((first, *log), (path, log_path(path)), strict=False):
        with written(place) as partial:
            made.replace(partial)
    with written(seal_path(path)) as partial:
        content = {"stamp": _stamp(path), "sha256": checksums}
        partial.write_text(json.dumps(content), encoding="utf-8")


def _sealed_checksum(index: Path | None, file: Path) -> str | None:
    """That of the index's first file, if this is the same one and untouched: it may be large."""
    if index is None or not index.samefile(file):
        return None
    sealed = json.loads(seal_path(index).read_bytes())
    return str(sealed["sha256"][0]) if sealed["stamp"] == _stamp(index) else None


def is_sound(path: Path, *, thorough: bool = False) -> bool:
    """Whether the index is as it was written: the engine may crash on one that is not.

    Unless `thorough`, an unchanged size and time vouch for it, which saves reading it all.
    """
    try:
        sealed = json.loads(seal_path(path).read_bytes())
        untouched = not thorough and sealed["stamp"] == _stamp(path)
        return bool(untouched or sealed["sha256"] == [*map(checksum, _files(path))])
    except (OSError, ValueError, KeyError, TypeError):
        return False


def _files(path: Path) -> list[Path]:
    return [path, log] if (log := log_path(path)).exists() else [path]


def _stamp(path: Path) -> list[list[int]]:
    return [[status.st_size, status.st_mtime_ns] for status in map(Path.stat, _files(path))]

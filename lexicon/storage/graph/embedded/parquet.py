"""The tables of an embedded lexicon, as Parquet files.

A table of sentences or occurrences has a file for each language of each corpus, so a write leaves
alone the files of the treebanks that it does not change.
"""

import hashlib
import io
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import pairwise
from pathlib import Path

import polars as pl

from lexicon.errors import LexiconError
from lexicon.storage.graph.embedded.folder import Manifest, checksum, table_path, written
from lexicon.storage.graph.migration import COLUMNS, completed
from lexicon.storage.graph.store import T, damaged_table
from lexicon.storage.tables.schema import DERIVED, OBSERVED, SCHEMA
from lexicon.storage.tables.values import Tables, conform, keys_of

_TREEBANK_GAP = 1 << 36
"""Keys that lie further apart than this belong to different treebanks."""


def read_tables(folder: Path, manifest: Manifest, names: Collection[str]) -> Tables:
    """The named tables of a lexicon of the current format."""
    return Tables.empty().having(**_each(partial(_read, folder, manifest), names))


def read_for_writer(folder: Path, manifest: Manifest) -> Tables:
    """The whole lexicon, but with no derived table if any of them is outdated or damaged."""
    read = partial(_read, folder, manifest)
    observed = completed(_each(read, [name for name in OBSERVED if name in manifest.files]))
    if not manifest.current:
        return observed
    try:
        return observed.having(**_each(read, DERIVED))
    except LexiconError:
        return observed


def _each(action: Callable[[str], T], names: Collection[str]) -> dict[str, T]:
    """Two tables at a time, since one seldom keeps two cores busy."""
    with ThreadPoolExecutor(2) as threads:
        return dict(zip(names, threads.map(action, names), strict=True))


def _read(folder: Path, manifest: Manifest, name: str) -> pl.DataFrame:
    parts = []
    for sha256 in manifest.files[name]:
        path = table_path(folder, name, sha256)
        try:
            content = path.read_bytes()
        except FileNotFoundError:
            raise damaged_table(name, path, "is missing") from None
        if hashlib.sha256(content).hexdigest() != sha256:
            raise damaged_table(name, path, "is damaged")
        parts.append(pl.read_parquet(content))
        if manifest.current and parts[-1].columns != COLUMNS[name]:
            raise damaged_table(name, path, "does not have the columns of its format")
    return pl.concat(parts)


def write_tables(
    folder: Path, tables: Tables, stored: tuple[Manifest, Tables] | None = None
) -> Manifest:
    """Write the files that the folder does not hold yet, beside those of the `stored` lexicon."""
    files = {}
    for name in SCHEMA:
        known: list[tuple[str, pl.DataFrame]] = []
        if stored and stored[0].current and not stored[1][name].is_empty():
            if tables[name] is stored[1][name]:
                files[name] = list(stored[0].files[name])
                continue
            known = list(zip(stored[0].files[name], _parts(name, stored[1][name]), strict=True))
        files[name] = [
            next((sha256 for sha256, old in known if old.equals(part)), None)
            or _write(folder, name, part)
            for part in _parts(name, conform(name, tables[name]))
        ]
    return Manifest(files, COLUMNS)


def _parts(name: str, rows: pl.DataFrame) -> Iterator[pl.DataFrame]:
    key = keys_of(name)[0]
    by_treebank = SCHEMA[name].columns[key] == "key"
    starts = (rows[key].diff() > _TREEBANK_GAP).arg_true().to_list() if by_treebank else []
    return (rows[start:stop] for start, stop in pairwise([0, *starts, rows.height]))


def _write(folder: Path, name: str, rows: pl.DataFrame) -> str:
    content = as_parquet(rows)
    sha256 = hashlib.sha256(content).hexdigest()
    path = table_path(folder, name, sha256)
    if not (path.exists() and checksum(path) == sha256):
        with written(path) as file:
            file.write_bytes(content)
    return sha256


def as_parquet(rows: pl.DataFrame, *, compress: bool = True) -> memoryview:
    file = io.BytesIO()
    rows.write_parquet(
        file,
        compression="zstd" if compress else "uncompressed",
        compression_level=1 if compress else None,
        statistics=False,
        row_group_size=100_000,
    )
    return file.getbuffer()

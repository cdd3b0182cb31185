"""The tables of an embedded lexicon, as Parquet files."""

import hashlib
import io
from collections.abc import Collection
from pathlib import Path

import polars as pl

from lexicon.graph.embedded.folder import Manifest, checksum, table_path, written
from lexicon.graph.store import damaged_table
from lexicon.tables.schema import SCHEMA
from lexicon.tables.values import Tables, schema_of


def read_tables(folder: Path, manifest: Manifest, names: Collection[str]) -> Tables:
    return Tables.empty().having(**{name: _read(folder, name, manifest[name]) for name in names})


def _read(folder: Path, name: str, sha256: str) -> pl.DataFrame:
    path = table_path(folder, name, sha256)
    try:
        content = path.read_bytes()
    except FileNotFoundError:
        raise damaged_table(name, path, "is missing") from None
    if hashlib.sha256(content).hexdigest() != sha256:
        raise damaged_table(name, path, "is damaged")
    rows = pl.read_parquet(content)
    if rows.columns != schema_of(name).names():
        raise damaged_table(name, path, "does not have the columns of its format")
    return rows


def write_tables(folder: Path, tables: Tables) -> Manifest:
    """Write the tables that the folder does not hold yet, beside the old ones."""
    return {name: _write(folder, name, tables[name]) for name in SCHEMA}


def _write(folder: Path, name: str, rows: pl.DataFrame) -> str:
    content = as_parquet(rows)
    sha256 = hashlib.sha256(content).hexdigest()
    path = table_path(folder, name, sha256)
    if not (path.exists() and checksum(path) == sha256):
        with written(path) as partial:
            partial.write_bytes(content)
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

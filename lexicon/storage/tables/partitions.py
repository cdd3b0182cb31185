"""Tables on disk. Each is some Parquet files, its partitions, which are scanned and never changed.

A partition's rows are in the order of their keys, and rows with the same key stand in the same
partition. Nothing else is promised: a table's partitions come in any order, and their keys overlap.
"""

import hashlib
import re
import shutil
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from errno import ENOSPC
from pathlib import Path
from tempfile import TemporaryDirectory
from uuid import uuid4

import polars as pl

from lexicon.errors import LexiconError
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.values import Tables, conform, in_order, schema_of

_ROW_GROUP = 20_000
"""A scan holds a few groups of so many rows at a time, and skips those that it does not need."""


@dataclass(frozen=True)
class Partition:
    """One Parquet file. Two partitions with the same content are equal, wherever they lie."""

    path: Path = field(compare=False)
    sha256: str

    def scan(self) -> pl.LazyFrame:
        return scan([self])


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def scan(partitions: Iterable[Partition]) -> pl.LazyFrame:
    """The rows of one partition after another."""
    # A folder's name may hold `[`, `*` or `=`, which must not be read as a pattern or a column.
    return pl.scan_parquet([each.path for each in partitions], glob=False, hive_partitioning=False)


@dataclass(frozen=True)
class Scratch:
    """A folder for new partitions, until a store takes them over."""

    folder: Path

    def write(self, rows: pl.DataFrame | pl.LazyFrame) -> Partition:
        """Lazy rows are streamed to the file, in their order."""
        path = self.folder / f"{uuid4().hex}.parquet"
        write = rows.write_parquet if isinstance(rows, pl.DataFrame) else rows.sink_parquet
        try:
            write(path, compression_level=1, row_group_size=_ROW_GROUP)
        except pl.exceptions.ComputeError as error:
            # Polars reports a full disk as a fault of the data, and names no file.
            if cause := re.search(r"IO error: (.+) \(os error (\d+)\)", str(error)):
                raise OSError(int(cause[2]), cause[1], str(path)) from error
            raise
        return Partition(path, checksum(path))

    def copy(self, partition: Partition) -> Partition:
        path = self.folder / f"{uuid4().hex}.parquet"
        return Partition(shutil.copyfile(partition.path, path), partition.sha256)

    def write_table(self, name: str, rows: pl.DataFrame) -> tuple[Partition, ...]:
        """The rows as one partition of the named table, or as none if there are no rows."""
        return (self.write(in_order(name, conform(name, rows))),) if rows.height else ()

    def write_tables(self, tables: Tables) -> "Partitions":
        return Partitions({name: self.write_table(name, tables[name]) for name in SCHEMA})


@contextmanager
def scratch_folder(within: Path | None = None) -> Iterator[Scratch]:
    """A folder that is deleted with the end of the block; by default a system's temporary one."""
    with TemporaryDirectory(prefix="valency-", dir=within, ignore_cleanup_errors=True) as folder:
        try:
            yield Scratch(Path(folder))
        except OSError as error:
            if within is None and error.errno == ENOSPC and str(error.filename).startswith(folder):
                raise LexiconError(
                    f"The temporary folder {Path(folder).parent} is full, so nothing was written."
                    " Set TMPDIR to a folder with more room."
                ) from error
            raise


@dataclass(frozen=True)
class Partitions:
    """A lexicon on disk: the partitions of each table. A table that has none is empty."""

    files: Mapping[str, Sequence[Partition]] = field(default_factory=dict)

    def of(self, name: str) -> tuple[Partition, ...]:
        return tuple(self.files.get(name, ()))

    def scan(self, name: str) -> pl.LazyFrame:
        return scan(self.of(name)) if self.of(name) else pl.LazyFrame(schema=schema_of(name))

    def height(self, name: str) -> int:
        return int(self.scan(name).select(pl.len()).collect().item())

    def read(self, names: Collection[str] = tuple(SCHEMA)) -> Tables:
        """The named tables in memory, each in the order of its keys."""
        tables = {name: in_order(name, self.scan(name).collect()) for name in names}
        return Tables.empty().having(**tables)

    def having(self, **files: Sequence[Partition]) -> "Partitions":
        """A copy with these partitions in place of those of the same tables."""
        return Partitions({**self.files, **files})

    def only(self, names: Collection[str]) -> "Partitions":
        """A copy in which all other tables are empty."""
        return Partitions({name: self.of(name) for name in names})

    def __add__(self, other: "Partitions") -> "Partitions":
        return self.having(**{name: self.of(name) + other.of(name) for name in other.files})

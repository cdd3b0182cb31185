"""Rows that wait between two steps: on disk in a build, and in memory where they are few."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from lexicon.storage.tables.partitions import Partition, Scratch, scan


@dataclass(frozen=True)
class Held:
    """Like a partition, but in memory."""

    rows: pl.DataFrame

    def scan(self) -> pl.LazyFrame:
        return self.rows.lazy()


@dataclass(frozen=True)
class InMemory:
    """Like a scratch folder, for work that has none."""

    def write(self, rows: pl.DataFrame | pl.LazyFrame) -> Held:
        return Held(rows.lazy().collect().rechunk())


Piece = Partition | Held
Shelf = Scratch | InMemory
"""Where pieces are put."""

IN_MEMORY = InMemory()


def scan_pieces(pieces: Sequence[Piece]) -> pl.LazyFrame:
    """The rows of one piece after another."""
    files = [piece for piece in pieces if isinstance(piece, Partition)]
    if len(files) == len(pieces):
        return scan(files)  # which is quicker than a scan of each
    return pl.concat(piece.scan() for piece in pieces)

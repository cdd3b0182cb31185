"""Lay out a cell for every pair of words that might be linked.

Sentence pairs of like sizes form a block, padded to one shape, so that numpy works on many of
them at once. All blocks lie in one flat array.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexicon.linking.aligner.words import Words
from lexicon.linking.arrays import Flags, Ints, Reals, starts_of

_BLOCK_CELLS = 24_000
"""Small enough for a block's arrays to stay in the processor's cache."""


@dataclass(frozen=True)
class Block:
    cells: slice
    source: Ints
    """For each sentence pair, the indices of its source words, padded with -1."""
    target: Ints

    def of(self, flat: Reals) -> Reals:
        """A view of the block's cells, by sentence pair, source word and target word."""
        return flat[self.cells].reshape(*self.source.shape, -1)


@dataclass(frozen=True)
class Grid:
    blocks: list[Block]
    source: Ints
    """The source word of each cell, or -1."""
    target: Ints
    padding: Flags

    @property
    def size(self) -> int:
        return len(self.padding)

    def of_sources(self, values: NDArray[Any]) -> NDArray[Any]:
        """For each cell, the value of its source word."""
        return values.take(self.source)

    def crossed(self, operation: np.ufunc, left: NDArray[Any], right: NDArray[Any]) -> NDArray[Any]:
        """For each cell, the operation on the values of its two words."""
        cells: NDArray[Any] = operation(left.take(self.source), right.take(self.target))
        return cells


def by_size(source_sizes: Ints, target_sizes: Ints) -> Ints:
    """An order of the sentence pairs that needs little padding."""
    bands = np.floor(4 * np.log(source_sizes)).astype(np.int64)
    return np.lexsort((np.where(bands % 2, -target_sizes, target_sizes), bands))


def lay_out(source: Words, target: Words) -> Grid:
    blocks, sources, targets, size = [], [], [], 0
    for first, last in pairwise(_cuts(source.sizes, target.sizes)):
        left, right = (_padded(words.sizes, first, last) for words in (source, target))
        sources.append(np.repeat(left, right.shape[1]))
        targets.append(np.repeat(right, left.shape[1], axis=0).ravel())
        blocks.append(Block(slice(size, size + len(sources[-1])), left, right))
        size += len(sources[-1])
    rows, columns = np.concatenate(sources), np.concatenate(targets)
    return Grid(blocks, rows, columns, (rows | columns) < 0)


def _cuts(source_sizes: Ints, target_sizes: Ints) -> list[int]:
    cuts, rows, columns = [0], 0, 0
    for pair, (m, n) in enumerate(zip(source_sizes.tolist(), target_sizes.tolist(), strict=True)):
        rows, columns = max(rows, m), max(columns, n)
        if (pair - cuts[-1]) * rows * columns > _BLOCK_CELLS:
            cuts.append(pair)
            rows, columns = m, n
    return [*cuts, len(source_sizes)]


def _padded(sizes: Ints, first: int, last: int) -> Ints:
    places = np.arange(sizes[first:last].max())
    indices = starts_of(sizes)[first:last, None] + places
    return np.where(places < sizes[first:last, None], indices, -1)

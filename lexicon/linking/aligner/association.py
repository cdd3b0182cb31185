"""How strongly the rest of the corpus associates the traits of two words."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
import polars as pl

from lexicon.linking.aligner.counts import UNIT, Counts, Familiarity, Tally, TraitCounts, whole
from lexicon.linking.aligner.grid import Grid
from lexicon.linking.arrays import (
    Flags,
    Ints,
    Reals,
    crossed,
    look_up,
    opens_run,
    sorted_with_order,
    spans,
    starts_of,
    sums,
)

_WORTH_REMEMBERING = 0.1


@dataclass(frozen=True)
class Beliefs:
    """The probability of a link in each cell, and of any link for each word."""

    cells: Reals
    likely: Ints
    """The cells that are not negligible, in the sentence pairs that teach."""
    sources: Reals
    targets: Reals


@dataclass(frozen=True)
class Strength:
    lift: Reals
    """For each cell, how many times more often than by chance its traits are linked."""
    sides: tuple[Familiarity, Familiarity]


class Association(ABC):
    """The counts of one kind of trait in one shard. A pair of traits has one number, its code."""

    def __init__(
        self,
        grid: Grid,
        source: TraitCounts,
        target: TraitCounts,
        teaches: Flags,
        past: Counts | None,
    ):
        self.grid, self.source, self.target = grid, source, target
        self._prepare(*self._past_pairs(past), teaches)

    def measure(self, beliefs: Beliefs) -> Strength:
        source, target = self.source.linked(beliefs.sources), self.target.linked(beliefs.targets)
        total = np.float32(self.source.past_links + beliefs.cells[beliefs.likely].sum())
        return Strength(
            self._together(beliefs, total / (source + 1), 1 / (target + 1)),
            (self.source.familiarity(source), self.target.familiarity(target)),
        )

    def lesson(self, beliefs: Beliefs) -> Counts:
        """The counts that this shard adds to the memory."""
        left, right = self.source.traits, self.target.traits
        worthy = beliefs.likely[beliefs.cells[beliefs.likely] > _WORTH_REMEMBERING]
        cells, lefts, rights = self._trait_pairs(worthy)
        pairs = {
            "source": left.names[left.code[lefts]],
            "target": right.names[right.code[rights]],
            "linked": whole(beliefs.cells[cells] * left.share[lefts] * right.share[rights]),
        }
        return Counts(
            pl.DataFrame(pairs).group_by("source", "target").sum(),
            self.source.lesson("source", beliefs.sources),
            self.target.lesson("target", beliefs.targets),
        )

    @abstractmethod
    def _prepare(self, past_codes: Ints, past_counts: Reals, teaches: Flags) -> None:
        """Index the pairs of traits."""

    @abstractmethod
    def _together(self, beliefs: Beliefs, left: Reals, right: Reals) -> Reals:
        """For each cell, the other links of its traits, times a factor for each of the traits."""

    def _codes(self, lefts: Ints, rights: Ints) -> Ints:
        left, right = self.source.traits, self.target.traits
        return (left.code * len(right.names))[lefts] + right.code[rights]

    def _trait_pairs(self, cells: Ints) -> tuple[Ints, Ints, Ints]:
        """Each trait of a cell's source word with each of its target word, and the cell."""
        sources, targets = self.grid.source[cells], self.grid.target[cells]
        left, right = (np.bincount(side.traits.word) for side in (self.source, self.target))
        if left.max() == right.max() == 1:
            return cells, sources, targets
        lefts, rights = crossed(left[sources], right[targets])
        return (
            np.repeat(cells, left[sources] * right[targets]),
            spans(starts_of(left)[sources], left[sources])[lefts],
            spans(starts_of(right)[targets], right[targets])[rights],
        )

    def _past_pairs(self, past: Counts | None) -> tuple[Ints, Reals]:
        """The remembered pairs of traits that this shard has, as codes, and their counts."""
        if not past:
            return np.zeros(0, np.int64), np.zeros(0, np.float32)
        left, right = self.source.traits.names, self.target.traits.names
        pairs = past.pairs.filter(
            pl.col("source").is_in(pl.Series(left).implode()),
            pl.col("target").is_in(pl.Series(right).implode()),
        )
        codes = np.searchsorted(left, pairs["source"].to_numpy()) * len(right)
        codes += np.searchsorted(right, pairs["target"].to_numpy())
        return codes, (pairs["linked"].to_numpy() / UNIT).astype(np.float32)


class OpenClass(Association):
    """Traits as many as lemmas. Most pairs of them meet once, and so need no counting."""

    def _prepare(self, past_codes: Ints, past_counts: Reals, teaches: Flags) -> None:
        cells, lefts, rights = self._trait_pairs(np.flatnonzero(~self.grid.padding))
        codes, order = sorted_with_order(self._codes(lefts, rights))
        alone = opens_run(codes)
        alone[:-1] &= alone[1:]
        places, found = look_up(codes, past_codes)
        alone[places[found]] = False
        recurring = np.flatnonzero(~alone)
        order = order[recurring]
        self._cell, self._left, self._right = cells[order], lefts[order], rights[order]
        self._share = self.source.traits.share[self._left] * self.target.traits.share[self._right]
        self._tally = Tally(codes[recurring], self.source.sentence[self._left], teaches)
        self._remembered = np.zeros(len(self._tally.types), np.float32)
        self._remembered[np.searchsorted(self._tally.types, past_codes[found])] = past_counts[found]

    def _together(self, beliefs: Beliefs, left: Reals, right: Reals) -> Reals:
        counts = self._tally.elsewhere(beliefs.cells[self._cell] * self._share, self._remembered)
        some = np.flatnonzero(counts > 1 / UNIT)
        counts = counts[some] * self._share[some] * left[self._left[some]]
        return sums(self._cell[some], counts * right[self._right[some]], self.grid.size)


class ClosedClass(Association):
    """One trait a word, from so few that all their pairs fit in a table."""

    def _prepare(self, past_codes: Ints, past_counts: Reals, teaches: Flags) -> None:
        size = len(self.source.traits.names) * len(self.target.traits.names)
        self._code = self._codes(self.grid.source, self.grid.target)
        self._remembered = sums(past_codes, past_counts, size)

    def _together(self, beliefs: Beliefs, left: Reals, right: Reals) -> Reals:
        cells, likely = beliefs.cells, beliefs.likely
        counts = self._remembered + sums(self._code[likely], cells[likely], len(self._remembered))
        others: Reals = np.maximum(counts[self._code] - cells, 0)
        others *= self.grid.crossed(np.multiply, left, right)
        return others

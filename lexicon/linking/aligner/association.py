"""How strongly the rest of the corpus associates the traits of two words."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
import polars as pl

from lexicon.linking import parameters as p
from lexicon.linking.aligner.counts import UNIT, Counts, Familiarity, Tally, TraitCounts, whole
from lexicon.linking.aligner.grid import Grid
from lexicon.linking.arrays import (
    Flags,
    Ints,
    Reals,
    crossed,
    matches,
    opens_run,
    sorted_with_order,
    spans,
    starts_of,
    sums,
)


@dataclass(frozen=True)
class Beliefs:
    """The probability of a link in each cell, and of any link for each word."""

    cells: Reals
    likely: Ints
    """The cells that are not negligible."""
    teaching: Ints
    """Those of them in the sentence pairs that teach."""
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
        self.grid, self.source, self.target, self.teaches = grid, source, target, teaches
        self._one_each = source.traits.one_each and target.traits.one_each
        self._recall(*self._past_pairs(past))

    def measure(self, beliefs: Beliefs) -> Strength:
        source, target = self.source.linked(beliefs.sources), self.target.linked(beliefs.targets)
        total = np.float32(self.source.past_links + beliefs.cells[beliefs.teaching].sum())
        left, right = (
            side.familiarity(linked, aligned=len(beliefs.likely) > 0)
            for side, linked in ((self.source, source), (self.target, target))
        )
        lift = self._together(beliefs, total / (source + 1), 1 / (target + 1))
        return Strength(lift, (left, right))

    def lesson(self, beliefs: Beliefs) -> Counts:
        """The counts that this shard adds to the memory."""
        left, right = self.source.traits, self.target.traits
        worthy = beliefs.teaching[beliefs.cells[beliefs.teaching] > p.WORTH_REMEMBERING]
        cells, lefts, rights = self._trait_pairs(worthy)
        pairs = {
            "source": left.names[left.code[lefts]],
            "target": right.names[right.code[rights]],
            "linked": whole(beliefs.cells[cells] * left.share[lefts] * right.share[rights]),
        }
        return Counts(
            pl.DataFrame(pairs),
            self.source.lesson("source", beliefs.sources),
            self.target.lesson("target", beliefs.targets),
        )

    @abstractmethod
    def _recall(self, past_codes: Ints, past_counts: Reals) -> None:
        """Find the remembered pairs of traits among the cells."""

    @abstractmethod
    def _together(self, beliefs: Beliefs, left: Reals, right: Reals) -> Reals:
        """For each cell, the other links of its traits, times a factor for each of the traits."""

    def _codes(self, lefts: Ints, rights: Ints) -> Ints:
        left, right = self.source.traits, self.target.traits
        return (left.code * len(right.names)).take(lefts) + right.code.take(rights)

    def _trait_pairs(self, cells: Ints) -> tuple[Ints, Ints, Ints]:
        """Each trait of a cell's source word with each of its target word, and the cell."""
        sources, targets = self.grid.source.take(cells), self.grid.target.take(cells)
        if self._one_each:
            return cells, sources, targets
        left, right = (np.bincount(side.traits.word) for side in (self.source, self.target))
        lefts, rights = crossed(left[sources], right[targets])
        return (
            np.repeat(cells, left[sources] * right[targets]),
            spans(starts_of(left)[sources], left[sources])[lefts],
            spans(starts_of(right)[targets], right[targets])[rights],
        )

    def _past_pairs(self, past: Counts | None) -> tuple[Ints, Reals]:
        """The remembered pairs of traits that this shard has: ascending codes, and their counts."""
        if not past:
            return np.zeros(0, np.int64), np.zeros(0, np.float32)
        left = self.source.traits.codes_of(past.pairs["source"].to_numpy())
        right = self.target.traits.codes_of(past.pairs["target"].to_numpy())
        here = np.flatnonzero((left | right) >= 0)
        codes = left[here] * len(self.target.traits.names) + right[here]
        return codes, (past.pairs["linked"].to_numpy()[here] / UNIT).astype(np.float32)


class OpenClass(Association):
    """Traits as many as lemmas. Few pairs of them are ever linked, and only those are counted."""

    def _recall(self, past_codes: Ints, past_counts: Reals) -> None:
        cells = np.flatnonzero(~self.grid.padding) if len(past_codes) else past_codes
        cells, lefts, rights = self._trait_pairs(cells)
        found, places = matches(past_codes, self._codes(lefts, rights))
        self._recalled = cells[found], lefts[found], rights[found], past_counts[places]

    def _together(self, beliefs: Beliefs, left: Reals, right: Reals) -> Reals:
        lift = np.zeros(self.grid.size, np.float32)
        left, right = left * self.source.traits.share, right * self.target.traits.share
        for cells, lefts, rights, counts in (self._recalled, self._counted_here(beliefs)):
            np.add.at(lift, cells, counts * left[lefts] * right[rights])
        return lift.clip(0)

    def _counted_here(self, beliefs: Beliefs) -> tuple[Ints, Ints, Ints, Reals]:
        """The likely cells, their traits, and the links of those in the shard's other pairs."""
        cells, lefts, rights = self._trait_pairs(beliefs.likely)
        codes, order = sorted_with_order(self._codes(lefts, rights))
        alone = opens_run(codes)
        alone[:-1] &= alone[1:]
        recurring = np.flatnonzero(~alone)
        cells, lefts, rights = (each[order[recurring]] for each in (cells, lefts, rights))
        tally = Tally(codes[recurring], self.source.sentence[lefts], self.teaches)
        share = self.source.traits.share[lefts] * self.target.traits.share[rights]
        return cells, lefts, rights, tally.elsewhere(beliefs.cells[cells] * share)


class ClosedClass(Association):
    """One trait a word, from so few that all their pairs fit in a table."""

    def _recall(self, past_codes: Ints, past_counts: Reals) -> None:
        size = len(self.source.traits.names) * len(self.target.traits.names)
        self._code = self._codes(self.grid.source, self.grid.target)
        self._remembered = sums(past_codes, past_counts, size)

    def _together(self, beliefs: Beliefs, left: Reals, right: Reals) -> Reals:
        cells, teaching = beliefs.cells, beliefs.teaching
        here = sums(self._code[teaching], cells[teaching], len(self._remembered))
        others: Reals = (self._remembered + here).take(self._code)
        others -= cells
        np.maximum(others, 0, out=others)
        others *= self.grid.crossed(np.multiply, left, right)
        return others

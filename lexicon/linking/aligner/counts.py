"""The counts of linked words: within one shard, and remembered from earlier ones.

A sentence pair's own links are left out of its counts. Otherwise two rare words would
confirm whatever link they were first given.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import polars as pl

from lexicon.linking import parameters as p
from lexicon.linking.aligner.words import Traits, Words
from lexicon.linking.arrays import Flags, Ints, Reals, look_up, opens_run, sorted_with_order, sums

UNIT = 256
"""Expected counts are held in whole parts of this size, so the order of a sum cannot matter."""


@dataclass(frozen=True)
class Counts:
    """How often traits of one kind were `linked`, each named by its number."""

    pairs: pl.DataFrame
    """`source`, `target`, `linked`."""
    sources: pl.DataFrame
    """`source`, `linked`, and how often it was `seen`."""
    targets: pl.DataFrame


Memory = dict[str, Counts]
"""The counts for each kind of trait; empty before the first shard."""


def whole(counts: Reals) -> Ints:
    return np.rint(counts * UNIT).astype(np.int64)


def pooled(memories: Iterable[Memory]) -> Memory:
    """The sum of memories, without the rarest rows once they are too many."""
    lessons = [memory for memory in memories if memory]
    return {
        kind: Counts(
            _added([memory[kind].pairs for memory in lessons], "source", "target"),
            _added([memory[kind].sources for memory in lessons], "source"),
            _added([memory[kind].targets for memory in lessons], "target"),
        )
        for kind in (lessons[0] if lessons else ())
    }


def _added(tables: list[pl.DataFrame], *keys: str) -> pl.DataFrame:
    total = pl.concat(tables).group_by(keys).sum()
    if total.height > p.MOST_REMEMBERED:
        total = total.top_k(p.MOST_REMEMBERED, by=["linked", *keys])
    return total.sort(keys)


class Tally:
    """Items that each count towards a type, given in the order of types and then of sentences."""

    def __init__(self, types: Ints, sentences: Ints, teaches: Flags):
        new_type = opens_run(types)
        self.types = types[new_type]
        self.type = np.cumsum(new_type) - 1
        self.run = np.cumsum(new_type | opens_run(sentences)) - 1
        """Numbers the items of one type in one sentence."""
        self.teaches = teaches[sentences]

    def here(self, amounts: Reals) -> Reals:
        """The count of each type in this shard."""
        return sums(self.type, amounts * self.teaches, len(self.types))

    def elsewhere(self, amounts: Reals) -> Reals:
        """For each item, the count of its type in the other sentences.

        It is negative where a sentence does not teach: its own share is then in the memory.
        """
        amounts = amounts * (amounts > 1 / UNIT)
        others: Reals = self.here(amounts)[self.type] - sums(self.run, amounts)[self.run]
        return others


@dataclass(frozen=True)
class Familiarity:
    """For each word, how often other sentences show its traits, and how often they link them."""

    seen: Reals
    linked: Reals


class TraitCounts:
    """The counts of the traits of one language."""

    def __init__(self, words: Words, traits: Traits, teaches: Flags, past: pl.DataFrame | None):
        self.traits = traits
        self.sentence = words.sentence[traits.word]
        codes, self._order = sorted_with_order(traits.code)
        self._tally = Tally(codes, self.sentence[self._order], teaches)
        self._past_linked, seen = np.zeros((2, len(traits.names)), np.float32)
        self.past_links = 0.0
        if past is not None:
            places, found = look_up(past.to_series().to_numpy(), traits.names)
            self._past_linked, seen = (
                (past[column].to_numpy()[places] * found / UNIT).astype(np.float32)
                for column in ("linked", "seen")
            )
            self.past_links = int(past["linked"].sum()) / UNIT
        self._seen_before = self._by_word(seen[traits.code])
        self._seen = self._by_word(self._elsewhere(traits.share, seen))

    def linked(self, of_words: Reals) -> Reals:
        """For each trait of each word, its links in other sentences, given those of each word."""
        return self._elsewhere(of_words[self.traits.word] * self.traits.share, self._past_linked)

    def familiarity(self, linked: Reals, *, aligned: bool) -> Familiarity:
        """Until the shard is `aligned`, its words must not count as seen and left unlinked."""
        seen = self._seen if aligned else self._seen_before
        return Familiarity(seen, self._by_word(linked))

    def lesson(self, name: str, of_words: Reals) -> pl.DataFrame:
        linked, seen = (
            whole(self._tally.here(amounts[self._order]))
            for amounts in (of_words[self.traits.word] * self.traits.share, self.traits.share)
        )
        return pl.DataFrame({name: self.traits.names, "linked": linked, "seen": seen})

    def _elsewhere(self, amounts: Reals, remembered: Reals) -> Reals:
        counts = remembered[self.traits.code]
        if amounts.any():
            counts[self._order] += self._tally.elsewhere(amounts[self._order])
        return counts.clip(0)

    def _by_word(self, values: Reals) -> Reals:
        traits = self.traits
        return values if traits.one_each else sums(traits.word, values * traits.share)

"""Align the sentence pairs of one shard.

Each word has one counterpart or none. The log-odds of a link, against both of its words having
none, are a weighted sum of evidence. Much of the evidence depends on the other links, so the
two are estimated in turns.
"""

from dataclasses import dataclass

import numpy as np
import polars as pl

from lexicon.linking import parameters as p
from lexicon.linking.aligner.association import Association, Beliefs, ClosedClass, OpenClass
from lexicon.linking.aligner.counts import Counts, Familiarity, Memory, TraitCounts
from lexicon.linking.aligner.evidence import Weights, likeness, support, ties_of, weighed
from lexicon.linking.aligner.grid import by_size, lay_out
from lexicon.linking.aligner.words import UPOS, Traits, Words
from lexicon.linking.arrays import Flags, Reals, sums

_IMPOSSIBLE = -1000.0


@dataclass(frozen=True)
class AlignerShard:
    source: Words
    target: Words
    teaches: Flags
    """Whether each pair adds to the counts. One that does not is taken to be in them already."""
    memory: Memory
    rounds: int
    """How often the counts are taken anew."""
    weights: Weights
    teaches_others: bool = True
    """Whether any shard comes after it."""


def align_shard(shard: AlignerShard) -> tuple[pl.DataFrame, Memory]:
    """The possible links between words, and what the shard has taught."""
    model = _Model(shard)
    cells = model.first_guess()
    for later_rounds in reversed(range(shard.rounds)):
        odds = model.word_odds(cells)
        # The last round has one turn fewer here, and a shard with a single round has none.
        for _ in range(2 if later_rounds else min(shard.rounds - 1, 1)):
            cells = p.INERTIA * cells + (1 - p.INERTIA) * model.in_context(odds, cells)
    cells = model.in_context(odds, cells)
    return model.links(cells), model.lesson(cells) if shard.teaches_others else {}


class _Model:
    def __init__(self, shard: AlignerShard):
        order = by_size(shard.source.sizes, shard.target.sizes)
        self.source = source = shard.source.reordered(order)
        self.target = target = shard.target.reordered(order)
        self.teaches, self.weights = shard.teaches[order], shard.weights
        self.warm = bool(shard.memory)
        self.grid = grid = lay_out(source, target)
        left, right = source.traits(), target.traits()
        self.associations = {
            kind: self._association(kind, left[kind], right[kind], shard.memory.get(kind))
            for kind in left
        }
        self.ties = [
            (ties_of(source, block.source), ties_of(target, block.target, transposed=True))
            for block in grid.blocks
        ]
        self.length = np.log(source.sizes * target.sizes, dtype=np.float32)[source.sentence] / 2
        same_tag = grid.crossed(np.equal, source.upos, target.upos)
        self.plain = likeness(grid, source, target) | {
            "same tag": same_tag,
            "verbs": same_tag & grid.of_sources(source.upos == UPOS["VERB"]),
        }
        self.fixed = weighed(self.plain, self.weights)
        self.fixed[grid.padding] = _IMPOSSIBLE
        self.prior = self.weights["prior"] + self.weights["length"] * self.length

    def first_guess(self) -> Reals:
        """Links by position, and by what earlier shards learnt or else by spelling and tags."""
        grid, plain = self.grid, self.plain
        apart = np.abs(grid.crossed(np.subtract, _progress(self.source), _progress(self.target)))
        position = grid.of_sources(p.FIRST_PRIOR - self.length) - p.FIRST_DISTANCE_COST * apart
        if not self.warm:
            odds = position + weighed(plain, p.FIRST_WEIGHTS)
            odds[grid.padding] = _IMPOSSIBLE
            return self._marginals(odds)
        odds = self.word_odds(np.zeros(grid.size, np.float32))
        return self.in_context(odds, self._marginals(odds + position - grid.of_sources(self.prior)))

    def word_odds(self, cells: Reals) -> Reals:
        """The evidence of the two words themselves, given the links of all other sentences."""
        grid, weights, beliefs = self.grid, self.weights, self._beliefs(cells)
        lemmas, pieces, tags = (it.measure(beliefs) for it in self.associations.values())
        evidence = {
            name: np.log(
                grid.crossed(np.multiply, *map(_novelty, found.sides))
                + (found.lift / p.USUAL_LIFT + p.LEMMA_LIFT_SMOOTHING)
            )
            for name, found in (("lemmas", lemmas), ("pieces", pieces))
        } | {
            "tags": np.log(p.TAG_LIFT_SMOOTHING + tags.lift),
            "frequency gap": np.abs(
                grid.crossed(np.subtract, *(np.log1p(side.seen) for side in lemmas.sides))
            ),
        }
        left, right = (
            weighed(_linkability(lemma, tag), weights)
            for lemma, tag in zip(lemmas.sides, tags.sides, strict=True)
        )
        each_word: Reals = grid.crossed(np.add, left + self.prior, right)
        return weighed(evidence, weights) + each_word + self.fixed

    def in_context(self, odds: Reals, cells: Reals) -> Reals:
        """New beliefs, with the support that each link has from the others of its sentences."""
        beliefs = np.empty_like(cells)
        for block, ties in zip(self.grid.blocks, self.ties, strict=True):
            supported = weighed(support(block.of(cells), *ties), self.weights)
            supported += block.of(odds)
            block.of(beliefs)[:] = marginals(supported)
        return beliefs

    def links(self, cells: Reals) -> pl.DataFrame:
        likely = np.flatnonzero(cells > p.LEAST_WORD_LINK)
        source = self.source.key[self.grid.source[likely]]
        target = self.target.key[self.grid.target[likely]]
        return pl.DataFrame({"source": source, "target": target, "score": cells[likely]})

    def lesson(self, cells: Reals) -> Memory:
        beliefs = self._beliefs(cells)
        return {kind: it.lesson(beliefs) for kind, it in self.associations.items()}

    def _association(
        self, kind: str, left: Traits, right: Traits, past: Counts | None
    ) -> Association:
        source = TraitCounts(self.source, left, self.teaches, past.sources if past else None)
        target = TraitCounts(self.target, right, self.teaches, past.targets if past else None)
        make = ClosedClass if kind == "tags" else OpenClass
        return make(self.grid, source, target, self.teaches, past)

    def _beliefs(self, cells: Reals) -> Beliefs:
        likely = np.flatnonzero(cells > p.LEAST_COUNTED_LINK)
        sources = sums(self.grid.source[likely], cells[likely], len(self.source.key))
        targets = sums(self.grid.target[likely], cells[likely], len(self.target.key))
        teaches = self.teaches[self.source.sentence][self.grid.source[likely]]
        return Beliefs(cells, likely, likely[teaches], sources, targets)

    def _marginals(self, odds: Reals) -> Reals:
        return np.concatenate([marginals(block.of(odds)).ravel() for block in self.grid.blocks])


def _progress(words: Words) -> Reals:
    """How far into its sentence each word stands, from 0 to 1."""
    return ((words.place + 0.5) / words.sizes[words.sentence]).astype(np.float32)


def _novelty(words: Familiarity) -> Reals:
    """Words that have seldom been linked might translate anything."""
    return (1 + words.linked) ** p.NOVELTY_EXPONENT


def _linkability(lemma: Familiarity, tag: Familiarity) -> dict[str, Reals]:
    """The evidence that a word has any counterpart."""
    linked, seen = p.LINKABILITY_PRIOR
    return {
        "linkable lemma": np.log((lemma.linked + linked) / (lemma.seen + seen)),
        "linkable tag": np.log((tag.linked + linked) / (tag.seen + seen)),
        "novelty": 1 / (1 + lemma.linked),
    }


def marginals(odds: Reals) -> Reals:
    """The probability of each link, given log-odds by sentence pair, source word and target word,
    and that no word has two links. Belief propagation finds it, and two passes are enough."""
    odds = np.ascontiguousarray(odds.transpose(1, 2, 0))
    # Greater weights would round away the 1 that stands for no link. Lowering all of a word's
    # odds together keeps its best link ahead of the next.
    excess = np.maximum(odds.max(1, keepdims=True) - p.MOST_ODDS, 0)
    weight = np.exp(np.maximum(odds - excess, p.LEAST_ODDS))
    claim = weight
    for _ in range(2):
        offer = weight / (claim.sum(1, keepdims=True) - claim + 1)
        claim = weight / (offer.sum(0, keepdims=True) - offer + 1)
    probability: Reals = claim / (claim.sum(1, keepdims=True) + 1)
    return probability.transpose(2, 0, 1)

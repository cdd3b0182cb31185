"""How much two passages look like translations of each other.

A score is a log-likelihood ratio: positive if the passages are more like a translation than like
two passages drawn by chance. Its evidence is their lengths, as in Gale and Church (1993), and
which of their words find a known translation on the other side.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import polars as pl

from lexicon.linking import parameters as p
from lexicon.linking.arrays import Flags, Ints, Reals, look_up, opens_run, spans, starts_of, sums
from lexicon.linking.keys import SIDES
from lexicon.linking.vocabulary import Vocabulary
from lexicon.storage.tables.pieces import Piece
from lexicon.storage.tables.treebank import Treebank

_PASSAGES_AT_ONCE = 5000
"""Work on words takes several arrays of 8 bytes a word, too much for a whole corpus."""


def letters_of(treebank: Treebank) -> Reals:
    """The length of each sentence."""
    return treebank.column("sentences", "letters").to_numpy().astype(np.float64)


@dataclass(frozen=True)
class Lengths:
    """How the length of a translation follows from that of the original."""

    ratio: float
    spread: float = p.USUAL_SPREAD

    @classmethod
    def fitted(cls, source: Reals, target: Reals, pairs: tuple[Ints, Ints]) -> "Lengths":
        """From the letters of all passages, and some pairs of them that are mostly right."""
        left, right = source[pairs[0]], target[pairs[1]]
        if len(left) < p.PAIRS_TO_FIT_LENGTHS:
            return cls(float(target.mean() / source.mean()))
        rough = cls(float(np.median(right / left)))
        spread = p.SPREAD_PER_DEVIATION * np.median(np.abs(rough._deviation(left, right)))
        return cls(rough.ratio, float(np.clip(spread, *p.SPREAD_LIMITS)))

    def scores(self, left: Reals, right: Reals) -> Reals:
        """By Student's distribution, whose long tails forgive a free translation."""
        deviation = self._deviation(left, right) / self.spread
        freedom = p.LENGTH_DEGREES_OF_FREEDOM
        penalty = (freedom + 1) / 2 * np.log1p(deviation**2 / freedom)
        score: Reals = np.log(p.CHANCE_SPREAD / self.spread) - penalty
        return score

    def _deviation(self, left: Reals, right: Reals) -> Reals:
        # The ratio is shared out between the sides, so that neither is the measure of the other.
        half = np.sqrt(self.ratio)
        left, right = left * half + p.LENGTH_SMOOTHING, right / half + p.LENGTH_SMOOTHING
        deviation: Reals = np.log(right) - np.log(left)
        return deviation


@dataclass(frozen=True)
class Passages:
    """Sentences, or groups of them, as sets of lemmas."""

    letters: Reals
    bounds: Ints
    """Where each passage's lemmas begin, and the last one's end."""
    lemma: Ints
    """The distinct lemmas of each passage, in order."""
    vocabulary_size: int

    @classmethod
    def of(cls, vocabulary: Vocabulary, sentences: Ints, passage: Ints) -> "Passages":
        """These rows of the sentences, each in the passage that has its number."""
        letters = np.bincount(passage, letters_of(vocabulary.treebank)[sentences]).astype(float)
        order = np.argsort(passage)
        sentences, passage = sentences[order], passage[order]
        size, sizes, lemmas = len(vocabulary.lemmas), [], []
        for run in _runs(len(letters)):
            members = slice(*np.searchsorted(passage, [run.start, run.stop]))
            lengths = vocabulary.lengths[sentences[members]]
            codes = vocabulary.codes[spans(vocabulary.starts[sentences[members]], lengths)]
            keys = _distinct(np.repeat(passage[members] - run.start, lengths) * size + codes)
            sizes.append(np.bincount(keys // size))
            lemmas.append((keys % size).astype(np.int32))
        bounds = np.r_[0, np.concatenate(sizes).cumsum()]
        return cls(letters, bounds, np.concatenate(lemmas), size)

    @classmethod
    def of_sentences(cls, vocabulary: Vocabulary) -> "Passages":
        rows = np.arange(len(vocabulary.lengths))
        return cls.of(vocabulary, sentences=rows, passage=rows)

    def __len__(self) -> int:
        return len(self.letters)

    def items(self, passages: Ints) -> tuple[Ints, Ints]:
        """The lemmas of some passages, and for each the index of its passage among them."""
        sizes = self.bounds[passages + 1] - self.bounds[passages]
        owner = np.repeat(np.arange(len(passages)), sizes)
        return self.lemma[spans(self.bounds[passages], sizes)], owner


def _runs(count: int) -> list[slice]:
    """At least one run, so that there is always a result to join."""
    return [slice(at, at + _PASSAGES_AT_ONCE) for at in range(0, count or 1, _PASSAGES_AT_ONCE)]


def _distinct(values: Ints) -> Ints:
    ordered = np.sort(values)
    return ordered[opens_run(ordered)]


def namesakes(source: Vocabulary, target: Vocabulary) -> pl.DataFrame:
    """The lemmas `source` and `target` that begin alike: names, numbers, loans, punctuation."""
    left, right = (
        pl.DataFrame({"stem": each.romanised.str.head(p.NAMESAKE_LETTERS)})
        .with_row_index(side)
        .with_columns(pl.len().over("stem").alias(f"{side}s"))
        .filter(pl.col(f"{side}s") <= p.MOST_NAMESAKES)
        for side, each in zip(SIDES, (source, target), strict=True)
    )
    alike = left.join(right, on="stem")
    few = pl.col("sources") * pl.col("targets") <= p.MOST_NAMESAKES
    return alike.filter(few).select(pl.col(SIDES).cast(pl.Int64))


def translations(source: Vocabulary, target: Vocabulary, links: Iterable[Piece]) -> pl.DataFrame:
    """The lemmas `source` and `target` that word links join time and again."""
    found = []
    for piece in links:
        sure = piece.scan().filter(pl.col("score") > p.SURE_LINK).collect()
        sides = zip(SIDES, (source, target), strict=True)
        found.append(pl.DataFrame({side: it.codes[it.word_rows(sure[side])] for side, it in sides}))
    count = pl.col("len")
    usual = (count >= p.TRANSLATION_SHARE * count.sum().over(side) for side in SIDES)
    counts = pl.concat(found).group_by(SIDES).len()
    return counts.filter(count >= p.TRANSLATION_LINKS, *usual).select(pl.col(SIDES).cast(pl.Int64))


class _Search:
    """The words of one language, looking for their translations in passages of the other."""

    def __init__(self, own: Passages, other: Passages, glossary: pl.DataFrame) -> None:
        """The glossary's first column has the own lemmas."""
        self.own, self.other = own, other
        self._mine, theirs = (column.to_numpy() for column in glossary.sort(glossary.columns[1]))
        self._counts = np.bincount(theirs, minlength=other.vocabulary_size)
        self._starts = starts_of(self._counts)
        size, every = own.vocabulary_size, np.arange(len(other))
        offered = sum(
            np.bincount(self._offers(every[run]) % size, minlength=size)
            for run in _runs(len(other))
        )
        self.by_chance = offered / other.letters.sum()
        """For each own lemma, how often its translations occur, in a letter of the other text."""
        self.hits, self.tries = np.zeros((2, size), np.int64)

    def learn(self, own: Ints, other: Ints) -> None:
        """Note how often each lemma finds its translation in these pairs of passages."""
        size = self.own.vocabulary_size
        for run in _runs(len(own)):
            lemma, pair = self.own.items(own[run])
            self.hits += np.bincount(lemma[self._met(lemma, pair, other[run])], minlength=size)
            self.tries += np.bincount(lemma, minlength=size)

    def of_pairs(self, own: Ints, other: Ints, learnt: bool) -> Reals:
        return np.concatenate(
            [self._of_run(own[run], other[run], learnt) for run in _runs(len(own))]
        )

    def _of_run(self, own: Ints, other: Ints, learnt: bool) -> Reals:
        lemma, pair = self.own.items(own)
        # Most of the time goes into the search, and a word with no known translation needs none.
        known = self.by_chance[lemma] > 0
        lemma, pair = lemma[known], pair[known]
        met, letters = self._met(lemma, pair, other), self.other.letters[other[pair]]
        return sums(pair, self._evidence(lemma, met, letters, learnt), len(own))

    def of_block(self, own: range, other: range, longest: int) -> list[Reals]:
        """For runs of 1 to `longest` other passages: each own passage, with each run by its end."""
        bounds, size = self.own.bounds[own.start : own.stop + 1], self.own.vocabulary_size
        lemmas, row = np.unique(self.own.lemma[bounds[0] : bounds[-1]], return_inverse=True)
        column, offered = np.divmod(self._offers(np.arange(other.start, other.stop)), size)
        places, known = look_up(lemmas, offered)
        met = np.zeros((len(lemmas), len(other)), bool)
        met[places[known], column[known]] = True
        has = np.zeros((len(own), len(lemmas)), np.float32)
        has[np.repeat(np.arange(len(own)), np.diff(bounds)), row] = 1
        letters = self.other.letters[other.start : other.stop]
        scores: list[Reals] = []
        for run in range(1, longest + 1):
            scores.append(has @ self._evidence(lemmas[:, None], met, running(letters, run)))
            met[:, 1:] = met[:, 1:] | met[:, :-1]
        return scores

    def _offers(self, other: Ints) -> Ints:
        """Some of the other language's passages, each with the own lemmas that it could translate.

        The keys ascend; each is the passage's index in `other` and the lemma, as one number.
        """
        theirs, passage = self.other.items(other)
        counts = self._counts[theirs]
        mine = self._mine[spans(self._starts[theirs], counts)]
        return _distinct(np.repeat(passage, counts) * self.own.vocabulary_size + mine)

    def _met(self, lemma: Ints, pair: Ints, other: Ints) -> Flags:
        """Whether each lemma finds a translation in the passage `other[pair]`."""
        size = self.own.vocabulary_size
        # The last key, which no search asks for, keeps the array from being empty.
        return look_up(np.r_[self._offers(other), len(other) * size], pair * size + lemma)[1]

    def _evidence(self, lemma: Ints, met: Flags, letters: Reals, learnt: bool = False) -> Reals:
        expected = self.by_chance[lemma].astype(np.float32) * letters.astype(np.float32)
        chance = expected / (1 + expected) + np.float32(1e-9)
        hits, tries = self.hits[lemma], self.tries[lemma]
        if learnt:
            hits, tries = hits - met, tries - 1
        prior = p.FOUND_SMOOTHING
        rate = np.minimum((hits + prior * p.USUALLY_FOUND) / (tries + prior), p.MOST_FOUND)
        found = np.maximum((rate * (self.by_chance[lemma] > 0)).astype(np.float32), chance)
        evidence: Reals = np.log(np.where(met, found / chance, (1 - found) / (1 - chance)))
        return evidence * np.float32(p.WORD_EVIDENCE_WEIGHT)


def running(values: Reals, run: int) -> Reals:
    """Along the first axis, the sum of each value and the `run - 1` before it."""
    total = values.copy()
    for back in range(1, run):
        total[back:] += values[:-back]
    return total


class Resemblance:
    """Scores pairs of passages, by what it has learnt from some pairs that are mostly right."""

    def __init__(
        self, source: Passages, target: Passages, glossary: pl.DataFrame, pairs: tuple[Ints, Ints]
    ) -> None:
        self.source, self.target = source, target
        self._lengths = Lengths.fitted(source.letters, target.letters, pairs)
        self._forward = _Search(source, target, glossary.select("source", "target"))
        self._backward = _Search(target, source, glossary.select("target", "source"))
        self._forward.learn(*pairs)
        self._backward.learn(*pairs[::-1])

    def of_pairs(self, sources: Ints, targets: Ints, *, learnt: bool = False) -> Reals:
        """Pairs that were `learnt` from are each scored as if they had not been."""
        lengths = self._lengths.scores(self.source.letters[sources], self.target.letters[targets])
        return lengths + self.of_words(sources, targets, learnt=learnt)

    def of_words(self, sources: Ints, targets: Ints, *, learnt: bool = False) -> Reals:
        """The part of the scores that is owed to words."""
        forward = self._forward.of_pairs(sources, targets, learnt)
        return forward + self._backward.of_pairs(targets, sources, learnt)

    def of_block(
        self, sources: range, targets: range, shapes: list[tuple[int, int]]
    ) -> list[Reals]:
        """For each shape (m, n), the score of every run of m sources with every run of n targets,
        at the place of their last passages. Runs that begin before the block are cut short."""
        left = self.source.letters[sources.start : sources.stop, None]
        right = self.target.letters[targets.start : targets.stop]
        scores = [self._lengths.scores(running(left, m), running(right, n)) for m, n in shapes]
        longest = max(map(max, shapes))
        forward = self._forward.of_block(sources, targets, longest)
        backward = self._backward.of_block(targets, sources, longest)
        for score, (m, n) in zip(scores, shapes, strict=True):
            score += running(forward[n - 1], m) + running(backward[m - 1], n).T
        return scores

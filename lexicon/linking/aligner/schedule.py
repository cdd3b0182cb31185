"""Align two treebanks shard by shard, each shard knowing what the earlier ones have learnt."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from lexicon.linking.aligner.counts import Memory, pooled
from lexicon.linking.aligner.evidence import WORD_WEIGHTS, Weights
from lexicon.linking.aligner.model import AlignerShard, align_shard
from lexicon.linking.arrays import Flags, Hashes, Ints, spans, starts_of
from lexicon.linking.keys import sentence_of
from lexicon.model import KEYS_PER_SENTENCE
from lexicon.tables.treebank import Treebank, word_rows
from lexicon.work import Workers, in_process, progress

SHARD_CELLS = 1_200_000
"""Pairs of words, function words included: about 2,000 pairs of sentences of news."""

_LARGEST_BATCH = 32
_FIRST_ROUNDS, _MOST_ROUNDS = 3, 7
_ROUNDS_TO_SHARE = 14
"""Among the shards of a small corpus. The more is known, the less a shard has to find out."""
_FORMULA_WORDS = 10
"""Two sentence pairs this long with the same trees are taken for one formula, used twice."""


@dataclass(frozen=True)
class _Sentences:
    """The sentences of one language, in the order of the pairs."""

    words: pl.DataFrame
    ids: Ints
    starts: Ints
    lengths: Ints

    def taken(self, pairs: Ints) -> pl.DataFrame:
        """The words of some pairs. Text, unlike categories, means the same in any process."""
        lengths = self.lengths[pairs]
        return self.words[spans(self.starts[pairs], lengths)].with_columns(
            pl.col(pl.Categorical).cast(pl.String), key=spans(self.ids[pairs] + 1, lengths)
        )

    def shapes(self, pairs: Ints) -> Hashes:
        """A hash of the tree of each long sentence, and of the lemmas of each short one."""
        lengths = self.lengths[pairs]
        words = self.taken(pairs).select(
            pl.col("key") % KEYS_PER_SENTENCE,
            "head",
            "upos",
            pl.when(pl.Series(np.repeat(lengths < _FORMULA_WORDS, lengths))).then("lemma"),
        )
        return np.add.reduceat(words.hash_rows().to_numpy(), starts_of(lengths))


def _side(treebank: Treebank, ids: pl.Series) -> _Sentences:
    """Verbs and their dependents are `wanted`: they are aligned whatever their tags."""
    known = treebank.sentences["id"].to_numpy()
    lengths = treebank.sentences["length"].to_numpy().astype(np.int64)
    overt = treebank.dependents.select("occurrence", "word").filter(pl.col("word") > 0)
    dependents = overt.select(sentence_of("occurrence") + pl.col("word")).to_series()
    wanted = np.zeros(treebank.words.height, bool)
    for keys in (treebank.occurrences["id"], dependents):
        wanted[word_rows(treebank, keys)] = True
    rows = np.searchsorted(known, ids.to_numpy())
    words = treebank.words.with_columns(wanted=wanted, lemma=_lemmas(treebank))
    return _Sentences(words, known[rows], starts_of(lengths)[rows], lengths[rows])


def _lemmas(treebank: Treebank) -> pl.Series:
    """The form stands in for a missing lemma, or all words without one would count as the same."""
    lemmas, sentences = treebank.words["lemma"], treebank.sentences
    missing = (lemmas == "_").arg_true()
    if missing.is_empty():
        return lemmas
    starts = starts_of(sentences["length"].to_numpy().astype(np.int64))
    sentence = np.searchsorted(starts, missing, side="right") - 1
    tokens = sentences["tokens"][sentence].str.split("\t")
    forms = tokens.list.get(pl.Series(missing.to_numpy() - starts[sentence]))
    return lemmas.clone().scatter(missing, forms.cast(lemmas.dtype))


def align_words(
    source: Treebank,
    target: Treebank,
    pairs: pl.DataFrame,
    workers: Workers = in_process,
    weights: Weights = WORD_WEIGHTS,
    shard_cells: int = SHARD_CELLS,
) -> pl.DataFrame:
    """The possible links of content words in the `pairs` of sentences: the word keys `source`
    and `target`, and the probability as `score`. The shards do not depend on the workers."""
    left, right = _side(source, pairs["source"]), _side(target, pairs["target"])
    parts = _divided(left.lengths * right.lengths, shard_cells)
    teaches = _first_of_their_kind(left, right, parts)

    tasks = [(part, teaches[part]) for part in parts]
    if len(parts) > 1:
        # The first shard knows nothing, so it is aligned again at the end.
        tasks.append((parts[0], np.zeros(len(parts[0]), bool)))

    share = min(_ROUNDS_TO_SHARE // len(parts), _MOST_ROUNDS)
    lessons: list[Memory] = []
    links: list[pl.DataFrame] = []
    with progress(f"Aligning {source.lang}-{target.lang}", len(tasks)) as advance:
        while (done := len(links)) < len(tasks):
            memory = pooled(lessons)
            rounds = max(share, 1 if memory else _FIRST_ROUNDS)
            # Batches grow with what is known. The first shard's second turn waits for news.
            size = min(4 * done or 1, _LARGEST_BATCH, len(tasks if done > 1 else parts) - done)
            shards = (
                AlignerShard(left.taken(part), right.taken(part), teaching, memory, rounds, weights)
                for part, teaching in tasks[done : done + size]
            )
            lessons = [memory]
            for found, lesson in workers(align_shard, shards):
                links.append(found)
                lessons.append(lesson)
                advance(1)
    return pl.concat(links[-len(parts) :])


def _divided(sizes: Ints, most: int) -> list[Ints]:
    """The indices of items, in runs of about equal total size."""
    totals = np.cumsum(sizes)
    count = -(-int(totals[-1]) // most)
    cuts = np.unique(np.searchsorted(totals, np.arange(1, count) * (totals[-1] / count)) + 1)
    return np.split(np.arange(len(sizes)), cuts[cuts < len(sizes)])


def _first_of_their_kind(left: _Sentences, right: _Sentences, parts: list[Ints]) -> Flags:
    """Whether each pair is new. Repeats would confirm one another's mistakes."""
    shapes = np.concatenate([left.shapes(part) * 3 + right.shapes(part) for part in parts])
    return pl.Series(shapes).is_first_distinct().to_numpy()

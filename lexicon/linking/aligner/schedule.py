"""Align two treebanks shard by shard, each shard knowing what the earlier ones have learnt."""

import math

import numpy as np
import polars as pl

from lexicon.linking import parameters as p
from lexicon.linking.aligner.counts import Memory, pooled
from lexicon.linking.aligner.evidence import WORD_WEIGHTS, Weights
from lexicon.linking.aligner.model import AlignerShard, align_shard
from lexicon.linking.aligner.words import Side
from lexicon.linking.arrays import Flags, Ints
from lexicon.linking.vocabulary import Vocabulary
from lexicon.storage.tables.pieces import IN_MEMORY, Piece, Shelf
from lexicon.work import Workers, in_process, progress


def align_words(
    source: Vocabulary,
    target: Vocabulary,
    pairs: pl.DataFrame,
    workers: Workers = in_process,
    weights: Weights = WORD_WEIGHTS,
    shard_cells: int = p.SHARD_CELLS,
    most_rounds: int = p.MOST_ROUNDS,
    shelf: Shelf = IN_MEMORY,
) -> list[Piece]:
    """The possible links of content words in each `group` of the pairs of sentences: the word keys
    `source` and `target`, and the probability as `score`. The shards do not depend on the workers.
    """
    left, right = _side(source, pairs, "source"), _side(target, pairs, "target")
    parts = _divided(left.lengths * right.lengths, shard_cells)
    teaches = _first_of_their_kind(left, right, parts)

    tasks = [(part, teaches[part]) for part in parts]
    if len(parts) > 1:
        # The first shard knows nothing, so it is aligned again at the end.
        tasks.append((parts[0], np.zeros(len(parts[0]), bool)))

    share = min(p.ROUNDS_TO_SHARE // len(parts), most_rounds)
    lessons: list[Memory] = []
    links: list[Piece] = []
    with progress(f"Aligning {source.treebank.lang}-{target.treebank.lang}", len(tasks)) as advance:
        while (done := len(links)) < len(tasks):
            memory = pooled(lessons)
            rounds = max(share, 1 if memory else p.FIRST_ROUNDS)
            # Batches grow with what is known. The first shard is redone only after others teach.
            left_over = len(tasks if done > 1 else parts) - done
            size = min(max(p.BATCH_GROWTH * done, 1), p.LARGEST_BATCH, left_over)
            more = done + size < len(tasks)
            shards = (
                AlignerShard(
                    left.words(part), right.words(part), teaching, memory, rounds, weights, more
                )
                for part, teaching in tasks[done : done + size]
            )
            lessons = [memory]
            for found, lesson in workers(align_shard, shards):
                links.append(shelf.write(found))
                lessons.append(lesson)
                advance(1)
    return links[-len(parts) :]


def _side(vocabulary: Vocabulary, pairs: pl.DataFrame, side: str) -> Side:
    members = pairs.select("group", side).unique().sort("group", side)
    sizes = members["group"].unique_counts().to_numpy().astype(np.int64)
    return Side(vocabulary, members[side], sizes)


def _divided(sizes: Ints, most: int) -> list[Ints]:
    """The indices of items, in runs of about equal total size. Of many runs the first is short,
    since the others wait for it and it is aligned twice."""
    totals = np.cumsum(sizes)
    count = math.ceil(totals[-1] / most)
    shares = np.ones(count)
    shares[0] = p.FIRST_SHARD_SHARE if count > p.FEW_SHARDS else 1
    cuts = np.unique(np.searchsorted(totals, shares.cumsum()[:-1] / shares.sum() * totals[-1]) + 1)
    return np.split(np.arange(len(sizes)), cuts[cuts < len(sizes)])


def _first_of_their_kind(left: Side, right: Side, parts: list[Ints]) -> Flags:
    """Whether each pair is new. Repeats would confirm one another's mistakes."""
    shapes = np.concatenate([left.shapes(part) * 3 + right.shapes(part) for part in parts])
    return pl.Series(shapes).is_first_distinct().to_numpy()

"""The evidence for a link that needs no counts (spelling, trees, word order)."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from rapidfuzz.distance import Indel
from rapidfuzz.process import cpdist

from lexicon.linking import parameters as p
from lexicon.linking.aligner.grid import Grid
from lexicon.linking.aligner.words import UPOS, Words
from lexicon.linking.arrays import Ints, Reals
from lexicon.weights import load_weights

Weights = Mapping[str, float]

WORD_WEIGHTS: Weights = load_weights("links")["words"]


def weighed(evidence: Mapping[str, Reals], weights: Weights) -> Reals:
    """The weighted sum of arrays of one shape."""
    (name, values), *rest = evidence.items()
    total = weights[name] * values
    for name, values in rest:
        total += weights[name] * values
    return total


def likeness(grid: Grid, source: Words, target: Words) -> dict[str, Reals]:
    """For each cell, the evidence of a cognate, and of a name, which may be spelt more freely."""
    left, right = (words.spelling.str.len_chars().to_numpy() for words in (source, target))
    shared = np.bitwise_count(grid.crossed(np.bitwise_and, source.bigrams, target.bigrams))
    names = grid.crossed(np.logical_and, *(it.upos == UPOS["PROPN"] for it in (source, target)))
    # Counting shared pairs of letters is far cheaper than comparing, and rules out most cells.
    needed = grid.of_sources(np.clip(left // 2, *p.COGNATE_BIGRAMS).astype(np.uint8))
    close = np.flatnonzero((names | (shared >= needed)) & ~grid.padding)
    lefts, rights = grid.source[close], grid.target[close]
    spellings = source.spelling.to_numpy()[lefts], target.spelling.to_numpy()[rights]
    alike = cpdist(*spellings, scorer=Indel.normalized_similarity)
    trust = np.minimum(np.minimum(left[lefts], right[rights]) / p.COGNATE_LETTERS, 1)
    cognate, name = np.zeros((2, grid.size), np.float32)
    cognate[close] = np.where(alike == 1, 1, np.maximum(2 * alike - 1, 0) * trust)
    name[close] = names[close] * np.maximum(alike - p.NAME_CHANCE_LIKENESS, 0)
    return {"cognate": cognate, "name": name}


@dataclass(frozen=True)
class Ties:
    """For each sentence of a block, how each word is tied to each other word."""

    child: Reals
    """The other depends on it."""
    adjacent: Reals
    """As head or dependent."""
    close_in_tree: Reals
    """That, and more weakly as sibling, grandparent or grandchild."""
    below: Reals
    """The other is in its subtree."""
    near: Reals
    """By the words and punctuation between them. A word's ties add up to 1."""
    stretch: Reals
    """No punctuation parts them."""


def _flip(matrices: Reals) -> Reals:
    return np.ascontiguousarray(matrices.swapaxes(-1, -2))


def ties_of(words: Words, indices: Ints, *, transposed: bool = False) -> Ties:
    """The ties within some sentences, given as rows of word indices that are padded with -1."""
    size = indices.shape[1]
    places = np.arange(size, dtype=np.float32)
    other = 1 - np.eye(size, dtype=np.float32)
    # The last row, which is empty, serves the words that have no head.
    rows = np.eye(size + 1, size, dtype=np.float32)
    head = rows.take(np.where(indices >= 0, words.head[indices], -1), axis=0)
    child = _flip(head)
    down = head if transposed else child
    two_down, adjacent = down @ down, head + child
    second_degree = head @ child * other + two_down + _flip(two_down)
    close_in_tree = adjacent + p.SECOND_DEGREE_TIE * second_degree

    below, leap = down + two_down, two_down
    while leap.any():
        below, leap = below + leap @ below, leap @ leap

    # Padding is put far off, but not so far that its ties become slow subnormal numbers.
    stretch = np.where(indices >= 0, words.stretch[indices], -1000).astype(np.float32)
    marks = np.abs(stretch[:, :, None] - stretch[:, None, :])
    distance = np.abs(places[:, None] - places) / p.NEAR_WORDS + marks
    near = np.exp(-np.minimum(distance, p.FARTHEST_TIE)) * other
    totals = near @ np.ones((size, 1), np.float32) + 1e-3
    near /= _flip(totals) if transposed else totals
    return Ties(down, adjacent, close_in_tree, below, near, (marks == 0) * other)


def support(links: Reals, source: Ties, target: Ties) -> dict[str, Reals]:
    """For each cell, how well the other `links` agree with it. `target` is transposed."""
    _, m, n = links.shape
    # Products with ones are several times faster than sums over such short axes.
    of_source = links @ np.ones((n, 1), np.float32)
    of_target = np.ones((1, m), np.float32) @ links

    def overlap(left: Reals, right: Reals) -> Reals:
        """Dice's coefficient of the links of two sets of words."""
        size = left @ of_source / 2 + p.OVERLAP_SMOOTHING + of_target @ right / 2
        return left @ links @ right / size

    return {
        "dependents": source.child @ links @ target.child,
        "close in tree": source.close_in_tree @ links @ target.close_in_tree,
        "linked neighbours": source.adjacent @ of_source + of_target @ target.adjacent,
        "subtree": overlap(source.below, target.below),
        "stretch": overlap(source.stretch, target.stretch),
        "near": np.log(p.NEAR_SMOOTHING + source.near @ links @ target.near),
    }

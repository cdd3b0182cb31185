"""The input for a word aligner of the user's own."""

from collections.abc import Iterator
from itertools import islice

import numpy as np
import polars as pl

from lexicon.linking.arrays import spans
from lexicon.linking.bitext import Bitext
from lexicon.linking.keys import SIDES, tokens_of
from lexicon.tables.treebank import Treebank, words_at

_PAIRS_AT_ONCE = 10_000


def token_lines(bitext: Bitext, *, lemmas: bool = False) -> Iterator[str]:
    """`source words ||| target words` for each pair, in the order that an alignment must have."""
    for pairs in bitext.pairs.sort(SIDES).iter_slices(_PAIRS_AT_ONCE):
        sides = (_words(treebank, pairs[side], lemmas) for side, treebank in bitext.sides.items())
        yield from (f"{source} ||| {target}\n" for source, target in zip(*sides, strict=True))


def _words(treebank: Treebank, ids: pl.Series, lemmas: bool) -> Iterator[str]:
    sentences = tokens_of(treebank, ids).to_list()
    if lemmas:
        lengths = np.fromiter(map(len, sentences), np.int64)
        words = iter(words_at(treebank, pl.Series(spans(ids.to_numpy() + 1, lengths)))["lemma"])
        sentences = [list(islice(words, length)) for length in lengths]
    return (" ".join(map(_one_token, sentence)) for sentence in sentences)


def _one_token(word: str) -> str:
    """A space inside a word, or the separator, would shift all later indices."""
    return "_".join(word.split()).replace("|||", "¦¦¦") or "_"

"""How alike two words are spelt, from 0 to 1."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import polars as pl
from anyascii import anyascii
from rapidfuzz.distance import Indel, Levenshtein
from rapidfuzz.process import cdist, cpdist

from lexicon.linking import parameters as p
from lexicon.linking.arrays import Reals
from lexicon.linking.settings import Metric
from lexicon.linking.sound_changes import changes_between, weighted_distance

_WORDS_AT_ONCE = 500


@lru_cache(maxsize=1 << 16)
def romanised(word: str) -> str:
    """The word in lower-case ASCII, so that any two scripts can be compared."""
    word = word[: p.COMPARED_LETTERS]
    return (word if word.isascii() else anyascii(word) or word).lower()


def romanised_all(words: pl.Series) -> pl.Series:
    """`romanised` for each of many words, which have few distinct letters between them."""
    words = words.str.head(p.COMPARED_LETTERS)
    foreign = [letter for letter in set("".join(words.to_list())) if not letter.isascii()]
    plain = words.str.replace_many(foreign, list(map(anyascii, foreign))) if foreign else words
    return plain.zip_with(plain != "", words).str.to_lowercase()


def similarities(
    sources: Sequence[str], targets: Sequence[str], metric: Metric, langs: tuple[str, str]
) -> Reals:
    """For each source word and the target word at its index, one less the distance a letter.

    Unless the languages' sound changes are known, it is the mean for the words as written and as
    romanised: a letter that differs only in its accent or its script is half the same.
    """
    if metric == "specific" and (changes := changes_between(*langs)):
        pairs = [(_lower(a), _lower(b)) for a, b in zip(sources, targets, strict=True)]
        known = {
            (a, b): 1 - weighted_distance(a, b, changes) / max(len(a), len(b), 1)
            for a, b in set(pairs)
        }
        return np.array([known[pair] for pair in pairs])
    scorer = (Indel if metric == "lcs" else Levenshtein).normalized_similarity
    written, plain = (
        cpdist(list(map(form, sources)), list(map(form, targets)), scorer=scorer, dtype=np.float64)
        for form in (_lower, romanised)
    )
    # Words in different scripts share no letter as written, which says nothing against them.
    alike: Reals = np.where(written > 0, (written + plain) / 2, plain)
    return alike


def nearest(
    sources: Sequence[str], targets: Sequence[str], langs: tuple[str, str], furthest: float
) -> list[tuple[str, str, float]]:
    """Each source word with its nearest target and its close rivals, and the distances.

    Weighing sound changes is slow, so the choice is made on romanised words without them. A word
    is left out if even its nearest target is beyond `furthest`.
    """
    plain, pairs = list(map(romanised, targets)), []
    for start in range(0, len(sources), _WORDS_AT_ONCE):
        some = sources[start : start + _WORDS_AT_ONCE]
        rough = cdist(list(map(romanised, some)), plain, scorer=Levenshtein.normalized_distance)
        least = rough.min(1, keepdims=True, initial=1)
        close = (rough <= least + p.RIVAL_MARGIN) & (least <= furthest)
        pairs += [(some[row], targets[column]) for row, column in np.argwhere(close).tolist()]
    scores = similarities([a for a, _ in pairs], [b for _, b in pairs], "specific", langs)
    return [(*pair, 1 - score) for pair, score in zip(pairs, scores.tolist(), strict=True)]


def _lower(word: str) -> str:
    return word[: p.COMPARED_LETTERS].lower()

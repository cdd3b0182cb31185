"""The score of a translation: the chance that a bilingual dictionary would list the pair.

It is a logistic model of the evidence. Its weights are in lexicon/weights/translations.toml.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from operator import mul
from typing import NamedTuple

from anyascii import anyascii
from rapidfuzz.distance import Indel

from lexicon.senses import parameters as p
from lexicon.weights import load_weights

_TINY = 1e-9


class Evidence(NamedTuple):
    """What the paths from a sense to a verb or phrase of another language show."""

    forward: float
    """The probability of arriving at the target from the source."""
    reverse: float
    """The probability of arriving at the source from the target."""
    support: float = 1.0
    """In effect, how many pivots join the two; without one, the weight of their sentence pairs."""
    spelling: float = 0.0
    fillers: int = 0
    """How many nouns a pivot has as fillers both where it meets the source and the target."""
    shared: int = 0
    """How many sentences of a pivot are translated by both."""
    expected: float = 0.0
    """How many would be, if the source and the target were chosen independently."""

    def features(self) -> tuple[float, ...]:
        return (
            1.0,
            math.log(self.forward + _TINY),
            math.log(self.reverse + _TINY),
            self.spelling,
            math.log(self.support + _TINY),
            math.log1p(self.fillers),
            math.log1p(self.shared),
            math.log1p(self.expected),
        )


FEATURES = ("prior", "forward", "reverse", "spelling", "support", "fillers", "shared", "expected")
"""The names of `Evidence.features`, in their order."""
DIRECT = tuple(load_weights("translations")["direct"][name] for name in FEATURES)
PIVOT = tuple(load_weights("translations")["pivot"][name] for name in FEATURES)


def score(evidence: Evidence, weights: Sequence[float]) -> float:
    odds: float = sum(map(mul, weights, evidence.features()))
    return round(1 / (1 + math.exp(-odds)), 4)


def spelling_likeness(label: str, other: str) -> float:
    """How much more alike than by chance two verbs are spelt, from 0 to 0.5."""
    return max(0.0, Indel.normalized_similarity(_stem(label), _stem(other)) - p.CHANCE_LIKENESS)


@lru_cache(maxsize=1 << 15)
def _stem(label: str) -> str:
    """The longest word, in Latin letters: reflexives and particles say nothing of kinship."""
    return anyascii(max(label.split(), key=len, default="")).lower()

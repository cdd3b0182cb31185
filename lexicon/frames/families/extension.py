"""Spread a small network's affix patterns over a lexicon (Vidra and Žabokrtský, 3.2.1)."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from itertools import chain
from math import log1p

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein
from scipy.optimize import minimize
from scipy.special import expit

from lexicon.frames import parameters as p
from lexicon.frames.families.forest import best_forest
from lexicon.frames.families.spelling import Affixes, neighbours, pattern_of
from loaders.derivations import Derivation, Lexeme

Reals = NDArray[np.float64]


_TAGS = ("NOUN", "VERB", "ADJ", "ADV")


def extend(seed: Collection[Derivation], lexemes: Collection[Lexeme]) -> dict[Derivation, float]:
    """A network over the lexemes, by a logistic regression that is trained on the seed."""
    patterns = Counter(map(pattern_of, seed))
    candidates = sorted(_fitting(patterns, lexemes))
    if not candidates:
        return {}
    unrelated = (
        Derivation(base, derived)
        for derived, near in neighbours(set(chain.from_iterable(seed)), p.UNRELATED_NEIGHBOURS)
        for base in near
    )
    examples = sorted({*seed, *unrelated})
    labels = np.array([edge in seed for edge in examples], float)
    weights = _fit(_features(examples, patterns, seed), labels)
    beliefs = expit(_features(candidates, patterns, ()) @ weights).round(6)
    return best_forest(dict(zip(candidates, beliefs.tolist(), strict=True)), p.EXTENSION_THRESHOLD)


def _fitting(patterns: Collection[Affixes], lexemes: Collection[Lexeme]) -> Iterator[Derivation]:
    """The pairs of lexemes that show one of the patterns."""
    spelt, undoing = defaultdict(list), defaultdict(list)
    for lexeme in lexemes:
        spelt[lexeme.lemma.lower()].append(lexeme)
    for pattern in patterns:
        undoing[pattern.prefix, pattern.suffix].append(pattern)
    sizes = {(len(prefix), len(suffix)) for prefix, suffix in undoing}
    for word, homographs in spelt.items():
        for start, end in ((a, len(word) - b) for a, b in sizes if a + b < len(word)):
            for pattern in undoing.get((word[:start], word[end:]), ()):
                bases = spelt.get(pattern.base_prefix + word[start:end] + pattern.base_suffix, ())
                pairs = (Derivation(b, d) for b in bases for d in homographs if b != d)
                yield from (edge for edge in pairs if pattern_of(edge) == pattern)


def _features(
    edges: Sequence[Derivation], patterns: Counter[Affixes], counted: Collection[Derivation]
) -> Reals:
    """A row for each edge. One that is `counted` is left out of its own pattern's count."""

    def row(edge: Derivation) -> list[float]:
        base, derived = edge.base.lemma, edge.derived.lemma
        return [
            1,
            *(lexeme.upos == tag for lexeme in edge for tag in _TAGS),
            *(lexeme.lemma[0].isupper() for lexeme in edge),
            Levenshtein.distance(base.lower(), derived.lower()),
            len(derived) - len(base),
            log1p(patterns[pattern_of(edge)] - (edge in counted)),
        ]

    return np.array([row(edge) for edge in edges], float)


def _fit(features: Reals, labels: Reals) -> Reals:
    """The weights of a logistic regression with an L2 penalty."""

    def loss(weights: Reals) -> tuple[float, Reals]:
        odds = features @ weights
        cost = np.logaddexp(0, odds).sum() - labels @ odds + weights @ weights / 2
        return float(cost), features.T @ (expit(odds) - labels) + weights

    return minimize(loss, np.zeros(features.shape[1]), jac=True, method="L-BFGS-B").x

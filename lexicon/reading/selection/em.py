"""EM selection among alternative analyses (Dębowski, appendix C)."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from lexicon.reading import parameters as p


class Forest(NamedTuple):
    """The analyses proposed for one use of a verb, of which one is right."""

    verb: str
    analyses: tuple[str, ...]


def em_selection(forests: Mapping[Forest, int]) -> dict[Forest, dict[str, float]]:
    """For each counted forest, the probability of each of its analyses.

    This is the paper's iteration 12-13, and one addition for small corpora: every verb gets one
    more use, spread as the analyses of all verbs are, which decides for a verb seen only once.
    """
    chances = {forest: _shares(forest, {}, {}) for forest in sorted(forests)}
    total = sum(forests.values())
    for _ in range(p.EM_ITERATIONS):
        of_verb: dict[tuple[str, str], float] = defaultdict(float)
        overall: dict[str, float] = defaultdict(float)
        for forest, shares in chances.items():
            for analysis, share in shares.items():
                of_verb[forest.verb, analysis] += share * forests[forest]
                overall[analysis] += share * forests[forest] / total
        for forest, shares in chances.items():
            if len(shares) > 1:
                chances[forest] = _shares(forest, of_verb, overall)
    return chances


def _shares(
    forest: Forest, of_verb: Mapping[tuple[str, str], float], overall: Mapping[str, float]
) -> dict[str, float]:
    weights: dict[str, float] = defaultdict(float)
    for analysis in forest.analyses:
        weights[analysis] += of_verb.get((forest.verb, analysis), 1) + overall.get(analysis, 0)
    total = sum(weights.values())
    return {analysis: weight / total for analysis, weight in weights.items()}

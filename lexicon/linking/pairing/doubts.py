"""Find the pairs of sentences that are no translations.

The corpus is its own yardstick. Each passage is also scored against the translation of another,
which shows how wrong pairs score here, and so how many of the given pairs are wrong.
"""

import numpy as np
import polars as pl

from lexicon.linking.arrays import Reals
from lexicon.linking.keys import SIDES
from lexicon.linking.pairing.resemblance import Passages, Resemblance, namesakes, translations
from lexicon.linking.vocabulary import Vocabulary

_FEWEST_GROUPS = 30
"""Fewer than this teach too little to doubt any."""
_HARM = 3
"""Linking a wrong pair does as much harm as leaving so many right ones unlinked."""
_MOST_DECOYS = 4000
_CLEARLY_WRONG, _HIGHEST_DOUBTED = -4.0, 2.0


def judge_pairs(
    source: Vocabulary, target: Vocabulary, pairs: pl.DataFrame, links: pl.DataFrame
) -> pl.DataFrame:
    """For each `group` of the pairs, its `resemblance` and whether it is `rejected`."""
    groups = pairs["group"].unique().sort()
    vocabularies = source, target
    passages = []
    for side, vocabulary in zip(SIDES, vocabularies, strict=True):
        members = pairs.select("group", side).unique()
        numbers = groups.search_sorted(members["group"]).to_numpy().astype(np.int64)
        passages.append(Passages.of(vocabulary, vocabulary.rows_of(members[side]), numbers))
    glossary = pl.concat([namesakes(*vocabularies), translations(*vocabularies, links)])
    each = np.arange(len(groups))
    resemblance = Resemblance(passages[0], passages[1], glossary, (each, each))
    scores = resemblance.of_pairs(each, each, learnt=True)
    # Near neighbours, since a slip pairs sentences on one topic; not the next, which may be an
    # alternative translation.
    some = each[:: 1 + len(each) // _MOST_DECOYS]
    decoys = resemblance.of_pairs(some, (some + 3) % len(each))
    rejected = scores <= _threshold(scores, decoys)
    return pl.DataFrame({"group": groups, "resemblance": scores, "rejected": rejected})


def _threshold(scores: Reals, decoys: Reals) -> float:
    """The score up to which rejecting pairs does the most good."""
    scores, decoys = np.sort(scores), np.sort(decoys)
    low = min(float(np.quantile(decoys, 0.9)), _CLEARLY_WRONG)
    if len(scores) < _FEWEST_GROUPS or np.sum(decoys <= low) < min(len(decoys) / 5, _FEWEST_GROUPS):
        return -np.inf
    # Hardly any right pair scores this low, so those that do tell the share of wrong ones.
    share = min(float(np.mean(scores <= low) / np.mean(decoys <= low)), 1)
    doubted = scores[scores < _HIGHEST_DOUBTED]
    wrong = share * len(scores) * np.searchsorted(decoys, doubted, "right") / len(decoys)
    rejected = np.searchsorted(scores, doubted, "right")
    wrong = np.minimum(wrong, rejected)
    good = _HARM * wrong - (rejected - wrong)
    best = float(doubted[good.argmax()]) if len(good) and good.max() > 0 else -np.inf
    # A lone wrong pair makes no share to speak of, and is known by scoring as wrong ones do.
    return max(best, min(float(np.median(decoys)), 2 * _CLEARLY_WRONG))

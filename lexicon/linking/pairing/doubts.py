"""Find the pairs of sentences that are no translations.

Each passage is also scored against the translation of another, a decoy. That shows how wrong
pairs score in this corpus, and so how many of the given pairs are wrong.
"""

from collections.abc import Iterable

import numpy as np
import polars as pl

from lexicon.linking import parameters as p
from lexicon.linking.arrays import Reals
from lexicon.linking.keys import SIDES
from lexicon.linking.pairing.resemblance import Passages, Resemblance, namesakes, translations
from lexicon.linking.vocabulary import Vocabulary
from lexicon.storage.tables.pieces import Piece


def judge_pairs(
    source: Vocabulary, target: Vocabulary, pairs: pl.DataFrame, links: Iterable[Piece]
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
    some = each[:: 1 + len(each) // p.MOST_DECOYS]
    decoys = resemblance.of_pairs(some, (some + p.DECOY_DISTANCE) % len(each))
    rejected = scores <= _threshold(scores, decoys)
    return pl.DataFrame({"group": groups, "resemblance": scores, "rejected": rejected})


def _threshold(scores: Reals, decoys: Reals) -> float:
    """The score up to which rejecting pairs does the most good."""
    scores, decoys = np.sort(scores), np.sort(decoys)
    low = min(float(np.quantile(decoys, p.DECOY_QUANTILE)), p.CLEARLY_WRONG)
    least_low = min(p.LOW_DECOYS_SHARE * len(decoys), p.LEAST_GROUPS_TO_DOUBT)
    if len(scores) < p.LEAST_GROUPS_TO_DOUBT or np.sum(decoys <= low) < least_low:
        return -np.inf
    # Hardly any right pair scores this low, so those that do tell the share of wrong ones.
    share = min(float(np.mean(scores <= low) / np.mean(decoys <= low)), 1)
    doubted = scores[scores < p.HIGHEST_DOUBTED]
    wrong = share * len(scores) * np.searchsorted(decoys, doubted, "right") / len(decoys)
    rejected = np.searchsorted(scores, doubted, "right")
    wrong = np.minimum(wrong, rejected)
    good = p.WRONG_PAIR_HARM * wrong - (rejected - wrong)
    best = float(doubted[good.argmax()]) if len(good) and good.max() > 0 else -np.inf
    # A lone wrong pair makes no share to speak of, and is known by scoring as wrong ones do.
    return max(best, min(float(np.median(decoys)), 2 * p.CLEARLY_WRONG))

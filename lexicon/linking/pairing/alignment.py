"""Align the sentences of two texts that run in the same order.

Rare names and numbers fix a rough course. Lengths and such namesakes then give a first alignment,
from which the word aligner learns translations, and with those the sentences are aligned again.
"""

from bisect import bisect_left
from dataclasses import dataclass

import numpy as np
import polars as pl

from lexicon.linking.aligner.schedule import align_words
from lexicon.linking.arrays import Ints, crossed, spans
from lexicon.linking.keys import SIDES
from lexicon.linking.pairing.path import AlignmentPath, Band, best_path, gaps_score
from lexicon.linking.pairing.resemblance import (
    Passages,
    Resemblance,
    namesakes,
    translations,
)
from lexicon.linking.vocabulary import Vocabulary
from lexicon.storage.tables.treebank import Treebank
from lexicon.work import Workers, in_process

_RAREST = 3
"""A namesake marks the course if it is in equally many sentences of both texts, and no more."""
_FIRST_MARGIN, _FINAL_MARGIN = 24, 8
_MOST_CELLS = 30_000_000
"""The band is not widened beyond this; each cell takes 6 bytes."""
_PAIRS_TO_LEARN_FROM = 4000
_LEAST_GAIN = 6.0
"""By so much must the score of an alignment exceed that of the pairs it replaces."""
_WORTH_WIDENING = 0.1
"""A gain for each sentence. Unrelated texts gain a little from every widening."""
_LEAST_EVIDENCE, _LEAST_EVIDENCE_A_PAIR = 12.0, 1.8
"""From words. The best alignment of unrelated news finds up to 1 a pair."""
_FEWEST_LENGTHS, _NEARLY_ALL = 30, 0.85


@dataclass(frozen=True)
class SentenceAlignment:
    pairs: pl.DataFrame
    """Sentence ids `source` and `target`, and the `group` of those that were aligned together."""
    convincing: bool
    """Whether the texts are translations at all. Any two have a best alignment."""
    better: bool
    """Whether it is clearly better than the pairs that were presumed."""


def align_sentences(
    source: Treebank, target: Treebank, presumed: pl.DataFrame, workers: Workers = in_process
) -> SentenceAlignment:
    """The best alignment. `presumed` has the pairs that ids or positions suggest, if any."""
    vocabularies = Vocabulary.of(source), Vocabulary.of(target)
    left, right = (Passages.of(each, *[np.arange(len(each.lengths))] * 2) for each in vocabularies)
    ids = [each.sentences["id"].to_numpy() for each in (source, target)]
    glossary = namesakes(*vocabularies)
    landmarks = _landmarks(left, right, glossary)
    resemblance = Resemblance(left, right, glossary, landmarks)
    course = np.r_[0, landmarks[0], len(left)], np.r_[0, landmarks[1], len(right)]
    path = _searched(resemblance, *course, _FIRST_MARGIN)

    sources, targets = path.one_to_one()
    if len(sources):
        likely = resemblance.of_pairs(sources, targets)
        sample = np.flatnonzero(likely >= min(0, float(np.median(likely))))
        sample = sample[:: -(-len(sample) // _PAIRS_TO_LEARN_FROM)]
        pairs = pl.DataFrame({"source": ids[0][sources[sample]], "target": ids[1][targets[sample]]})
        links = align_words(*vocabularies, pairs.with_row_index("group"), workers, most_rounds=2)
        glossary = pl.concat([glossary, translations(*vocabularies, links)])
        resemblance = Resemblance(left, right, glossary, (sources, targets))
        path = _searched(resemblance, path.sources, path.targets, _FINAL_MARGIN)

    rows = [np.searchsorted(known, presumed[side]) for known, side in zip(ids, SIDES, strict=True)]
    before = resemblance.of_pairs(*rows).sum()
    before += gaps_score(rows[0], len(left)) + gaps_score(np.sort(rows[1]), len(right))
    sources, targets = path.one_to_one()
    evidence = resemblance.of_words(sources, targets)
    gain = path.score - before
    if len(left) == len(right):
        # Setting wrong pairs apart gains too, but shows no slip unless better ones are found.
        new = ~np.isin(sources * len(right) + targets, rows[0] * len(right) + rows[1])
        gain = min(gain, resemblance.of_pairs(sources[new], targets[new]).sum())
    least = max(_LEAST_EVIDENCE, _LEAST_EVIDENCE_A_PAIR * len(evidence))
    convincing = bool(evidence.sum() > least) or _in_step(left, right, sources, targets)
    return SentenceAlignment(_pairs(path, *ids), convincing, bool(gain > _LEAST_GAIN))


def _in_step(left: Passages, right: Passages, sources: Ints, targets: Ints) -> bool:
    """Whether lengths alone bear an alignment out: nearly all pair singly, and closely agree."""
    lengths = left.letters[sources], right.letters[targets]
    if len(sources) < max(_FEWEST_LENGTHS, _NEARLY_ALL * max(len(left), len(right))):
        return False
    return all(map(np.ptp, lengths)) and bool(np.corrcoef(*lengths)[0, 1] > _NEARLY_ALL)


def _searched(resemblance: Resemblance, sources: Ints, targets: Ints, margin: int) -> AlignmentPath:
    """The best path near a course, looking further afield for as long as that may help."""
    band = Band.around(sources, targets, margin)
    path = best_path(band, resemblance.of_block)
    while band.confines(path):
        margin *= 2
        band = Band.around(path.sources, path.targets, margin)
        if band.cells > _MOST_CELLS:
            break
        path, before = best_path(band, resemblance.of_block), path
        if path.score < before.score + _WORTH_WIDENING * len(band.low):
            break
    return path


def _landmarks(left: Passages, right: Passages, glossary: pl.DataFrame) -> tuple[Ints, Ints]:
    """Pairs of sentences that share a rare word, and agree on the order of the texts."""
    marks = glossary
    for side, text in zip(SIDES, (left, right), strict=True):
        places = pl.DataFrame({side: text.lemma, f"{side}_row": text.passage}).with_columns(
            count=pl.len().over(side), nth=pl.int_range(pl.len()).over(side)
        )
        on = [side] if side == "source" else [side, "count", "nth"]
        marks = marks.join(places.filter(pl.col("count") <= _RAREST), on=on)
    rows = marks.select("source_row", "target_row").unique()
    sources, targets = rows.sort(rows.columns, descending=[False, True]).to_numpy().T
    chain = _longest_ascent(targets.tolist())
    sources, targets = sources[chain], targets[chain]
    # A chance meeting fits the order too, but does not keep step with both of its neighbours.
    in_step = np.abs(np.diff(targets - sources)) <= 2 + np.diff(sources) // 10
    kept = np.r_[False, in_step] & np.r_[in_step, False] if len(chain) else chain
    return sources[kept], targets[kept]


def _longest_ascent(values: list[int]) -> Ints:
    """The indices of a longest strictly increasing subsequence."""
    ends: list[int] = []
    last: list[int] = []
    before = []
    for index, value in enumerate(values):
        length = bisect_left(ends, value)
        ends[length : length + 1], last[length : length + 1] = [value], [index]
        before.append(last[length - 1] if length else -1)
    chain = last[-1:]
    while chain and before[chain[-1]] >= 0:
        chain.append(before[chain[-1]])
    return np.array(chain[::-1], np.int64)


def _pairs(path: AlignmentPath, source_ids: Ints, target_ids: Ints) -> pl.DataFrame:
    m, n = np.diff(path.sources), np.diff(path.targets)
    lefts, rights = crossed(m, n)
    sources, targets = spans(path.sources[:-1], m)[lefts], spans(path.targets[:-1], n)[rights]
    group = np.repeat(np.arange(len(m)), m * n)
    return pl.DataFrame(
        {"source": source_ids[sources], "target": target_ids[targets], "group": group}
    )

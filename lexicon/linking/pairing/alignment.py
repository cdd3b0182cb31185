"""Align the sentences of two texts that run in the same order.

Rare names and numbers fix a rough course. Lengths and such namesakes then give a first alignment,
from which the word aligner learns translations, and with those the sentences are aligned again.
"""

import math
from bisect import bisect_left
from dataclasses import dataclass

import numpy as np
import polars as pl

from lexicon.linking import parameters as p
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
    left, right = (Passages.of_sentences(each) for each in vocabularies)
    ids = [each.ids for each in vocabularies]
    glossary = namesakes(*vocabularies)
    landmarks = _landmarks(left, right, glossary)
    resemblance = Resemblance(left, right, glossary, landmarks)
    course = np.r_[0, landmarks[0], len(left)], np.r_[0, landmarks[1], len(right)]
    path = _searched(resemblance, *course, p.FIRST_MARGIN)

    sources, targets = path.one_to_one()
    if len(sources):
        likely = resemblance.of_pairs(sources, targets)
        sample = np.flatnonzero(likely >= min(0, float(np.median(likely))))
        sample = sample[:: math.ceil(len(sample) / p.PAIRS_TO_LEARN_FROM)]
        pairs = pl.DataFrame({"source": ids[0][sources[sample]], "target": ids[1][targets[sample]]})
        pairs = pairs.with_row_index("group")
        links = align_words(*vocabularies, pairs, workers, most_rounds=p.ROUNDS_TO_LEARN)
        glossary = pl.concat([glossary, translations(*vocabularies, links)])
        resemblance = Resemblance(left, right, glossary, (sources, targets))
        path = _searched(resemblance, path.sources, path.targets, p.FINAL_MARGIN)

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
    least = max(p.LEAST_EVIDENCE, p.LEAST_EVIDENCE_A_PAIR * len(evidence))
    convincing = bool(evidence.sum() > least) or _in_step(left, right, sources, targets)
    return SentenceAlignment(_pairs(path, *ids), convincing, bool(gain > p.LEAST_ALIGNMENT_GAIN))


def _in_step(left: Passages, right: Passages, sources: Ints, targets: Ints) -> bool:
    """Whether lengths alone bear an alignment out: nearly all pair singly, and closely agree."""
    lengths = left.letters[sources], right.letters[targets]
    if len(sources) < max(p.IN_STEP_PAIRS, p.IN_STEP_SHARE * max(len(left), len(right))):
        return False
    return all(map(np.ptp, lengths)) and bool(np.corrcoef(*lengths)[0, 1] > p.IN_STEP_SHARE)


def _searched(resemblance: Resemblance, sources: Ints, targets: Ints, margin: int) -> AlignmentPath:
    """The best path near a course, looking further afield for as long as that may help."""
    band = Band.around(sources, targets, margin)
    path = best_path(band, resemblance.of_block)
    while band.confines(path):
        margin *= 2
        band = Band.around(path.sources, path.targets, margin)
        if band.cells > p.MOST_BAND_CELLS:
            break
        path, before = best_path(band, resemblance.of_block), path
        if path.score < before.score + p.WORTH_WIDENING * len(band.low):
            break
    return path


def _landmarks(left: Passages, right: Passages, glossary: pl.DataFrame) -> tuple[Ints, Ints]:
    """Pairs of sentences that share a rare word, and agree on the order of the texts."""
    marks = glossary
    for side, text in zip(SIDES, (left, right), strict=True):
        rare = np.flatnonzero((np.bincount(text.lemma) <= p.LANDMARK_COUNT)[text.lemma])
        passage = np.searchsorted(text.bounds, rare, side="right") - 1
        places = pl.DataFrame(
            {side: text.lemma[rare].astype(np.int64), f"{side}_row": passage}
        ).with_columns(count=pl.len().over(side), nth=pl.int_range(pl.len()).over(side))
        on = [side] if side == "source" else [side, "count", "nth"]
        marks = marks.join(places, on=on)
    rows = marks.select("source_row", "target_row").unique()
    sources, targets = rows.sort(rows.columns, descending=[False, True]).to_numpy().T
    chain = _longest_ascent(targets.tolist())
    sources, targets = sources[chain], targets[chain]
    # A chance meeting fits the order too, but does not keep step with both of its neighbours.
    drift = np.abs(np.diff(targets - sources))
    in_step = drift <= p.LANDMARK_DRIFT + np.diff(sources) // p.SENTENCES_PER_DRIFT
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

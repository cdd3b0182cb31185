"""Choose how to pair the sentences of two treebanks, and say what is amiss with the result."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from lexicon.errors import LexiconError
from lexicon.linking import parameters as p
from lexicon.linking.arrays import Reals
from lexicon.linking.keys import SIDES
from lexicon.linking.pairing import identifiers
from lexicon.linking.pairing.alignment import align_sentences
from lexicon.linking.pairing.resemblance import Lengths, letters_of
from lexicon.linking.settings import PairBy
from lexicon.storage.tables.treebank import Treebank
from lexicon.wording import counted
from lexicon.work import Workers, in_process

_ALIGNED = "aligning the sentences"
_SEPARATE = "If they are not translations of each other, build them as separate corpora (--corpus)."


@dataclass(frozen=True)
class Pairing:
    source: Treebank
    target: Treebank
    method: str
    """Words to follow "paired by"."""
    pairs: pl.DataFrame
    """Sentence ids `source` and `target`, in the source's order, and the `group` of each pair."""
    unconfirmed: bool = False
    """The counts differ, so the pairs may have slipped, and the words could not tell."""

    def summary(self) -> str:
        """`cs-en: 1,000 sentence pairs, by parallel_id`."""
        pairs, groups = counted(self.pairs.height, "sentence pair"), self.pairs["group"].n_unique()
        grouped = f" in {counted(groups, 'group')}" if groups < self.pairs.height else ""
        return f"{self.source.lang}-{self.target.lang}: {pairs}{grouped}, by {self.method}"

    def warnings(self) -> Iterator[str]:
        both = (self.source, self.target)
        for side, treebank, other in zip(SIDES, both, both[::-1], strict=True):
            sentences = treebank.sentences.select("id", "sent_id")
            alone = sentences.filter(~pl.col("id").is_in(self.pairs[side].implode()))
            if alone.height:
                yield (
                    f"{treebank.lang}: {alone.height:,} of {sentences.height:,} sentences have no"
                    f" counterpart in {other.lang} (the first is {alone['sent_id'][0]!r})."
                )
        if self.unconfirmed:
            yield (
                f"{_described(*both)} have unequally many sentences and ids that merely count, so"
                " the pairs may be out of step. Their words give too little to tell. To go by"
                " lengths, give --pair-by alignment."
            )
        if (correlation := self.correlation()) < p.LEAST_CORRELATION:
            yield (
                f"{_described(*both)} do not look parallel: the lengths of paired sentences are"
                f" unrelated (correlation {correlation:.2f}). {_SEPARATE}"
            )

    def correlation(self) -> float:
        """Of the lengths of one-to-one pairs; 1 if they are too few to tell."""
        single = self.pairs.filter(pl.col("group").is_unique())
        if single.height < p.ENOUGH_TO_CORRELATE:
            return 1
        left, right = (
            each.sentences["length"].gather(each.sentences["id"].search_sorted(single[side]))
            for side, each in zip(SIDES, (self.source, self.target), strict=True)
        )
        return float(
            pl.select(pl.corr(pl.lit(left), pl.lit(right), method="spearman").fill_nan(1)).item()
        )

    def length_scores(self) -> Reals:
        """How well the lengths of each pair agree; below 0 is more like chance."""
        both = (self.source, self.target)
        left, right = map(letters_of, both)
        sources, targets = (
            np.searchsorted(each.sentences["id"], self.pairs[side])
            for side, each in zip(SIDES, both, strict=True)
        )
        return Lengths.fitted(left, right, (sources, targets)).scores(left[sources], right[targets])


def pair_sentences(
    source: Treebank, target: Treebank, by: PairBy = "auto", workers: Workers = in_process
) -> Pairing:
    """Which sentences translate each other. Raises `LexiconError` if none are found to."""
    if by == "auto":
        return _best_pairing(source, target, workers)
    if by == "sent_id":
        pairing = _by_sent_id(source, target)[1]
    elif by == "alignment":
        nothing = identifiers.by_position(source, target).clear()
        pairing = Pairing(
            source, target, _ALIGNED, align_sentences(source, target, nothing, workers).pairs
        )
    else:
        methods = {
            "parallel_id": identifiers.by_parallel_id,
            "verse": identifiers.by_verse,
            "position": identifiers.by_position,
        }
        pairing = Pairing(source, target, by, methods[by](source, target))
    if pairing.pairs.is_empty():
        raise LexiconError(
            f"{_described(source, target)} have no sentences that pair by {by}."
            " Leave out --pair-by to have a way chosen."
        )
    return pairing


def _best_pairing(source: Treebank, target: Treebank, workers: Workers) -> Pairing:
    parallel = identifiers.by_parallel_id(source, target)
    if parallel.height:
        return _completed(Pairing(source, target, "parallel_id", parallel))
    literal, presumed = _by_sent_id(source, target)
    verses = identifiers.by_verse(source, target)
    if verses.height and not _bear_out(verses, presumed):
        return Pairing(source, target, "verse", verses)
    if _positions_agree(source, target):
        literal = presumed = Pairing(
            source, target, "position", identifiers.by_position(source, target)
        )
    if presumed is not literal and presumed.correlation() < p.LEAST_CORRELATION:
        presumed = literal
    if presumed.pairs.height and not _may_have_slipped(presumed):
        return presumed
    aligned = align_sentences(source, target, presumed.pairs, workers)
    if aligned.convincing and aligned.better:
        method = _ALIGNED
        if presumed.pairs.height:
            method += f", since pairs by {presumed.method} fall out of step"
        return Pairing(source, target, method, aligned.pairs)
    if presumed.pairs.is_empty():
        raise LexiconError(_why_unpaired(source, target))
    return replace(presumed, unconfirmed=not aligned.convincing and source.count != target.count)


def _completed(pairing: Pairing) -> Pairing:
    """Add pairs by sent_id among the sentences left, unless both have another parallel_id."""
    source, target, pairs = pairing.source, pairing.target, pairing.pairs
    if any(
        pairs[side].n_unique() == each.sentences.height
        for side, each in zip(SIDES, (source, target), strict=True)
    ):
        return pairing
    labelled = (
        pl.col(side).is_in(identifiers.parallel_ids(each)["id"].implode())
        for side, each in zip(SIDES, (source, target), strict=True)
    )
    left_over = (~pl.col(side).is_in(pairs[side].implode()) for side in SIDES)
    method, named = next(identifiers.by_sent_id(source, target))
    more = named.filter(*left_over, ~pl.all_horizontal(labelled))
    if more.is_empty():
        return pairing
    return Pairing(
        source, target, f"parallel_id, or else {method}", identifiers.together(pairs, more)
    )


def _by_sent_id(source: Treebank, target: Treebank) -> tuple[Pairing, Pairing]:
    """The pairs by the ids as written, and by the reading of them that lengths agree with best."""
    readings = [Pairing(source, target, *each) for each in identifiers.by_sent_id(source, target)]
    if len(readings) == 1:
        return readings[0], readings[0]
    # Any pairs are better than none.
    best = max(
        readings, key=lambda it: (it.pairs.height > 0, (it.length_scores() + p.PAIR_BONUS).sum())
    )
    return readings[0], best


def _bear_out(verses: pl.DataFrame, by_ids: Pairing) -> bool:
    """Whether the ids, which are the finer measure, pair what the verses do."""
    agreed = by_ids.pairs.join(verses, on=SIDES, how="semi")
    return all(agreed.height >= p.VERSE_AGREEMENT * verses[side].n_unique() for side in SIDES)


def _positions_agree(source: Treebank, target: Treebank) -> bool:
    """Whether ids are missing, the counts are equal, and no ids speak against the order."""
    both = (source, target)
    counts = [[file.count for file in each.files] for each in both]
    if len(counts[0]) != len(counts[1]):
        counts = [[source.count], [target.count]]
    if counts[0] != counts[1] or all(each.sentences["named"].all() for each in both):
        return False
    left, right = (each.sentences.filter("named").select("position", "sent_id") for each in both)
    named = left.join(right, on="position")
    return (named["sent_id"] == named["sent_id_right"]).all()


def _may_have_slipped(pairing: Pairing) -> bool:
    """Whether the ids are mere counters, and either the counts or a run of lengths disagree."""
    source, target = pairing.source, pairing.target
    invalid = sum(each.count - each.sentences.height for each in (source, target))
    all_paired = source.count == target.count <= pairing.pairs.height + invalid
    totals = np.r_[0, np.cumsum(pairing.length_scores())]
    worst_run = (totals - np.maximum.accumulate(totals)).min()
    if all_paired and worst_run > p.OUT_OF_STEP:
        return False
    return pairing.method == "position" or all(map(identifiers.merely_counts, (source, target)))


def _described(*treebanks: Treebank) -> str:
    def files(treebank: Treebank) -> str:
        more = f" and {len(treebank.files) - 3:,} more" if len(treebank.files) > 3 else ""
        return ", ".join(file.name for file in treebank.files[:3]) + more

    return " and ".join(f"{each.lang} ({files(each)})" for each in treebanks)


def _why_unpaired(source: Treebank, target: Treebank) -> str:
    ids = [each.sentences.filter("named") for each in (source, target)]
    if any(named.is_empty() for named in ids):
        counts = (" + ".join(f"{file.count:,}" for file in each.files) for each in (source, target))
        cause = (
            "cannot be paired: without sent_id on both sides they need equally many sentences,"
            f" but have {' and '.join(counts)}"
        )
    else:
        firsts = (repr(named["parallel_id"][0] or named["sent_id"][0]) for named in ids)
        cause = f"share no sentence ids: they begin with {' and '.join(firsts)}"
    return (
        f"{_described(source, target)} {cause}. Their words give too little to align them by."
        " Give translations the same '# sent_id = ...', or insist on --pair-by position or"
        f" --pair-by alignment. {_SEPARATE}"
    )

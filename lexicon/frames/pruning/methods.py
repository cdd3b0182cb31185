"""The methods of pruning, and the choice among them.

The binomial test is Brent's (Dębowski, formula 6). The unit frdc puts a rare frame under a
commoner one with fewer arguments (Faryad, 2.4.6).
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from itertools import product
from typing import NamedTuple

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.pruning.settings import PruningSettings
from lexicon.frames.pruning.subframes import Accepted, Counts, Hierarchy, Verbs, reduce_to
from lexicon.frames.pruning.two_stage import two_stage
from lexicon.frames.pruning.vallex_thresholds import (
    Reference,
    Trial,
    appraiser,
    reference_of,
    train,
)
from lexicon.storage.tables.values import Tables


def refuted_rates(counts: Counts) -> dict[str, float]:
    """For each frame, the highest rate of error that is too low to explain its count.

    Formula 6 holds just when its threshold is at most this rate.
    """
    from scipy.special import betaincinv  # slow to import, and most builds prune nothing

    uses = sum(counts.values())
    return {f: float(betaincinv(n, uses - n + 1, p.SIGNIFICANCE)) for f, n in counts.items()}


def binomial(verbs: Verbs, reference: Reference, error_rate: float) -> Accepted:
    rates = {verb: refuted_rates(counts) for verb, counts in verbs.items()}
    worth = appraiser(verbs, reference)
    examples = (
        Trial(frame, rate, worth(verb, {frame}))
        for verb in reference
        if len(rates[verb]) > 1  # a verb's only frame stays whatever the test says
        for frame, rate in rates[verb].items()
    )
    threshold = train(examples, error_rate)
    return {
        verb: {frame for frame, rate in found.items() if rate >= threshold(frame)}
        for verb, found in rates.items()
    }


def merge_extensions(counts: Counts, coefficient: float) -> dict[str, str]:
    """For each of a verb's frames, the one that it is merged with, or itself."""
    hierarchy = Hierarchy(counts)
    weights: dict[str, int] = {}
    for frame in hierarchy.subframes:  # largest first
        weights[frame] = counts[frame] + sum(weights[f] for f in hierarchy.branches(frame))
    merged: dict[str, str] = {}
    for frame in reversed(hierarchy.subframes):
        target, count = merged.setdefault(frame, frame), counts[frame]
        # Each merger adds to the count, so one pass from the lightest branch finds them all.
        for branch in sorted(hierarchy.branches(frame), key=weights.__getitem__):
            if target != frame or count > coefficient * weights[branch]:
                merged[branch] = target
                count += weights[branch]
    return merged


Reduced = Mapping[str, Mapping[str, str]]
"""For each verb and each of its observed frames, the frame that it goes under."""


class Reduction(NamedTuple):
    """The settings that bear on reduction. Corpora that agree in them pool their counts."""

    frdc: bool
    settings: PruningSettings


def reduce_frames(observed: pl.DataFrame, tables: Tables, reduction: Reduction) -> pl.DataFrame:
    """`observed` (lang, verb, label, count) with `reduced`, the label that each row goes under."""
    frdc, settings = reduction
    observed = observed.with_columns(reduced="label")
    if observed.is_empty() or (not frdc and settings.prune == "none"):
        return observed
    parts = []
    for (lang,), rows in observed.group_by("lang"):
        if frdc:
            rows = _renamed(rows, apply_frdc(count_frames(rows, "reduced"), settings))
        if settings.prune != "none":
            verbs = count_frames(rows, "reduced")
            reference = reference_of(tables, str(lang), verbs) if settings.train else {}
            rows = _renamed(rows, prune(verbs, reference, settings))
        parts.append(rows)
    return pl.concat(parts)


def count_frames(rows: pl.DataFrame, frame: str) -> Verbs:
    """From rows of one language with `verb`, `count` and the named column of frames."""
    verbs: dict[str, Counter[str]] = defaultdict(Counter)
    for verb, label, count in sorted(rows.select("verb", frame, "count").iter_rows()):
        verbs[verb][label] += count
    return dict(verbs)


def _renamed(rows: pl.DataFrame, reduced: Reduced) -> pl.DataFrame:
    labels = [reduced[verb][frame] for verb, frame in rows.select("verb", "reduced").iter_rows()]
    return rows.with_columns(reduced=pl.Series(labels, dtype=pl.String))


def apply_frdc(verbs: Verbs, settings: PruningSettings) -> Reduced:
    return {verb: merge_extensions(verbs[verb], settings.frdc_coefficient) for verb in verbs}


def prune(verbs: Verbs, reference: Reference, settings: PruningSettings) -> Reduced:
    """Prune one language. The reference sets the thresholds, and what it lists is never pruned."""
    accepted = _accepted(verbs, reference, settings)
    for verb, listed in reference.items():
        accepted[verb] |= listed.frames.intersection(verbs[verb])
    return {verb: reduce_to(accepted[verb], counts) for verb, counts in verbs.items()}


def _accepted(verbs: Verbs, reference: Reference, settings: PruningSettings) -> Accepted:
    match settings.prune:
        case "none":
            return {verb: set(counts) for verb, counts in verbs.items()}
        case "hierarchy":
            return _surface_frames(verbs, reference, (settings.least_count, settings.share))
        case "binomial":
            return binomial(verbs, reference, settings.error_rate)
        case "two-stage":
            return two_stage(verbs, reference, settings.share)
        case "union":
            tested = binomial(verbs, reference, settings.error_rate)
            staged = two_stage(verbs, reference, settings.share)
            return {verb: tested[verb] | staged[verb] for verb in verbs}


def _surface_frames(verbs: Verbs, reference: Reference, default: tuple[int, float]) -> Accepted:
    hierarchies = {verb: Hierarchy(counts) for verb, counts in verbs.items()}
    worth = appraiser(verbs, reference)

    def score(limits: tuple[int, float]) -> float:
        total = sum(worth(verb, hierarchies[verb].surface_frames(*limits)) for verb in reference)
        return total + p.THRESHOLD_MARGIN if limits == default else total

    best = max((default, *product(p.TRIED_COUNTS, p.TRIED_SHARES)), key=score)
    return {verb: hierarchy.surface_frames(*best) for verb, hierarchy in hierarchies.items()}

"""From the scorers' opinions of candidates to the best set of links in which no item has two."""

from collections import defaultdict
from collections.abc import Mapping
from operator import itemgetter

import numpy as np
import polars as pl

from lexicon.linking import parameters as p
from lexicon.linking.arrays import Flags, Ints, Reals, opens_run
from lexicon.linking.keys import SIDES
from lexicon.model import KEYS_PER_SENTENCE

_DIGITS = 4
_LARGEST_KNOT = 20
_NOMINALS = ("nsubj", "obj", "iobj")


def chosen(scored: pl.DataFrame, weights: Mapping[str, float], threshold: float) -> pl.DataFrame:
    """The best one-to-one choice of candidates, whose `score` is their scorers' weighted mean."""
    mean = sum(pl.col(name) * weights[name] for name in sorted(weights)) / sum(weights.values())
    rows = scored.with_columns(score=mean)
    if rows["score"].has_nulls():
        rows = rows.with_columns(pl.col("score").fill_null(_elided(threshold)))
    rows = rows.with_columns(pl.col("score").round(_DIGITS)).filter(pl.col("score") > threshold)
    left, right = (rows[f"{side}_item"].to_numpy() for side in SIDES)
    return rows.filter(best_matching(left, right, rows["score"].to_numpy() - threshold))


def _elided(threshold: float) -> pl.Expr:
    """An elided argument has no word to compare, so it takes what the overt ones leave."""
    source, target = pl.col("source_deprel"), pl.col("target_deprel")
    fit = (
        pl.when(source == target)
        .then(p.ELIDED_SAME_RELATION)
        .when(source.is_in(_NOMINALS) & target.is_in(_NOMINALS))
        .then(p.ELIDED_OTHER_NOMINAL)
        .otherwise(0)
    )
    claim = pl.when(pl.col("score") > threshold).then("score").otherwise(0)
    return fit * (1 - pl.max_horizontal(claim.max().over(f"{side}_item") for side in SIDES))


def best_matching(left: Ints, right: Ints, gain: Reals) -> Flags:
    """Whether each candidate, a distinct pair of items, is chosen. None without gain is."""
    chosen = np.zeros(len(gain), bool)
    rest = np.flatnonzero(gain > 0)
    # A link that gains more than its two best rivals together is in every best matching.
    while len(rest):
        lefts, rights, gains = left[rest], right[rest], gain[rest]
        sure = gains > _best_rival(lefts, gains) + _best_rival(rights, gains)
        if not sure.any():
            chosen[rest] = _contested(lefts, rights, gains)
            break
        chosen[rest[sure]] = True
        rest = rest[~(np.isin(lefts, lefts[sure]) | np.isin(rights, rights[sure]))]
    return chosen


def _best_rival(items: Ints, gain: Reals) -> Reals:
    """For each candidate, the greatest gain of another one with the same item, or 0."""
    order = np.lexsort((-gain, items))
    gains, best = gain[order], opens_run(items[order])
    runner_up = np.where(np.roll(best, -1), 0, np.roll(gains, -1))
    rival = np.empty_like(gain)
    rival[order] = np.where(best, runner_up, gains[best][np.cumsum(best) - 1])
    return rival


def _contested(left: Ints, right: Ints, gain: Reals) -> Flags:
    """Choose within each knot of rivals. Trying out a small one is quicker than loading scipy."""
    items = [np.unique(each, return_inverse=True)[1] for each in (left, right)]
    knot, before = np.arange(len(gain)), np.full(len(gain), -1)
    while not np.array_equal(knot, before):
        before = knot
        for item in items:
            least = np.full(len(gain), len(gain))
            np.minimum.at(least, item, knot)
            knot = least[item]
    large = np.bincount(knot)[knot] > _LARGEST_KNOT
    chosen = np.zeros(len(gain), bool)
    if large.any():
        chosen[large] = _solved(left[large], right[large], gain[large])
    knots = defaultdict(list)
    for row in np.flatnonzero(~large).tolist():
        knots[knot[row]].append((row, int(left[row]), int(right[row]), float(gain[row])))
    for rivals in knots.values():
        chosen[_tried_out(rivals)[1]] = True
    return chosen


def _tried_out(rivals: list[tuple[int, int, int, float]]) -> tuple[float, list[int]]:
    """The greatest gain of some candidates (row, two items, gain), and the rows that give it."""
    if not rivals:
        return 0, []
    (row, left, right, gain), *rest = rivals
    compatible = [rival for rival in rest if rival[1] != left and rival[2] != right]
    total, rows = _tried_out(compatible)
    taken = total + gain, [row, *rows]
    if len(compatible) == len(rest):
        return taken
    return max(taken, _tried_out(rest), key=itemgetter(0))


def _solved(left: Ints, right: Ints, gain: Reals) -> Flags:
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    row, column = (np.unique(items, return_inverse=True)[1] for items in (left, right))
    rows, columns = row.max() + 1, column.max() + 1
    # The solver matches every row, so each has a column of its own that stands for no link.
    # Whole weights keep it from circling for ever on differences that are only rounding.
    each = np.arange(rows)
    weights = np.r_[np.ceil(gain * 10_000), np.zeros(rows)] + 1
    graph = csr_array((weights, (np.r_[row, each], np.r_[column, columns + each])))
    _, partner = min_weight_full_bipartite_matching(graph, maximize=True)
    chosen: Flags = partner[row] == column
    return chosen


def with_items(rows: pl.DataFrame, group: pl.Expr, within: str) -> pl.DataFrame:
    """Number the items of each side, which the column `within` tells apart in their group."""
    return rows.with_columns(
        (group.cast(pl.Int64) * KEYS_PER_SENTENCE + pl.col(f"{side}_{within}"))
        .rank("dense")
        .alias(f"{side}_item")
        for side in SIDES
    )

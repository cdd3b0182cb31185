"""The best way through two texts, in steps that each pair a few sentences or pass some over."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexicon.linking import parameters as p
from lexicon.linking.arrays import Ints, Reals

_SHAPES = list(p.STEPS)
_LONGEST = max(map(max, p.STEPS))
_ROWS_AT_ONCE = 32
_NEVER = -1e18

BlockScores = Callable[[range, range, list[tuple[int, int]]], list[Reals]]
"""See `Resemblance.of_block`."""


@dataclass(frozen=True)
class Band:
    """For each number of source sentences done, the least and the most target sentences done."""

    low: Ints
    high: Ints

    @classmethod
    def around(cls, sources: Ints, targets: Ints, margin: Ints | int) -> "Band":
        """Near a line through these points, which ascend from (0, 0) to the ends of the texts."""
        rows = np.arange(sources[-1] + 1)
        # A steep stretch of the line, or a gap, lies within one row and must be covered whole.
        low = np.interp(rows - 1, sources, targets, left=0) - margin
        high = np.interp(rows + 1, sources, targets) + margin
        low = np.minimum.accumulate(low[::-1])[::-1]
        ends = (low, np.maximum.accumulate(high) + 1)
        return cls(*(end.clip(0, targets[-1]).astype(np.int64) for end in ends))

    @property
    def cells(self) -> int:
        return int((self.high - self.low + 1).sum())

    def confines(self, path: "AlignmentPath") -> bool:
        """Whether the path runs along an edge, beyond which a better one may lie."""
        low, high = self.low[path.sources], self.high[path.sources]
        at_low = (path.targets <= low + 1) & (low > 0)
        return bool((at_low | (path.targets >= high - 1) & (high < self.high[-1])).any())


@dataclass(frozen=True)
class AlignmentPath:
    sources: Ints
    """How many source sentences are done after each step, beginning with 0."""
    targets: Ints
    score: float

    def one_to_one(self) -> tuple[Ints, Ints]:
        single = (np.diff(self.sources) == 1) & (np.diff(self.targets) == 1)
        return self.sources[:-1][single], self.targets[:-1][single]


def gaps_score(paired: Ints, count: int) -> float:
    """What it costs a path to pair only these of a text's sentences, which ascend."""
    gaps = np.diff(np.r_[-1, paired, count]) - 1
    return float(p.GAP_OPENS * np.count_nonzero(gaps) + p.GAP_GOES_ON * gaps.sum())


def best_path(band: Band, scores: BlockScores) -> AlignmentPath:
    """Dynamic programming, a row of the band at a time."""
    lows, highs = band.low.tolist(), band.high.tolist()
    # The last few rows of best scores, each shifted right so that no step falls off its start.
    recent = np.full((_LONGEST + 1, highs[-1] + 1 + _LONGEST), _NEVER)
    in_gap, gap_length = np.full(highs[-1] + 1, _NEVER), np.zeros(highs[-1] + 1, np.int32)
    slope = p.GAP_GOES_ON * np.arange(highs[-1] + 1)
    trail: list[tuple[NDArray[Any], ...]] = []
    for row, gains in enumerate(_gains(band, scores)):
        low, end = lows[row], highs[row] + 1
        options = np.empty((len(_SHAPES) + 1, end - low))
        for option, gain, (m, n) in zip(options, gains, _SHAPES, strict=False):
            before = recent[(row - m) % len(recent), low + _LONGEST - n : end + _LONGEST - n]
            np.add(before, gain, out=option)
        opened = recent[(row - 1) % len(recent), low + _LONGEST : end + _LONGEST] + p.GAP_OPENS
        gap_length[low:end] = np.where(opened >= in_gap[low:end], 1, gap_length[low:end] + 1)
        options[-1] = in_gap[low:end] = np.maximum(opened, in_gap[low:end]) + p.GAP_GOES_ON
        if row == 0:
            options[0, 0] = 0
        step, arrived = options.argmax(0), options.max(0)
        # A gap in the targets stays within the row, and begins wherever that is best so far.
        level = arrived - slope[low:end]
        peak = np.maximum.accumulate(level)
        skips = peak + p.GAP_OPENS > level
        best = recent[row % len(recent)]
        best[lows[max(row - len(recent), 0)] : low + _LONGEST] = _NEVER
        best[low + _LONGEST : end + _LONGEST] = (
            np.maximum(peak + p.GAP_OPENS, level) + slope[low:end]
        )
        step = np.where(step == len(_SHAPES), -gap_length[low:end], step).astype(np.int32)
        trail.append((step, skips, level == peak))
    return _traced(trail, lows, highs[-1], float(best[-1]))


def _gains(band: Band, scores: BlockScores) -> Iterator[Reals]:
    """For each row of the band, what each kind of step gains by ending in each of its cells."""
    priors = np.array(list(p.STEPS.values()))[:, None, None]
    yield np.zeros((len(p.STEPS), band.high[0] + 1 - band.low[0]))
    for first in range(1, len(band.low), _ROWS_AT_ONCE):
        rows = range(first, min(first + _ROWS_AT_ONCE, len(band.low)))
        sources = range(max(first - _LONGEST, 0), rows[-1])
        targets = range(max(band.low[first] - _LONGEST, 0), max(band.high[rows[-1]], 1))
        # A step that ends after k sentences has its last at k - 1; none ends after no targets.
        block = np.pad(scores(sources, targets, _SHAPES) + priors, ((0, 0), (0, 0), (1, 0)))
        for row in rows:
            low, high = band.low[row] - targets.start, band.high[row] - targets.start
            yield block[:, row - 1 - sources.start, low : high + 1]


def _traced(
    trail: list[tuple[NDArray[Any], ...]], lows: list[int], last: int, score: float
) -> AlignmentPath:
    row, column = len(trail) - 1, last
    points = [(row, column)]
    while row or column:
        steps, skips, peaks = trail[row]
        if skips[column - lows[row]]:
            column = lows[row] + int(np.flatnonzero(peaks[: column - lows[row]])[-1])
            points.append((row, column))
        if row or column:
            step = int(steps[column - lows[row]])
            m, n = _SHAPES[step] if step >= 0 else (-step, 0)
            row, column = row - m, column - n
            points.append((row, column))
    sources, targets = np.array(points[::-1]).T
    return AlignmentPath(sources, targets, score)

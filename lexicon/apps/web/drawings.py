"""Where things stand in the drawings: dependency trees, and tables as figures.

The templates in `templates/drawings` turn these into SVG. Text is measured by estimate, since a
server has no fonts.
"""

import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate

from lexicon.apps.web.layout import direction
from lexicon.storage.graph.store import Row

_WORD_SIZE, _LABEL_SIZE = 16, 10
_LEVEL = 22
"""The height that an arc adds to those under it."""
_BETWEEN = 110
"""The distance between the two sentences."""
_MARGIN = 16


def text_width(text: str, size: float) -> float:
    def share(letter: str) -> float:
        if unicodedata.combining(letter):
            return 0
        if unicodedata.east_asian_width(letter) in "WF":
            return 1
        return (
            0.35 if letter in " iljt.,:;'|" else 0.8 if letter.isupper() or letter in "mw" else 0.6
        )

    return size * sum(map(share, text))


@dataclass(frozen=True)
class DrawnWord:
    text: str
    x: int
    y: int
    mark: int | None
    """The number of the role that it fills, 0 for the verb, or None."""


@dataclass(frozen=True)
class Arc:
    """From a head to its dependent; the root's has no head."""

    relation: str
    head: int | None
    dependent: int
    foot: int
    top: int
    mark: int | None


@dataclass(frozen=True)
class Trees:
    width: int
    height: int
    words: list[DrawnWord]
    arcs: list[Arc]
    links: list[tuple[DrawnWord, DrawnWord, int | None]]


def trees(source: Row, target: Row | None, links: Sequence[Row], verb: int) -> Trees:
    """A sentence under its tree, and its translation over its own, with one verb's roles marked."""
    (clause,) = (each for each in source["verbs"] if each["word"] == verb)
    marks = {word: n for n, word in enumerate(clause["roles"], 1)}
    marks |= {verb: 0, clause["particle"]: 0}
    own = [link for link in links if link["verb"] == verb and link["source"] in marks]
    their_marks = {link["target"]: marks[link["source"]] for link in own}

    baseline = _MARGIN + _WORD_SIZE + _LEVEL * max(_levels(source).values(), default=0) + 6
    upper, arcs, width = _tree(source, marks, baseline, -1)
    if target is None:
        return Trees(width, baseline + _MARGIN, upper, arcs, [])
    lower, lower_arcs, lower_width = _tree(target, their_marks, baseline + _BETWEEN, 1)
    lines = []
    for link in links:
        word = upper[link["source"] - 1]
        lines.append((word, lower[link["target"] - 1], word.mark if link in own else None))
    height = max([baseline + _BETWEEN, *(arc.top for arc in lower_arcs)]) + _MARGIN
    return Trees(max(width, lower_width), height, upper + lower, arcs + lower_arcs, lines)


def _tree(
    sentence: Row, marks: Mapping[int, int], baseline: int, sign: int
) -> tuple[list[DrawnWord], list[Arc], int]:
    """The words, the arcs and the width. With the sign -1 the arcs rise; with 1 they hang."""
    rows = sentence["words"]
    widths = [
        max(text_width(row["form"], _WORD_SIZE), text_width(row["relation"], _LABEL_SIZE) + 12) + 12
        for row in rows
    ]
    ends = list(accumulate(widths, initial=_MARGIN))
    width = round(ends[-1]) + _MARGIN
    places = [round(start + own / 2) for start, own in zip(ends, widths, strict=False)]
    if direction(sentence["text"]) == "rtl":
        places = [width - x for x in places]
    words = [
        DrawnWord(row["form"], places[n], baseline, marks.get(n + 1)) for n, row in enumerate(rows)
    ]
    foot = baseline + (8 if sign > 0 else -_WORD_SIZE - 2)
    arcs = []
    for n, level in _levels(sentence).items():
        head, word = rows[n - 1]["head"], words[n - 1]
        # An arc leaves beside the middle of its head, where the head's own arc arrives.
        start = places[head - 1] + (5 if word.x > places[head - 1] else -5) if head else None
        mark = word.mark if word.mark and head and words[head - 1].mark == 0 else None
        top = foot + sign * level * _LEVEL
        arcs.append(Arc(rows[n - 1]["relation"], start, word.x, foot, top, mark))
    return words, arcs, width


def _levels(sentence: Row) -> dict[int, int]:
    """For each word, the height of its arc: one more than any shorter arc that it overlaps."""
    heads = {n: row["head"] for n, row in enumerate(sentence["words"], 1)}
    spans = {n: sorted((n, head)) for n, head in heads.items() if head}
    levels: dict[int, int] = {}
    for n, (left, right) in sorted(spans.items(), key=lambda item: item[1][1] - item[1][0]):
        under = (level for m, level in levels.items() if spans[m][0] < right and spans[m][1] > left)
        levels[n] = 1 + max(under, default=0)
    highest = 1 + max(levels.values(), default=0)
    return levels | {n: highest for n, head in heads.items() if head == 0}


def column_edges(rows: Sequence[Sequence[str]], size: float) -> list[int]:
    """Where each column of a table starts, and where the last ends."""
    widths = (max(text_width(cell, size) for cell in column) for column in zip(*rows, strict=True))
    return list(accumulate((round(width + 1.5 * size) for width in widths), initial=_MARGIN))

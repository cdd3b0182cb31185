"""Regular differences between related languages, as cheap edits. Each language lists its own."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache

from lexicon.languages.catalogue import language_of
from lexicon.languages.codes import base_code
from lexicon.linking import parameters as p

Changes = Mapping[str, Mapping[str, float]]
"""For a few letters of the source, the cost of each of their counterparts."""


@cache
def changes_between(source: str, target: str) -> Changes:
    """The cheap edits from one language to the other; none for most pairs."""
    own = language_of(source).sound_changes.get(base_code(target))
    backwards = own is None
    levels = own or language_of(target).sound_changes.get(base_code(source), {})
    changes: dict[str, dict[str, float]] = defaultdict(dict)
    for cost, edits in sorted(levels.items(), reverse=True):
        for edit in edits.split():
            old, new = reversed(edit.split(":")) if backwards else edit.split(":")
            changes[old][new] = cost
    return dict(changes)


def weighted_distance(source: str, target: str, changes: Changes) -> float:
    """Levenshtein's distance, in which the `changes` cost less than 1."""
    source, target = (text.replace(" ", "$") + "$" for text in (source, target))
    ends = [
        {target[j - n : j] for n in range(1, min(j, p.LONGEST_SOUND_CHANGE) + 1)}
        for j in range(len(target) + 1)
    ]
    rows = [[float(j) for j in range(len(target) + 1)]]
    for i, letter in enumerate(source, 1):
        edits = [
            (rows[i - n], changes[old])
            for n in range(1, min(i, p.LONGEST_SOUND_CHANGE) + 1)
            if (old := source[i - n : i]) in changes
        ]
        above, row = rows[-1], [float(i)]
        for j, other in enumerate(target, 1):
            cost = min(above[j - 1] + (letter != other), above[j] + 1, row[-1] + 1)
            for earlier, costs in edits:
                for new in ends[j] & costs.keys():
                    cost = min(cost, earlier[j - len(new)] + costs[new])
            row.append(cost)
        rows.append(row)
    return rows[-1][-1]

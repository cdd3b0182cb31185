"""Which other frames of a verb may stand in for a frame, where two corpora meet at a pivot.

One corpus may have *wait for* and the other only *wait*, or *say something* and *say that*. But
*wait for* never stands in for *wait on*.
"""

from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from lexicon.dictionary.cache import rows_by_id
from lexicon.model import frame_arguments, split_label
from lexicon.storage.graph.store import Store

_CANDIDATES = 24
"""How many of a verb's commonest frames are considered."""
_PER_ARGUMENT = 0.6
_OTHER_FORM = 0.5
_COMPLEMENTS = {"obj", "ccomp", "xcomp"}


class Variant(NamedTuple):
    frame: str
    likeness: float
    mapping: tuple[int, ...]
    """For each argument of the frame that it stands in for, its own position or 0."""


def find_variants(store: Store, verb_of: Mapping[str, str]) -> dict[str, list[Variant]]:
    """The variants of each of these frames."""
    by_verb = rows_by_id(store, "frames-of-verbs", verb_of.values())
    rows = [row for own in by_verb.values() for row in own]
    labels = {row["id"]: row["label"] for row in rows}
    frames = defaultdict(list)
    for row in sorted(rows, key=lambda row: (-row["count"], row["id"])):
        frames[row["verb"]].append(row["id"])
    return {
        frame: [
            Variant(other, *compared)
            for other in frames[verb][:_CANDIDATES]
            if other != frame and (compared := compare_frames(labels[frame], labels[other]))
        ]
        for frame, verb in verb_of.items()
    }


@lru_cache(maxsize=1 << 16)
def compare_frames(label: str, other: str) -> tuple[float, tuple[int, ...]] | None:
    """How alike two frames are and how their arguments pair; None if their obliques conflict."""
    ours, theirs = frame_arguments(label), frame_arguments(other)
    lost, gained = [a for a in ours if a not in theirs], [a for a in theirs if a not in ours]
    lost_as, gained_as = ([split_label(a)[0] for a, _ in side] for side in (lost, gained))
    if "obl" in lost_as and "obl" in gained_as:
        return None
    positions = {argument: n for n, argument in enumerate(theirs, 1)}
    if len(lost) == len(gained) == 1 and {*lost_as, *gained_as} <= _COMPLEMENTS:
        positions[lost[0]] = positions[gained[0]]
    differences = len(lost) + len(gained)
    likeness = _PER_ARGUMENT**differences * (_OTHER_FORM / _PER_ARGUMENT if lost and gained else 1)
    return likeness, tuple(positions.get(argument, 0) for argument in ours)

"""Which other frames of a verb may stand in for a frame, where two corpora meet at a pivot.

One corpus may have *wait for* and the other only *wait*, or *say something* and *say that*. But
*wait for* never stands in for *wait on*.
"""

from collections import defaultdict
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from lexicon.dictionary.fetching.stored_frames import frames_of
from lexicon.dictionary.parameters import (
    COMMON_FRAMES,
    LIKENESS_OF_OTHER_FORM,
    LIKENESS_PER_ARGUMENT,
)
from lexicon.model import frame_arguments, split_label
from lexicon.storage.graph.store import Store

_COMPLEMENTS = {"obj", "ccomp", "xcomp"}


class Variant(NamedTuple):
    frame: str
    likeness: float
    mapping: tuple[int, ...]
    """For each argument of the frame that it stands in for, its own position or 0."""


def find_variants(store: Store, verb_of: Mapping[str, str]) -> dict[str, list[Variant]]:
    """The variants of each of these frames."""
    labels, frames = {}, defaultdict(list)
    for each in frames_of(store, verb_of.values()):
        labels[each.id] = each.label
        frames[each.verb].append(each.id)
    return {
        frame: [
            Variant(other, *compared)
            for other in frames[verb][:COMMON_FRAMES]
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
    likeness = LIKENESS_PER_ARGUMENT ** (len(lost) + len(gained))
    if lost and gained:
        likeness *= LIKENESS_OF_OTHER_FORM / LIKENESS_PER_ARGUMENT
    return likeness, tuple(positions.get(argument, 0) for argument in ours)

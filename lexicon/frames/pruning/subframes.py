"""Frames as sets of arguments, and their hierarchy by inclusion (Bojar, 4.2 and 4.3).

Elsewhere in this package a frame is its label.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Set
from functools import lru_cache

from lexicon.model import frame_arguments, frame_label, split_label

NumberedLabel = tuple[str, int]
"""An argument's label, and how many like it stand before it in the frame."""

Counts = Mapping[str, int]
"""How often each frame of one verb was observed."""

Verbs = Mapping[str, Counts]
"""The observed frames of each verb of one language."""

Accepted = dict[str, set[str]]
"""The frames that a method of pruning accepts for each verb."""


@lru_cache(maxsize=1 << 16)
def arguments_of(frame: str) -> frozenset[NumberedLabel]:
    return frozenset(frame_arguments(frame))


@lru_cache(maxsize=1 << 16)
def frame_of(arguments: frozenset[NumberedLabel]) -> str:
    return frame_label(label for label, _ in arguments)


def all_arguments(frames: Iterable[str]) -> frozenset[NumberedLabel]:
    return frozenset().union(*map(arguments_of, frames))


def subjects_among(arguments: Iterable[NumberedLabel]) -> set[NumberedLabel]:
    return {a for a in arguments if split_label(a[0])[0] in ("nsubj", "csubj")}


def usual_subject(verbs: Verbs) -> set[NumberedLabel]:
    """The subject that most verbs of the language have, if any has one."""
    having = Counter(a for counts in verbs.values() for a in subjects_among(all_arguments(counts)))
    return {max(sorted(having), key=having.__getitem__)} if having else set()


def reduce_to(accepted: Set[str], counts: Counts) -> dict[str, str]:
    """For each observed frame, the accepted one that it goes under.

    A verb for which nothing is accepted keeps its commonest frame.
    """

    def rank(frame: str) -> tuple[int, int, str]:
        return -counts.get(frame, 0), len(arguments_of(frame)), frame

    ranked = sorted(accepted, key=rank) or [min(counts, key=rank)]

    def nearest(frame: str) -> str:
        own = arguments_of(frame)
        # Lose as few arguments as possible, and then presume as few elided as possible.
        return min(ranked, key=lambda f: (len(own - arguments_of(f)), len(arguments_of(f) - own)))

    return {frame: frame if frame in accepted else nearest(frame) for frame in counts}


def nearest_subframes(frames: Iterable[str]) -> dict[str, list[str]]:
    """For each of a verb's frames, largest first, the largest others that it includes."""
    bags = {frame: arguments_of(frame) for frame in frames}
    largest_first = sorted(bags, key=lambda frame: (-len(bags[frame]), frame))
    nearest: dict[str, list[str]] = {}
    for start, frame in enumerate(largest_first, 1):
        found = nearest[frame] = []
        for other in largest_first[start:]:
            if bags[other] < bags[frame] and not any(bags[other] < bags[f] for f in found):
                found.append(other)
    return nearest


class Hierarchy:
    """A superframe has the arguments of its subframe, and more."""

    def __init__(self, counts: Counts) -> None:
        self.counts = counts
        self.subframes = nearest_subframes(counts)
        self.roots = [frame for frame, smaller in self.subframes.items() if not smaller]
        self.superframes: dict[str, list[str]] = defaultdict(list)
        self._totals: Counter[str] = Counter()
        below: dict[str, set[str]] = {}
        for frame, smaller in reversed(self.subframes.items()):
            below[frame] = {frame}.union(*(below[subframe] for subframe in smaller))
            self._totals.update(dict.fromkeys(below[frame], counts[frame]))
            for subframe in smaller:
                self.superframes[subframe].append(frame)

    def total(self, frame: str) -> int:
        """The observations of the frame and of all its superframes."""
        return self._totals[frame]

    def commonest_first(self, frames: Iterable[str]) -> list[str]:
        return sorted(frames, key=lambda frame: (-self.total(frame), frame))

    def branches(self, frame: str) -> list[str]:
        """Its superframes in a tree, where each frame hangs only on its commonest subframe."""
        larger = self.superframes[frame]
        return [f for f in larger if self.commonest_first(self.subframes[f])[0] == frame]

    def surface_frames(self, least_count: int, least_share: float) -> set[str]:
        """Go from each frame seen often enough to the superframes that have their share of it.

        Bojar keeps only the frames where this ends. We also keep one on the way that has its share
        by itself, or `eat` would lose its intransitive use to `eat something`.
        """
        uses = sum(self.counts.values())
        waiting = {root for root in self.roots if self.total(root) >= least_share * uses}
        surface = set()
        for frame in reversed(self.subframes):
            if frame in waiting:
                enough = least_share * self.total(frame)
                strong = [f for f in self.superframes[frame] if self.total(f) >= enough]
                if self.total(frame) < least_count:
                    strong = []
                if not strong or self.counts[frame] >= enough:
                    surface.add(frame)
                waiting.update(strong)
        return surface

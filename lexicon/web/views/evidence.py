"""Why frames have their functors."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby
from operator import itemgetter

from lexicon.dictionary.assembly import fetch_frames
from lexicon.dictionary.entries import Frame
from lexicon.graph.store import Row, Store
from lexicon.web.request import Answer


def functor_evidence(store: Store, frames: Sequence[Frame]) -> Answer:
    """The frames that the functors were projected through, and the Vallex entries behind all."""
    passed = {
        step.partition(".")[0]
        for frame in frames
        for argument in frame.arguments
        for step in argument.functor_path
    }
    return {
        "origins": fetch_frames(store, passed) if passed else {},
        "matches": _matches(store, passed | {frame.id for frame in frames}),
    }


def _matches(store: Store, frames: set[str]) -> dict[str, list[Row]]:
    rows = store.ask("internal/web-matches", ids=sorted(frames))
    matches = defaultdict(list)
    for (frame, vallex, entry, score), slots in groupby(
        rows, itemgetter("frame", "vallex", "entry", "score")
    ):
        match = {"vallex": vallex, "entry": entry, "score": score, "slots": [*map(_slot, slots)]}
        matches[frame].append(match)
    return dict(matches)


def _slot(row: Row) -> Row:
    argument = row["filled"].index(row["position"]) + 1 if row["position"] in row["filled"] else 0
    return {**{name: row[name] for name in ("functor", "status", "forms")}, "argument": argument}

"""Frames with their arguments, as read from a store."""

from collections.abc import Iterable
from typing import NamedTuple

from lexicon.dictionary.fetching.cache import grouped, kept_by_key, rows_by_id
from lexicon.dictionary.values.by_frame import Argument, Frame
from lexicon.storage.graph.store import Row, Store


class VerbFrame(NamedTuple):
    """A frame before its arguments are fetched."""

    id: str
    verb: str
    """The verb's id."""
    label: str
    occurrences: int


def frames_of(store: Store, verbs: Iterable[str]) -> list[VerbFrame]:
    """The frames of these verbs, commonest first."""
    rows = (row for own in rows_by_id(store, "frames-of-verbs", verbs).values() for row in own)
    frames = (VerbFrame(row["id"], row["verb"], row["label"], row["count"]) for row in rows)
    return sorted(frames, key=lambda frame: (-frame.occurrences, frame.id))


@kept_by_key
def fetch_frames(store: Store, ids: list[str]) -> dict[str, Frame]:
    """The frames with these ids."""
    rows = grouped(store.ask("internal/arguments", ids=ids))
    frames = {}
    for key, [row] in rows_by_id(store, "frames", ids).items():
        arguments = tuple(map(_argument, rows[key]))
        frames[key] = Frame(
            key, row["lang"], row["lemma"], row["headword"], arguments, row["count"]
        )
    return frames


def _argument(row: Row) -> Argument:
    del row["frame"]
    path, rivals = tuple(row.pop("functor_path")), tuple(row.pop("functor_rivals"))
    return Argument(**row, functor_path=path, functor_rivals=rivals)


def frames_behind(frames: Iterable[Frame]) -> set[str]:
    """The ids of the frames through which the functors of these were projected."""
    paths = (argument.functor_path for frame in frames for argument in frame.arguments)
    return {frame_of(argument) for path in paths for argument in path}


def frame_of(argument: str) -> str:
    """The id of the frame that has the argument with this id."""
    return argument.partition(".")[0]

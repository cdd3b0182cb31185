"""Send tasks that read and write partitions to workers on other machines.

A worker that can reach a task's files uses them where they lie, and only their names travel. For
any other, the partitions travel with the task, and those that it writes travel back.
"""

import io
import os
import pickle
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple
from uuid import uuid4

from lexicon.storage.tables.partitions import Partition, Scratch, scratch_folder

Place = Partition | Scratch


class Parcel(NamedTuple):
    """A task or a result, with the partitions and scratch folders in it kept apart."""

    pickled: bytes
    places: list[Place]
    contents: Mapping[Path, bytes] | None = None
    """The bytes of each partition, unless they are to be read where they lie."""

    def filled(self) -> "Parcel":
        paths = {place.path for place in self.places if isinstance(place, Partition)}
        return self._replace(contents={path: path.read_bytes() for path in paths})

    def scratch(self) -> Scratch | None:
        """The folder in which a task wants its results."""
        return next((place for place in self.places if isinstance(place, Scratch)), None)


def pack(value: object) -> Parcel:
    import cloudpickle

    places: list[Place] = []

    def number(found: object) -> int | None:
        if not isinstance(found, Place):
            return None
        places.append(found)
        return len(places) - 1

    class Packer(cloudpickle.Pickler):  # type: ignore[misc]
        persistent_id = staticmethod(number)

    Packer(file := io.BytesIO()).dump(value)
    return Parcel(file.getvalue(), places)


def unpack(parcel: Parcel, scratch: Scratch | None) -> Any:
    """The value. If the parcel holds its partitions, they are first written to `scratch`."""
    places = parcel.places
    if scratch and (contents := parcel.contents) is not None:
        paths = {path: scratch.folder / f"{uuid4().hex}.parquet" for path in contents}
        for path, content in contents.items():
            paths[path].write_bytes(content)
        places = [
            Partition(paths[place.path], place.sha256) if isinstance(place, Partition) else scratch
            for place in places
        ]

    class Unpacker(pickle.Unpickler):
        def persistent_load(self, number: int) -> Place:
            return places[number]

    return Unpacker(io.BytesIO(parcel.pickled)).load()


def perform(parcel: Parcel) -> Parcel | None:
    """On a worker: the result of a packed task, or None if its files cannot be reached."""
    if parcel.contents is None:
        if not all(map(_is_reachable, parcel.places)):
            return None
        task: Callable[[], object] = unpack(parcel, None)
        return pack(task())
    with scratch_folder() as scratch:
        return pack(unpack(parcel, scratch)()).filled()


def _is_reachable(place: Place) -> bool:
    if isinstance(place, Partition):
        return os.access(place.path, os.R_OK)
    return os.access(place.folder, os.R_OK | os.W_OK)

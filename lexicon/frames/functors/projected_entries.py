"""The frames that projection has reached, as if they were the entries of a Vallex."""

from collections import defaultdict
from typing import NamedTuple

import polars as pl

from lexicon.frames.functors.arguments import best_matches, with_obligatoriness
from lexicon.frames.vallex.entries import Slot, VallexEntry
from lexicon.frames.vallex.forms import CASE_OF_RELATION
from lexicon.model import ACTANTS
from lexicon.storage.tables.values import Tables

_CASES = CASE_OF_RELATION | {"advmod": "Adv"}
"""A Vallex has no relations, so a word with no form goes by what its relation stands for."""


class _ProjectedSlot(NamedTuple):
    deprel: str
    form: str
    functor: str
    obligatory: bool
    required: list[str] | None
    """The functors that the Vallex requires of the frame that this one's functor came from."""

    def slot(self, obligatory: bool) -> Slot:
        form = self.form or _CASES.get(self.deprel, "")
        return Slot(self.functor, "obligatory" if obligatory else "optional", (form,), ())


def projected_entries(tables: Tables) -> dict[str, VallexEntry]:
    """By frame, an entry for each frame of a verb that has borrowed functors and no Vallex match.

    Its slots are the frame's arguments in order, and then the actants that it leaves out: those
    that the Vallex requires where its functors came from, and that its verb has in another frame.
    """
    borrowing = tables.arguments.filter(~pl.col("functor_source").is_in(["vallex", "default"]))
    frames = tables.frames.select("verb", "count", frame="id").sort("count", "frame")
    frames = frames.filter(
        pl.col("frame").is_in(borrowing["frame"].implode()).any().over("verb"),
        ~pl.col("frame").is_in(tables.matches["frame"].implode()).any().over("verb"),
    )
    arguments = _arguments(tables.arguments.join(frames, on="frame", how="semi"), tables)
    # The commonest frame comes last, and so gives each actant its form.
    actants: dict[str, dict[str, _ProjectedSlot]] = defaultdict(dict)
    for verb, _, frame in frames.iter_rows():
        actants[verb] |= {a.functor: a for a in arguments[frame] if a.required}
    entries = {}
    for verb, count, frame in frames.iter_rows():
        own = arguments[frame]
        slots = [argument.slot(argument.obligatory) for argument in own]
        slots += [a.slot(obligatory=True) for a in actants[verb].values() if _left_out(a, own)]
        entries[frame] = VallexEntry(frame, tuple(slots), count)
    return entries


def _left_out(actant: _ProjectedSlot, frame: list[_ProjectedSlot]) -> bool:
    origins = [argument.required for argument in frame if argument.required]
    return (
        actant.functor in ACTANTS
        and bool(origins)
        and all(actant.functor in required for required in origins)
        and all(argument.functor != actant.functor for argument in frame)
        and all((a.deprel, a.form) != (actant.deprel, actant.form) for a in frame)
    )


def _arguments(arguments: pl.DataFrame, tables: Tables) -> dict[str, list[_ProjectedSlot]]:
    obligatory = tables.slots.filter(pl.col("status") == "obligatory")
    required = (
        best_matches(tables)
        .join(obligatory, left_on="vallex_frame", right_on="frame")
        .group_by(origin="frame")
        .agg(required="functor")
    )
    rows = (
        with_obligatoriness(arguments, tables)
        .with_columns(origin=pl.col("functor_path").list.first().str.split(".").list.first())
        .join(required, on="origin", how="left")
        .sort("position")
    )
    found = defaultdict(list)
    for frame, *argument in rows.select("frame", *_ProjectedSlot._fields).iter_rows():
        found[frame].append(_ProjectedSlot(*argument))
    return found

"""Why the arguments of a verb have their functors, as far as a stored lexicon shows it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Literal

from lexicon.dictionary.fetching.cache import consistent
from lexicon.dictionary.fetching.families import fetch_families
from lexicon.dictionary.fetching.languages import linked_languages, require_language
from lexicon.dictionary.fetching.stored_frames import (
    fetch_frames,
    frame_of,
    frames_behind,
    frames_of,
)
from lexicon.dictionary.fetching.verbs import find_verbs
from lexicon.dictionary.values.by_frame import Argument, Frame
from lexicon.dictionary.values.notebook import Tabular
from lexicon.model import differs_in_suffix, lexeme_of
from lexicon.storage.graph.store import Row, Store


@dataclass(frozen=True)
class Place:
    """An argument of some frame."""

    lang: str
    verb: str
    frame: str
    argument: str
    functor: str
    functor_source: str


@dataclass(frozen=True)
class ArgumentLink:
    """A step to a corresponding argument. A `sibling` is in another frame of the same verb."""

    kind: Literal["attested", "similar", "sibling"]
    count: int
    """The sentence pairs that attest it."""
    to: Place


@dataclass(frozen=True)
class FilledSlot:
    """The slot that an argument fills in one Vallex entry."""

    vallex: str
    entry: str
    headword: str
    score: float
    """The entry's share of the frame."""
    functor: str
    slots: tuple[str, ...]
    """All the slots of the entry, as `?ADDR(Dat)`."""


@dataclass(frozen=True)
class Reasons:
    """The evidence for the functor of one argument."""

    argument: str
    functor: str
    source: str
    confidence: float
    rivals: Mapping[str, float]
    """The other functors that the evidence supports, and their shares of it."""
    role: str
    """The argument's part in its frame, from which a default functor is guessed."""
    origin: Place | None
    """The argument from which a projected functor came."""
    slots: tuple[FilledSlot, ...]
    """The Vallex slots that the origin fills."""
    path: tuple[ArgumentLink, ...]
    """From the origin to this argument; the strongest, if there are several."""
    counterparts: tuple[ArgumentLink, ...]
    relatives: tuple[str, ...]
    """The verbs whose entries a functor from the `family` may come from."""


@dataclass(frozen=True)
class Explanation(Tabular):
    """The evidence for the functors of one frame."""

    lang: str
    verb: str
    frame: str
    count: int
    arguments: tuple[Reasons, ...]

    def _rows(self) -> list[Row]:
        return [
            {
                "verb": self.verb,
                "frame": self.frame,
                "argument": each.argument,
                "functor": each.functor,
                "source": each.source,
                "confidence": each.confidence,
                "origin": (at := each.origin) and f"{at.lang} {at.verb} {at.argument}",
            }
            for each in self.arguments
        ]

    def __repr__(self) -> str:
        functors = ", ".join(f"{each.functor} {each.source}" for each in self.arguments)
        return f"<Explanation {self.lang} {self.verb} [{self.frame}]: {functors}>"


@consistent
def explain(store: Store, lemma: str, lang: str) -> list[Explanation]:
    """For each frame of the verbs with this lemma or headword, the commonest first."""
    code = require_language(linked_languages(store), lang)
    frames = frames_of(store, find_verbs(store, lemma, code))
    own = fetch_frames(store, (each.id for each in frames)).values()
    evidence = _Evidence(store, own)
    return [
        Explanation(code, frame.verb, frame.label, frame.count, evidence.reasons(frame))
        for frame in sorted(own, key=lambda frame: (frame.verb, -frame.count, frame.label))
    ]


class _Evidence:
    """The part of the graph that lies around some frames and along their functors' paths."""

    def __init__(self, store: Store, frames: Iterable[Frame]) -> None:
        self.store = store
        own = {frame.id: frame for frame in frames}
        passed = sorted(own.keys() | frames_behind(own.values()))
        self.links: dict[str, dict[str, int]] = defaultdict(dict)
        for row in store.ask("internal/counterparts", ids=passed):
            self.links[row["argument"]][row["counterpart"]] = row["links"]
        near = [other for a, others in self.links.items() if frame_of(a) in own for other in others]
        self.frames = fetch_frames(store, [*passed, *map(frame_of, near)])
        self.slots = _filled_slots(store.ask("internal/entries-of-frames", ids=passed))

    def reasons(self, frame: Frame) -> tuple[Reasons, ...]:
        # It brings polars, which a lookup can spare.
        from lexicon.frames.functors.arguments import roles

        placed = zip(frame.arguments, roles(frame.lang, frame.label), strict=True)
        return tuple(self._reasons(frame, argument, role) for argument, role in placed)

    def _reasons(self, frame: Frame, argument: Argument, role: str) -> Reasons:
        key, path = f"{frame.id}.{argument.position}", argument.functor_path
        return Reasons(
            argument.label,
            argument.functor,
            argument.functor_source,
            argument.functor_confidence,
            {functor: float(share) for functor, share in map(str.split, argument.functor_rivals)},
            role,
            origin=self._place(path[0]) if path else None,
            slots=tuple(self.slots[path[0] if path else key]),
            path=tuple(self._link(*pair) for pair in pairwise(path)),
            counterparts=tuple(self._link(key, other) for other in self.links[key]),
            relatives=self._relatives(frame) if argument.functor_source == "family" else (),
        )

    def _relatives(self, frame: Frame) -> tuple[str, ...]:
        own = lexeme_of(frame.verb, frame.lemma)
        family = fetch_families(self.store, frame.lang, [(frame.verb, frame.lemma)])[frame.verb]
        return tuple(
            each.lemma
            for each in family
            if each.upos == "VERB" and each.relation != "sister"
            if differs_in_suffix(own, each.lemma)
        )

    def _place(self, key: str) -> Place:
        name, _, position = key.partition(".")
        frame = self.frames[name]
        own = frame.arguments[int(position) - 1]
        return Place(
            frame.lang, frame.verb, frame.label, own.label, own.functor, own.functor_source
        )

    def _link(self, start: str, end: str) -> ArgumentLink:
        before, after = self._place(start), self._place(end)
        if before.lang == after.lang:
            return ArgumentLink("sibling", 0, after)
        count = self.links[start].get(end, 0)
        return ArgumentLink("attested" if count else "similar", count, after)


def _filled_slots(rows: Sequence[Row]) -> dict[str, list[FilledSlot]]:
    """By argument, the best entry first."""
    filled = defaultdict(list)
    for (frame, _), group in groupby(rows, key=lambda row: (row["frame"], row["id"])):
        slots = list(group)
        entry = {name: slots[0][name] for name in ("vallex", "entry", "headword", "score")}
        written = tuple(map(_notation, slots))
        for position, slot in enumerate(slots[0]["filled"], 1):
            if slot:
                functor = slots[slot - 1]["functor"]
                filled[f"{frame}.{position}"].append(
                    FilledSlot(**entry, functor=functor, slots=written)
                )
    return filled


def _notation(slot: Row) -> str:
    mark = "" if slot["status"] == "obligatory" else "?"
    words = f": {', '.join(slot['words'])}" if slot["words"] else ""
    return f"{mark}{slot['functor']}({'; '.join(slot['forms'])}{words})"

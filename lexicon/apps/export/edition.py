"""A dictionary as it is exported: one language's entries, and where they came from.

It holds no date, so one lexicon always gives the same file.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from lexicon.dictionary.entries import Argument, Entry, Frame, Step, Translation
from lexicon.dictionary.lookup import all_entries, all_verb_entries
from lexicon.dictionary.senses import MIN_SCORE, Sense, SenseEntry, SenseStep, VerbEntry
from lexicon.dictionary.summary import sources
from lexicon.model import search_key, split_label
from lexicon.storage.graph.store import Store
from lexicon.version import __version__

GENERATOR = f"valency-lexicon {__version__}"

Unit = Literal["sense", "frame"]

_KINDS = {"corpora": "corpus", "vallexes": "vallex", "networks": "network"}


@dataclass(frozen=True)
class SourceCredit:
    kind: str
    name: str
    licence: str
    citation: str

    @property
    def short(self) -> str:
        return f"{self.kind} {self.name} (licence: {self.licence or 'not stated'})"

    def __str__(self) -> str:
        return f"{self.short}. {self.citation}".rstrip(" ")


def provenance(store: Store) -> tuple[SourceCredit, ...]:
    """Every source of the lexicon, since a pivot or a projected functor may draw on any."""
    found = sources(store)
    return tuple(
        SourceCredit(kind, row["name"], row["licence"], row["citation"])
        for table, kind in _KINDS.items()
        for row in found[table]
    )


@dataclass(frozen=True)
class Selection:
    """Which part of a language's dictionary an edition has."""

    by: Unit = "frame"
    min_score: float | None = None
    """The least score of a translation. By default a reader's; by frame, only noise is cut."""
    checked: bool = False
    """Whether to keep only the senses that a person has checked, or only their frames."""


@dataclass(frozen=True)
class Edition:
    lang: str
    targets: tuple[str, ...]
    via: tuple[str, ...]
    entries: Sequence[Entry]
    """An entry for each frame. By sense, each sense stands as a frame of its commonest forms."""
    sources: Sequence[SourceCredit]
    verbs: Sequence[VerbEntry] | None = None
    """The entries by sense, in alphabetical order; None in an edition by frame."""

    @property
    def title(self) -> str:
        targets = f" → {', '.join(self.targets)}" if self.targets else ""
        via = f" via {', '.join(self.via)}" if self.targets and self.via else ""
        return f"Valency dictionary: {self.lang}{targets}{via}"


def read_edition(
    store: Store,
    lang: str,
    targets: Sequence[str] = (),
    via: Sequence[str] = (),
    examples: int = 0,
    selection: Selection = Selection(),
) -> Edition:
    def read() -> Edition:
        edition = Edition(lang, tuple(dict.fromkeys(targets)), tuple(via), (), provenance(store))
        return (_by_sense if selection.by == "sense" else _by_frame)(
            store, edition, examples, selection
        )

    return store.consistently(read)


def _by_sense(store: Store, edition: Edition, examples: int, selection: Selection) -> Edition:
    least = MIN_SCORE if selection.min_score is None else selection.min_score
    verbs = all_verb_entries(
        store, edition.lang, edition.targets, edition.via, min_score=least, examples=examples
    )
    if selection.checked:
        verbs = [kept for verb in verbs if (kept := checked_part(verb)).senses]
    verbs.sort(key=lambda verb: (search_key(verb.verb), verb.verb))
    entries = [as_entry(sense) for verb in verbs for sense in verb.senses]
    return replace(edition, entries=entries, verbs=verbs)


def checked_part(verb: VerbEntry) -> VerbEntry:
    """The entry with only the senses that a person has checked, and their best translations."""
    senses = tuple(entry for entry in verb.senses if entry.sense.checked)
    shown = {(t.target.lang, t.target.label) for entry in senses for t in entry.translations}
    best = tuple(each for each in verb.equivalents if (each.lang, each.label) in shown)
    return replace(verb, senses=senses, equivalents=best)


def checked_frames(store: Store, lang: str) -> set[str]:
    """The ids of the frames that the checked senses list."""
    verbs = map(checked_part, all_verb_entries(store, lang))
    frames = (frame for verb in verbs for entry in verb.senses for frame in entry.frames)
    return {frame.frame for frame in frames if not frame.marginal}


def _by_frame(store: Store, edition: Edition, examples: int, selection: Selection) -> Edition:
    asked = store, edition.lang, edition.targets, edition.via
    entries = all_entries(*asked, min_score=selection.min_score, examples=examples)
    if selection.checked:
        checked = checked_frames(store, edition.lang)
        entries = [entry for entry in entries if entry.frame.id in checked]
    return replace(edition, entries=entries)


def as_entry(entry: SenseEntry) -> Entry:
    """A sense in the shape of a frame, so that one writer serves tables of either."""
    translations = tuple(
        Translation(each.score, tuple(map(_as_step, each.path)), each.manual)
        for each in entry.translations
    )
    return Entry(_as_frame(entry.sense), entry.examples, translations)


def _as_step(step: SenseStep) -> Step:
    source, target = _as_frame(step.source), _as_frame(step.target)
    return Step(source, target, step.kind, step.count, 0.0, step.mapping, step.examples)


def _as_frame(sense: Sense) -> Frame:
    arguments = tuple(
        Argument(
            role.position,
            *split_label(role.forms[0].label if role.forms else "obl"),
            role.functor,
            role.functor_source,
            role.functor_confidence,
            (),
            (),
        )
        for role in sense.roles
    )
    # What translates as `stattfinden` is `take place`, and not `take`.
    lemma = sense.lemma if sense.label == sense.verb else sense.label
    return Frame(sense.id, sense.lang, lemma, sense.verb, arguments, sense.count)

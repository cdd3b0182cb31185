"""A dictionary as it is exported: one language's entries, and where they came from.

It holds no date, so one lexicon always gives the same file.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from lexicon.dictionary.articles import Article, alphabetical, frame_articles, sense_article
from lexicon.dictionary.fetching.cache import consistent
from lexicon.dictionary.lookup import Lookup, look_up_frames, look_up_senses
from lexicon.dictionary.parameters import Limits
from lexicon.dictionary.summary import sources
from lexicon.dictionary.values.by_frame import Argument, Entry, Frame, Step, Translation
from lexicon.dictionary.values.by_sense import Role, Sense, SenseTranslation, VerbEntry
from lexicon.dictionary.view import checked_parts
from lexicon.model import split_label
from lexicon.storage.graph.store import Store
from lexicon.version import __version__

GENERATOR = f"valency-lexicon {__version__}"

Unit = Literal["sense", "frame"]

SOURCE_KINDS = {"corpora": "corpus", "vallexes": "vallex", "networks": "network"}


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
        for table, kind in SOURCE_KINDS.items()
        for row in found[table]
    )


def credit(credits: Iterable[SourceCredit]) -> str:
    """The program and the sources on one line, for a format that has no place for more."""
    return "; ".join([GENERATOR, *(source.short for source in credits)])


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
    def by_sense(self) -> bool:
        return self.verbs is not None

    def articles(self) -> Iterator[Article]:
        if self.verbs is None:
            return frame_articles(self.entries)
        return map(sense_article, self.verbs)

    @property
    def title(self) -> str:
        targets = f" → {', '.join(self.targets)}" if self.targets else ""
        via = f" via {', '.join(self.via)}" if self.targets and self.via else ""
        return f"Valency dictionary: {self.lang}{targets}{via}"


@consistent
def read_edition(
    store: Store,
    lang: str,
    targets: Sequence[str] = (),
    via: Sequence[str] = (),
    examples: int = 0,
    selection: Selection = Selection(),
) -> Edition:
    asked, limits = Lookup(None, lang, targets, via), Limits(selection.min_score, examples)
    verbs = None
    if selection.by == "sense":
        verbs = sorted(look_up_senses(store, asked, limits), key=lambda v: alphabetical(v.verb))
        if selection.checked:
            verbs = checked_parts(verbs)
        entries = as_frames(verbs)
    else:
        entries = look_up_frames(store, asked, limits)
        if selection.checked:
            checked = checked_frames(store, lang)
            entries = [entry for entry in entries if entry.frame.id in checked]
    distinct = tuple(dict.fromkeys(targets))
    return Edition(lang, distinct, tuple(via), entries, provenance(store), verbs)


def checked_frames(store: Store, lang: str) -> set[str]:
    """The ids of the frames that the checked senses list."""
    verbs = checked_parts(look_up_senses(store, Lookup(None, lang, targets=()), Limits()))
    frames = (frame for verb in verbs for entry in verb.senses for frame in entry.frames)
    return {frame.frame for frame in frames if not frame.marginal}


def as_frames(verbs: Iterable[VerbEntry]) -> list[Entry]:
    """Senses in the shape of frames, so that one writer serves tables of either."""
    return [
        Entry(_as_frame(each.sense), each.examples, tuple(map(_as_translation, each.translations)))
        for verb in verbs
        for each in verb.senses
    ]


def _as_translation(translation: SenseTranslation) -> Translation:
    path = tuple(
        Step(_as_frame(s.source), _as_frame(s.target), s.kind, s.count, s.mapping, s.examples)
        for s in translation.path
    )
    return Translation(translation.score, path, translation.manual)


def _as_frame(sense: Sense) -> Frame:
    # What translates as `stattfinden` is `take place`, and not `take`.
    lemma = sense.lemma if sense.label == sense.verb else sense.label
    arguments = tuple(map(_as_argument, sense.roles))
    return Frame(sense.id, sense.lang, lemma, sense.verb, arguments, sense.count)


def _as_argument(role: Role) -> Argument:
    deprel, form = split_label(role.forms[0].label if role.forms else "obl")
    source, confidence = role.functor_source, role.functor_confidence
    return Argument(role.position, deprel, form, role.functor, source, confidence, (), ())

"""A verb as a printed dictionary sets it out, in one shape for senses and for frames.

Every word and mark is decided here, so that a format needs only to place them.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from lexicon.dictionary import view
from lexicon.dictionary.values.by_frame import Entry, Frame, Translation
from lexicon.dictionary.values.by_sense import (
    Equivalent,
    Role,
    Sense,
    SenseEntry,
    SenseTranslation,
    VerbEntry,
)
from lexicon.dictionary.view import Numbers, Quotation
from lexicon.frames.pruning.subframes import nearest_subframes
from lexicon.model import search_key


@dataclass(frozen=True)
class Item:
    """An argument or a role."""

    number: int | None
    functor: str
    form: str
    """`obl:na+Acc`; for a role, `na+Acc 90% | až+Fin 10%` or its fixed word."""
    optional: bool = False
    fillers: Sequence[str] = ()


@dataclass(frozen=True)
class Rendering:
    """A translation."""

    of: Translation | SenseTranslation
    text: str
    valency: list[Item]
    support: str
    """Its score and its evidence: `0.85, attested 4×`."""
    pairs: list[tuple[Quotation, Quotation]]


@dataclass(frozen=True)
class Section:
    """A sense or a frame."""

    number: int
    count: int
    valency: list[Item]
    quotations: list[Quotation]
    renderings: list[Rendering]
    depth: int = 0
    label: str = ""
    notes: str = ""
    gloss: str = ""


@dataclass(frozen=True)
class Article:
    lang: str
    verb: str
    count: int
    sections: list[Section]
    equivalents: Sequence[Equivalent] = ()
    aspect_pairs: Sequence[tuple[str, str]] = ()


def sense_article(verb: VerbEntry) -> Article:
    sections = [_sense_section(entry) for entry in verb.senses]
    return Article(verb.lang, verb.verb, verb.count, sections, verb.equivalents, verb.aspect_pairs)


def _sense_section(entry: SenseEntry) -> Section:
    sense, own = entry.sense, view.own_numbers(entry.sense)
    return Section(
        sense.number,
        sense.count,
        _valency(sense, own),
        [view.quote(example, own, by_sense=True) for example in entry.examples],
        [_rendering(each) for each in entry.translations],
        label=sense.label,
        notes=", ".join([f"{sense.count}×", *view.notes(sense)]),
        gloss=sense.gloss,
    )


def frame_articles(entries: Iterable[Entry]) -> Iterator[Article]:
    for verb, frames in frame_hierarchies(entries):
        sections = []
        for number, (depth, entry) in enumerate(frames, 1):
            frame, own = entry.frame, view.own_numbers(entry.frame)
            quotations = [view.quote(example, own) for example in entry.examples]
            renderings = [_rendering(each) for each in entry.translations]
            valency = _valency(frame, own)
            sections.append(Section(number, frame.count, valency, quotations, renderings, depth))
        yield Article(frame.lang, verb, sum(section.count for section in sections), sections)


def alphabetical(headword: str) -> tuple[str, str]:
    """A key that sorts headwords whatever their letter case and diacritics."""
    return search_key(headword), headword


def frame_hierarchies(entries: Iterable[Entry]) -> Iterator[tuple[str, list[tuple[int, Entry]]]]:
    """Each verb's frames with their depths: a frame follows its commonest nearest subframe."""
    ordered = sorted(entries, key=lambda e: (alphabetical(e.frame.verb), -e.frame.count))
    for verb, own in groupby(ordered, lambda entry: entry.frame.verb):
        yield verb, list(_hierarchy(list(own)))


def _hierarchy(entries: list[Entry]) -> Iterator[tuple[int, Entry]]:
    rank = {entry.frame.label: n for n, entry in enumerate(entries)}
    subframes = nearest_subframes(rank)
    below: dict[str | None, list[Entry]] = defaultdict(list)
    for entry in entries:
        below[min(subframes[entry.frame.label], key=rank.__getitem__, default=None)].append(entry)
    waiting = [(0, entry) for entry in reversed(below[None])]
    while waiting:
        depth, entry = waiting.pop()
        yield depth, entry
        waiting += [(depth + 1, child) for child in reversed(below[entry.frame.label])]


def _valency(unit: Frame | Sense, numbers: Numbers) -> list[Item]:
    if isinstance(unit, Frame):
        return [Item(numbers.get(a.position), a.marked_functor, a.label) for a in unit.arguments]
    return [_role(role, numbers.get(role.position)) for role in unit.roles]


def _role(role: Role, number: int | None) -> Item:
    if role.word:
        return Item(number, role.marked_functor, role.word, role.optional)
    forms = (f"{f.text} {f.share:.0%}" if len(role.forms) > 1 else f.text for f in role.forms)
    fillers = [filler.lemma for filler in role.fillers]
    return Item(number, role.marked_functor, " | ".join(forms), role.optional, fillers)


def _rendering(each: Translation | SenseTranslation) -> Rendering:
    """A sense shows sentences from end to end of its path, and a frame those of each step."""
    numbers = view.numbers_along(each)
    if isinstance(each, SenseTranslation):
        text = each.text
        pairs = [
            (view.quote(a, numbers[0], by_sense=True), view.quote(b, numbers[-1], by_sense=True))
            for a, *_, b in each.examples
        ]
    else:
        text = each.target.verb
        pairs = [
            (view.quote(a, numbers[n]), view.quote(b, numbers[n + 1]))
            for n, step in enumerate(each.path)
            for a, b in step.examples
        ]
    support = f"{each.score:.2f}, {view.support(each)}"
    return Rendering(each, text, _valency(each.target, numbers[-1]), support, pairs)

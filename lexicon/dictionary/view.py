"""What every renderer needs to know of an entry, whether by frame or by sense.

An argument or a role has the number of the headword's one that it corresponds to, all along a path
and in its sentences. Renderers show that as a digit or a colour.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from lexicon.dictionary.values.by_frame import Entry, Frame, Translation
from lexicon.dictionary.values.by_sense import (
    FillerTranslation,
    Role,
    Sense,
    SenseEntry,
    SenseTranslation,
    TypicalFiller,
    VerbEntry,
)
from lexicon.dictionary.values.common import Example

T = TypeVar("T", Translation, SenseTranslation)
E = TypeVar("E", Entry, SenseEntry)

Numbers = Mapping[int, int]
"""The number of each argument or role that has one, by its position."""

ASPECTS = {"Imp": "imperfective", "Perf": "perfective"}


def own_numbers(unit: Frame | Sense) -> Numbers:
    return {each.position: each.position for each in unit.participants}


def numbers_along(translation: Translation | SenseTranslation) -> list[Numbers]:
    """The numbers in each frame or sense of the path, from the source's to the target's."""
    found = [own_numbers(translation.source)]
    for step in translation.path:
        found.append({step.mapping[a - 1]: n for a, n in found[-1].items() if step.mapping[a - 1]})
    return found


@dataclass(frozen=True)
class Quotation:
    example: Example
    pieces: list[tuple[str, str]]
    """The text in pieces, each with `V` for the verb, an argument's number, or nothing."""
    elided: list[int]
    """The numbers of the arguments that no word expresses."""


def quote(example: Example, numbers: Numbers, *, by_sense: bool = False) -> Quotation:
    """A sense's role that is absent is optional, and does not count as elided."""
    text, pieces, end = example.text, [], 0
    for span in example.spans:
        mark = str(numbers.get(span.position, "")) if span.position else "V"
        pieces += [(text[end : span.start], ""), (text[span.start : span.end], mark)]
        end = span.end
    absent = () if by_sense else numbers.keys() - {span.position for span in example.spans}
    return Quotation(example, [*pieces, (text[end:], "")], sorted(numbers[n] for n in absent))


def by_language(translations: Iterable[T], langs: Sequence[str] = ()) -> dict[str, list[T]]:
    """The translations into each language, best first. Each of `langs` is there, even with none."""
    found: dict[str, list[T]] = {lang: [] for lang in langs}
    for each in translations:
        found.setdefault(each.target.lang, []).append(each)
    return found


def support(translation: Translation | SenseTranslation) -> str:
    """`manual`, `attested 4×` or `inferred via en wait`."""
    if translation.manual:
        return "manual"
    if translation.attested:
        return f"attested {translation.count}×"
    if isinstance(translation, SenseTranslation):
        pivots = [f"{lang} {label}" for lang, label in translation.pivots]
    else:
        pivots = [f"{step.target.lang} {step.target.verb}" for step in translation.path[:-1]]
    how = "inferred by spelling" if translation.by_spelling else "inferred"
    return f"{how} via {', '.join(dict.fromkeys(pivots))}" if pivots else how


def status(sense: Sense) -> list[str]:
    """What a person has done to a sense: `manual`, `checked`, both or neither."""
    return [word for word, done in (("manual", sense.manual), ("checked", sense.checked)) if done]


def notes(sense: Sense) -> list[str]:
    """What a heading says of a sense beside its roles and its count."""
    kind = "" if sense.kind == "plain" else sense.kind
    return [note for note in (kind, sense.vallex_entry, *status(sense)) if note]


def filled_roles(sense: Sense) -> list[Role]:
    """The roles that have typical fillers to list; a fixed word is its own only filler."""
    return [role for role in sense.roles if role.fillers and not role.word]


def own_translations(
    filler: TypicalFiller, entry: SenseEntry, least: int
) -> list[FillerTranslation]:
    """What a filler makes of its verb `least` times or more, other than the usual translation."""
    usual = {(lang, own[0].target.verb) for lang, own in by_language(entry.translations).items()}
    return [t for t in filler.translations if t.count >= least and (t.lang, t.verb) not in usual]


def attested_part(entry: E) -> E:
    """The entry without its inferred translations."""
    return replace(entry, translations=tuple(t for t in entry.translations if t.attested))


def checked_parts(verbs: Iterable[VerbEntry]) -> list[VerbEntry]:
    """The entries with only the senses that a person has checked, and their best translations."""
    parts = []
    for verb in verbs:
        if senses := tuple(entry for entry in verb.senses if entry.sense.checked):
            shown = {(t.target.lang, t.target.label) for e in senses for t in e.translations}
            best = tuple(each for each in verb.equivalents if (each.lang, each.label) in shown)
            parts.append(replace(verb, senses=senses, equivalents=best))
    return parts

"""Arrange an answer for the eye: columns of languages, trees of frames, marked sentences."""

import math
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from lexicon.dictionary import view
from lexicon.dictionary.values.by_frame import Entry, Translation
from lexicon.dictionary.values.by_sense import (
    FillerTranslation,
    Sense,
    SenseEntry,
    TypicalFiller,
)
from lexicon.dictionary.values.common import Example
from lexicon.dictionary.view import Numbers, Quotation
from lexicon.storage.graph.store import Row

_CONTEXT = 22
_SHADES = 8


def mapped_numbers(mapping: Sequence[int]) -> Numbers:
    """The numbers of a target frame, given each source argument's counterpart in it."""
    return {target: source for source, target in enumerate(mapping, 1) if target}


def shared_numbers(mapping: Sequence[int]) -> Numbers:
    """The numbers of the source frame's arguments that have a counterpart."""
    return {source: source for source in mapped_numbers(mapping).values()}


@dataclass(frozen=True)
class LanguageColumn:
    """One language's translations of a frame."""

    lang: str
    translations: Sequence[Translation]
    example: Example | None = None
    """A sentence of the best translation."""
    original: Example | None = None
    """The sentence that it is linked with, unless an earlier column shows that."""


def side_by_side(
    entry: Entry, targets: Sequence[str]
) -> tuple[Example | None, list[LanguageColumn]]:
    """The frame's example and its columns, with one sentence across them all where there is one."""
    by_lang = view.by_language(entry.translations, targets)
    best = [translations[0] for translations in by_lang.values() if translations]
    shared = Counter(own for translation in best for own, _ in translation.path[0].examples)
    example = shared.most_common(1)[0][0] if shared else next(iter(entry.examples), None)
    shown, columns = {example}, []
    for lang, translations in by_lang.items():
        if pairs := translations[0].path[-1].examples if translations else ():
            original, ours = max(pairs, key=lambda pair: pair[0] in shown)
            columns.append(
                LanguageColumn(lang, translations, ours, None if original in shown else original)
            )
            shown.add(ours)
        else:
            columns.append(LanguageColumn(lang, translations))
    return example, columns


def catchword(entry: SenseEntry, targets: Sequence[str]) -> str:
    """What tells a sense from its neighbours in a list: its gloss, translations or roles."""
    translations = next(filter(None, view.by_language(entry.translations, targets).values()), [])
    labels = dict.fromkeys(each.text for each in translations)
    return entry.sense.gloss or ", ".join(list(labels)[:2]) or entry.sense.marked_pattern


def sense_choices(senses: Iterable[Sense]) -> list[tuple[str, str]]:
    """The id and a description of each sense, for an editor to choose from."""
    return [
        (
            each.id,
            f"{each.number} {each.label}: {each.gloss or each.marked_pattern} ({each.count}×)",
        )
        for each in senses
    ]


def telling_fillers(entry: SenseEntry, lang: str) -> list[tuple[TypicalFiller, FillerTranslation]]:
    """The fillers that more than once bring another translation than the best, commonest first."""
    found = (
        (filler, translation)
        for role in view.filled_roles(entry.sense)
        for filler in role.fillers
        for translation in view.own_translations(filler, entry, least=2)
        if translation.lang == lang
    )
    return sorted(found, key=lambda pair: -pair[1].count)


def parallel_examples(
    entry: SenseEntry, targets: Sequence[str]
) -> list[list[tuple[Example, Numbers]]]:
    """A few of a sense's sentences, each followed by its own translations.

    They are as few as show the best translation into each language, where sentences show it.
    Of equals, the one that expresses the most roles is taken.
    """
    found: dict[Example, dict[str, tuple[Example, Numbers]]] = {}
    for lang, translations in view.by_language(entry.translations, targets).items():
        for best in translations[:1]:
            for own, *_, theirs in best.examples:
                found.setdefault(own, {})[lang] = theirs, view.numbers_along(best)[-1]
    numbers, groups, shown = view.own_numbers(entry.sense), [], set[str]()
    for own in sorted(found, key=lambda own: (-len(found[own]), -len(own.spans))):
        if found[own].keys() - shown:
            shown |= found[own].keys()
            groups.append([(own, numbers), *found[own].values()])
    return groups or [[(own, numbers)] for own in entry.examples[:2]]


def frame_tree(hierarchy: Sequence[Row], under: Row | None = None) -> list[Row]:
    """The frames as a tree: each under its commonest subframe, with what it has `added`."""
    inherited = Counter(under["label"].split() if under else ())
    return [
        {
            **frame,
            "added": " ".join((Counter(frame["label"].split()) - inherited).elements()),
            "children": frame_tree(hierarchy, frame),
        }
        for frame in hierarchy
        if frame["extends"][:1] == ([under["id"]] if under else [])
    ]


def marked(example: Example, numbers: Numbers) -> Quotation:
    """The sentence in pieces, where an argument that has no counterpart is marked too, with 0."""
    return view.quote(example, {**{span.position: 0 for span in example.spans}, **numbers})


def abridged(pieces: Sequence[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    """A sentence's pieces, less the words that stand far from any that is marked."""
    for n, (text, mark) in enumerate(pieces):
        if mark or len(text) <= (_CONTEXT * 2 if n in (0, len(pieces) - 1) else _CONTEXT * 3):
            yield text, mark
        else:
            head, tail = text[:_CONTEXT].rsplit(" ", 1)[0], text[-_CONTEXT:].split(" ", 1)[-1]
            yield f"{head if n else ''} … {tail if n < len(pieces) - 1 else ''}", ""


def direction(text: str) -> str:
    """The direction of most of the letters. A browser's guess, by the first, fails on a name."""
    kinds = Counter(map(unicodedata.bidirectional, text))
    return "rtl" if kinds["R"] + kinds["AL"] > kinds["L"] else "ltr"


def shade(share: float) -> int:
    """A heat map's shade, from 1 to 8. The square root keeps small shares apart."""
    return math.ceil(math.sqrt(share) * _SHADES)

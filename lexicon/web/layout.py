"""Arrange an answer for the eye: columns of languages, trees of frames, marked sentences."""

import math
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lexicon.dictionary.entries import Entry, Example, Translation
from lexicon.export.outline import Numbers, Quotation, quote
from lexicon.graph.store import Row

_CONTEXT = 22
_SHADES = 8


def mapped_numbers(mapping: Sequence[int]) -> Numbers:
    """The numbers of a target frame, given each source argument's counterpart in it."""
    return {target: source for source, target in enumerate(mapping, 1) if target}


def shared_numbers(mapping: Sequence[int]) -> Numbers:
    """The numbers of the source frame's arguments that have a counterpart."""
    return {source: source for source in mapped_numbers(mapping).values()}


@dataclass(frozen=True)
class Column:
    """One language's translations of a frame."""

    lang: str
    translations: Sequence[Translation]
    example: Example | None = None
    """A sentence of the best translation."""
    original: Example | None = None
    """The sentence that it is linked with, unless an earlier column shows that."""


def side_by_side(entry: Entry, targets: Sequence[str]) -> tuple[Example | None, list[Column]]:
    """The frame's example and its columns, with one sentence across them all where there is one."""
    by_lang = {lang: [t for t in entry.translations if t.target.lang == lang] for lang in targets}
    best = [translations[0] for translations in by_lang.values() if translations]
    shared = Counter(own for translation in best for own, _ in translation.path[0].examples)
    example = next(iter([own for own, _ in shared.most_common(1)] or entry.examples), None)
    shown, columns = {example}, []
    for lang, translations in by_lang.items():
        if pairs := translations[0].path[-1].examples if translations else ():
            original, ours = max(pairs, key=lambda pair: pair[0] in shown)
            columns.append(
                Column(lang, translations, ours, None if original in shown else original)
            )
            shown.add(ours)
        else:
            columns.append(Column(lang, translations))
    return example, columns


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
    return quote(example, {**{span.position: 0 for span in example.spans}, **numbers})


def abridged(pieces: Sequence[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    """A sentence's pieces, less the words that stand far from any that is marked."""
    for n, (text, mark) in enumerate(pieces):
        if mark or len(text) <= (_CONTEXT * 2 if n in (0, len(pieces) - 1) else _CONTEXT * 3):
            yield text, mark
        else:
            head, tail = text[:_CONTEXT].rsplit(" ", 1)[0], text[-_CONTEXT:].split(" ", 1)[-1]
            yield f"{head * (n > 0)} … {tail * (n < len(pieces) - 1)}", ""


def direction(text: str) -> str:
    """The direction of most of the letters. A browser's guess, by the first, fails on a name."""
    kinds = Counter(map(unicodedata.bidirectional, text))
    return "rtl" if kinds["R"] + kinds["AL"] > kinds["L"] else "ltr"


def shade(share: float) -> int:
    """A heat map's shade, from 1 to 8. The square root keeps small shares apart."""
    return math.ceil(math.sqrt(share) * _SHADES)

"""VALLEX's text notation, `ACT(1;obl) PAT(na+4,že;opt)`, in a table or in its editors' files."""

import re
from collections import Counter
from collections.abc import Sequence

from loaders.errors import InputError
from loaders.table import TextTable
from loaders.vallex import sources
from loaders.vallex.printed_forms import read_printed
from loaders.vallex.records import (
    CASES,
    PHRASEMES,
    STATUSES,
    EntryRecord,
    Form,
    SlotRecord,
    Vallex,
    make_slot,
    marker_of,
)

COLUMNS = ("id", "lemma", "frame")

_SLOT = re.compile(r"([A-Z][A-Z0-9]*)\(([^();]*)(?:;\s*(\w*)\s*)?\)")
_UNIT = re.compile(r"^[ \t]*:[ \t]*id:[ \t]*(\S+)", re.MULTILINE)
_FIELD = re.compile(r"^[ \t]*([~+])(.*(?:\n[ \t]*\w.*)*)", re.MULTILINE)
_ASPECT = re.compile(r"\b\w+:")
_HOMOGRAPH = re.compile(r"(?<=[^\W\dA-Z]) ?[IV]+\b")
_NOT_A_VERB = re.compile("blu-[na]-")
_IDIOM = "i"
_CATEGORIES = {**CASES, "inf": "Inf", "cont": "Fin", "poss": "Gen"}


def read_vallex_table(table: TextTable) -> Vallex:
    vallex = Vallex("VALLEX table", sources.UNKNOWN)
    for line, (unit, lemma, frame) in table.rows(*COLUMNS):
        if not (unit and lemma):
            raise InputError(table.path, line, "the row lacks its ID or LEMMA", "Fill it in.")
        _add_unit(vallex, unit, [lemma], frame)
    return vallex


def is_vallex_text(lines: Sequence[str]) -> bool:
    return any(map(_UNIT.match, lines))


def read_vallex_text(lines: Sequence[str]) -> Vallex:
    """Units as editors write them: lines for the `: id:`, the `~` lemmas and the `+` frame."""
    vallex = Vallex("VALLEX text", sources.UNKNOWN)
    _, *parts = _UNIT.split("\n".join(line.partition("#")[0] for line in lines))
    for unit, body in zip(parts[::2], parts[1::2], strict=True):
        fields = dict(reversed(_FIELD.findall(body)))
        lemmas = [lemma for lemma in _ASPECT.split(fields.get("~", "")) if lemma.strip()]
        if not (lemmas and "+" in fields):
            vallex.unread["unit without a lemma or a frame"] += 1
        elif not _NOT_A_VERB.match(unit):
            _add_unit(vallex, unit, lemmas, fields["+"])
    return vallex


def _add_unit(vallex: Vallex, unit: str, lemmas: list[str], frame: str) -> None:
    # Anyone may write in this notation; only VALLEX has its ids.
    if published := unit.startswith("blu-"):
        vallex.source = sources.VALLEX
    rest = _SLOT.sub(" ", frame).split()
    vallex.unread.update(f"slot {text!r}" for text in rest if text != _IDIOM)
    slots = tuple(
        read_slot(functor, status, forms.split(","), vallex.unread, published)
        for functor, forms, status in _SLOT.findall(frame)
    )
    vallex.entries += [
        EntryRecord(unit, word, slots) for lemma in lemmas for word in headwords(lemma)
    ]


def headwords(lemma: str) -> list[str]:
    """`myslet/myslit (si)` is four headwords, and `stát II` is `stát`."""
    lemma = _HOMOGRAPH.sub("", lemma)
    readings = re.sub(r"\(.*?\)", " ", lemma), re.sub("[()]", " ", lemma)
    spelt = (
        " ".join([variant, *words[1:]])
        for words in map(str.split, readings)
        if words
        for variant in words[0].split("/")
    )
    return list(dict.fromkeys(spelt))


def read_slot(
    functor: str, status: str, notations: list[str], unread: Counter[str], published: bool = True
) -> SlotRecord:
    forms, words = [], []
    for text in filter(None, map(str.strip, notations)):
        form = _read_form(text, functor)
        printed = None if published else read_printed(text)
        if printed and (printed.category or functor not in PHRASEMES):
            # A bare word is a conjunction in VALLEX, and a preposition in our own frames.
            forms += [form, printed] if form and not printed.category else [printed]
        elif form:
            forms.append(form)
        elif functor in PHRASEMES:
            # A phraseme is quoted as it is inflected, so its case is not known.
            *before, last = text.split()
            forms.append(Form(marker_of(before[0]) if before else "", ""))
            words += last.split("/")
        else:
            unread[f"form {text!r}"] += 1
    if status not in STATUSES:
        unread[f"status {status!r}"] += 1
    return make_slot(functor, STATUSES.get(status, "optional"), forms, words)


def _read_form(text: str, functor: str) -> Form | None:
    marker, _, category = text.removeprefix("být+").rpartition("+")
    if known := _CATEGORIES.get(category.removeprefix("adj-")):
        return Form(marker_of(marker), known)
    conjunction = functor not in PHRASEMES and text.isalpha() and not text.istitle()
    return Form(marker_of(text), "Fin") if conjunction else None

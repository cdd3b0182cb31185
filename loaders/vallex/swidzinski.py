"""Świdziński's Polish frames: `bać się <tab> V <tab> np(bier)+prepnp('o',miej)`. No functors."""

import csv
import re
from collections import Counter
from collections.abc import Sequence

from loaders.vallex import sources
from loaders.vallex.records import EntryRecord, Form, SlotRecord, Vallex, marker_of

_ROW = re.compile(r'[^%\t,;]+([\t,;])\s*"?[VQ]"?\s*(?:\1|$)')
_PHRASE = re.compile(r"(\w+)(?:\((.*)\))?")
_CASES = {
    "mian": "Nom",
    "dop": "Gen",
    "part": "Gen",  # partitive
    "cel": "Dat",
    "bier": "Acc",
    "narz": "Ins",
    "miej": "Loc",
    "pop": "",  # the adjective's form after po: po polsku
}
_PLAIN = {"infp": Form("", "Inf"), "advp": Form("", "Adv"), "refl": Form("", "Acc")}
_QUESTION = "pz"
_SUBJECT = SlotRecord("", "obligatory", (Form("", "Nom"),))


def is_swidzinski(lines: Sequence[str]) -> bool:
    return bool(_ROW.match(next(filter(_is_content, lines), "")))


def _is_content(line: str) -> bool:
    return line.strip('\t ,;"')[:1] not in ("", "%")


def read_swidzinski(lines: Sequence[str]) -> Vallex:
    vallex = Vallex("Świdziński's frames", sources.SWIDZINSKI)
    seen: Counter[str] = Counter()
    for line in filter(_is_content, lines):
        if not (row := _ROW.match(line)):
            vallex.unread[f"line {line!r}"] += 1
            continue
        lemma, kind, *rest = map(str.strip, next(csv.reader([line], delimiter=row[1])))
        frame = rest[0] if rest else ""
        phrases = [phrase.strip() for phrase in frame.split("+") if phrase.strip()]
        forms = list(map(_read_phrase, phrases))
        vallex.unread.update(f"form {p!r}" for p, f in zip(phrases, forms, strict=True) if not f)
        # The file leaves out the subject, which every verb (V) has and no quasi-verb (Q).
        subject = [_SUBJECT] if kind == "V" else []
        slots = subject + [SlotRecord("", "obligatory", (form,)) for form in forms if form]
        seen[lemma] += 1
        vallex.entries.append(EntryRecord(f"{lemma}-{seen[lemma]}", lemma, tuple(slots)))
    return vallex


def _read_phrase(text: str) -> Form | None:
    if not (found := _PHRASE.fullmatch(text)):
        return None
    kind = found[1]
    *before, last = (part.strip(" '") for part in (found[2] or "").split(","))
    if kind in ("sentp", "sentnp"):
        if not before:
            return Form("" if last == _QUESTION else marker_of(last), "Fin")
        # In "o tym, że" the verb's dependent is the pronoun, and the clause hangs on that.
        *before, last = before
    elif kind not in ("np", "adjp", "prepnp", "prepadjp"):
        return _PLAIN.get(kind)
    return Form(marker_of(" ".join(before)), _CASES[last]) if last in _CASES else None

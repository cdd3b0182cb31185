"""VALLEX 3 and 4 XML. Its forms are turned into the text notation, and read as that."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from loaders.vallex import sources
from loaders.vallex.records import EntryRecord, Vallex
from loaders.vallex.vallex_text import headwords, read_slot

_NOTATIONS = {
    "direct_case": "{case}",
    "prepos_case": "{prepos_lemma}+{case}",
    "adjective": "{prepos_lemma}+adj-{case}",
    "infinitive": "{prepos_lemma}+inf",
    "subord_conj": "{subord_conj_lemma}",
    "cont": "cont",
    "cnt": "cont",
    "possessive": "poss",
    "phraseme_part": "{phraseme_part}",
}
_ABSENT = dict.fromkeys(("case", "prepos_lemma", "subord_conj_lemma", "phraseme_part"), "")


def read_vallex_xml(root: Element) -> Vallex:
    vallex = Vallex("VALLEX XML", sources.VALLEX)
    for number, lexeme in enumerate(root.iter("lexeme"), 1):
        if lexeme.get("pos", "v").lower() not in ("v", "verb"):
            continue
        reflexive = lexeme.findtext("lexical_forms//commonrefl", "")
        for position, unit in enumerate(lexeme.iter("blu"), 1):
            slots = tuple(
                read_slot(
                    slot.get("functor", ""),
                    slot.get("type", ""),
                    [_notation(form) for form in slot.iterfind("form")],
                    vallex.unread,
                )
                for slot in unit.iterfind("frame/slot")
            )
            lemmas = list(_headwords(unit, reflexive)) or list(_headwords(lexeme, reflexive))
            if not lemmas:
                vallex.unread["unit without a lemma"] += 1
            name = unit.get("id") or f"blu-{number}-{position}"
            vallex.entries += [EntryRecord(name, lemma, slots) for lemma in lemmas]
    return vallex


def _headwords(owner: Element, common_reflexive: str) -> Iterator[str]:
    reflexive = owner.findtext("lexical_forms//commonrefl", common_reflexive).strip()
    for lemma in owner.iterfind("lexical_forms//mlemma"):
        if text := (lemma.text or "").strip():
            yield from headwords(f"{text} {reflexive} ({lemma.get('optrefl', '')})")


def _notation(form: Element) -> str:
    kind = form.get("type", "")
    return _NOTATIONS[kind].format_map(_ABSENT | form.attrib) if kind in _NOTATIONS else f"<{kind}>"

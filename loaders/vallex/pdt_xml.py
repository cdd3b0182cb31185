"""PDT-Vallex XML, and the lexicons that share its skeleton: EngVallex and Latin Vallex."""

import re
from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from loaders.vallex import sources
from loaders.vallex.engvallex import read_value
from loaders.vallex.form_trees import (
    FormsAndWords,
    Node,
    bare_lemma,
    category_of,
    lemmas_in,
    read_nodes,
)
from loaders.vallex.printed_forms import read_printed
from loaders.vallex.records import (
    NO_FUNCTOR,
    USUAL,
    EntryRecord,
    SlotRecord,
    Status,
    Vallex,
    VallexCredit,
    by_sense,
    make_slot,
)

CATEGORY_ATTRIBUTE = "tagpos5"
"""Where exports put a category that the DTD has no value for: the tag's position for case."""

_MISPLACED_TAGS = re.compile("([nuaf]?)([1-7])|([nuf])")


def read_pdt_xml(root: Element) -> Vallex:
    stated = _stated_source(root)
    vallex = Vallex("PDT-Vallex XML", stated or _apparent_source(root))
    successors = {}
    for word in root.iterfind("body/word"):
        lemma = word.get("lemma", "")
        # Exports hold headwords as they are, with no marks of homonyms.
        headword = lemma if stated else bare_lemma(lemma).replace("_", " ")
        if word.get("POS", "V") != "V":
            continue
        for frame in word.iterfind("valency_frames/frame"):
            if frame.get("status", "active") not in ("active", "reviewed"):
                successors[frame.get("id", "")] = frame.get("substituted_with", "")
            elif headword and frame.get("id"):
                slots = tuple(_slots(frame, vallex.unread))
                vallex.entries.append(EntryRecord(frame.attrib["id"], headword, slots))
            else:
                vallex.unread["frame without a lemma or an id"] += 1
    vallex.entries = by_sense(vallex.entries, successors)
    return vallex


def _stated_source(root: Element) -> VallexCredit | None:
    """An export's history has an event such as `licence: MIT` for each field."""
    stated = {}
    for event in root.iterfind("head/global_history/global_event"):
        name, _, value = (event.text or "").strip().partition(": ")
        if name in VallexCredit._fields:
            stated[name] = value
    return VallexCredit(**stated) if "lang" in stated else None


def _apparent_source(root: Element) -> VallexCredit:
    if any("Passarotti" in user.get("name", "") for user in root.iterfind("head/*/user")):
        return sources.LATIN_VALLEX
    words = root.findall("body/word")
    if any(word.get("id", "").startswith("ev-w") for word in words):
        return sources.ENGVALLEX
    czech = any(re.search("[ěřů]", word.get("lemma", "")) for word in words)
    if czech and any(word.get("id", "").startswith("v-w") for word in words):
        return sources.PDT_VALLEX
    return sources.UNKNOWN


def _slots(frame: Element, unread: Counter[str]) -> Iterator[SlotRecord]:
    for child in frame.iterfind("frame_elements/*"):
        for element in child.iter("element"):
            functor = element.get("functor", "")
            if not functor:
                unread["element without a functor"] += 1
            elif functor != NO_FUNCTOR:
                readings = [_read_form(form, unread) for form in element.iterfind("form")]
                forms = [form for reading in readings for form in reading.forms]
                words = [word for reading in readings for word in reading.words]
                yield make_slot(functor, _status(element, child), forms, words)


def _status(element: Element, parent: Element) -> Status:
    if parent.tag == "element_alternation":
        return "alternative"
    return "obligatory" if element.get("type") == "oblig" else "optional"


def _read_form(form: Element, unread: Counter[str]) -> FormsAndWords:
    if value := form.get("value", "").strip():
        if reading := read_value(value):
            return reading
        if (printed := read_printed(value)) and printed.category:
            return FormsAndWords([printed], [])
        unread[f"form {value!r}"] += 1
        return FormsAndWords([], [])
    if form.find("typical") is not None or form.find("state") is not None:
        return FormsAndWords([USUAL], [])
    return read_nodes(tuple(map(_node, form.iterfind("node"))))


def _node(element: Element) -> Node:
    lemma = element.get("lemma") or element.get("form", "")
    part_of_speech, case = element.get("pos", ""), element.get("case", "")
    # Latin Vallex's editors sometimes typed the tags, such as n4, into the lemma.
    if not len(element) and (tags := _MISPLACED_TAGS.fullmatch(lemma)):
        lemma, part_of_speech, case = "", tags[1] or tags[3] or "", tags[2] or ""
    category = element.get(CATEGORY_ATTRIBUTE) or category_of(part_of_speech, case)
    return Node(lemmas_in(lemma.strip("{}")), category, tuple(map(_node, element.iterfind("node"))))

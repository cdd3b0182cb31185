"""A language's frames as the entries of a Vallex, in PDT-Vallex XML."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TextIO
from xml.etree import ElementTree
from xml.etree.ElementTree import SubElement

import polars as pl

from lexicon.apps.export.edition import GENERATOR, SourceCredit
from lexicon.apps.export.markup import XML_DECLARATION, legal
from lexicon.apps.export.tables import OCCURRENCE_TABLES, require_language
from lexicon.errors import LexiconError
from lexicon.frames.functors.arguments import with_obligatoriness
from lexicon.frames.vallex.entries import PHRASEMES
from lexicon.frames.vallex.forms import CASE_OF_RELATION
from lexicon.languages.catalogue import language_of
from lexicon.model import ACTANTS, PDT_FUNCTORS, argument_label, content_id, split_form
from lexicon.storage.tables.values import Tables
from loaders.vallex.pdt_xml import CATEGORY_ATTRIBUTE
from loaders.vallex.records import CASES, NO_FUNCTOR

VALLEX_TABLES = (*OCCURRENCE_TABLES, "dependents", "matches", "slots")


class Element(NamedTuple):
    functor: str
    deprel: str
    form: str
    obligatory: bool
    words: list[str]
    """The lemmas met in a phraseme's slot."""
    functor_source: str
    functor_confidence: float


class WrittenEntry(NamedTuple):
    id: str
    uses: int
    example: str
    elements: list[Element]


def vallex_entries(tables: Tables, lang: str) -> dict[str, list[WrittenEntry]]:
    """Each headword's frames, the commonest first."""
    require_language(tables, lang)
    elements = defaultdict(list)
    for frame, *element in _elements(tables, lang).select("frame", *Element._fields).iter_rows():
        elements[frame].append(Element(*element))
    texts = tables.occurrences.join(tables.sentences, left_on="sentence", right_on="id")
    frames = (
        tables.frames.filter(pl.col("lang") == lang)
        .with_columns(example=pl.col("examples").list.first())
        .join(texts.select("text", example="id"), on="example", how="left")
        .sort("headword", "count", "label", descending=[False, True, False])
        .select("headword", "id", "count", pl.col("text").fill_null(""))
    )
    if frames.is_empty():
        raise LexiconError(f"The lexicon has no verbs in {lang}.")
    entries = defaultdict(list)
    for headword, frame, uses, example in frames.iter_rows():
        entries[headword].append(WrittenEntry(frame, uses, example, elements[frame]))
    return dict(entries)


def _elements(tables: Tables, lang: str) -> pl.DataFrame:
    arguments = tables.arguments.filter(pl.col("lang") == lang)
    return (
        with_obligatoriness(arguments, tables)
        .join(_words(tables, arguments), on=["frame", "position"], how="left")
        .with_columns(pl.col("words").fill_null([]))
        .sort("frame", "position")
    )


def _words(tables: Tables, arguments: pl.DataFrame) -> pl.DataFrame:
    return (
        arguments.filter(pl.col("functor").is_in(PHRASEMES))
        .select("frame", "position")
        .join(tables.instances, on="frame")
        .join(tables.fillers.filter(pl.col("word") > 0), on=["occurrence", "position"])
        .join(tables.dependents, on=["occurrence", "slot"])
        .group_by("frame", "position")
        .agg(words=pl.col("lemma").cast(pl.String).unique().sort())
    )


_OWNER = "valency-lexicon"
_NEAREST = {"DIR": "DIR3", "OBST": "DIR3", "RCMP": "SUBS"}
"""For VALLEX's functors that the DTD lacks. The frame's note keeps the true one."""
_NUMBERS = {case: number for number, case in CASES.items()}
_PARTS_OF_SPEECH = {"Inf": "f", "Fin": "c", "Quote": "s", "Adv": "d"}


def write_vallex(
    entries: Mapping[str, Sequence[WrittenEntry]],
    lang: str,
    sources: Sequence[SourceCredit],
    stream: TextIO,
) -> None:
    root = ElementTree.Element("valency_lexicon", owner=_OWNER)
    head = SubElement(root, "head")
    history = SubElement(head, "global_history")
    stated = {
        "lang": lang,
        "licence": "; ".join(f"{s.name}: {s.licence or 'not stated'}" for s in sources),
        "citation": "; ".join(dict.fromkeys(s.citation or s.name for s in sources)),
    }
    for name, value in stated.items():
        event = SubElement(history, "global_event", time_stamp="", author=GENERATOR)
        event.text = f"{name}: {value}"
    SubElement(SubElement(head, "list_of_users"), "user", id=_OWNER, name=GENERATOR)
    body = SubElement(root, "body")
    for headword, frames in entries.items():
        word = SubElement(body, "word", lemma=headword, POS="V")
        word.set("id", f"w-{content_id(lang, headword)}")
        listed = SubElement(word, "valency_frames")
        for frame in frames:
            _add_frame(listed, frame, lang)
    ElementTree.indent(root)
    stream.write(XML_DECLARATION + legal(ElementTree.tostring(root, encoding="unicode")) + "\n")


def _add_frame(parent: ElementTree.Element, frame: WrittenEntry, lang: str) -> None:
    added = SubElement(parent, "frame", id=f"f-{frame.id}", status="active", used=str(frame.uses))
    SubElement(added, "example").text = frame.example
    elements = sorted(frame.elements, key=lambda element: _rank(element.functor))
    if elements:
        SubElement(added, "note").text = "; ".join(map(_described, elements))
    listed = SubElement(added, "frame_elements")
    for element in elements:
        known = element.functor in PDT_FUNCTORS
        slot = SubElement(
            listed,
            "element",
            functor=element.functor if known else _NEAREST.get(element.functor, NO_FUNCTOR),
            type="oblig" if element.obligatory else "non-oblig",
        )
        marker, categories = split_form(element.form)
        for tags in _tags(element.deprel, marker, categories, lang):
            for word in element.words or [""]:
                node = SubElement(slot, "form")
                if marker:
                    node = SubElement(node, "node", lemma=marker)
                SubElement(node, "node", ({"lemma": word} if word else {}) | tags)


def _rank(functor: str) -> int:
    return ACTANTS.index(functor) if functor in ACTANTS else len(ACTANTS)


def _described(element: Element) -> str:
    label = argument_label(element.deprel, element.form)
    return f"{element.functor} {label} {element.functor_source} {element.functor_confidence:.2f}"


def _tags(deprel: str, marker: str, categories: str, lang: str) -> Iterator[dict[str, str]]:
    """The attributes of the filler's node, for each category that the form allows."""
    # The format has no relations, so a caseless word gets the case that its relation answers to.
    implied = "Adv" if deprel == "advmod" else "" if marker else CASE_OF_RELATION.get(deprel, "")
    own_cases = language_of(lang).vallex_cases.items()
    numbers = _NUMBERS | {own: _NUMBERS[czech] for czech, own in own_cases}
    for category in (categories or implied).split(","):
        if category in numbers:
            yield {"case": numbers[category]}
        elif category in _PARTS_OF_SPEECH:
            yield {"pos": "v" if marker and category == "Fin" else _PARTS_OF_SPEECH[category]}
        else:
            yield {CATEGORY_ATTRIBUTE: category} if category else {"pos": "n"}

"""The dictionary as XML in the manner of CzEngVallex.

There, elements and attributes are named after the languages (`en_frame`, `cs_id`), and frames are
defined in other files. Here a frame also carries its arguments, as PDT-Vallex writes them.
"""

from collections.abc import Iterator
from typing import TextIO
from xml.etree.ElementTree import Element, indent, tostring

from lexicon.apps.export.edition import GENERATOR, Edition
from lexicon.apps.export.markup import XML_DECLARATION, legal
from lexicon.apps.export.outline import articles
from lexicon.apps.export.records import evidence_of
from lexicon.dictionary.entries import Argument, Entry, Example, Translation
from loaders.vallex.records import NO_FUNCTOR


def write_czengvallex(edition: Edition, stream: TextIO) -> None:
    head = _element("head", {"title": edition.title, "generator": GENERATOR})
    head.extend(_element("source", vars(source)) for source in edition.sources)
    stream.write(f"{XML_DECLARATION}<frames_pairs>\n{_written(head, 1)}  <body>\n")
    for number, article in enumerate(articles(edition.entries), 1):
        word = _element("valency_word", {"id": f"vw{number}", "lemma": article.verb})
        word.extend(
            _frame(entry, f"vw{number}f{n}") for n, (_, entry) in enumerate(article.frames, 1)
        )
        stream.write(_written(word, 2))
    stream.write("  </body>\n</frames_pairs>\n")


def _element(tag: str, attributes: dict[str, object], *children: Element) -> Element:
    element = Element(tag, {name: legal(str(value)) for name, value in attributes.items()})
    element.extend(children)
    return element


def _written(element: Element, level: int) -> str:
    indent(element, level=level)
    return f"{'  ' * level}{tostring(element, encoding='unicode')}\n"


def _frame(entry: Entry, name: str) -> Element:
    frame = entry.frame
    return _element(
        f"{frame.lang}_frame",
        {"id": name, f"{frame.lang}_id": frame.id, "count": frame.count},
        _element("frame_elements", {}, *(_element("element", _slot(a)) for a in frame.arguments)),
        *map(_example, entry.examples),
        *(_pair(each, f"{name}p{n}") for n, each in enumerate(entry.translations, 1)),
    )


def _slot(argument: Argument | None, prefix: str = "") -> dict[str, object]:
    if argument is None:
        return {f"{prefix}functor": NO_FUNCTOR}
    names = ("functor", "functor_source", "deprel", "form")
    return {f"{prefix}{name}": getattr(argument, name) for name in names}


def _pair(translation: Translation, name: str) -> Element:
    source, target = translation.source.lang, translation.target.lang
    attributes: dict[str, object] = {
        "id": name,
        f"{target}_id": translation.target.id,
        f"{target}_lemma": translation.target.verb,
        "score": translation.score,
        "evidence": evidence_of(translation),
        "via": " ".join(translation.via),
    }
    slots = (
        _element("slot", _slot(left, f"{source}_") | _slot(right, f"{target}_"))
        for left, right in _slots(translation)
    )
    examples = (
        _element("example_pair", {}, *map(_example, pair))
        for step in translation.path
        for pair in step.examples
    )
    return _element("frame_pair", attributes, _element("slots", {}, *slots), *examples)


def _slots(translation: Translation) -> Iterator[tuple[Argument | None, Argument | None]]:
    """Every argument of either frame, with its counterpart if it has one."""
    partners = dict(translation.arguments)
    yield from ((argument, partners.get(argument)) for argument in translation.source.arguments)
    yield from ((None, a) for a in translation.target.arguments if a not in partners.values())


def _example(example: Example) -> Element:
    place: dict[str, object] = {"corpus": example.corpus, "sent_id": example.sent_id}
    element = _element("example", {"lang": example.lang} | place)
    element.text = legal(example.text)
    return element

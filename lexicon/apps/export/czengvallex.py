"""The dictionary as XML in the manner of CzEngVallex.

There, elements and attributes are named after the languages (`en_frame`, `cs_id`), and frames are
defined in other files. Here a frame also carries its arguments, as PDT-Vallex writes them.
"""

from collections.abc import Iterator
from typing import TextIO
from xml.etree.ElementTree import Element

from lexicon.apps.export.edition import GENERATOR, Edition
from lexicon.apps.export.markup import XML_DECLARATION, element, written
from lexicon.dictionary.articles import frame_hierarchies
from lexicon.dictionary.values.by_frame import Argument, Entry, Translation
from lexicon.dictionary.values.common import Example
from loaders.vallex.records import NO_FUNCTOR


def write_czengvallex(edition: Edition, stream: TextIO) -> None:
    sources = (element("source", vars(source)) for source in edition.sources)
    head = element("head", {"title": edition.title, "generator": GENERATOR}, sources)
    stream.write(f"{XML_DECLARATION}<frames_pairs>\n{written(head, 1)}  <body>\n")
    for number, (verb, entries) in enumerate(frame_hierarchies(edition.entries), 1):
        frames = (_frame(entry, f"vw{number}f{n}") for n, (_, entry) in enumerate(entries, 1))
        word = element("valency_word", {"id": f"vw{number}", "lemma": verb}, frames)
        stream.write(written(word, 2))
    stream.write("  </body>\n</frames_pairs>\n")


def _frame(entry: Entry, name: str) -> Element:
    frame = entry.frame
    return element(
        f"{frame.lang}_frame",
        {"id": name, f"{frame.lang}_id": frame.id, "count": frame.count},
        element("frame_elements", {}, (element("element", _slot(a)) for a in frame.arguments)),
        map(_example, entry.examples),
        (_pair(each, f"{name}p{n}") for n, each in enumerate(entry.translations, 1)),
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
        "evidence": translation.evidence,
        "via": " ".join(translation.via),
    }
    slots = (
        element("slot", _slot(left, f"{source}_") | _slot(right, f"{target}_"))
        for left, right in _slots(translation)
    )
    examples = (
        element("example_pair", {}, map(_example, pair))
        for step in translation.path
        for pair in step.examples
    )
    return element("frame_pair", attributes, element("slots", {}, slots), examples)


def _slots(translation: Translation) -> Iterator[tuple[Argument | None, Argument | None]]:
    """Every argument of either frame, with its counterpart if it has one."""
    partners = dict(translation.arguments)
    yield from ((argument, partners.get(argument)) for argument in translation.source.arguments)
    yield from ((None, a) for a in translation.target.arguments if a not in partners.values())


def _example(example: Example) -> Element:
    place = {"lang": example.lang, "corpus": example.corpus, "sent_id": example.sent_id}
    return element("example", place, example.text)

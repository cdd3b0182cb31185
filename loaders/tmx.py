"""Read translation memories (TMX), as OPUS and translators' tools give them."""

import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

from loaders.markup import read_elements
from loaders.text import name_of, read_lines

_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
# These hold the formatting codes of the original document, not its words.
_CODES = frozenset(("bpt", "ept", "it", "ph", "ut"))
_STANDALONE = frozenset(("it", "ph", "ut"))


def read_units(path: Path, encoding: str | None = None) -> Iterator[dict[str, str]]:
    """Each unit's text by language. Text in `pt-BR` is found as `pt-br` and as `pt`."""
    for unit in read_elements(name_of(path), read_lines(path, encoding)):
        if unit.tag != "tu":
            continue
        texts: dict[str, str] = {}
        for variant in unit.iterfind("tuv"):
            code, segment = variant.get(_LANG) or variant.get("lang"), variant.find("seg")
            if code and segment is not None:
                texts[code.lower()] = text = _words(segment)
                texts.setdefault(re.split("[-_]", code.lower())[0], text)
        unit.clear()
        yield texts


def _words(segment: Element) -> str:
    for element in segment.iter():
        if element.tag in _CODES:
            # A placeholder stands for a line break, a tab or a picture, and so parts two words.
            element.text = " " if element.tag in _STANDALONE else None
            del element[:]
    return " ".join("".join(segment.itertext()).split())

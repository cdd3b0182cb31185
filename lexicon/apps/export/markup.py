"""XML that holds users' text."""

import re
from collections.abc import Iterable, Mapping
from xml.etree.ElementTree import Element, indent, tostring
from xml.sax import saxutils

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")

XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n'


def legal(text: str) -> str:
    """Text with U+FFFD for what XML forbids or discourages, which includes terminal controls."""
    return _NOT_IN_XML.sub("\ufffd", text)


def escape(text: str) -> str:
    """Text for an element's content, or an attribute's value in double quotes."""
    return saxutils.escape(legal(text), {'"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"})


Content = str | Element | Iterable[Element]


def element(name: str, attributes: Mapping[str, object], *content: Content) -> Element:
    made = Element(name, {key: legal(str(value)) for key, value in attributes.items()})
    for part in content:
        if isinstance(part, str):
            made.text = legal(part)
        else:
            made.extend([part] if isinstance(part, Element) else part)
    return made


def written(root: Element, level: int) -> str:
    """The element on lines of its own, indented for its level in the document."""
    indent(root, level=level)
    return f"{'  ' * level}{tostring(root, encoding='unicode')}\n"

"""Users' text in XML."""

import re
from xml.sax import saxutils

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")

XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n'


def legal(text: str) -> str:
    """Text with U+FFFD for what XML forbids or discourages, which includes terminal controls."""
    return _NOT_IN_XML.sub("\ufffd", text)


def escape(text: str) -> str:
    """Text for an element's content, or an attribute's value in double quotes."""
    return saxutils.escape(legal(text), {'"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"})

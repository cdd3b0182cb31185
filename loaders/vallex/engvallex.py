"""EngVallex's notation for forms: `sub`, `obj1`, `to+inf`, `to[objpp,ving]`."""

import re

from loaders.vallex.form_trees import FormsAndWords
from loaders.vallex.records import USUAL, Form, marker_of

# English nouns have no case, so a position is written as the case that it answers to.
_POSITIONS = {"sub": "Nom", "obj1": "Acc", "obj2": "Dat"}
_CATEGORIES = {"objpp": "", "ving": "Ger", "inf": "Inf"}
_MARKED = re.compile(r"([^][+]+)(?:\[([^][]*)\]|\+(\w+))")


def read_value(value: str) -> FormsAndWords | None:
    if value == "*":
        return FormsAndWords([USUAL], [])
    if value in _POSITIONS:
        return FormsAndWords([Form("", _POSITIONS[value])], [])
    found = _MARKED.fullmatch(value)
    marker, listed = (marker_of(found[1]), found[2] or found[3] or "") if found else ("", value)
    names = [name.strip() for name in listed.split(",")]
    if not all(name in _CATEGORIES for name in names):
        return None
    return FormsAndWords([Form(marker, _CATEGORIES[name]) for name in names], [])

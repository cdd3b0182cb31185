"""What can be told about a Cypher statement from its text."""

import math
import re
from collections.abc import Mapping

from lexicon.errors import LexiconError

OPAQUE = re.compile(
    r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|//[^\r\n]*|/\*.*?\*/""", re.DOTALL
)
_LABEL = re.compile(rf"([:|&!][\s(]*)(`?)(\w+)\2|{OPAQUE.pattern}", re.DOTALL)
_EDGE = re.compile(rf"(-\[\w*:[\w|]+(?:\*[\d.]*)?)\s*(\{{|(?=\]))|{OPAQUE.pattern}", re.DOTALL)
_READING = re.compile(r"(MATCH|OPTIONAL|WITH|UNWIND|RETURN|CALL)\b", re.IGNORECASE)
# A word is not a keyword where it names a property, a parameter, a key or a column. CALL is
# allowed only before a subquery, since a procedure can do anything.
_NOT_READING = re.compile(
    r"(?:(?<![\w.$])|(?<=\d))"
    r"(CREATE|INSERT|MERGE|SET|DELETE|REMOVE|FOREACH|LOAD|USE|CALL(?!\s*[{(]))\b(?!\s*:)",
    re.IGNORECASE,
)


def code_of(text: str) -> str:
    """The statement without its comments, and with `?` for each string and quoted name."""
    return OPAQUE.sub(lambda found: " " if found[0][0] == "/" else " ? ", text)


def check_statement(
    text: str, parameters: Mapping[str, object], seconds: float
) -> dict[str, object]:
    """Refuse all but one reading statement; return the parameters that it uses."""
    if not 0 < seconds < math.inf:
        raise LexiconError(f"The time limit must be a positive number of seconds, not {seconds}.")
    code = code_of(text).strip().removesuffix(";")
    # Neo4j decodes these escapes before it parses, so one could end a string or spell a keyword.
    if re.search(r"\\u+00[0-7]", text, re.IGNORECASE):
        raise LexiconError("Write ASCII characters as themselves in a query, not as \\u escapes.")
    if ";" in code:
        raise LexiconError("Give one statement at a time.")
    if found := _NOT_READING.search(code):
        raise LexiconError(
            f"Queries are read-only, so {found[1].upper()} is not allowed. "
            "If it is meant as a name, put it in `backticks`."
        )
    if not _READING.match(code):
        raise LexiconError("Queries are read-only: start with MATCH, WITH, UNWIND or RETURN.")
    used = re.findall(r"\$(\w+)", code)
    for name in used:
        if name not in parameters:
            raise LexiconError(f"The query needs a value for ${name}.")
    return {name: parameters[name] for name in used}


def relabel(text: str, labels: Mapping[str, str]) -> str:
    """The statement with other labels in place of these, outside its strings and comments."""
    return _LABEL.sub(lambda m: m[1] + labels[m[3]] if m[3] in labels else m[0], text)


def with_edge_property(text: str, entry: str) -> str:
    """The statement with an entry such as `key: value` in the map of each edge that has a type."""

    def restricted(edge: re.Match[str]) -> str:
        return f"{edge[1]} {{{entry}{', ' if edge[2] else '}'}" if edge[1] else edge[0]

    return _EDGE.sub(restricted, text)

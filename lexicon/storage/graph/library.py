"""The query library: the .cypher files of the package `queries`, each with its documentation.

A file starts with `//` lines: a one-line question, any further prose, and for each parameter
`// @param name: text|int|real|texts|ints = <JSON default, if optional> -- meaning`.
"""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from itertools import takewhile
from numbers import Integral, Real
from pathlib import Path

from lexicon.errors import LexiconError

# Found by place, not by import: a user's own queries.py would shadow the package.
_FOLDER = Path(__file__).parents[3] / "queries"
_PARAMETER = re.compile(r"@param (\w+): (texts?|ints?|real)(?: = (.+?))? -- (.+)")
_WANTED = {
    "text": "text",
    "int": "a whole number",
    "real": "a number",
    "texts": "a list of texts",
    "ints": "a list of whole numbers",
}


@dataclass(frozen=True)
class Parameter:
    name: str
    kind: str
    default: object
    """None if the parameter is required."""
    meaning: str

    def check(self, value: object) -> object:
        """The value as the plain type that both engines take."""
        try:
            return _plain(value, self.kind)
        except (TypeError, UnicodeError):
            raise LexiconError(
                f"The parameter {self.name} must be {_WANTED[self.kind]}, not {value!r}."
            ) from None


@dataclass(frozen=True)
class Query:
    name: str
    question: str
    description: str
    parameters: Mapping[str, Parameter]
    text: str
    """The statement, without the comment at its head."""

    def bind(self, given: Mapping[str, object]) -> dict[str, object]:
        """A checked value for every parameter; Ladybug may answer wrongly if one is missing."""
        for name in sorted(given.keys() - self.parameters.keys()):
            known = ", ".join(self.parameters) or "none"
            raise LexiconError(f"The query {self.name} has no parameter {name!r}. It has: {known}.")
        bound = {}
        for name, parameter in self.parameters.items():
            if name not in given and parameter.default is None:
                raise LexiconError(
                    f"The query {self.name} needs the parameter {name}: {parameter.meaning}"
                )
            bound[name] = parameter.check(given.get(name, parameter.default))
        return bound


def query_names(*, internal: bool = False) -> list[str]:
    """The names of the public questions, and if asked, of the program's own queries too."""
    paths = _FOLDER.glob("**/*.cypher" if internal else "*.cypher")
    return sorted(path.relative_to(_FOLDER).with_suffix("").as_posix() for path in paths)


@cache
def load_query(name: str) -> Query:
    if name not in query_names(internal=True):
        raise LexiconError(f"There is no query {name!r}. Choose from: {', '.join(query_names())}.")
    return parse_query(name, (_FOLDER / f"{name}.cypher").read_text(encoding="utf-8"))


def parse_query(name: str, source: str) -> Query:
    lines = source.splitlines()
    head = [line[2:].strip() for line in takewhile(lambda line: line.startswith("//"), lines)]
    question, *prose = (line for line in head if not line.startswith("@param"))
    parameters = [_parameter(name, line) for line in head if line.startswith("@param")]
    return Query(
        name,
        question,
        "\n".join(prose).strip(),
        {parameter.name: parameter for parameter in parameters},
        "\n".join(lines[len(head) :]).strip().removesuffix(";"),
    )


def _parameter(query: str, line: str) -> Parameter:
    match = _PARAMETER.fullmatch(line)
    if match is None:
        raise LexiconError(f"The query {query} has a malformed line: {line}")
    name, kind, default, meaning = match.groups()
    return Parameter(name, kind, json.loads(default or "null"), meaning)


def _plain(value: object, kind: str) -> object:
    if kind in ("texts", "ints") and isinstance(value, list | tuple | set | frozenset):
        return [_plain(item, kind.removesuffix("s")) for item in value]
    if kind == "text" and isinstance(value, str):
        value.encode()  # refuses the surrogates that stand for undecodable bytes in an argument
        return value
    if kind == "int" and isinstance(value, Integral) and int(value).bit_length() < 64:
        return int(value)
    if kind == "real" and isinstance(value, Real):
        return float(value)
    raise TypeError

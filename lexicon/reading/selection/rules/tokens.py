"""Split a rule file into statements and tokens that remember their lines."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from loaders.errors import InputError

_TOKEN = re.compile(r'#.*|(?P<text>"(?:[^"\\]|\\.)*")|(?P<word>\w+(?:-\w+)*)|(?P<sign>->|!=|\S)')


class Token(NamedTuple):
    kind: str
    """`word`, `text` (in quotes), `end`, or the sign itself."""
    text: str
    line: int


class RuleTokens:
    """The tokens of one rule, read from left to right."""

    def __init__(self, path: str, tokens: list[Token]) -> None:
        self._path = path
        self._tokens = [*tokens, Token("end", "", tokens[-1].line)]
        self._at = 0

    def peek(self, ahead: int = 0) -> Token:
        return self._tokens[min(self._at + ahead, len(self._tokens) - 1)]

    def accept(self, kind: str, text: str | None = None) -> bool:
        """Step over the next token if it is this one."""
        found = self.peek().kind == kind and text in (None, self.peek().text)
        if found:
            self._at += 1
        return found

    def expect(self, wanted: str, *kinds: str) -> str:
        """The text of the next token, which must be of one of the kinds."""
        token = self.peek()
        if token.kind not in kinds:
            found = "the rule ends" if token.kind == "end" else f"found {token.text!r}"
            raise InputError(self._path, token.line, f"expected {wanted}, but {found}")
        self._at += 1
        return token.text

    def error(self, cause: str, remedy: str = "") -> InputError:
        """A fault at the token that was read last."""
        return InputError(self._path, self.peek(-1 if self._at else 0).line, cause, remedy)


def statements(lines: Iterable[str], path: str) -> Iterator[RuleTokens]:
    """A statement starts at the margin, and goes on over indented lines."""
    tokens: list[Token] = []
    for number, line in enumerate(lines, 1):
        found = list(_tokens(line, number, path))
        if found and tokens and not line[0].isspace():
            yield RuleTokens(path, tokens)
            tokens = []
        tokens += found
    if tokens:
        yield RuleTokens(path, tokens)


def _tokens(line: str, number: int, path: str) -> Iterator[Token]:
    for found in _TOKEN.finditer(line):
        if found["sign"] == '"':
            raise InputError(path, number, "a quotation is not closed", r'Write a quote as "\"".')
        if found["text"]:
            yield Token("text", re.sub(r"\\(.)", r"\1", found[0][1:-1]), number)
        elif found.lastgroup:
            yield Token(found["sign"] or "word", found[0], number)

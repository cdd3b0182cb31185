"""A request for a page: its checked parameters, and the lexicon that answers it."""

import math
import threading
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from starlette.datastructures import QueryParams
from starlette.exceptions import HTTPException

from lexicon.dictionary.fetching.cache import recall
from lexicon.dictionary.fetching.languages import Languages, linked_languages, require_language
from lexicon.errors import LexiconError
from lexicon.model import normalised
from lexicon.storage.graph.store import Store

MAX_TEXT = 200
MAX_PAGE = 1000
MAX_ROWS = 10_000
"""The most rows of a CSV download."""

_ANSWERS_KEPT = 64
_ONE_PASS = threading.RLock()
"""Makes a crowd of readers wait for one pass over the lexicon, rather than each start its own."""

T = TypeVar("T")
Answer = dict[str, Any]
Form = Literal["html", "api", "csv", "svg"]


def bad_request(message: str) -> HTTPException:
    return HTTPException(400, message)


def not_found(message: str) -> HTTPException:
    return HTTPException(404, message)


@dataclass(frozen=True)
class Page:
    number: int
    size: int
    only: bool = False
    """Whether it must hold all that there is."""

    @property
    def start(self) -> int:
        return (self.number - 1) * self.size

    @property
    def stop(self) -> int:
        return self.number * self.size

    def among(self, total: int) -> Answer:
        """The part of an answer that says where this page stands."""
        pages = min(MAX_PAGE, max(1, math.ceil(total / self.size)))
        if self.only and pages > 1:
            raise bad_request(
                f"A download has at most {self.size:,} rows. Ask for each part, from 1 to {pages}."
            )
        return {"page": self.number, "pages": pages, "total": total}


@dataclass(frozen=True)
class PageRequest:
    store: Store
    path: Mapping[str, str]
    query: QueryParams
    form: Form = "html"
    """What the answer will become."""

    def recall(self, read: Callable[..., T], *arguments: Hashable) -> T:
        """`read(store, *arguments)`, remembered until the lexicon changes. Do not modify it."""
        with _ONE_PASS:
            return recall(self.store, read, *arguments, most=_ANSWERS_KEPT)

    @property
    def languages(self) -> Languages:
        return self.recall(linked_languages)

    def text(self, name: str) -> str:
        """A parameter of the path or the query; empty if it is absent."""
        if name in self.path:
            return normalised(self.path[name])
        if len(value := self.query.get(name, "")) > MAX_TEXT:
            raise bad_request(f"The parameter {name} is longer than {MAX_TEXT} characters.")
        return normalised(value)

    def name(self, name: str) -> str:
        """A name from a corpus's files, which is matched exactly as it stands."""
        return self.query.get(name, "")

    def fetched(self, fetch: Callable[[Store, list[str]], Mapping[str, T]], name: str) -> T:
        """The frame or the sense whose id a parameter holds, such as `frame` or `target_sense`."""
        if found := fetch(self.store, [key := self.text(name)]):
            return found[key]
        raise not_found(f"The lexicon has no {name.removeprefix('target_')} “{key}”.")

    def choice(self, name: str, choices: Sequence[str], default: str = "") -> str:
        """One of the choices; if the parameter is absent, the default or else the first."""
        if (value := self.text(name) or default or choices[0]) not in choices:
            named = ", ".join(filter(None, choices))
            raise bad_request(f"The parameter {name} must be one of: {named}.")
        return value

    def flag(self, name: str) -> bool:
        return self.choice(name, ("0", "1")) == "1"

    def whole(self, name: str, most: int = 10**9) -> int:
        """A whole number from 1, which is also its default."""
        text = self.text(name) or "1"
        if not (text.isdecimal() and 1 <= int(text) <= most):
            raise bad_request(f"The parameter {name} must be a whole number from 1 to {most}.")
        return int(text)

    def share(self, name: str, default: float = 0) -> float:
        """A number from 0 to 1."""
        try:
            value = float(self.text(name) or default)
        except ValueError:
            value = math.nan
        if not 0 <= value <= 1:
            raise bad_request(f"The parameter {name} must be a number from 0 to 1.")
        return value

    def page(self, size: int) -> Page:
        """The page that was asked for. A CSV download has all rows, or a large `part` of them."""
        if self.form == "csv":
            return Page(self.whole("part", MAX_PAGE), MAX_ROWS, only="part" not in self.query)
        return Page(self.whole("page", MAX_PAGE), size)

    def lang(self, name: str) -> str:
        """A language of the lexicon; empty if the parameter is absent."""
        return self._known(code) if (code := self.text(name)) or name in self.path else ""

    def langs(self, name: str, most: int) -> list[str]:
        codes = list(dict.fromkeys(self._known(code) for code in self.query.getlist(name) if code))
        if len(codes) > most:
            raise bad_request(f"The parameter {name} can name at most {most} languages.")
        return codes

    def _known(self, code: str) -> str:
        languages = self.languages
        try:
            require_language(languages, code.lower())
        except LexiconError as error:
            raise not_found(str(error)) from None
        return code.lower()

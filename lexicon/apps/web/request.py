"""A request for a page: its checked parameters, and the lexicon that answers it."""

import math
import threading
import unicodedata
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal, TypeVar, cast

from starlette.datastructures import QueryParams
from starlette.exceptions import HTTPException

from lexicon.dictionary.routes import Languages, linked_languages, require_language
from lexicon.errors import LexiconError
from lexicon.storage.graph.store import Store

MAX_TEXT = 200
MAX_PAGE = 1000
MAX_ROWS = 10_000
"""The most rows of a CSV download."""

T = TypeVar("T")
Answer = dict[str, Any]
Form = Literal["html", "api", "csv", "svg"]


def bad_request(message: str) -> HTTPException:
    return HTTPException(400, message)


def not_found(message: str) -> HTTPException:
    return HTTPException(404, message)


class Cache:
    """Recent answers that took a pass over the whole lexicon, each for one state of it."""

    def __init__(self, store: Store) -> None:
        self._lock = threading.RLock()
        self._recall = lru_cache(64)(lambda _state, read, arguments: read(store, *arguments))

    def recall(self, state: str, read: Callable[..., T], arguments: tuple[Hashable, ...]) -> T:
        # The lock makes a crowd of readers wait for one pass, rather than each start its own.
        with self._lock:
            return cast(T, self._recall(state, read, arguments))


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
    state: str
    cache: Cache
    path: Mapping[str, str]
    query: QueryParams
    form: Form = "html"
    """What the answer will become."""

    def recall(self, read: Callable[..., T], *arguments: Hashable) -> T:
        """`read(store, *arguments)`, remembered until the lexicon changes. Do not modify it."""
        return self.cache.recall(self.state, read, arguments)

    @property
    def languages(self) -> Languages:
        return self.recall(linked_languages)

    def text(self, name: str) -> str:
        """A parameter of the path or the query; empty if it is absent."""
        if name in self.path:
            return unicodedata.normalize("NFC", self.path[name].strip())
        if len(value := self.query.get(name, "")) > MAX_TEXT:
            raise bad_request(f"The parameter {name} is longer than {MAX_TEXT} characters.")
        return unicodedata.normalize("NFC", value.strip())

    def name(self, name: str) -> str:
        """A name from a corpus's files, which is matched exactly as it stands."""
        return self.query.get(name, "")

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

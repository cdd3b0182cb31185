"""The one interface to a stored lexicon, and what both stores say when something is wrong."""

import logging
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from typing import TYPE_CHECKING, Any, Self, TypeVar

from lexicon.errors import LexiconError
from lexicon.storage.tables.schema import FORMAT_VERSION, SCHEMA

if TYPE_CHECKING:
    import polars as pl

    from lexicon.storage.tables.values import Tables

Row = dict[str, Any]
T = TypeVar("T")
Finished = Callable[[Mapping[str, "pl.DataFrame"]], None]
"""Takes tables, by name, that will not change again. A second table of a name is ignored."""


class Store(ABC):
    """A lexicon in Neo4j or in a folder. Safe to share between threads."""

    seconds = 120.0
    """How long one query of the library may run."""

    @abstractmethod
    def ask(self, query: str, /, **parameters: object) -> list[Row]:
        """Run a query of the library, by name."""

    @abstractmethod
    def cypher(self, text: str, parameters: Mapping[str, object], seconds: float) -> list[Row]:
        """Run a user's own Cypher: one reading statement, within a time limit."""

    @abstractmethod
    def consistently(self, reading: Callable[[], T]) -> T:
        """Call `reading`, perhaps more than once, so that its queries see one state."""

    @abstractmethod
    def state(self) -> str:
        """A cheap token that changes whenever the lexicon does."""

    @abstractmethod
    def within(self, seconds: float) -> AbstractContextManager[None]:
        """One time limit for all that this thread asks of the library."""

    @abstractmethod
    def read(self, names: Collection[str] | None = None) -> "Tables":
        """The named tables, or all; the others are empty. Rows are in the order of their keys."""

    @abstractmethod
    def update(self, change: Callable[["Tables"], "Tables"]) -> None:
        """Replace the lexicon with `change` of it, wholly or not at all, as its only writer.

        `change` gets all the tables, which are empty in a new lexicon. The derived ones are all
        empty if any of them is damaged or of an earlier format.
        """

    def update_in_steps(self, change: Callable[["Tables", Finished], "Tables"]) -> None:
        """Like `update`, but `change` may hand tables over early, so that writing can begin."""
        self.update(lambda old: change(old, lambda _: None))

    def additions(self) -> list[str]:
        """What users have added to the graph by hand, a line for each kind. No table holds it."""
        return []

    @abstractmethod
    def close(self) -> None:
        """Let go of files and connections."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def no_lexicon(place: object) -> LexiconError:
    return LexiconError(
        f"There is no lexicon at {place}. Make one with `valency build`, or name one with --db."
    )


def too_slow(seconds: float) -> LexiconError:
    return LexiconError(f"The query was stopped after {seconds:g} s. Narrow it, or add a LIMIT.")


def damaged_table(name: str, place: object, fault: str) -> LexiconError:
    remedy = "Restore the lexicon from a backup, or build a new one."
    if SCHEMA[name].derived:
        remedy = "It is derived from the others: `valency project` computes it again."
    return LexiconError(f"The table {name} ({place}) {fault}. Nothing was changed. {remedy}")


def check_format(version: int, place: object) -> None:
    if version > FORMAT_VERSION:
        raise LexiconError(
            f"The lexicon at {place} has format version {version}, and this program knows only "
            f"up to {FORMAT_VERSION}. It was left as it is. Upgrade valency-lexicon to open it."
        )


@contextmanager
def waiting_for_writer(place: object) -> Iterator[None]:
    """Around the taking of a writer's lock: says so, if that takes more than a moment."""
    message = "Waiting for another process to finish writing the lexicon at %s."
    notice = threading.Timer(2, logging.getLogger(__name__).warning, (message, place))
    notice.start()
    try:
        yield
    finally:
        notice.cancel()

"""The one interface to a stored lexicon, and what both stores say when something is wrong."""

import logging
import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Self, TypeVar

from lexicon.errors import LexiconError
from lexicon.storage.tables.schema import FORMAT_VERSION, SCHEMA

if TYPE_CHECKING:
    from lexicon.storage.tables.partitions import Partitions, Scratch
    from lexicon.storage.tables.values import Tables

Row = dict[str, Any]
T = TypeVar("T")


@dataclass(frozen=True)
class Writing:
    """What the one writer of a lexicon has, until its block ends."""

    stored: "Partitions"
    """Empty in a new lexicon. So are all derived tables if any is damaged or lacks a column."""
    scratch: "Scratch"
    commit: Callable[["Partitions"], None]
    """Replaces the lexicon, wholly or not at all, with partitions that may lie anywhere.

    Call it at most once. Without it, nothing changes.
    """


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
    def copied_to(self, scratch: "Scratch") -> "Partitions":
        """One state of the whole lexicon, as files that no later write deletes."""

    @abstractmethod
    def writing(self) -> AbstractContextManager[Writing]:
        """Become the only writer, after waiting for any other."""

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


class DamagedTableError(LexiconError):
    def __init__(self, name: str, place: object, fault: str) -> None:
        remedy = "Restore the lexicon from a backup, or build a new one."
        if SCHEMA[name].derived:
            remedy = "It is derived from the others: `valency project` computes it again."
        super().__init__(f"The table {name} ({place}) {fault}. Nothing was changed. {remedy}")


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

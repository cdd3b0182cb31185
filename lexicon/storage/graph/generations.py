"""How the readers of both stores see one whole lexicon, without taking a lock.

A writer puts a new generation beside the old one, replaces the manifest, and only then deletes
the old. So whatever was read while the manifest stayed the same belongs to one generation.
"""

import math
import threading
import time
from abc import abstractmethod
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from typing import TYPE_CHECKING, Generic, TypeVar

from lexicon.errors import LexiconError
from lexicon.storage.graph.library import load_query
from lexicon.storage.graph.statements import check_statement
from lexicon.storage.graph.store import Row, Store, T, no_lexicon, too_slow
from lexicon.storage.tables.schema import SCHEMA

if TYPE_CHECKING:
    from lexicon.storage.tables.partitions import Partitions, Scratch
    from lexicon.storage.tables.values import Tables

M = TypeVar("M")


class ManifestStore(Store, Generic[M]):
    def __init__(self, place: object) -> None:
        self._place = place
        self._thread = threading.local()

    @abstractmethod
    def _manifest(self) -> M | None:
        """The manifest of this moment, or None if there is no lexicon yet."""

    @abstractmethod
    def _run(
        self, manifest: M, text: str, parameters: Mapping[str, object], seconds: float
    ) -> list[Row]:
        """Run a statement of the library."""

    @abstractmethod
    def _run_foreign(
        self, manifest: M, text: str, parameters: Mapping[str, object], seconds: float
    ) -> list[Row]:
        """Run a reading statement that may be wrong, endless or fatal to the engine."""

    @abstractmethod
    def _tables(self, manifest: M, names: Collection[str]) -> AbstractContextManager["Partitions"]:
        """At least the named tables, verified and in the current format."""

    def ask(self, query: str, /, **parameters: object) -> list[Row]:
        found = load_query(query)
        bound = found.bind(parameters)
        try:
            return self.consistently(
                lambda: self._run(self._pinned(), found.text, bound, self._left())
            )
        except LexiconError:
            self._left()  # names the whole limit, where an engine knows only what was left of it
            raise

    def state(self) -> str:
        return repr(self.consistently(self._pinned))

    @contextmanager
    def within(self, seconds: float) -> Iterator[None]:
        self._thread.limit = seconds, time.monotonic() + seconds
        try:
            yield
        finally:
            del self._thread.limit

    def _left(self) -> float:
        seconds, deadline = getattr(self._thread, "limit", (math.inf, math.inf))
        if (left := deadline - time.monotonic()) <= 0:
            raise too_slow(seconds)
        return min(self.seconds, left)

    def cypher(self, text: str, parameters: Mapping[str, object], seconds: float) -> list[Row]:
        used = check_statement(text, parameters, seconds)
        return self.consistently(lambda: self._run_foreign(self._pinned(), text, used, seconds))

    def read(self, names: Collection[str] | None = None) -> "Tables":
        from lexicon.storage.tables.partitions import Partitions

        wanted = SCHEMA if names is None else names

        def tables() -> "Tables":
            if self._thread.manifest is None:
                return Partitions().read(wanted)
            with self._tables(self._pinned(), wanted) as stored:
                return stored.read(wanted)

        return self.consistently(tables)

    def copied_to(self, scratch: "Scratch") -> "Partitions":
        def copies() -> "Partitions":
            with self._tables(self._pinned(), SCHEMA) as stored:
                return stored.having(**{n: [*map(scratch.copy, stored.of(n))] for n in SCHEMA})

        return self.consistently(copies)

    def consistently(self, reading: Callable[[], T]) -> T:
        if hasattr(self._thread, "manifest"):  # an outer call does the checking
            return reading()
        manifest = self._manifest()
        while True:
            self._thread.manifest = before = manifest
            try:
                result = reading()
            except Exception:  # which a generation deleted under the reader can cause anywhere
                if (manifest := self._manifest()) == before:
                    raise
            else:
                if (manifest := self._manifest()) == before:
                    return result
            finally:
                del self._thread.manifest

    def _pinned(self) -> M:
        manifest: M | None = self._thread.manifest
        if manifest is None:
            raise no_lexicon(self._place)
        return manifest

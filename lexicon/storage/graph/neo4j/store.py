"""The Neo4j store."""

import logging
import threading
from collections.abc import Collection, Iterator, Mapping
from concurrent.futures import Future
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path as Folder
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from neo4j.graph import Entity, Path

from lexicon.errors import LexiconError
from lexicon.storage.graph.generations import ManifestStore
from lexicon.storage.graph.migration import Derive
from lexicon.storage.graph.neo4j.connection import Connection, ReadOnlyError, Transaction
from lexicon.storage.graph.neo4j.manifest import MARK, PRIVATE, Manifest, read_manifest
from lexicon.storage.graph.statements import relabel, with_edge_property
from lexicon.storage.graph.store import Row, Store, Writing, no_lexicon, too_slow
from lexicon.storage.tables.schema import FORMAT_VERSION, SCHEMA

if TYPE_CHECKING:
    from lexicon.storage.tables.partitions import Partitions

_log = logging.getLogger(__name__)


class Neo4jStore(ManifestStore[Manifest]):
    """A lexicon in a Neo4j database.

    While the graph is not that of the tables, queries go to a *stand-in*: an embedded copy in a
    temporary folder. That is so during a write too large for one transaction, after such a write
    was killed, and for an earlier format that this user may not migrate.
    """

    def __init__(self, address: str, *, create: bool, derive: Derive) -> None:
        super().__init__(address)
        self._derive = derive
        self._connection = Connection(address)
        self._lock = threading.RLock()
        self._may_migrate = True
        self._stand_ins: dict[str, Store] = {}
        self._scratch = ExitStack()
        try:
            if read_manifest(self._connection) is None and not create:
                raise no_lexicon(address)
        except LexiconError:
            self.close()
            raise

    def _manifest(self) -> Manifest | None:
        manifest = read_manifest(self._connection)
        if manifest is None or manifest.current or not self._may_migrate:
            return manifest
        with self._lock, suppress(ReadOnlyError):
            if read_manifest(self._connection) == manifest:
                _log.warning(
                    "Migrating the lexicon at %s to format %d.", self._place, FORMAT_VERSION
                )
                with self.writing() as writing:
                    writing.commit(self._derive(writing.stored, writing.scratch))
            return read_manifest(self._connection)
        self._may_migrate = False
        return manifest

    def ask(self, query: str, /, **parameters: object) -> list[Row]:
        own = super().ask
        return self.consistently(
            lambda: (copy.ask if (copy := self._stand_in()) else own)(query, **parameters)
        )

    def cypher(self, text: str, parameters: Mapping[str, object], seconds: float) -> list[Row]:
        own = super().cypher
        return self.consistently(
            lambda: (copy.cypher if (copy := self._stand_in()) else own)(text, parameters, seconds)
        )

    def _stand_in(self) -> Store | None:
        manifest = self._pinned()
        if manifest.current and manifest.complete:
            return None
        from lexicon.storage.graph.embedded.store import EmbeddedStore

        with self._lock:
            if manifest.generation not in self._stand_ins:
                _log.warning(
                    "The graph at %s is not up to date, so answers come from a temporary copy. "
                    "Unless a write is under way, `valency project` completes it.",
                    self._place,
                )
                folder = self._scratch.enter_context(TemporaryDirectory(prefix="valency-"))
                copy = EmbeddedStore(Folder(folder), create=True, derive=self._derive)
                with self._tables(manifest, SCHEMA) as tables, copy.writing() as writing:
                    writing.commit(tables)
                self._stand_ins[manifest.generation] = self._scratch.enter_context(copy)
            return self._stand_ins[manifest.generation]

    def _run(
        self, manifest: Manifest, text: str, parameters: Mapping[str, object], seconds: float
    ) -> list[Row]:
        return self._rows(with_edge_property(text, f"{MARK}: true"), parameters, seconds)

    def _rows(self, text: str, parameters: Mapping[str, object], seconds: float) -> list[Row]:
        def rows(transaction: Transaction) -> list[Row]:
            result = transaction.run(relabel(text, PRIVATE), dict(parameters))
            columns = result.keys()
            return [dict(zip(columns, map(_plain, row), strict=True)) for row in result]

        return self._connection.read(rows, seconds)

    def _run_foreign(
        self, manifest: Manifest, text: str, parameters: Mapping[str, object], seconds: float
    ) -> list[Row]:
        # The server looks at its clock only now and then, and in some functions never.
        answer: Future[list[Row]] = Future()

        def run() -> None:
            try:
                answer.set_result(self._rows(text, parameters, seconds))
            except Exception as error:
                answer.set_exception(error)

        threading.Thread(target=run, daemon=True).start()
        try:
            return answer.result(seconds)
        except TimeoutError:
            raise too_slow(seconds) from None

    @contextmanager
    def _tables(self, manifest: Manifest, names: Collection[str]) -> Iterator["Partitions"]:
        from lexicon.storage.graph.neo4j.files import stored_files
        from lexicon.storage.graph.neo4j.writing import stored_tables
        from lexicon.storage.tables.partitions import scratch_folder

        with scratch_folder() as scratch:
            if manifest.current:
                yield stored_files(self._connection, manifest, scratch, names)
            else:
                yield self._derive(stored_tables(self._connection, manifest, scratch), scratch)

    def writing(self) -> AbstractContextManager[Writing]:
        from lexicon.storage.graph.neo4j.writing import writing_graph

        return writing_graph(self._connection)

    def additions(self) -> list[str]:
        from lexicon.storage.graph.neo4j.additions import census

        return list(census(self._connection))

    def close(self) -> None:
        self._scratch.close()
        self._connection.close()


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, list):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, Entity):
        return {key: _plain(item) for key, item in value.items() if key != MARK}
    if isinstance(value, Path):
        return {"nodes": _plain([*value.nodes]), "relationships": _plain([*value.relationships])}
    return str(value)

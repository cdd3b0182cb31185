"""The Neo4j store."""

import threading
from collections.abc import Callable, Collection, Mapping
from concurrent.futures import Future
from typing import TYPE_CHECKING, Any

from neo4j.graph import Entity, Path

from lexicon.errors import LexiconError
from lexicon.graph.generations import ManifestStore
from lexicon.graph.neo4j.connection import Connection, Transaction
from lexicon.graph.neo4j.manifest import Manifest, read_manifest
from lexicon.graph.statements import relabel
from lexicon.graph.store import Row, no_lexicon, too_slow

if TYPE_CHECKING:
    from lexicon.tables.values import Tables


class Neo4jStore(ManifestStore[Manifest]):
    def __init__(self, address: str, *, create: bool) -> None:
        super().__init__(address)
        self._connection = Connection(address)
        try:
            if self._manifest() is None and not create:
                raise no_lexicon(address)
        except LexiconError:
            self.close()
            raise

    def _manifest(self) -> Manifest | None:
        return read_manifest(self._connection)

    def _run(
        self, manifest: Manifest, text: str, parameters: Mapping[str, object], seconds: float
    ) -> list[Row]:
        def rows(transaction: Transaction) -> list[Row]:
            result = transaction.run(relabel(text, manifest.labels()), dict(parameters))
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
                answer.set_result(self._run(manifest, text, parameters, seconds))
            except Exception as error:
                answer.set_exception(error)

        threading.Thread(target=run, daemon=True).start()
        try:
            return answer.result(seconds)
        except TimeoutError:
            raise too_slow(seconds) from None

    def _read(self, manifest: Manifest, names: Collection[str]) -> "Tables":
        from lexicon.graph.neo4j.unloading import read_tables

        return read_tables(self._connection, manifest, names)

    def update(self, change: Callable[["Tables"], "Tables"]) -> None:
        from lexicon.graph.neo4j.writing import update_graph

        update_graph(self._connection, change)

    def close(self) -> None:
        self._connection.close()


def _plain(value: Any) -> Any:
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, list):
        return [_plain(item) for item in value]
    if isinstance(value, dict | Entity):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, Path):
        return {"nodes": _plain([*value.nodes]), "relationships": _plain([*value.relationships])}
    return str(value)

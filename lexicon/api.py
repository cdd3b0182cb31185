"""A stored lexicon, for Python programs."""

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Self

from lexicon.dictionary.entries import Entry, Translation
from lexicon.dictionary.lookup import look_up
from lexicon.errors import LexiconError
from lexicon.graph.library import query_names
from lexicon.graph.store import Store
from lexicon.model import language_code, normalised
from lexicon.pipeline.stores import open_store

if TYPE_CHECKING:
    import networkx
    import py2neo


class Lexicon:
    """An open lexicon, from `open_lexicon`. It only reads, and threads may share it."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def lookup(
        self,
        lemma: str,
        source: str,
        targets: str | Sequence[str] | None = None,
        *,
        via: str | Sequence[str] = (),
    ) -> list[Entry]:
        """An entry for each frame of the verbs with this lemma or headword, commonest first.

        The frames are translated into `targets`, or into every language within reach.
        """
        return look_up(
            self._store,
            normalised(lemma),
            language_code(source),
            None if targets is None else _languages(targets),
            _languages(via),
            examples=3,
        )

    def translate(
        self, lemma: str, source: str, target: str, *, via: str | Sequence[str] = ()
    ) -> list[Translation]:
        """The translations of all the verb's frames into one language, best first."""
        entries = self.lookup(lemma, source, target, via=via)
        translations = (found for entry in entries for found in entry.translations)
        return sorted(translations, key=lambda translation: -translation.score)

    def query(self, name: str, /, **parameters: object) -> list[dict[str, Any]]:
        """The rows that answer a question of the library."""
        if name not in query_names():
            raise LexiconError(
                f"There is no query {name!r}. Choose from: {', '.join(query_names())}."
            )
        return self._store.ask(name, **parameters)

    def cypher(
        self, text: str, parameters: Mapping[str, object] | None = None, *, timeout: float = 30
    ) -> list[dict[str, Any]]:
        """The rows of one reading statement, which may run for `timeout` seconds."""
        return self._store.cypher(text, parameters or {}, timeout)

    def to_networkx(self) -> "networkx.MultiDiGraph[str]":
        """The verbs, frames and arguments, and the edges between them."""
        from lexicon.export.graph import as_networkx

        return as_networkx(self._store)

    def to_py2neo(self) -> "py2neo.Subgraph":
        """The same nodes and edges as py2neo objects. It needs the `py2neo` extra."""
        from lexicon.export.graph import as_py2neo

        return as_py2neo(self._store)

    def close(self) -> None:
        self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def open_lexicon(location: str | os.PathLike[str]) -> Lexicon:
    """Open the lexicon in a folder, or in the Neo4j at a `bolt://` or `neo4j://` address."""
    return Lexicon(open_store(os.fspath(location)))


def _languages(codes: str | Sequence[str]) -> list[str]:
    return [language_code(code) for code in ([codes] if isinstance(codes, str) else codes)]

"""A stored lexicon, for Python programs."""

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from lexicon.corrections.records import Correction, Unapplied
from lexicon.dictionary.fetching.stored_senses import fetch_class
from lexicon.dictionary.functor_explanation import Explanation, explain
from lexicon.dictionary.lookup import Lookup, look_up_frames, look_up_senses
from lexicon.dictionary.parameters import Limits
from lexicon.dictionary.questions import answer
from lexicon.dictionary.values.by_frame import Entry, Translation
from lexicon.dictionary.values.by_sense import SenseEntry, SynonymClass, VerbEntry
from lexicon.dictionary.values.notebook import Results
from lexicon.model import normalised
from lexicon.pipeline.stores import open_store
from lexicon.senses.parameters import MIN_SCORE
from lexicon.storage.graph.store import Store

if TYPE_CHECKING:
    import networkx
    import py2neo

Corrections = Correction | Iterable[Correction] | str | os.PathLike[str]
"""One correction, several, or the path of a file of them."""

_EXAMPLES = 3


class Lexicon:
    """An open lexicon, from `open_lexicon`. Threads may share it.

    Only `correct` and `undo` change what is stored.
    """

    def __init__(self, store: Store) -> None:
        self._store = store

    def senses(
        self,
        word: str,
        source: str,
        targets: str | Sequence[str] | None = None,
        *,
        via: str | Sequence[str] = (),
        min_score: float = MIN_SCORE,
    ) -> Results[VerbEntry]:
        """An entry by sense for each verb that a lemma, a word form or a phrase names.

        The senses are translated into `targets`, or into every language within reach, through the
        pivots `via` or by the best route. Translations that score under `min_score` are left out.

        >>> verb = lexicon.senses("čekat", "cs", "de")[0]
        >>> verb.senses[0].translations[0].target.label
        'warten'
        """
        asked = _asked(word, source, targets, via)
        return Results(look_up_senses(self._store, asked, Limits(min_score, _EXAMPLES)))

    def synonym_class(self, entry: SenseEntry) -> SynonymClass | None:
        """The senses of all languages that mean the same as this one, if there are any.

        >>> entry = lexicon.senses("čekat", "cs")[0].senses[0]
        >>> "warten" in [member.sense.label for member in lexicon.synonym_class(entry).members]
        True
        """
        return fetch_class(self._store, entry.class_id)

    def lookup(
        self,
        lemma: str,
        source: str,
        targets: str | Sequence[str] | None = None,
        *,
        via: str | Sequence[str] = (),
        min_score: float | None = None,
    ) -> Results[Entry]:
        """An entry for each frame of the verbs with this lemma or headword, commonest first.

        The frames are translated into `targets`, or into every language within reach. With
        `min_score=0`, even the paths through a pivot that are almost surely noise are kept.

        >>> lexicon.lookup("čekat", "cs", "en")[0]
        <Entry cs čekat [nsubj:Nom obl:na+Acc] → wait>
        """
        asked = _asked(lemma, source, targets, via)
        return Results(look_up_frames(self._store, asked, Limits(min_score, _EXAMPLES)))

    def translate(
        self, lemma: str, source: str, target: str, *, via: str | Sequence[str] = ()
    ) -> Results[Translation]:
        """The translations of all the verb's frames into one language, best first.

        >>> lexicon.translate("čekat", "cs", "de")[0].target
        <Frame de warten [nsubj:Nom obl:auf+Acc]>
        """
        entries = self.lookup(lemma, source, target, via=via)
        translations = (found for entry in entries for found in entry.translations)
        return Results(sorted(translations, key=lambda translation: -translation.score))

    def explain(self, lemma: str, lang: str) -> Results[Explanation]:
        """For each frame of a verb, why its arguments have their functors.

        >>> reasons = lexicon.explain("warten", "de")[0].arguments[1]
        >>> reasons.functor, reasons.source, reasons.origin.verb
        ('PAT', 'projected', 'čekat')
        """
        return Results(explain(self._store, normalised(lemma), lang))

    def query(self, name: str, /, **parameters: object) -> Results[dict[str, Any]]:
        """The rows that answer a question of the library.

        It warns if the default limit leaves rows out; `limit=None` gives them all.

        >>> lexicon.query("verbs-with-form", lang="cs", form="na+Acc")[0]["verb"]
        'čekat'
        """
        found = answer(self._store, name, parameters)
        if found.cut and "limit" not in parameters:
            message = f"These are the first {len(found.rows)} rows. For all, pass limit=None."
            warnings.warn(message, stacklevel=2)
        return Results(found.rows)

    def cypher(
        self, text: str, parameters: Mapping[str, object] | None = None, *, timeout: float = 30
    ) -> Results[dict[str, Any]]:
        """The rows of one reading statement, which may run for `timeout` seconds.

        >>> lexicon.cypher("MATCH (v:Verb {headword: $v}) RETURN v.lang AS lang", {"v": "wait"})
        [{'lang': 'en'}]
        """
        return Results(self._store.cypher(text, parameters or {}, timeout))

    def correct(self, corrections: Corrections) -> Results[Unapplied]:
        """Store corrections, all or none, and return those that have nothing to apply to.

        >>> mine = Correction("functor", "de", "warten", "obl:auf+Acc", "ADDR")
        >>> lexicon.correct(mine)
        []
        >>> [each.value for each in lexicon.corrections()]
        ['ADDR']
        >>> lexicon.undo(mine)
        1
        """
        from lexicon.pipeline.corrections import add_corrections

        return Results(add_corrections(self._store, _corrections(corrections)))

    def undo(self, corrections: Corrections) -> int:
        """Take corrections back, and return how many of them were stored."""
        from lexicon.pipeline.corrections import undo_corrections

        return undo_corrections(self._store, _corrections(corrections))

    def corrections(self) -> Results[Correction]:
        """The stored corrections, in the order in which they apply."""
        from lexicon.pipeline.corrections import stored_corrections

        return Results(stored_corrections(self._store))

    def to_networkx(self) -> "networkx.MultiDiGraph[str]":
        """The verbs, frames and arguments, and the edges between them."""
        from lexicon.apps.export.graph import as_networkx

        return as_networkx(self._store)

    def to_py2neo(self) -> "py2neo.Subgraph":
        """The same nodes and edges as py2neo objects. It needs the `py2neo` extra."""
        from lexicon.apps.export.graph import as_py2neo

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


def _asked(
    word: str, source: str, targets: str | Sequence[str] | None, via: str | Sequence[str]
) -> Lookup:
    wanted = None if targets is None else _languages(targets)
    return Lookup(normalised(word), source, wanted, _languages(via))


def _corrections(given: Corrections) -> list[Correction]:
    from lexicon.corrections.files import read_corrections

    if isinstance(given, str | os.PathLike):
        return read_corrections(Path(given))
    return [given] if isinstance(given, Correction) else list(given)


def _languages(codes: str | Sequence[str]) -> list[str]:
    return [codes] if isinstance(codes, str) else list(codes)

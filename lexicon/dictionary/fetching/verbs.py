"""The verbs that a typed word names."""

from collections.abc import Sequence

from rapidfuzz import fuzz, process

from lexicon.dictionary.fetching.cache import cached_rows
from lexicon.dictionary.parameters import NEAR_SPELLING
from lexicon.errors import LexiconError
from lexicon.model import search_key
from lexicon.storage.graph.store import Store


class UnknownVerbError(LexiconError):
    def __init__(self, lemma: str, lang: str, near: Sequence[str]) -> None:
        hint = f" Did you mean: {', '.join(near)}?" if near else ""
        super().__init__(f"The lexicon has no verb {lemma!r} in {lang}.{hint}")
        self.near = tuple(near)


def find_verbs(store: Store, word: str, lang: str) -> list[str]:
    """The ids of the verbs that a word names; there is at least one.

    It is a headword or a lemma, as typed or in lower case. Failing that it is a phrase, or a form
    that the corpora have. The verb with just that headword is first, and then the commonest.
    """
    lower = word.lower()
    searches = [
        ("verbs-named", word),
        ("verbs-named", lower),
        ("verbs-with-phrase", lower),
        ("verbs-with-word-form", lower),
    ]
    for query, name in searches:
        if rows := cached_rows(store, query, lang=lang, name=name):
            return [row["id"] for row in sorted(rows, key=lambda row: row["headword"] != name)]
    raise UnknownVerbError(word, lang, _near_matches(store, word, lang))


def _near_matches(store: Store, lemma: str, lang: str) -> list[str]:
    keys = {row["headword"]: row["search_key"] for row in store.ask("internal/verbs", lang=lang)}
    typed = search_key(lemma)
    near = process.extract(typed, keys, scorer=fuzz.ratio, score_cutoff=NEAR_SPELLING, limit=5)
    return [headword for _, _, headword in near]

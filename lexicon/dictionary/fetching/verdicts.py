"""The translations that a person has accepted or rejected."""

from typing import NamedTuple

from lexicon.dictionary.fetching.cache import recall
from lexicon.model import content_id
from lexicon.storage.graph.store import Store


class Verdicts(NamedTuple):
    """Pairs of verbs by their ids, each in both directions."""

    accepted: dict[tuple[str, str], set[str]]
    """For a verb and a language, the accepted translations into it."""
    rejected: set[tuple[str, str]]


def fetch_verdicts(store: Store) -> Verdicts:
    return recall(store, _verdicts)


def _verdicts(store: Store) -> Verdicts:
    verdicts = Verdicts({}, set())
    for row in store.ask("internal/verdicts"):
        lang, _, headword = row["item"].partition(":")
        one, other = content_id(row["lang"], row["verb"]), content_id(lang, headword)
        if row["value"] == "accept":
            verdicts.accepted.setdefault((one, lang), set()).add(other)
            verdicts.accepted.setdefault((other, row["lang"]), set()).add(one)
        else:
            verdicts.rejected.update([(one, other), (other, one)])
    return verdicts

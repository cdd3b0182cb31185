"""The translations that a person has accepted or rejected."""

from typing import NamedTuple

from lexicon.dictionary.cache import cached
from lexicon.model import content_id
from lexicon.storage.graph.store import Store


class Verdicts(NamedTuple):
    """Pairs of verbs by their ids, each in both directions."""

    accepted: dict[str, set[tuple[str, str]]]
    """For a verb, the language and the id of each accepted translation."""
    rejected: frozenset[tuple[str, str]]


def fetch_verdicts(store: Store) -> Verdicts:
    def fetch(_: list[str]) -> dict[str, Verdicts]:
        accepted: dict[str, set[tuple[str, str]]] = {}
        rejected = set()
        for row in store.ask("internal/verdicts"):
            lang, _, headword = row["item"].partition(":")
            one = row["lang"], content_id(row["lang"], row["verb"])
            other = lang, content_id(lang, headword)
            for (_, source), target in ((one, other), (other, one)):
                if row["value"] == "accept":
                    accepted.setdefault(source, set()).add(target)
                else:
                    rejected.add((source, target[1]))
        return {"all": Verdicts(accepted, frozenset(rejected))}

    return cached(store, "verdicts", ["all"], fetch)["all"]

"""The word family of a verb, as far as the lexicon's derivation networks know it."""

from collections import defaultdict
from collections.abc import Collection

from lexicon.dictionary.cache import cached, cached_rows
from lexicon.dictionary.entries import Relative
from lexicon.storage.graph.store import Store

_RELATIONS = ("base", "derivative", "sister")
_MOST = 40
"""A common verb has hundreds of sisters, which would bury its entry."""


def fetch_families(
    store: Store, lang: str, lemmas: Collection[str]
) -> dict[str, tuple[Relative, ...]]:
    """The bases, derivatives and sisters of each verb that has any; each word stands once."""

    def fetch(missing: list[str]) -> dict[str, tuple[Relative, ...]]:
        found = defaultdict(list)
        for row in store.ask("internal/relatives", lang=lang, lemmas=missing):
            found[row.pop("verb")].append(Relative(**row))
        return {verb: _closest(relatives) for verb, relatives in found.items()}

    if not any(network["lang"] == lang for network in cached_rows(store, "networks")):
        return {}
    return cached(store, ("families", lang), lemmas, fetch)


def _closest(relatives: list[Relative]) -> tuple[Relative, ...]:
    def order(each: Relative) -> tuple[object, ...]:
        rank = _RELATIONS.index(each.relation)
        return each.inferred, rank, each.upos != "VERB", each.lemma, each.upos

    once: dict[tuple[str, str], Relative] = {}
    for each in sorted(relatives, key=order):
        once.setdefault((each.lemma, each.upos), each)
    return tuple(sorted([*once.values()][:_MOST], key=lambda each: _RELATIONS.index(each.relation)))

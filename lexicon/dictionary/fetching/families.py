"""The word family of a verb, as far as the lexicon's derivation networks know it."""

from collections import defaultdict
from collections.abc import Iterable

from lexicon.dictionary.fetching.cache import cached_rows, kept_by_key
from lexicon.dictionary.parameters import RELATIVES
from lexicon.dictionary.values.common import Relative
from lexicon.model import lexeme_of
from lexicon.storage.graph.store import Store

_RELATIONS = ("base", "derivative", "sister")


def fetch_families(
    store: Store, lang: str, verbs: Iterable[tuple[str, str]]
) -> dict[str, tuple[Relative, ...]]:
    """By headword, the bases, derivatives and sisters of verbs, given as headword and lemma."""
    lexemes = {headword: lexeme_of(headword, lemma) for headword, lemma in verbs}
    has_network = any(network["lang"] == lang for network in cached_rows(store, "networks"))
    found = _relatives(store, lexemes.values(), lang) if has_network else {}
    return {headword: found.get(lexeme, ()) for headword, lexeme in lexemes.items()}


@kept_by_key
def _relatives(store: Store, lemmas: list[str], lang: str) -> dict[str, tuple[Relative, ...]]:
    found = defaultdict(list)
    for row in store.ask("internal/relatives", lang=lang, lemmas=lemmas):
        found[row.pop("verb")].append(Relative(**row))
    return {verb: _closest(relatives) for verb, relatives in found.items()}


def _closest(relatives: list[Relative]) -> tuple[Relative, ...]:
    def order(each: Relative) -> tuple[object, ...]:
        rank = _RELATIONS.index(each.relation)
        return each.inferred, rank, each.upos != "VERB", each.lemma, each.upos

    once: dict[tuple[str, str], Relative] = {}
    for each in sorted(relatives, key=order):
        once.setdefault((each.lemma, each.upos), each)
    closest = list(once.values())[:RELATIVES]
    return tuple(sorted(closest, key=lambda each: _RELATIONS.index(each.relation)))

"""What the spelling of two lemmas says of how one derives from the other."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lexicon.model import search_key
from loaders.derivations import Derivation, Lexeme


class Affixes(NamedTuple):
    """What is left of two lemmas without their longest common substring.

    `Kampf` and `kämpfen` share `mpf`, which leaves `ka-` against `kä-` and `-en`.
    """

    base_prefix: str
    base_suffix: str
    prefix: str
    suffix: str


def common_substring(first: str, second: str) -> str:
    """The longest one, and of those the leftmost in `first`. Ten times faster than difflib."""
    best = ""
    for start in range(len(first)):
        while (end := start + len(best) + 1) <= len(first) and first[start:end] in second:
            best = first[start:end]
    return best


def pattern_of(derivation: Derivation) -> Affixes:
    base, derived = derivation.base.lemma.lower(), derivation.derived.lemma.lower()
    stem = common_substring(base, derived)
    if not stem:
        return Affixes("", base, "", derived)
    return Affixes(*base.split(stem, 1), *derived.split(stem, 1))


def neighbours(lexemes: Iterable[Lexeme], reach: int) -> Iterator[tuple[Lexeme, list[Lexeme]]]:
    """Each lexeme with those within `reach` of it, sorted from the start or from the end."""
    keys = {lexeme: search_key(lexeme.lemma) for lexeme in sorted(lexemes)}
    orders = sorted(keys, key=keys.__getitem__), sorted(keys, key=lambda each: keys[each][::-1])
    places = [{lexeme: n for n, lexeme in enumerate(order)} for order in orders]
    for lexeme in keys:
        near: list[Lexeme] = []
        for order, place in zip(orders, places, strict=True):
            n = place[lexeme]
            near += order[max(n - reach, 0) : n] + order[n + 1 : n + 1 + reach]
        yield lexeme, list(dict.fromkeys(near))

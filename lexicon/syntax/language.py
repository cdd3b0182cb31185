"""What a file in `languages/` is written with. The files' lists are model-written."""

from dataclasses import dataclass

from lexicon.syntax.grammar import Grammar, Words
from lexicon.syntax.unit import Unit


def words(text: str) -> Words:
    """A word list. Spaces separate the items, and `_` stands for a space inside one."""
    return frozenset(word.replace("_", " ") for word in text.split())


def forms(text: str) -> Words:
    """A list of forms as frames spell them, so that `_` stays: `in_front_of`, `na+Acc`."""
    return frozenset(text.split())


@dataclass(frozen=True, eq=False)
class Language(Grammar):
    """A grammar, and the rules that run in this language besides the general ones."""

    units: tuple[Unit, ...] = ()

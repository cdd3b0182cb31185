"""A unit is one named rule of extraction."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum, auto

from lexicon.syntax.clause import Clause

Rule = Callable[[Clause], None]


class Stage(IntEnum):
    """When a unit runs. Within a stage, the general units run first, in their listed order."""

    VERB = auto()
    """Is the word a verb of the dictionary?"""
    HEADWORD = auto()
    DEPENDENTS = auto()
    """Which of the verb's own dependents count, and as what?"""
    SHARING = auto()
    """Which arguments stand elsewhere in the tree?"""
    VOICE = auto()
    FORM = auto()
    FRAME = auto()
    """Last touches, with the forms known."""
    CORPUS = auto()
    """After all sentences, on the evidence of the whole corpus."""


@dataclass(frozen=True)
class Unit:
    name: str
    stage: Stage
    summary: str
    example: str
    rule: Rule | None = None
    """None for a unit that does not look at single clauses."""
    default: bool = True
    needs: frozenset[str] = frozenset()
    """If there are any, the rule is called only where the verb or one of its dependents has one
    of these universal relations, or the verb this UPOS. Most clauses then skip most rules."""


def unit(
    name: str, stage: Stage, example: str, *, needs: str = "", default: bool = True
) -> Callable[[Rule], Unit]:
    """Make a unit of a function that changes a clause. Its docstring states the rule."""
    relations = frozenset(needs.split())
    return lambda rule: Unit(name, stage, rule.__doc__ or "", example, rule, default, relations)

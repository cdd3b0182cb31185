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
    """After all sentences, on the frames of the whole corpus."""


@dataclass(frozen=True)
class Unit:
    name: str
    stage: Stage
    summary: str
    example: str
    rule: Rule | None = None
    """None for a unit that does not look at single clauses."""
    default: bool = True


def unit(name: str, stage: Stage, example: str, *, default: bool = True) -> Callable[[Rule], Unit]:
    """Make a unit of a function that changes a clause. Its docstring states the rule."""
    return lambda rule: Unit(name, stage, rule.__doc__ or "", example, rule, default)

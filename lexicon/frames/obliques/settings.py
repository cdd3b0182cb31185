"""The `[obliques]` section of the settings."""

from dataclasses import dataclass, field
from typing import Literal

from lexicon.errors import LexiconError
from lexicon.languages.catalogue import adverbial_languages

Method = Literal[
    "evidence",
    "always-actants",
    "heuristic-actants",
    "heuristic-middle",
    "heuristic-adjuncts",
    "always-adjuncts",
]


@dataclass(frozen=True)
class ObliqueSettings:
    method: Method = "evidence"
    """Weigh all the evidence, or follow one of Faryad's five variants."""
    threshold: float = 0.4
    """The confidence from which the evidence makes an oblique an argument."""
    adverbials: tuple[str, ...] = field(default_factory=adverbial_languages)
    """The languages whose frames include the directions and places that a verb requires. The
    default follows the treebanks: Polish and Latin ones label these `obl:arg`, Czech ones not."""

    def __post_init__(self) -> None:
        if not 0 < self.threshold <= 1:
            raise LexiconError(
                f"obliques.threshold must be above 0 and at most 1, not {self.threshold}."
            )

"""The keys of the `[induction]` section that reduce observed frames."""

from dataclasses import dataclass
from typing import Literal

from lexicon.errors import LexiconError

Method = Literal["none", "hierarchy", "binomial", "two-stage", "union"]


@dataclass(frozen=True)
class PruningSettings:
    prune: Method = "none"
    """How observed frames are reduced to the frames of the dictionary."""
    train: bool = True
    """Whether a Vallex adjusts the next three thresholds, and protects the frames that it lists."""
    share: float = 0.05
    """In what part of a verb's uses an argument (two-stage) or a frame (hierarchy) must occur."""
    least_count: int = 2
    """How often a frame must be seen for hierarchy to examine its superframes."""
    error_rate: float = 0.005
    """How often the binomial test expects a given wrong frame among a verb's uses."""
    frdc_coefficient: float = 1.0
    """How many times commoner a frame must be to absorb a larger one, under the unit frdc."""

    def __post_init__(self) -> None:
        for name in ("share", "error_rate"):
            if not 0 <= (value := getattr(self, name)) <= 1:
                raise LexiconError(f"induction.{name} must be from 0 to 1, not {value}.")
        for name in ("least_count", "frdc_coefficient"):
            if (value := getattr(self, name)) < 0:
                raise LexiconError(f"induction.{name} must be 0 or more, not {value}.")

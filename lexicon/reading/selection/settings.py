"""The keys of the `[induction]` section that choose sentences and parses."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SelectionSettings:
    select: str = "all"
    """Which sentences to use: `all`, `simple`, or the path of a rule file."""
    alternatives: bool = False
    """Whether sentences with the same id and words are rival parses, of which one is chosen."""

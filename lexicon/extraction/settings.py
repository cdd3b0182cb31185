"""The `[extraction]` section of the settings."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from lexicon.errors import LexiconError

if TYPE_CHECKING:
    from lexicon.syntax.unit import Unit


@dataclass(frozen=True)
class ExtractionSettings:
    on: tuple[str, ...] = ()
    """Units to run although they are off by default."""
    off: tuple[str, ...] = ()
    """Units to leave out."""

    def __post_init__(self) -> None:
        for name in (*self.on, *self.off):
            # Default settings are made by every command, and most need no units.
            from lexicon.extraction.catalogue import all_units

            if name not in all_units():
                known = ", ".join(sorted(all_units()))
                raise LexiconError(f"There is no extraction unit {name!r}. Choose from: {known}.")
            if name in self.on and name in self.off:
                raise LexiconError(f"The unit {name} is in both extraction.on and extraction.off.")

    def runs(self, unit: "Unit") -> bool:
        return unit.name in self.on or (unit.default and unit.name not in self.off)

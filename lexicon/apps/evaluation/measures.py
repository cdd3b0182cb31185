"""Precision, recall and F1."""

from collections.abc import Hashable, Set
from dataclasses import dataclass

from lexicon.wording import percent


@dataclass(frozen=True)
class Measures:
    """Percentages."""

    precision: float
    recall: float

    @property
    def f1(self) -> float:
        total = self.precision + self.recall
        return 2 * self.precision * self.recall / total if total else 0.0

    def rounded(self) -> dict[str, float]:
        """The three measures, as a row to print."""
        return {name: round(getattr(self, name), 1) for name in ("precision", "recall", "f1")}

    def __str__(self) -> str:
        return f"precision {self.precision:.1f}\trecall {self.recall:.1f}\tF1 {self.f1:.1f}"


def measure(
    found: Set[Hashable], right: Set[Hashable], wanted: Set[Hashable] | None = None
) -> Measures:
    """Precision against `right`; recall against `wanted`, which is `right` unless given."""
    wanted = right if wanted is None else wanted
    return Measures(
        percent(len(found & right), len(found)), percent(len(found & wanted), len(wanted))
    )

"""The `[linking]` section of the settings."""

from dataclasses import dataclass, field
from typing import Literal

from lexicon.errors import LexiconError

SCORERS = ("model", "alignment", "order", "structure", "spelling", "encoder")

Metric = Literal["levenshtein", "lcs", "specific"]
"""`specific` is Levenshtein's, with the costs of a language pair's sound changes where known."""
PairBy = Literal["auto", "parallel_id", "sent_id", "verse", "position", "alignment"]


@dataclass(frozen=True)
class LinkingSettings:
    scorers: dict[str, float] = field(default_factory=lambda: {"model": 1.0, "alignment": 1.0})
    """The weight of each scorer in use. `alignment` counts only where a file is given."""
    verb_threshold: float = 0.4
    """A link must score more than this."""
    argument_threshold: float = 0.4
    spelling: Metric = "specific"
    encoder: str = "google-bert/bert-base-multilingual-cased"
    pair_by: PairBy = "auto"
    """How sentences find their translations."""
    reject_pairs: bool = True
    """Whether the model gives no links in a pair of sentences that is no translation."""

    def __post_init__(self) -> None:
        for name, weight in self.scorers.items():
            if name not in SCORERS:
                known = ", ".join(SCORERS)
                raise LexiconError(f"There is no scorer {name!r}. Choose from: {known}.")
            if weight < 0:
                raise LexiconError(f"The weight of the scorer {name!r} must not be negative.")
        if not any(self.scorers.values()):
            raise LexiconError("linking.scorers needs a scorer with a weight, such as {model = 1}.")
        for name in ("verb_threshold", "argument_threshold"):
            if not 0 <= getattr(self, name) < 1:
                raise LexiconError(f"linking.{name} must be at least 0 and less than 1.")

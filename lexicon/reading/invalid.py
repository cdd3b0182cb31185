"""What becomes of broken sentences, with and without `--skip-invalid`."""

from collections.abc import Callable
from dataclasses import dataclass

from lexicon.wording import counted
from loaders.errors import InputError

_ERRORS_SHOWN = 5


@dataclass
class InvalidSentences:
    """Call it with the error of each broken sentence: it raises that, or counts the sentence."""

    skip: bool
    warn: Callable[[str], None]
    count: int = 0

    def __call__(self, error: InputError) -> None:
        if not self.skip:
            remedy = f"{error.remedy} To leave such sentences out, give --skip-invalid."
            raise InputError(error.path, error.line, error.cause, remedy)
        self.count += 1
        if self.count <= _ERRORS_SHOWN:
            self.warn(f"Skipped {error}")

    def report(self) -> None:
        """Say how many sentences were left out, if any were."""
        if self.count:
            more = "; valency check lists them" if self.count > _ERRORS_SHOWN else ""
            self.warn(f"Skipped {counted(self.count, 'invalid sentence')}{more}.")

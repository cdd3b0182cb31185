"""What a build would meet in some files: counts, pairs of sentences, and problems."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from lexicon.errors import LexiconError
from lexicon.pipeline.corpus import language_pairs
from lexicon.pipeline.treebanks import Reader
from lexicon.reading.pairing import pair_sentences
from lexicon.reading.sources import find_sources
from lexicon.tables.treebank import Treebank
from lexicon.wording import counted
from loaders.errors import InputError

UNKNOWN = "?"
MAX_LISTED = 100


@dataclass
class Report:
    treebanks: dict[str, Treebank] = field(default_factory=dict)
    pairs: dict[tuple[str, str], int] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """What would stop a build: the first `MAX_LISTED` of `problem_count`."""
    problem_count: int = 0

    def note(self, problem: InputError | LexiconError) -> None:
        self.problem_count += 1
        if self.problem_count <= MAX_LISTED:
            self.problems.append(str(problem))

    def counts(self) -> list[dict[str, object]]:
        return [
            {
                "language": UNKNOWN if lang[0] == UNKNOWN else lang,
                "sentences": treebank.sentences.height,
                "invalid": treebank.count - treebank.sentences.height,
                "words": treebank.words.height,
                "verb occurrences": treebank.occurrences.height,
                "files": [file.name for file in treebank.files],
            }
            for lang, treebank in self.treebanks.items()
        ]

    def findings(self) -> Iterator[str]:
        for (source, target), count in self.pairs.items():
            yield f"{source}-{target}: {counted(count, 'sentence pair')}"
        yield from (f"Warning: {warning}" for warning in self.warnings)
        yield from (f"Problem: {problem}" for problem in self.problems)
        if self.problem_count > MAX_LISTED:
            yield f"... and {self.problem_count - MAX_LISTED:,} more problems."
        elif not self.problems:
            yield "No problems."


def check_files(specs: Sequence[str], reader: Reader, pivot: str | None = None) -> Report:
    """Read and pair as a build does, but go on after problems. No language need be known."""
    report = Report()
    sources = [
        replace(source, guess=source.guess or f"{UNKNOWN}{number}")
        for number, source in enumerate(find_sources(specs, report.warnings.append), 1)
    ]
    report.treebanks = reader.read(sources, report.note, report.warnings.append, report.note)
    known = {lang: each for lang, each in report.treebanks.items() if lang[0] != UNKNOWN}
    report.warnings += [
        f"{each.files[0].name}: the name does not tell the language. Write LANG=FILE to build it."
        for lang, each in report.treebanks.items()
        if lang not in known
    ]
    # The pivot's file may be among the problems, which must not go unreported for that.
    unreadable_pivot = pivot is not None and pivot not in known and report.problems
    for source, target in () if unreadable_pivot else language_pairs(known, pivot):
        try:
            pairs = pair_sentences(known[source], known[target], report.warnings.append)
            report.pairs[source, target] = pairs.height
        except LexiconError as error:
            report.note(error)
    return report

"""What a build would meet in some files: counts, pairs of sentences, and problems."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import polars as pl

from lexicon.errors import LexiconError
from lexicon.linking.bitext import Bitext
from lexicon.linking.pairing.methods import pair_sentences
from lexicon.pipeline.corpus import language_pairs, rejection_warning
from lexicon.pipeline.treebanks import Reader
from lexicon.reading.sources import find_sources
from lexicon.storage.tables.treebank import Treebank, stored_sentences
from loaders.errors import InputError

UNKNOWN = "?"
MAX_LISTED = 100
_LETTERS_SHOWN, _FILES_SHOWN = 160, 3


@dataclass
class Report:
    treebanks: dict[str, Treebank] = field(default_factory=dict)
    pairings: list[str] = field(default_factory=list)
    """How each two languages were paired."""
    doubts: list[str] = field(default_factory=list)
    """The pairs of sentences that look least like translations."""
    warnings: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """What would stop a build: the first `MAX_LISTED` of `problem_count`."""
    problem_count: int = 0
    skipped: int = 0

    def skip(self, problem: InputError) -> None:
        """Tell of a broken sentence that a build is told to leave out."""
        self.skipped += 1
        if self.skipped <= MAX_LISTED:
            self.warnings.append(f"Skipped {problem}")

    def note(self, problem: InputError | LexiconError) -> None:
        self.problem_count += 1
        if self.problem_count <= MAX_LISTED:
            self.problems.append(str(problem))

    def counts(self) -> list[dict[str, object]]:
        return [
            {
                "language": UNKNOWN if lang[0] == UNKNOWN else lang,
                "sentences": treebank.height("sentences"),
                "invalid": treebank.count - treebank.height("sentences"),
                "words": treebank.height("words"),
                "verb occurrences": treebank.height("occurrences"),
                "files": _first_few([file.name for file in treebank.files]),
            }
            for lang, treebank in self.treebanks.items()
        ]

    def findings(self) -> Iterator[str]:
        yield from self.pairings
        yield from (f"Warning: {warning}" for warning in self.warnings)
        yield from self.doubts
        yield from (f"Problem: {problem}" for problem in self.problems)
        if self.problem_count > MAX_LISTED:
            yield f"... and {self.problem_count - MAX_LISTED:,} more problems."
        elif not self.problems:
            yield "No problems."


def _first_few(names: list[str]) -> list[str]:
    more = len(names) - _FILES_SHOWN
    return [*names[:_FILES_SHOWN], f"and {more:,} more"] if more > 1 else names


def check_files(
    specs: Sequence[str],
    reader: Reader,
    pivot: str | None = None,
    *,
    doubts: int = 5,
    skip_invalid: bool = False,
) -> Report:
    """Read and pair as a build does, but go on after problems. No language need be known."""
    report = Report()
    sources = [
        replace(source, guess=source.guess or f"{UNKNOWN}{number}")
        for number, source in enumerate(find_sources(specs, report.warnings.append), 1)
    ]
    on_invalid = report.skip if skip_invalid else report.note
    read = reader.read(sources, on_invalid, report.warnings.append, report.note)
    report.treebanks = reader.settled(read, report.warnings.append)
    known = {lang: each for lang, each in report.treebanks.items() if lang[0] != UNKNOWN}
    report.warnings += [
        f"{each.files[0].name}: the name does not tell the language. Write LANG=FILE to build it."
        for lang, each in report.treebanks.items()
        if lang not in known
    ]
    # The pivot's file may be among the problems, which must not go unreported for that.
    unreadable_pivot = pivot is not None and pivot not in known and report.problems
    linking = reader.settings.linking
    for source, target in () if unreadable_pivot else language_pairs(known, pivot):
        try:
            pairing = pair_sentences(known[source], known[target], linking.pair_by, reader.workers)
        except LexiconError as error:
            report.note(error)
            continue
        report.pairings.append(pairing.summary())
        report.warnings += pairing.warnings()
        if doubts:
            bitext = Bitext(known[source], known[target], pairing.pairs, linking, reader.workers)
            report.warnings += filter(None, [rejection_warning(bitext)])
            report.doubts += _most_doubtful(bitext, doubts)
    return report


def _most_doubtful(bitext: Bitext, count: int) -> Iterator[str]:
    """The worst of the pairs that look more like chance than like translations."""
    doubtful = bitext.verdicts.filter(pl.col("rejected") | (pl.col("resemblance") < 0))
    worst = doubtful.sort("resemblance", "group").head(count)
    for group, resemblance in worst.select("group", "resemblance").iter_rows():
        fate = "gives no links" if group in bitext.rejected else "is linked all the same"
        yield f"Doubtful: this pair scores {resemblance:.1f}, and {fate}."
        for side, treebank in bitext.sides.items():
            ids = bitext.pairs.filter(group=group)[side].implode()
            members = stored_sentences(treebank).filter(pl.col("id").is_in(ids)).collect()
            for sent_id, text in members.select("sent_id", "text").iter_rows():
                shown = text if len(text) <= _LETTERS_SHOWN else f"{text[: _LETTERS_SHOWN - 1]}…"
                yield f"  {treebank.lang} {sent_id}: {shown}"

"""Faryad's four measures of extraction, against gold frames for single sentences."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from lexicon.apps.evaluation.measures import measure
from lexicon.apps.export.tables import occurrence_rows
from lexicon.errors import LexiconError
from lexicon.model import ARGUMENT_ORDER, argument_label
from lexicon.pipeline.derive import derive
from lexicon.storage.tables.values import Tables
from lexicon.wording import percent
from loaders.errors import InputError
from loaders.table import read_table

COLUMNS = ("sent_id", "verb_word", "verb", "argument_word", "deprel", "form")


class ScoredArgument(NamedTuple):
    word: int
    """0 if it is elided."""
    deprel: str
    form: str

    def __str__(self) -> str:
        return f"{argument_label(self.deprel, self.form)} ({self.word or 'elided'})"


class ComparedUse(NamedTuple):
    verb: str
    arguments: list[ScoredArgument]

    def __str__(self) -> str:
        return " ".join([self.verb, *map(str, sorted(self.arguments))])


Annotation = Mapping[str, Mapping[int, ComparedUse]]
"""The verbs of each sentence, by the sentence's id and the verb's."""


@dataclass(frozen=True)
class Scores:
    """Percentages. Each measure but the first looks only at what the one above found to agree."""

    verb_id: float
    lemmas: float
    arg_id: float
    arg_desc: float


def read_gold(path: Path) -> Annotation:
    """A table with the columns of `export occurrences`."""
    rows = read_table(path, *COLUMNS)
    for line, cells in rows:
        if fault := _fault(*cells):
            raise InputError(str(path), line, fault)
    if not rows:
        raise InputError(str(path), None, "the table has no rows")
    return _annotation(cells for _, cells in rows)


def _fault(sent_id: str, verb_word: str, verb: str, word: str, deprel: str, form: str) -> str:
    for column, cell in (("verb_word", verb_word), ("argument_word", word)):
        if cell and not (cell.isdecimal() and len(cell) < 6):
            return f"{column} must be a word's number, not {cell!r}"
    if not sent_id:
        return "sent_id is empty"
    if (verb or verb_word or deprel) and not (verb and verb_word):
        return "the row needs both verb_word and verb"
    if (word or form or deprel) and deprel not in ARGUMENT_ORDER:
        return f"deprel must be one of {', '.join(ARGUMENT_ORDER)}, not {deprel!r}"
    return ""


def language_of_gold(gold: Annotation, corpus: Tables) -> str:
    """The corpus's one language, once it is clear that the gold describes its sentences."""
    lang, *others = sorted(corpus.sentences["lang"].unique())
    if others:
        raise LexiconError(f"Give the treebank of one language, not {', '.join([lang, *others])}.")
    counts = Counter(corpus.sentences["sent_id"])
    for sent_id in gold:
        if counts[sent_id] != 1:
            how_many = counts[sent_id] or "no"
            raise LexiconError(
                f"The treebank has {how_many} sentences with the gold's id {sent_id!r}."
            )
    return str(lang)


def extracted(sources: Tables, lang: str, sent_ids: Iterable[str]) -> Annotation:
    """What a lexicon of these sources has for these sentences."""
    rows = occurrence_rows(derive(sources), lang).select(COLUMNS)
    chosen = rows.filter(rows["sent_id"].is_in(list(sent_ids)))
    return _annotation([str(cell or "") for cell in row] for row in chosen.iter_rows())


def _annotation(rows: Iterable[list[str]]) -> Annotation:
    sentences: dict[str, dict[int, ComparedUse]] = {}
    for sent_id, verb_word, verb, word, deprel, form in rows:
        uses = sentences.setdefault(sent_id, {})
        if verb_word:
            use = uses.setdefault(int(verb_word), ComparedUse(verb, []))
            if deprel:
                use.arguments.append(ScoredArgument(int(word or 0), deprel, form))
    return sentences


def _by_verb(annotation: Annotation) -> dict[tuple[str, int], ComparedUse]:
    return {(name, word): use for name, uses in annotation.items() for word, use in uses.items()}


def score(gold: Annotation, found: Annotation) -> Scores:
    """The measures of arguments are averages over verb occurrences."""
    wanted, got = _by_verb(gold), _by_verb(found)
    both = [(wanted[key], got[key]) for key in wanted if key in got]
    selections, descriptions = [], []
    for right, ours in both:
        points = list(_points(right.arguments, ours.arguments))
        total = len(right.arguments) + len(ours.arguments)
        selections.append(percent(2 * len(points), total) if total else 100.0)
        if points:
            descriptions.append(percent(sum(points), 2 * len(points)))
    return Scores(
        measure(got.keys(), wanted.keys()).f1,
        percent(sum(right.verb == ours.verb for right, ours in both), len(both)),
        fmean(selections or [0]),
        fmean(descriptions or [0]),
    )


def _points(gold: list[ScoredArgument], found: list[ScoredArgument]) -> Iterator[int]:
    """For each pair with one word id, a point for the relation and one for the form.

    Elided arguments all have the id 0, so the pairs that agree best are made first.
    """
    pairs = [
        ((right.deprel == ours.deprel) + (right.form == ours.form), g, f)
        for g, right in enumerate(gold)
        for f, ours in enumerate(found)
        if right.word == ours.word
    ]
    while pairs:
        points, g, f = max(pairs)
        yield points
        pairs = [pair for pair in pairs if pair[1] != g and pair[2] != f]


def summary(gold: Annotation, found: Annotation) -> Iterator[dict[str, object]]:
    """One row: the gold's size, and the measures."""
    yield {"sentences": len(gold), "verbs": len(_by_verb(gold)), **asdict(score(gold, found))}


def differences(gold: Annotation, found: Annotation) -> Iterator[dict[str, object]]:
    """The verb occurrences on which the two disagree."""
    for sent_id, wanted in gold.items():
        got = found.get(sent_id, {})
        for word in sorted({*wanted, *got}):
            right, ours = str(wanted.get(word, "")), str(got.get(word, ""))
            if right != ours:
                yield {"sent_id": sent_id, "verb_word": word, "gold": right, "found": ours}

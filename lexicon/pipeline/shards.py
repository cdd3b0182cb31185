"""The work on one chunk of a file: parse it, extract its verbs, and put all that in columns."""

import gc
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, get_type_hints

import polars as pl

from lexicon.extraction.extractor import extractor
from lexicon.model import KEYS_PER_SENTENCE, Dependent, Occurrence
from lexicon.pipeline.settings import Settings
from lexicon.reading.assembly import ShardTreebank
from lexicon.reading.selection.sentences import selector
from lexicon.reading.sources import Languages
from loaders.conllu.chunks import Chunk
from loaders.conllu.parser import Invalid, parse_chunk
from loaders.errors import InputError
from loaders.trees import Sentence


def _columns_of(record: type) -> dict[str, Any]:
    return {name: int if kind is int else str for name, kind in get_type_hints(record).items()}


_WORD_CELLS = {"tokens": 1, "lemmas": 2, "tags": 3, "heads": 6, "relations": 7}
"""Columns with an item for each word of a sentence, joined by tabs; and their place in a row."""
_SLICES = [slice(place, None, 10) for place in _WORD_CELLS.values()]
_VERSE = re.compile(r"(?:^|[|\t])[Rr]ef=([^|\t]+)")

# Keys count from the shard's first sentence; the reader moves them to their place in the corpus.
_COLUMNS: dict[str, dict[str, Any]] = {
    "sentences": {"id": int, "line": int, "length": int}
    | dict.fromkeys(("sent_id", "parallel_id", "verses", "text", *_WORD_CELLS), str),
    "documents": {"position": int, "name": str},
    "occurrences": {"sentence": int} | _columns_of(Occurrence),
    "dependents": {"occurrence": int, "slot": int} | _columns_of(Dependent),
}


@dataclass(frozen=True)
class Shard:
    file: int
    chunk: Chunk
    languages: Languages
    settings: Settings


@dataclass(frozen=True)
class ShardResult:
    file: int
    size: int
    treebanks: dict[str, ShardTreebank]
    errors: list[InputError]


@dataclass
class _Collector:
    lang: str
    settings: Settings
    has_verses: bool
    count: int = 0
    rejected: Counter[str] = field(default_factory=Counter)

    def __post_init__(self) -> None:
        self.extract = extractor(self.lang, self.settings.extraction)
        self.select = selector(self.lang, self.settings.induction)
        self.rows: dict[str, list[tuple[object, ...]]] = {name: [] for name in _COLUMNS}

    def add(self, sentence: Sentence, sent_id: str) -> None:
        key, cells = self.count * KEYS_PER_SENTENCE, sentence.cells
        verses = _VERSE.findall("\t".join(cells[9::10])) if self.has_verses else ()
        place = (key, sentence.line, len(sentence.words))
        names = (sent_id, sentence.parallel_id, "\t".join(dict.fromkeys(verses)))
        words = ["\t".join(cells[column]) for column in _SLICES]
        self.rows["sentences"].append((*place, *names, sentence.text, *words))
        occurrences = self.extract(sentence)
        if self.select:
            occurrences, rejected_by = self.select(sentence, occurrences)
            if rejected_by:
                self.rejected[rejected_by] += 1
        for use in occurrences:
            self.rows["occurrences"].append((key, *use))
            self.rows["dependents"] += [
                (key + use.word, slot, *each) for slot, each in enumerate(use.dependents, 1)
            ]

    def treebank(self) -> ShardTreebank:
        tables = {name: _table(rows, _COLUMNS[name]) for name, rows in self.rows.items()}
        tables["words"] = _words(tables["sentences"])
        tables["sentences"] = tables["sentences"].drop("lemmas", "tags")
        return ShardTreebank(self.count, tables, self.rejected)


def _words(sentences: pl.DataFrame) -> pl.DataFrame:
    """Polars splits long strings much faster than it takes many short ones from Python."""

    def split(joined: str) -> pl.Series:
        return sentences[joined].str.split("\t").explode(empty_as_null=False)

    columns = {"lemma": "lemmas", "upos": "tags", "deprel": "relations", "head": "heads"}
    words = pl.DataFrame({name: split(joined) for name, joined in columns.items()})
    lacking = words["lemma"] == "_"
    stand_in = pl.when(lacking).then(split("tokens")) if lacking.any() else pl.lit(None, pl.String)
    return words.with_columns(pl.col("head").cast(pl.Int16), stand_in=stand_in)


def _table(rows: list[tuple[object, ...]], columns: dict[str, Any]) -> pl.DataFrame:
    # Polars takes columns several times faster than rows.
    values = zip(*rows, strict=True) if rows else [()] * len(columns)
    return pl.DataFrame(
        pl.Series(name, list(column), kind)
        for (name, kind), column in zip(columns.items(), values, strict=True)
        if name != "dependents"
    )


@contextmanager
def _no_collection() -> Iterator[None]:
    """Hold off the garbage collector, which would walk the growing rows again and again."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def read_shard(shard: Shard) -> ShardResult:
    collectors: dict[str, _Collector] = {}
    errors, has_verses = [], b"ef=" in shard.chunk.data
    # In a file of bundles only the first tree says that a document begins, for all languages.
    document, begun = None, set[str]()
    with _no_collection():
        for sentence in parse_chunk(shard.chunk, check_labels=True):
            lang, sent_id = shard.languages.of(sentence.sent_id)
            if sentence.document is not None:
                document, begun = sentence.document, set()
            if shard.languages.only not in (None, lang):
                continue
            if lang is None:
                errors.append(_no_language(sentence, shard))
                continue
            if lang not in collectors:
                collectors[lang] = _Collector(lang, shard.settings, has_verses)
            if document is not None and lang not in begun:
                begun.add(lang)
                collectors[lang].rows["documents"].append((collectors[lang].count, document))
            if isinstance(sentence, Invalid):
                errors.append(sentence.error)
            else:
                collectors[lang].add(sentence, sent_id)
                # Without its cycles the tree is freed at once, and its memory used for the next.
                for word in sentence.words:
                    word.parent = None
            collectors[lang].count += 1
        treebanks = {lang: collector.treebank() for lang, collector in collectors.items()}
    return ShardResult(shard.file, len(shard.chunk.data), treebanks, errors)


def _no_language(sentence: Sentence | Invalid, shard: Shard) -> InputError:
    if isinstance(sentence, Invalid):
        return sentence.error
    remedy = "End its sent_id with one, as in 12/cs."
    return InputError(shard.chunk.source, sentence.line, "the sentence has no zone", remedy)

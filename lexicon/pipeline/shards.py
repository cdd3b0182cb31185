"""The work on one chunk of a file: parse it, extract its verbs, and put all that in columns."""

import gc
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
from lexicon.reading.sources import Languages
from lexicon.selection.sentences import selector
from loaders.conllu.chunks import Chunk
from loaders.conllu.parser import Invalid, parse_chunk
from loaders.errors import InputError
from loaders.trees import Sentence


def _columns_of(record: type) -> dict[str, Any]:
    return {name: int if kind is int else str for name, kind in get_type_hints(record).items()}


# Keys count from the shard's first sentence; the reader moves them to their place in the corpus.
_COLUMNS: dict[str, dict[str, Any]] = {
    "sentences": {"id": int, "line": int, "length": int}
    | dict.fromkeys(("sent_id", "parallel_id", "text", "tokens"), str),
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
    count: int = 0
    rejected: Counter[str] = field(default_factory=Counter)

    def __post_init__(self) -> None:
        self.extract = extractor(self.lang, self.settings.extraction)
        self.select = selector(self.lang, self.settings.induction)
        self.rows: dict[str, list[tuple[object, ...]]] = {name: [] for name in _COLUMNS}
        self.words: dict[str, list[object]] = {"lemma": [], "upos": [], "deprel": [], "head": []}

    def add(self, sentence: Sentence, sent_id: str) -> None:
        key, words = self.count * KEYS_PER_SENTENCE, sentence.words
        tokens = "\t".join([word.form for word in words])
        self.rows["sentences"].append(
            (key, sentence.line, len(words), sent_id, sentence.parallel_id, sentence.text, tokens)
        )
        self.words["lemma"] += [word.lemma for word in words]
        self.words["upos"] += [word.upos for word in words]
        self.words["deprel"] += [word.deprel for word in words]
        self.words["head"] += [word.head for word in words]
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
        kinds: dict[str, Any] = {"lemma": str, "upos": str, "deprel": str, "head": int}
        tables["words"] = pl.DataFrame(self.words, schema=kinds)
        return ShardTreebank(self.count, tables, self.rejected)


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
    errors = []
    with _no_collection():
        for sentence in parse_chunk(shard.chunk, check_labels=True):
            lang, sent_id = shard.languages.of(sentence.sent_id)
            if shard.languages.only not in (None, lang):
                continue
            if lang is None:
                errors.append(_no_language(sentence, shard))
                continue
            if lang not in collectors:
                collectors[lang] = _Collector(lang, shard.settings)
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

"""One language of a corpus after extraction, in tables of which a step reads only what it needs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl
from numpy.typing import NDArray

from lexicon.model import KEYS_PER_SENTENCE
from lexicon.storage.tables.pieces import IN_MEMORY, Piece, Shelf, scan_pieces
from lexicon.storage.tables.values import schema_of

_KEYS = {
    "sentences": "id",
    "texts": "id",
    "words": "sentence",
    "occurrences": "sentence",
    "dependents": "occurrence",
}
"""The tables of a treebank, each with the column that tells a row's sentence."""


@dataclass(frozen=True)
class TreebankFile:
    """One of the files of a treebank."""

    name: str
    count: int
    """Its sentences in this language, the invalid ones included."""
    split: str | None = None
    """`train`, `dev` or `test`, if its name says so."""


@dataclass(frozen=True)
class Treebank:
    """Its tables are in the order of the files. A property reads a whole table, on each use."""

    lang: str
    pieces: Mapping[str, Sequence[Piece]]
    files: tuple[TreebankFile, ...] = ()

    @property
    def count(self) -> int:
        """The sentences of its files, the invalid ones included."""
        return sum(file.count for file in self.files)

    @property
    def sentences(self) -> pl.DataFrame:
        """Each `id` and `sent_id`, the `length` in words and in `letters`, and what pairing needs:

        - `position`, from 0 and with invalid sentences counted; `file`, `line` and `document`;
        - `named`, which is false where the file gives no id and `sent_id` is the sentence's number;
        - `own_id` as written, and `whole_id` with the document's name: `sent_id` if ids restart;
        - `parallel_id`, and the `verses` that its words are in, joined by tabs;
        - a `fingerprint` of its words.
        """
        return self.read("sentences")

    @property
    def texts(self) -> pl.DataFrame:
        """A row for each sentence: the lexicon's table `sentences`, less `sent_id`."""
        return self.read("texts")

    @property
    def words(self) -> pl.DataFrame:
        """Every word's `sentence`, `lemma`, `upos`, `deprel` and `head`. A word without a lemma
        has its form as `stand_in`, which is otherwise null."""
        return self.read("words")

    @property
    def occurrences(self) -> pl.DataFrame:
        return self.read("occurrences")

    @property
    def dependents(self) -> pl.DataFrame:
        return self.read("dependents")

    def scan(self, table: str) -> pl.LazyFrame:
        return scan_pieces(self.pieces[table])

    def read(self, table: str, *columns: str) -> pl.DataFrame:
        """These columns of a table, or all."""
        return self.scan(table).select(columns or pl.all()).collect().rechunk()

    def column(self, table: str, name: str) -> pl.Series:
        return self.read(table, name).to_series()

    def height(self, table: str) -> int:
        return int(self.scan(table).select(pl.len()).collect().item())

    def having(self, **pieces: Sequence[Piece]) -> "Treebank":
        """A copy with these tables in place of their namesakes."""
        return replace(self, pieces={**self.pieces, **pieces})

    def only(self, *tables: str) -> "Treebank":
        """A copy with just these tables, so that a worker is sent no others."""
        return replace(self, pieces={name: self.pieces[name] for name in tables})

    def loaded(self, *tables: str) -> "Treebank":
        """A copy that holds these tables in memory, for a step that reads them many times."""
        return self.having(**{name: [IN_MEMORY.write(self.scan(name))] for name in tables})

    def excerpt(self, sentence_ids: pl.Series) -> "Treebank":
        """Some of the sentences, in memory and without their texts."""
        first, last = sentence_ids.sort()[[0, -1]]
        pieces = {}
        for name in _KEYS.keys() - {"texts"}:
            # By the range alone, a scan can skip most of a file.
            near = pl.col(_KEYS[name]).is_between(first, last + KEYS_PER_SENTENCE)
            pieces[name] = [IN_MEMORY.write(self.scan(name).filter(near, _in(name, sentence_ids)))]
        return replace(self, pieces=pieces)

    def without(self, sentence_ids: pl.Series, shelf: Shelf) -> "Treebank":
        kept = {name: self.scan(name).filter(~_in(name, sentence_ids)) for name in self.pieces}
        return self.having(**{name: [shelf.write(rows)] for name, rows in kept.items()})


def _in(table: str, sentence_ids: pl.Series) -> pl.Expr:
    """Whether a row of the table belongs to one of the sentences."""
    key = pl.col(_KEYS[table])
    return (key - key % KEYS_PER_SENTENCE).is_in(sentence_ids.implode())


def stored_sentences(treebank: Treebank) -> pl.LazyFrame:
    """Its rows of the lexicon's table `sentences`."""
    names = treebank.scan("sentences").select("sent_id")
    rows = pl.concat([treebank.scan("texts"), names], how="horizontal")
    return rows.select(schema_of("sentences").names())


def word_rows(treebank: Treebank, keys: pl.Series) -> NDArray[np.int64]:
    """Where these words stand in the treebank's `words`."""
    ids, lengths = (each.to_numpy() for each in treebank.read("sentences", "id", "length"))
    starts = np.cumsum(lengths) - lengths
    sentence = np.searchsorted(ids, keys.to_numpy()) - 1
    rows: NDArray[np.int64] = starts[sentence] + (keys % KEYS_PER_SENTENCE).to_numpy() - 1
    return rows


def words_at(treebank: Treebank, keys: pl.Series) -> pl.DataFrame:
    """The rows of `words` with these keys."""
    return treebank.words[word_rows(treebank, keys)]

"""One language of a corpus after extraction, in columns small enough for millions of sentences."""

from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from lexicon.model import KEYS_PER_SENTENCE

WORDS = pl.Schema(
    {
        "lemma": pl.Categorical(),
        "upos": pl.Categorical(),
        "deprel": pl.Categorical(),
        "head": pl.Int16(),
    }
)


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
    lang: str
    sentences: pl.DataFrame
    """The table `sentences` in file order, with `length` (in words) and what pairing needs:

    - `position`, from 0 and with invalid sentences counted; `file`, `line` and `document`, numbers;
    - `named`, which is false where the file gives no id and `sent_id` is the sentence's number;
    - `own_id` as written, and `whole_id` with the document's name, the `sent_id` if ids restart;
    - `parallel_id`, and the `verses` that its words are in, joined by tabs.
    """
    words: pl.DataFrame
    """`WORDS`: every word of every sentence, in order."""
    occurrences: pl.DataFrame
    dependents: pl.DataFrame
    files: tuple[TreebankFile, ...] = ()

    @property
    def count(self) -> int:
        """The sentences of its files, the invalid ones included."""
        return sum(file.count for file in self.files)


def word_rows(treebank: Treebank, keys: pl.Series) -> NDArray[np.int64]:
    """Where these words stand in the treebank's `words`."""
    lengths = treebank.sentences["length"].to_numpy().astype(np.int64)
    starts = np.cumsum(lengths) - lengths
    sentence = np.searchsorted(treebank.sentences["id"].to_numpy(), keys.to_numpy()) - 1
    rows: NDArray[np.int64] = starts[sentence] + (keys % KEYS_PER_SENTENCE).to_numpy() - 1
    return rows


def words_at(treebank: Treebank, keys: pl.Series) -> pl.DataFrame:
    """The `WORDS` with these keys."""
    return treebank.words[word_rows(treebank, keys)]

"""The words of a treebank as numbers, which mean the same in every process."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from lexicon.linking.arrays import Ints, starts_of
from lexicon.linking.spelling import romanised_all
from lexicon.model import KEYS_PER_SENTENCE
from lexicon.storage.tables.treebank import Treebank


@dataclass(frozen=True)
class Vocabulary:
    treebank: Treebank
    lemmas: pl.Series
    """The distinct lemmas in lower case, sorted."""
    codes: Ints
    """For each word of the treebank, the index of its lemma."""

    @classmethod
    def of(cls, treebank: Treebank) -> "Vocabulary":
        # Without a stand-in, all words that lack a lemma would count as the same.
        lemmas = treebank.scan("words").select(pl.coalesce("stand_in", "lemma")).collect()
        return cls(treebank, *numbered(lemmas.to_series(), lower=True))

    @cached_property
    def romanised(self) -> pl.Series:
        return romanised_all(self.lemmas)

    @cached_property
    def ids(self) -> Ints:
        """The id of each sentence."""
        return self.treebank.column("sentences", "id").to_numpy()

    @cached_property
    def lengths(self) -> Ints:
        """The number of words in each sentence."""
        return self.treebank.column("sentences", "length").to_numpy().astype(np.int64)

    @cached_property
    def starts(self) -> Ints:
        return starts_of(self.lengths)

    def rows_of(self, sentence_ids: pl.Series) -> Ints:
        """Where these sentences stand in the treebank."""
        return np.searchsorted(self.ids, sentence_ids.to_numpy())

    def word_rows(self, keys: pl.Series) -> Ints:
        """Where these words stand in the treebank."""
        rows: Ints = self.starts[self.rows_of(keys) - 1] + keys.to_numpy() % KEYS_PER_SENTENCE - 1
        return rows


def numbered(labels: pl.Series, *, lower: bool = False) -> tuple[pl.Series, Ints]:
    """The distinct texts of a categorical column, sorted, and each row's index among them."""
    distinct = labels.unique()
    texts = distinct.cast(pl.String)
    texts = texts.str.to_lowercase() if lower else texts
    places = distinct.to_physical().to_numpy()
    index = np.zeros(int(places.max()) + 1, np.int32)
    index[places] = texts.rank("dense").to_numpy() - 1
    return texts.unique().sort(), index[labels.to_physical().to_numpy()]

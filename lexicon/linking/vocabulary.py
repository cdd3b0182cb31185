"""The words of a treebank as numbers, which mean the same in every process."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from lexicon.linking.arrays import Ints, starts_of
from lexicon.linking.spelling import romanised_all
from lexicon.storage.tables.treebank import Treebank, word_rows


@dataclass(frozen=True)
class Vocabulary:
    treebank: Treebank
    lemmas: pl.Series
    """The distinct lemmas in lower case, sorted."""
    codes: Ints
    """For each word of the treebank, the index of its lemma."""

    @classmethod
    def of(cls, treebank: Treebank) -> "Vocabulary":
        return cls(treebank, *numbered(_lemmas(treebank), lower=True))

    @cached_property
    def romanised(self) -> pl.Series:
        return romanised_all(self.lemmas)

    @cached_property
    def lengths(self) -> Ints:
        """The number of words in each sentence."""
        return self.treebank.sentences["length"].to_numpy().astype(np.int64)

    @cached_property
    def starts(self) -> Ints:
        return starts_of(self.lengths)

    def rows_of(self, sentence_ids: pl.Series) -> Ints:
        """Where these sentences stand in the treebank."""
        return np.searchsorted(self.treebank.sentences["id"].to_numpy(), sentence_ids.to_numpy())

    def codes_at(self, keys: pl.Series) -> Ints:
        return self.codes[word_rows(self.treebank, keys)]


def numbered(labels: pl.Series, *, lower: bool = False) -> tuple[pl.Series, Ints]:
    """The distinct texts of a categorical column, sorted, and each row's index among them."""
    distinct = labels.unique()
    texts = distinct.cast(pl.String)
    texts = texts.str.to_lowercase() if lower else texts
    places = distinct.to_physical().to_numpy()
    index = np.zeros(int(places.max()) + 1, np.int32)
    index[places] = texts.rank("dense").to_numpy() - 1
    return texts.unique().sort(), index[labels.to_physical().to_numpy()]


def _lemmas(treebank: Treebank) -> pl.Series:
    """The form stands in for a missing lemma, or all words without one would count as the same."""
    lemmas, sentences = treebank.words["lemma"], treebank.sentences
    missing = (lemmas == "_").arg_true()
    if missing.is_empty():
        return lemmas
    starts = starts_of(sentences["length"].to_numpy().astype(np.int64))
    sentence = np.searchsorted(starts, missing, side="right") - 1
    tokens = sentences["tokens"][sentence].str.split("\t")
    forms = tokens.list.get(pl.Series(missing.to_numpy() - starts[sentence]))
    return lemmas.clone().scatter(missing, forms.cast(lemmas.dtype))

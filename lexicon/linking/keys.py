"""Find a treebank's words by their keys."""

import polars as pl

from lexicon.model import KEYS_PER_SENTENCE
from lexicon.storage.tables.treebank import Treebank

SIDES = ["source", "target"]


def sentence_of(key: str) -> pl.Expr:
    """The id of the sentence of a column of word keys."""
    return pl.col(key) // KEYS_PER_SENTENCE * KEYS_PER_SENTENCE


def tokens_of(treebank: Treebank, ids: pl.Series) -> pl.Series:
    """For each of these sentences, the list of its words' forms."""
    texts = treebank.texts
    return texts["tokens"][texts["id"].search_sorted(ids)].str.split("\t")

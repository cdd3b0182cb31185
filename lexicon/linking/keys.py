"""Find a treebank's words by their keys."""

import polars as pl

from lexicon.model import KEYS_PER_SENTENCE
from lexicon.storage.tables.treebank import Treebank

SIDES = ["source", "target"]


def sentence_of(key: str) -> pl.Expr:
    """The id of the sentence of a column of word keys."""
    return pl.col(key) // KEYS_PER_SENTENCE * KEYS_PER_SENTENCE


def both_ways(rows: pl.DataFrame, *suffixes: str) -> pl.DataFrame:
    """The rows, and their mirror images: `source` and `target` with each suffix change places."""
    swapped = {f"{a}{end}": f"{b}{end}" for a, b in (SIDES, SIDES[::-1]) for end in suffixes}
    return pl.concat([rows, rows.rename(swapped).select(rows.columns)])


def tokens_of(treebank: Treebank, ids: pl.Series) -> pl.Series:
    """For each of these sentences, the list of its words' forms."""
    sentences = treebank.sentences
    return sentences["tokens"][sentences["id"].search_sorted(ids)].str.split("\t")

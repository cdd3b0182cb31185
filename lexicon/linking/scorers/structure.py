"""Score by the place in the tree, with the features of Faryad's sentence structure linker."""

import numpy as np
import polars as pl

from lexicon.linking.bitext import Bitext
from lexicon.model import KEYS_PER_SENTENCE
from lexicon.tables.treebank import Treebank, word_rows, words_at

_LABELS = ("relation", "parent_tag")
_NUMBERS = ("position", "parent_position", "depth", "children")


def verbs(bitext: Bitext, candidates: pl.DataFrame) -> pl.Series:
    """The mean of six agreements. Numbers that differ by d agree by 1 / (d + 1)."""
    left, right = (
        _places(treebank, candidates[f"{side}_key"]) for side, treebank in bitext.sides.items()
    )
    agreements = [(left[name] == right[name]).cast(pl.Float64) for name in _LABELS]
    agreements += [1 / ((left[name] - right[name]).abs() + 1) for name in _NUMBERS]
    return pl.DataFrame(agreements).mean_horizontal()


def dependents(bitext: Bitext, candidates: pl.DataFrame) -> pl.Series:
    """Whether the parts of speech agree."""
    left, right = (
        words_at(treebank, candidates[f"{side}_key"]) for side, treebank in bitext.sides.items()
    )
    return left["upos"] == right["upos"]


def _places(treebank: Treebank, keys: pl.Series) -> pl.DataFrame:
    rows, position = word_rows(treebank, keys), (keys % KEYS_PER_SENTENCE).to_numpy()
    heads = treebank.words["head"].to_numpy()
    before = rows - position
    """The row before each word's sentence, to which a head's number adds."""
    depth, above = np.zeros_like(rows), heads[rows]
    while above.any():
        depth += above > 0
        above = np.where(above > 0, heads[before + above], 0)
    parent_tag = treebank.words["upos"][before + np.maximum(heads[rows], 1)].cast(pl.String)
    return pl.select(
        relation=treebank.words["deprel"][rows].cast(pl.String).str.replace(":.*", ""),
        parent_tag=pl.when(pl.Series(depth > 0)).then(parent_tag).otherwise(pl.lit("")),
        position=position,
        parent_position=heads[rows].astype(np.int64),
        depth=depth,
        children=_children(treebank, keys),
    )


def _children(treebank: Treebank, keys: pl.Series) -> pl.Series:
    sentences = treebank.sentences.select("id", "length").filter(
        pl.col("id").is_in((keys - keys % KEYS_PER_SENTENCE).implode())
    )
    words = sentences.select("id", word=pl.int_ranges(1, pl.col("length") + 1)).explode("word")
    parents = words["id"] + words_at(treebank, words["id"] + words["word"])["head"]
    counts = parents.value_counts()
    return keys.replace_strict(counts["id"], counts["count"], default=0, return_dtype=pl.Int64)

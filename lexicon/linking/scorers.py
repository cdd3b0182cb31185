"""The scorers. Each says how likely candidates are to be links, from 0 to 1."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np
import polars as pl

from lexicon.linking.bitext import Bitext
from lexicon.linking.candidates import scores_in
from lexicon.linking.model_scorer import model_dependents, model_verbs
from lexicon.linking.spelling import similarities
from lexicon.model import KEYS_PER_SENTENCE
from lexicon.storage.tables.treebank import Treebank, word_rows, words_at


def alignment(bitext: Bitext, candidates: pl.DataFrame) -> pl.Series:
    """Whether the user's file links the words."""
    assert bitext.given_links is not None
    return scores_in(bitext.given_links, candidates)


def encoder(bitext: Bitext, candidates: pl.DataFrame) -> pl.Series:
    """How clearly each of the two words is the other's nearest, in their sentences."""
    return scores_in(bitext.encoder_links, candidates)


def order(_: Bitext, candidates: pl.DataFrame) -> pl.Series:
    """The first with the first, the second with the second."""
    return candidates["source_rank"] == candidates["target_rank"]


def spelling(bitext: Bitext, candidates: pl.DataFrame) -> pl.Series:
    """How alike the lemmas are."""
    source, target = (
        words_at(treebank, candidates[f"{side}_key"])["lemma"].to_list()
        for side, treebank in bitext.sides.items()
    )
    langs = bitext.source.lang, bitext.target.lang
    return pl.Series(similarities(source, target, bitext.settings.spelling, langs))


_LABELS = ("relation", "parent_tag")
_NUMBERS = ("position", "parent_position", "depth", "children")


def structure_of_verbs(bitext: Bitext, candidates: pl.DataFrame) -> pl.Series:
    """The mean of six agreements of place in the tree, as in Faryad's sentence structure linker.
    Numbers that differ by d agree by 1 / (d + 1)."""
    left, right = (
        _places(treebank, candidates[f"{side}_key"]) for side, treebank in bitext.sides.items()
    )
    agreements = [(left[name] == right[name]).cast(pl.Float64) for name in _LABELS]
    agreements += [1 / ((left[name] - right[name]).abs() + 1) for name in _NUMBERS]
    return pl.DataFrame(agreements).mean_horizontal()


def structure_of_dependents(bitext: Bitext, candidates: pl.DataFrame) -> pl.Series:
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


Score = Callable[[Bitext, pl.DataFrame], pl.Series]
"""From candidates, of which neither word is elided, to their scores."""


class Scorer(NamedTuple):
    verbs: Score
    dependents: Score


BY_NAME = {
    "model": Scorer(model_verbs, model_dependents),
    "alignment": Scorer(alignment, alignment),
    "order": Scorer(order, order),
    "structure": Scorer(structure_of_verbs, structure_of_dependents),
    "spelling": Scorer(spelling, spelling),
    "encoder": Scorer(encoder, encoder),
}


def scored(bitext: Bitext, candidates: pl.DataFrame, names: Iterable[str]) -> pl.DataFrame:
    """The candidates with a column for each named scorer, null where a word is elided."""
    overt = candidates["source_key"].is_not_null() & candidates["target_key"].is_not_null()
    judged = candidates.filter(overt)
    columns = []
    for name in names:
        score = BY_NAME[name].dependents if "source_slot" in candidates else BY_NAME[name].verbs
        column = pl.repeat(None, candidates.height, dtype=pl.Float64, eager=True).alias(name)
        if judged.height:
            column.scatter(overt.arg_true(), score(bitext, judged).cast(pl.Float64))
        columns.append(column)
    return candidates.with_columns(columns)

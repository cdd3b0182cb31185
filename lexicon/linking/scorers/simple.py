"""Scorers that look at one thing: the user's alignment, an encoder, word order, or spelling."""

import polars as pl

from lexicon.linking.bitext import Bitext
from lexicon.linking.candidates import scores_in
from lexicon.linking.spelling import similarities
from lexicon.tables.treebank import words_at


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

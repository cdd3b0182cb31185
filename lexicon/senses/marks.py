"""What is noted beside a sense: that it is marginal, and what a person has said of it."""

from typing import Literal

import polars as pl

from lexicon.corrections.sense_edits import marked_senses
from lexicon.senses import parameters as p
from lexicon.storage.tables.values import Tables, Written

Reads = Literal["sentences", "occurrences", "corrections", "senses", "sense_instances"]


def with_marginal(senses: pl.DataFrame) -> pl.DataFrame:
    """The senses, plain ones and common ones first, each telling whether it is `marginal`."""
    count, is_phrase = pl.col("count"), pl.col("kind") != "plain"
    is_rare = (count < 2) | (count < p.MARGINAL_SHARE * count.sum().over("verb"))
    # A phrase is known by its word, so a few sentences are proof enough.
    is_rare &= ~is_phrase | (count < p.ESTABLISHED_PHRASE_COUNT)
    return senses.sort(is_phrase, -count.cast(pl.Int64), "key").with_columns(
        marginal=is_rare & (count < p.ESTABLISHED_COUNT) & ~pl.col("verb").is_first_distinct()
    )


def mark_senses(tables: Tables[Reads]) -> Written[Literal["senses"]]:
    """The senses with exactly the glosses and marks that the present corrections give them."""
    unmarked = with_marginal(tables.senses).with_columns(
        gloss=pl.lit(""), manual=False, checked=False
    )
    return {"senses": marked_senses(tables.having(senses=unmarked))}

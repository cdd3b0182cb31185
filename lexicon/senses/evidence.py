"""What is known of each occurrence: its dependents and its words."""

from collections.abc import Sequence
from typing import Literal

import polars as pl

from lexicon.storage.tables.values import Tables


def dependents_of(
    tables: Tables[Literal["dependents", "fillers"]],
    occurrences: pl.DataFrame,
    wanted: pl.Expr | bool = True,
) -> pl.DataFrame:
    """The occurrences' dependents, each with its `lang`, `verb`, `label` and what became of it."""
    dependents = (
        tables.dependents.lazy()
        .filter(wanted)
        .drop("relation", "standing")
        .join(occurrences.lazy().select("lang", "verb", occurrence="id"), on="occurrence")
        .join(tables.fillers.lazy().drop("word"), on=["occurrence", "slot"])
        .collect()
    )
    deprel, form = pl.col("deprel").cast(pl.String), pl.col("form").cast(pl.String)
    label = pl.when(form == "").then(deprel).otherwise(deprel + ":" + form).cast(pl.Categorical)
    labels = dependents.select("deprel", "form").unique().with_columns(label=label)
    return dependents.join(labels, on=["deprel", "form"])


def with_tokens(
    tables: Tables[Literal["sentences", "occurrences"]], rows: pl.DataFrame
) -> pl.DataFrame:
    """Rows that name an `occurrence`, with its `verb_word`, `text` and `tokens`."""
    occurrences = tables.occurrences.select("sentence", occurrence="id", verb_word="word")
    return (
        rows.join(occurrences, on="occurrence")
        .join(tables.sentences.select("text", "tokens", sentence="id"), on="sentence")
        .with_columns(pl.col("tokens").str.split("\t"))
    )


def children_of(tables: Tables[Literal["sentences"]], occurrences: pl.DataFrame) -> pl.DataFrame:
    """Every word that hangs on an `occurrence`, a dependent or not: its `word`, `token` and
    `relation`, and the conjunction that introduces it (`marker`). Tokens are in lower case."""
    words = words_of(tables, occurrences["sentence"])
    markers = words.filter(relation="mark").group_by("head").agg(marker=pl.col("token").last())
    return (
        words.join(occurrences.select(head="id"), on="head", how="semi")
        .join(markers, left_on="key", right_on="head", how="left")
        .select("word", "token", "relation", pl.col("marker").fill_null(""), occurrence="head")
    )


def words_of(tables: Tables[Literal["sentences"]], sentences: pl.Series) -> pl.DataFrame:
    """The `key`, `word`, `token`, `relation` and `head` (a key) of each word of the sentences."""
    columns = {"tokens": "token", "relations": "relation", "heads": "head"}
    head = pl.col("id") + pl.col("head").cast(pl.Int64)
    return (
        tables.sentences.lazy()
        .filter(pl.col("id").is_in(sentences.implode()), pl.col("heads") != "")
        .with_columns(pl.col("tokens").str.to_lowercase())
        .select("id", *(pl.col(old).str.split("\t").alias(new) for old, new in columns.items()))
        .with_columns(word=pl.int_ranges(1, pl.col("head").list.len() + 1, dtype=pl.Int32))
        .explode("word", *columns.values(), empty_as_null=False)
        .with_columns(key=pl.col("id") + pl.col("word"), head=head)
        .collect()
    )


def category(text: str) -> pl.Expr:
    """A constant for a categorical column."""
    return pl.lit(text, pl.Categorical)


def commonest(rows: pl.DataFrame, keys: Sequence[str], *values: str) -> pl.DataFrame:
    """For each of the `keys`, the commonest `values` and their `count`. Ties go by the alphabet."""
    return (
        rows.group_by(*keys, *values)
        .len("count")
        .sort("count", *values, descending=[True, *(False for _ in values)])
        .unique(keys, keep="first")
    )

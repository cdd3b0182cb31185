"""The verbs that occurrences name, each with its lemma, its count and its word forms."""

from typing import Literal

import polars as pl

from lexicon.model import content_id, search_key
from lexicon.storage.tables.values import Tables, Written, conform, from_rows

_NAME = ["lang", "headword"]


def content_ids(rows: pl.DataFrame, *columns: str) -> pl.Series:
    """For each row, the id that these columns give it."""
    return pl.Series([content_id(*row) for row in rows.select(columns).rows()], dtype=pl.String)


def list_verbs(tables: Tables[Literal["sentences", "occurrences"]]) -> Written[Literal["verbs"]]:
    occurrences = tables.occurrences.select("lang", "lemma", "sentence", "word", headword="verb")
    found = (_verbs(own, tables.sentences) for _, own in occurrences.group_by("lang"))
    return {"verbs": pl.concat([from_rows("verbs", ()), *found])}


def _verbs(occurrences: pl.DataFrame, sentences: pl.DataFrame) -> pl.DataFrame:
    verbs = (
        occurrences.group_by(*_NAME, "lemma")
        .len()
        .cast({"lemma": pl.String, "headword": pl.String})
        # A participle's own lemma must not stand for the verb, so the headword's words go first.
        .with_columns(inside=pl.col("headword").str.contains(pl.col("lemma"), literal=True))
        .sort("inside", "len", "lemma", descending=[True, True, False])
        .group_by(_NAME)
        .agg(pl.col("lemma").first(), count=pl.col("len").sum())
    )
    verbs = verbs.with_columns(id=content_ids(verbs, *_NAME), search_key=_keys(verbs["headword"]))
    return conform("verbs", verbs.join(_word_forms(occurrences, sentences), on=_NAME))


def _keys(words: pl.Series) -> pl.Series:
    keys = [word and (word.lower() if word.isascii() else search_key(word)) for word in words]
    return pl.Series(keys, dtype=pl.String)


def _word_forms(occurrences: pl.DataFrame, sentences: pl.DataFrame) -> pl.DataFrame:
    """Each verb's attested `forms`, and their `form_keys`."""
    spelt = pl.concat(_spelt(some, sentences) for some in occurrences.iter_slices(50_000))
    forms = spelt.group_by(*_NAME, "form").agg(pl.col("len").sum())
    return (
        forms.with_columns(pl.col("headword").cast(pl.String), key=_keys(forms["form"]))
        .sort("len", "form", descending=[True, False])
        .group_by(_NAME)
        .agg(
            forms=pl.col("form").drop_nulls(),
            form_keys=pl.col("key").drop_nulls().unique(maintain_order=True),
        )
    )


def _spelt(occurrences: pl.DataFrame, sentences: pl.DataFrame) -> pl.DataFrame:
    """How often each verb has each `form` in these occurrences."""
    used = sentences.select("tokens", sentence="id").join(occurrences, "sentence", "semi")
    tokens = used["tokens"].str.split("\t")
    lengths = tokens.list.len().cast(pl.Int64)
    starts = used.select("sentence", before=lengths.cum_sum() - lengths - 1, length=lengths)
    placed = occurrences.join(starts, on="sentence")
    place = pl.when(pl.col("word").is_between(1, "length")).then(pl.col("before") + pl.col("word"))
    words = tokens.explode(empty_as_null=False).gather(placed.select(place).to_series())
    return placed.with_columns(form=words.str.to_lowercase()).group_by(*_NAME, "form").len()

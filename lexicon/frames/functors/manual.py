"""Functors that a person has set. They beat all evidence, and are projected like a Vallex's."""

from typing import Literal

import polars as pl

from lexicon.frames.functors.votes import as_votes
from lexicon.storage.tables.values import Tables

_KEY = ["lang", "headword", "deprel", "form"]

Reads = Literal["occurrences", "dependents", "corrections"]


def manual_functors(tables: Tables[Literal["corrections"]]) -> pl.DataFrame:
    """The `functor` that is set for a `lang`, `headword`, `deprel` and `form`."""
    label = pl.col("item").str.splitn(":", 2).struct
    return (
        tables.corrections.filter(kind="functor")
        .sort("position")
        .select(pl.col("lang", "verb", "item", "value").cast(pl.String))
        .select(
            "lang",
            headword="verb",
            deprel=label[0],
            form=label[1].fill_null(""),
            functor="value",
        )
        .unique(_KEY, keep="last")
    )


def with_manual_votes(
    votes: pl.DataFrame, arguments: pl.DataFrame, tables: Tables[Literal["corrections"]]
) -> pl.DataFrame:
    """The votes, with a person's in place of all others for the arguments that have one."""
    corrected = arguments.join(manual_functors(tables), on=_KEY)
    manual = as_votes(corrected.with_columns(weight=1, path="argument"), "manual")
    return pl.concat([votes.join(manual, on="argument", how="anti"), manual])


def with_manual_fillers(fillers: pl.DataFrame, tables: Tables[Reads]) -> pl.DataFrame:
    """The fillers, with a person's functor also on required directions that are in no frame."""
    manual = manual_functors(tables).cast(pl.Categorical)
    if manual.is_empty():
        return fillers
    corrected = (
        tables.occurrences.select("lang", headword="verb", occurrence="id")
        .join(manual, on=["lang", "headword"])
        .join(tables.dependents, on=["occurrence", "deprel", "form"])
        .join(fillers.filter(pl.col("functor") != ""), on=["occurrence", "slot"], how="semi")
        .select("occurrence", "slot", "functor", functor_source=pl.lit("manual", pl.Categorical))
    )
    return fillers.update(corrected, on=["occurrence", "slot"])

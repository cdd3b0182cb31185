"""Where functors come from, as edges that a query can follow."""

from typing import Literal

import polars as pl

from lexicon.frames.functors.arguments import filled_slots
from lexicon.storage.tables.values import Tables, Written


def trace_projections(
    tables: Tables[Literal["arguments", "translations"]],
) -> Written[Literal["projections"]]:
    """From each argument to the one before it on its functor's path."""
    path = pl.col("functor_path")
    frames = tables.arguments.select(target="id", giver="frame", giver_lang="lang")
    attested = tables.translations.filter(kind="attested").select(
        giver="source", frame="target", attested=True
    )
    kind = (
        pl.when(pl.col("lang") == pl.col("giver_lang"))
        .then(pl.lit("sibling"))
        .when(pl.col("attested"))
        .then(pl.lit("attested"))
        .otherwise(pl.lit("similar"))
    )
    steps = (
        tables.arguments.filter(path.list.len() > 1)
        .select(
            "frame",
            "lang",
            source="id",
            target=path.list.get(-2),
            origin=path.list.first(),
            steps=path.list.len() - 1,
        )
        .join(frames, on="target")
        .join(attested, on=["giver", "frame"], how="left")
    )
    return {"projections": steps.with_columns(kind=kind)}


def slot_fillings(tables: Tables[Literal["slots", "matches"]]) -> pl.DataFrame:
    """The table `slot_fillings`: from each argument to its slot in each entry that it matches."""
    return filled_slots(tables.matches, tables).sort("argument", "slot")

"""The fixed word of an idiom or a light verb is no actant, so the next argument is the PAT.

In `take advantage of something`, `advantage` is a DPHR, and `of something` the PAT.
"""

from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.vallex.entries import PHRASEMES
from lexicon.model import ACTANTS
from lexicon.storage.tables.values import Tables

Reads = Literal["arguments", "instances", "fillers", "fixed_words"]


def with_fixed_words(tables: Tables[Reads]) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The arguments and the fillers, with the functors of the `fixed_words` on the fillers.

    An argument gets it too if most of its words are fixed.
    """
    fixed = tables["fixed_words"].select(
        "occurrence", "slot", fixed=pl.col("functor").cast(pl.String)
    )
    fillers = (
        tables.fillers.with_row_index("row")
        .join(fixed, on="occurrence", how="semi", maintain_order="left")
        .join(fixed, on=["occurrence", "slot"], how="left", maintain_order="left")
        .join(tables.instances.select("occurrence", "frame"), "occurrence", maintain_order="left")
    )
    shapes = tables.arguments.select("frame", "position", "deprel", "form")
    fillers = fillers.join(shapes, on=["frame", "position"], how="left", maintain_order="left")
    usual = (
        fillers.drop_nulls("fixed")
        .group_by("frame", "position")
        .agg(pl.col("fixed").mode().min(), times=pl.len())
    )
    arguments = (
        tables.arguments.join(usual, on="frame", how="semi")
        .join(usual, on=["frame", "position"], how="left")
        .with_columns(fixed=pl.when(2 * pl.col("times") > pl.col("expressed")).then("fixed"))
    )
    nothing = pl.lit([], pl.List(pl.String))
    relabelled = _relabelled(arguments, "frame").select(
        ["id", "functor", "functor_source"],
        functor_confidence=p.GUESSED_CONFIDENCE,
        functor_path=nothing,
        functor_rivals=nothing,
    )
    words = _relabelled(fillers, "occurrence")
    return (
        tables.arguments.update(relabelled, on="id"),
        tables.fillers.with_columns(
            tables.fillers[name].scatter(words["row"], words[name])
            for name in ("functor", "functor_source")
        ),
    )


def _relabelled(rows: pl.DataFrame, clause: str) -> pl.DataFrame:
    """The rows whose functor changes, given the `fixed` ones among those of each clause."""
    functor, source = pl.col("functor").cast(pl.String), pl.col("functor_source")
    known = (source == "manual") | ((source == "vallex") & functor.is_in(PHRASEMES))
    fixed = pl.col("fixed").is_not_null() & ~known
    # The recipient of `give somebody a promise` stays one.
    recipient = (pl.col("deprel") == "iobj") | (pl.col("form") == "Dat")
    movable = functor.is_in(ACTANTS[2:]) & ~fixed & ~recipient & ~source.is_in(["manual", "vallex"])
    no_patient = fixed.any().over(clause) & ~((functor == "PAT") & ~fixed).any().over(clause)
    first = pl.col("position") == pl.col("position").filter(movable).min().over(clause)
    return (
        rows.with_columns(
            new=pl.when(fixed).then("fixed").when(no_patient & first).then(pl.lit("PAT"))
        )
        .drop_nulls("new")
        .with_columns(
            functor=pl.col("new").cast(pl.Categorical),
            functor_source=pl.lit("default", pl.Categorical),
        )
    )

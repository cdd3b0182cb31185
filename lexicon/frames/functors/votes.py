"""Weighed votes for an argument's functor, which every source of functors gives."""

from collections.abc import Sequence

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.vallex.entries import PHRASEMES

VOTES = pl.Schema(
    {
        "argument": pl.String(),
        "functor": pl.String(),
        # 1 is as good as an unambiguous Vallex slot.
        "weight": pl.Float64(),
        "source": pl.String(),
        # Ids of arguments joined by spaces, from the Vallex-matched one to this one.
        "path": pl.String(),
    }
)

ORIGIN = pl.col("path").str.split(" ").list.first()
"""The argument with which a vote's path begins."""


def as_votes(rows: pl.DataFrame, source: str) -> pl.DataFrame:
    """The rows with exactly the columns of `VOTES`."""
    return rows.with_columns(source=pl.lit(source)).select(VOTES.names()).cast(VOTES)


def pool(votes: pl.DataFrame, by: Sequence[str] = ("argument",)) -> pl.DataFrame:
    """One row for each functor of each group: the weights added up, the rest the heaviest's."""
    keys = (*by, "functor")
    return (
        votes.with_columns(pl.col("weight").round(9))
        .sort("weight", "path", descending=[True, False])
        .group_by(keys)
        .agg(pl.col("weight").sum().round(9), pl.exclude("weight", *keys).first())
    )


def generalise(votes: pl.DataFrame, arguments: pl.DataFrame) -> pl.DataFrame:
    """Votes for arguments of unknown functor, from those of the same verb, relation and form."""
    slot = ["verb", "deprel", "form"]
    placed = arguments.select("argument", *slot)
    matched = votes.filter(pl.col("source").is_in(["vallex", "manual"]))
    votes = votes.filter(~pl.col("functor").is_in(PHRASEMES))
    lent = pool(votes.join(placed, on="argument"), slot).rename(
        {"argument": "lender", "weight": "total"}
    )
    own = votes.group_by("argument", "functor").agg(pl.col("weight").sum())
    others = (pl.col("total") - pl.col("weight").fill_null(0)).round(6)
    # An argument that is its own best lender keeps its own path.
    path = pl.when(pl.col("lender") == pl.col("argument")).then("path")
    total = others.sum().over("argument") + p.OTHER_FRAMES_SMOOTHING
    borrowed = (
        placed.join(matched, on="argument", how="anti")
        .join(lent, on=slot)
        .join(own, on=["argument", "functor"], how="left")
        .filter(others > 0)
        .with_columns(
            weight=p.OTHER_FRAMES_WEIGHT * others / total,
            path=path.otherwise(pl.format("{} {}", "path", "argument")),
        )
    )
    return as_votes(borrowed, "projected")

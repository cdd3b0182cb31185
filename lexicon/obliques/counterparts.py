"""What translations and labels elsewhere say of an oblique."""

import polars as pl

from lexicon.obliques.candidates import TYPE
from lexicon.tables.values import Tables


def find_counterparts(candidates: pl.DataFrame, tables: Tables) -> pl.DataFrame:
    """Pairs of a `candidate` and its `counterpart`, by position; null for a core argument."""
    places = candidates.select("occurrence", "slot").with_row_index()
    links = tables.dependent_links
    for side in ("source", "target"):
        links = links.join(
            places.select(pl.col("index").alias(f"{side}_index"), "occurrence", "slot"),
            left_on=(side, f"{side}_slot"),
            right_on=("occurrence", "slot"),
            how="left",
        )
    return pl.concat(
        links.select(candidate=f"{near}_index", counterpart=f"{far}_index")
        for near, far in (("source", "target"), ("target", "source"))
    ).drop_nulls("candidate")


def with_requirements(candidates: pl.DataFrame, counterparts: pl.DataFrame) -> pl.DataFrame:
    """The candidates with whether a translation is a core argument or a required adverbial."""
    core = pl.col("counterpart").is_null()
    heard = (
        counterparts.with_columns(
            required=candidates["required"].gather(counterparts["counterpart"])
        )
        .group_by("candidate")
        .agg(counterpart_required=pl.col("required").max(), counterpart_core=core.any())
    )
    return (
        candidates.with_row_index("candidate")
        .join(heard, on="candidate", how="left", maintain_order="left")
        .with_columns(pl.col("counterpart_required", "counterpart_core").cast(float).fill_null(0))
    )


def with_testimony(
    candidates: pl.DataFrame, counterparts: pl.DataFrame, confidence: pl.Series
) -> pl.DataFrame:
    """The candidates with two numbers, from -1 (an adjunct) to 1 (an argument).

    `counterpart` is what their own translations are. `elsewhere` is what labels and translations
    say in the verb's other uses with this form, which carries a verdict from corpus to corpus.
    """
    # Most obliques are adjuncts anyway, so a translation that is one counts half. Sums of whole
    # numbers do not depend on the order of the rows.
    leaning = 2 * confidence - 1
    votes = (500 * (leaning + leaning.clip(lower_bound=0))).round().cast(pl.Int64)
    heard = (
        counterparts.with_columns(vote=votes.gather(counterparts["counterpart"]).fill_null(1000))
        .group_by("candidate")
        .agg(pl.col("vote").sum().clip(-1000, 1000))
    )
    vote = pl.repeat(None, len(candidates), dtype=pl.Int64, eager=True)
    vote = vote.scatter(heard["candidate"], heard["vote"])
    # That "wait for hours" is an adjunct says nothing of "wait for the bus".
    witness = pl.when(~pl.col("time")).then(
        pl.coalesce(2000 * pl.col("label").cast(pl.Int64) - 1000, "vote")
    )
    others = pl.col("witness").sum().over(TYPE) - pl.col("witness").fill_null(0)
    number = pl.col("witness").count().over(TYPE) - pl.col("witness").is_not_null()
    return (
        candidates.with_columns(vote=vote)
        .with_columns(witness=witness)
        .with_columns(
            counterpart=pl.col("vote").fill_null(0) / 1000, elsewhere=others / (number + 1) / 1000
        )
    )

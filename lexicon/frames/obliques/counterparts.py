"""What translations and labels elsewhere say of an oblique."""

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.obliques.candidates import TYPE


def counterparts_of(
    candidates: pl.DataFrame, translated: pl.DataFrame, theirs: pl.DataFrame
) -> pl.DataFrame:
    """The position of each `candidate`, with the row of `theirs` for each dependent that it is
    linked to. That row is null for a core argument."""
    places = candidates.select("occurrence", "slot").with_row_index("candidate")
    theirs = theirs.rename({"occurrence": "counterpart", "slot": "counterpart_slot"})
    return (
        translated.select("occurrence", "slot", "counterpart", "counterpart_slot")
        .join(places, on=["occurrence", "slot"])
        .join(theirs, on=["counterpart", "counterpart_slot"], how="left")
    )


def with_lexicographers(candidates: pl.DataFrame, counterparts: pl.DataFrame) -> pl.DataFrame:
    """The candidates with what a treebank's labels and a Vallex say of their translations.

    `labelled_counterpart` is 1 for an argument and -1 for an adjunct. A place that the
    translation requires is also `required` here, but less surely.
    """
    heard = (
        counterparts.drop_nulls("required")
        .group_by("candidate")
        .agg(said=2 * pl.col("label").max().cast(pl.Int8) - 1, theirs=pl.col("required").max())
    )
    return (
        candidates.with_row_index("candidate")
        .join(heard, on="candidate", how="left", maintain_order="left")
        .with_columns(
            labelled_counterpart=pl.col("said").fill_null(0),
            required=pl.max_horizontal("required", p.TRANSLATED_PLACE * pl.col("theirs")),
        )
        .drop("candidate", "said", "theirs")
    )


def testimony(candidates: pl.DataFrame, counterparts: pl.DataFrame) -> pl.Series:
    """For each candidate, what its translations are: from -1 (adjuncts) to 1 (arguments)."""
    # Most obliques are adjuncts anyway, so a translation that is one counts half. Votes are in
    # whole thousandths, so that their sum does not depend on the order of the rows.
    leaning = 2 * pl.col("actant") - 1
    votes = (500 * (leaning + leaning.clip(lower_bound=0))).round().cast(pl.Int64)
    heard = (
        counterparts.with_columns(vote=votes.fill_null(1000))
        .group_by("candidate")
        .agg(pl.col("vote").sum().clip(-1000, 1000) / 1000)
    )
    return pl.zeros(candidates.height, eager=True).scatter(heard["candidate"], heard["vote"])


def labelled_elsewhere() -> pl.Expr:
    """What labels say in the verb's other uses with this form, in any corpus: from -1 to 1."""
    # That "wait for hours" is an adjunct says nothing of "wait for the bus".
    witness = pl.when(~pl.col("time")).then(2 * pl.col("label").cast(pl.Int64) - 1)
    others = witness.sum().over(TYPE) - witness.fill_null(0)
    return others / (witness.count().over(TYPE) - witness.is_not_null() + 1)

"""What translations and labels elsewhere say of an oblique."""

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.obliques.candidates import FORM, TYPE
from lexicon.frames.vallex.adpositions import learnt_meanings
from lexicon.storage.tables.values import Tables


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


def with_learnt_meanings(candidates: pl.DataFrame, tables: Tables) -> pl.DataFrame:
    """The candidates, with the `meaning` and `trust` that links give to forms that have none."""
    learnt = learnt_meanings(tables).with_columns(deprel=pl.lit("obl", pl.Categorical))
    return candidates if learnt.is_empty() else candidates.update(learnt, on=FORM)


def with_lexicographers(candidates: pl.DataFrame, counterparts: pl.DataFrame) -> pl.DataFrame:
    """The candidates with what a treebank's labels and a Vallex say of their translations.

    `labelled_counterpart` is 1 for an argument and -1 for an adjunct. A place that the
    translation requires is also `required` here, but less surely.
    """
    theirs = candidates.select("label", "required")[counterparts.drop_nulls()["counterpart"]]
    heard = (
        theirs.with_columns(counterparts.drop_nulls()["candidate"])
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


def testimony(counterparts: pl.DataFrame, confidence: pl.Series) -> pl.Series:
    """For each candidate, what its translations are: from -1 (adjuncts) to 1 (arguments)."""
    # Most obliques are adjuncts anyway, so a translation that is one counts half. Votes are in
    # whole thousandths, so that their sum does not depend on the order of the rows.
    leaning = 2 * confidence - 1
    votes = (500 * (leaning + leaning.clip(lower_bound=0))).round().cast(pl.Int64)
    heard = (
        counterparts.with_columns(vote=votes.gather(counterparts["counterpart"]).fill_null(1000))
        .group_by("candidate")
        .agg(pl.col("vote").sum().clip(-1000, 1000) / 1000)
    )
    return pl.zeros(len(confidence), eager=True).scatter(heard["candidate"], heard["vote"])


def labelled_elsewhere() -> pl.Expr:
    """What labels say in the verb's other uses with this form, in any corpus: from -1 to 1."""
    # That "wait for hours" is an adjunct says nothing of "wait for the bus".
    witness = pl.when(~pl.col("time")).then(2 * pl.col("label").cast(pl.Int64) - 1)
    others = witness.sum().over(TYPE) - witness.fill_null(0)
    return others / (witness.count().over(TYPE) - witness.is_not_null() + 1)

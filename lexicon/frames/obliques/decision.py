"""Which dependents are arguments: by the evidence, or in one of Faryad's five simpler ways.

His heuristic takes a form for an actant if it is commoner with its verb than forms are on average,
and rarer among all verbs. The variants differ in what they do where the two tests disagree.
"""

from typing import Literal

import polars as pl

from lexicon.frames.obliques.candidates import TYPE
from lexicon.frames.obliques.evidence import weigh_evidence
from lexicon.frames.obliques.settings import Method, ObliqueSettings
from lexicon.storage.tables.values import Scans, Tables, Written

Reads = Literal["dependents", "candidates", "form_scores"]


def choose_arguments(tables: Tables[Reads], settings: ObliqueSettings) -> pl.DataFrame:
    """Row for row with the dependents: `argument`, `confidence` that it is one, and `reason`."""
    candidates = tables["candidates"]
    if settings.method == "evidence":
        verdicts = weigh_evidence(candidates, settings)
    else:
        scored = candidates.join(tables["form_scores"], on=TYPE, how="left", maintain_order="left")
        verdicts = _follow_heuristic(scored, settings.method)
    key = ["occurrence", "slot"]
    return (
        tables.dependents.select(key)
        .join(candidates.select(key).hstack(verdicts), on=key, how="left", maintain_order="left")
        .select(
            pl.col("argument").fill_null(True),
            pl.col("confidence").fill_null(1.0),
            pl.col("reason").fill_null("core").cast(pl.Categorical),
        )
    )


def score_forms(tables: Scans[Literal["candidates"]]) -> Written[Literal["form_scores"]]:
    """The heuristic's two tests: how `typical` a form is of its verb, and how `specific` to it."""
    plain = tables["candidates"].filter(standing="oblique")
    clauses = pl.col("occurrence").n_unique()
    own = plain.group_by(*TYPE, "uses").agg(count=pl.len(), own=clauses)
    general = plain.group_by("lang", "form", "all_uses").agg(general=clauses)
    shares = (
        own.join(general, on=["lang", "form"])
        .with_columns(pl.col("own") / pl.col("uses"), pl.col("general") / pl.col("all_uses"))
        .collect(engine="streaming")
    )
    scores = shares.select(
        *TYPE, typical=_above_average("own"), specific=-_above_average("general")
    )
    return {"form_scores": scores}


def _follow_heuristic(candidates: pl.DataFrame, method: Method) -> pl.DataFrame:
    """Row for row with the candidates: `argument`, `confidence` and `reason`."""
    labelled, plain = (pl.col("standing") == standing for standing in ("labelled", "oblique"))
    typical, specific = pl.col("typical"), pl.col("specific")
    verdicts = {
        "always-actants": pl.lit(True),
        "heuristic-actants": (typical > 0) | (specific > 0),
        "heuristic-middle": typical + specific > 0,
        "heuristic-adjuncts": (typical > 0) & (specific > 0),
        "always-adjuncts": pl.lit(False),
    }
    argument = labelled | (plain & verdicts[method])
    return candidates.select(
        argument=argument,
        confidence=argument.cast(pl.Float64),
        reason=pl.when(labelled).then(pl.lit("label")).otherwise(pl.lit(method)),
    )


def _above_average(column: str) -> pl.Expr:
    """How far a value is on the way from its language's average to the extreme: -1 to 1."""
    value, count = pl.col(column), pl.col("count")
    excess = (value - (value * count).sum() / count.sum()).round(9)
    reach = pl.when(excess > 0).then(excess.max()).otherwise(-excess.min())
    return (excess / reach).fill_nan(0).over("lang")

"""Which dependents are arguments: by the evidence, or in one of Faryad's five simpler ways.

His heuristic takes a form for an actant if it is commoner with its verb than forms are on average,
and rarer among all verbs. The variants differ in what they do where the two tests disagree.
"""

import polars as pl

from lexicon.obliques.candidates import TYPE, find_candidates
from lexicon.obliques.evidence import weigh_evidence
from lexicon.obliques.settings import Method, ObliqueSettings
from lexicon.tables.values import Tables


def follow_heuristic(candidates: pl.DataFrame, tables: Tables, method: Method) -> pl.DataFrame:
    """Row for row with the candidates: `argument`, `confidence` and `reason`."""
    labelled, plain = (pl.col("standing") == standing for standing in ("labelled", "oblique"))
    all_uses = tables.occurrences.group_by("lang").len("all_uses")
    with_form = pl.col("occurrence").filter(plain).n_unique()
    shares = candidates.join(all_uses, on="lang", maintain_order="left").with_columns(
        own=pl.when(plain).then(with_form.over(TYPE) / pl.col("uses")),
        general=pl.when(plain).then(with_form.over("lang", "form") / pl.col("all_uses")),
    )
    typical, specific = _above_average("own"), -_above_average("general")
    verdicts = {
        "always-actants": pl.lit(True),
        "heuristic-actants": (typical > 0) | (specific > 0),
        "heuristic-middle": typical + specific > 0,
        "heuristic-adjuncts": (typical > 0) & (specific > 0),
        "always-adjuncts": pl.lit(False),
    }
    argument = labelled | (plain & verdicts[method])
    return shares.select(
        argument=argument,
        confidence=argument.cast(pl.Float64),
        reason=pl.when(labelled).then(pl.lit("label")).otherwise(pl.lit(method)),
    )


def _above_average(column: str) -> pl.Expr:
    """How far a value is on the way from its language's average to the extreme: -1 to 1."""
    value = pl.col(column)
    excess = (value - value.mean()).round(9)
    reach = pl.when(excess > 0).then(excess.max()).otherwise(-excess.min())
    return (excess / reach).fill_nan(0).over("lang")


def choose_arguments(tables: Tables, settings: ObliqueSettings) -> pl.DataFrame:
    """Row for row with the dependents: `argument`, `confidence` that it is one, and `reason`."""
    candidates = find_candidates(tables)
    if settings.method == "evidence":
        verdicts = weigh_evidence(candidates, tables, settings)
    else:
        verdicts = follow_heuristic(candidates, tables, settings.method)
    core = pl.DataFrame({"argument": True, "confidence": 1.0, "reason": "core"})
    # Each dependent takes its candidate's verdict, or the one that stands last.
    places = pl.repeat(len(verdicts), len(tables.dependents), dtype=pl.UInt32, eager=True)
    places = places.scatter(candidates["row"], pl.int_range(len(verdicts), eager=True))
    return pl.concat([verdicts, core]).cast({"reason": pl.Categorical})[places]

"""Which dependents are arguments: by the evidence, or in one of Faryad's five simpler ways.

His heuristic takes a form for an actant if it is commoner with its verb than forms are on average,
and rarer among all verbs. The variants differ in what they do where the two tests disagree.
"""

import polars as pl

from lexicon.frames.obliques.candidates import TYPE, dependents_with_verbs, label
from lexicon.frames.obliques.evidence import gather_evidence, weigh_evidence
from lexicon.frames.obliques.settings import Method, ObliqueSettings
from lexicon.frames.obliques.signs import with_signs
from lexicon.frames.obliques.slots import with_support
from lexicon.storage.tables.values import Tables
from lexicon.weights import load_weights


def describe_candidates(tables: Tables) -> pl.DataFrame:
    """Each oblique and adverb, with what its own language and that language's Vallexes say.

    Languages do not affect each other here, so they can be described apart and concatenated.
    """
    candidates = with_support(with_signs(dependents_with_verbs(tables)), tables)
    return candidates.with_columns(label=label()).drop("lemma", "upos", "relation", "cues")


def choose_arguments(
    tables: Tables, settings: ObliqueSettings, candidates: pl.DataFrame | None = None
) -> pl.DataFrame:
    """Row for row with the dependents: `argument`, `confidence` that it is one, and `reason`."""
    if candidates is None:
        candidates = describe_candidates(tables)
    if settings.method == "evidence":
        evidence = gather_evidence(candidates, tables, load_weights("obliques"))
        verdicts = weigh_evidence(evidence, settings)
    else:
        verdicts = _follow_heuristic(candidates, settings.method)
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


def _follow_heuristic(candidates: pl.DataFrame, method: Method) -> pl.DataFrame:
    """Row for row with the candidates: `argument`, `confidence` and `reason`."""
    labelled, plain = (pl.col("standing") == standing for standing in ("labelled", "oblique"))
    with_form = pl.col("occurrence").filter(plain).n_unique()
    shares = candidates.with_columns(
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

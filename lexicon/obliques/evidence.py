"""Weigh all the evidence on each oblique."""

import polars as pl

from lexicon.languages.codes import base_code
from lexicon.obliques.candidates import label
from lexicon.obliques.counterparts import find_counterparts, with_requirements, with_testimony
from lexicon.obliques.settings import ObliqueSettings
from lexicon.obliques.signs import with_signs
from lexicon.obliques.slots import with_support
from lexicon.obliques.weights import ACTANT, ADVERBIAL
from lexicon.tables.values import Tables

_ROUNDS = 2
"""Each round carries a verdict over one more link: Czech to English, English to German."""


def gather_evidence(candidates: pl.DataFrame, tables: Tables) -> pl.DataFrame:
    """The candidates with every sign that the weights name, and how likely each is an `actant`."""
    evidence = with_support(with_signs(candidates), tables).with_columns(
        label=label(),
        counterpart=0.0,
        elsewhere=0.0,
        # A habit only suggests that the verb has a slot, which its entry may already have said.
        habit=pl.col("habit") * (1 - pl.col("listed")),
    )
    counterparts = find_counterparts(evidence, tables)
    actant = pl.coalesce(pl.when(pl.col("phraseme") > 0).then(1.0), "label", ACTANT.probability())
    for _ in range(_ROUNDS if len(counterparts) else 1):
        evidence = with_testimony(evidence, counterparts, evidence.select(actant).to_series())
    return with_requirements(evidence, counterparts).with_columns(actant=actant)


def weigh_evidence(
    candidates: pl.DataFrame, tables: Tables, settings: ObliqueSettings
) -> pl.DataFrame:
    """Row for row with the candidates: `argument`, `confidence` and `reason`."""
    confidence, labelled = pl.col("confidence"), pl.col("standing") == "labelled"
    likely = confidence >= settings.threshold
    # A clause has one argument of a form, so of two the likelier is taken, or else the nearer.
    best = pl.col("slot").min_by(pl.col("distance") - 1e7 * confidence + pl.col("slot") / 1e4)
    repeated = likely & ~labelled & (pl.col("slot") != best.over("occurrence", "deprel", "form"))
    # A treebank that does not label adverbials says nothing of them, but a Vallex may.
    open_question = pl.col("label").is_null() | (pl.col("required") >= 0.5)
    langs = [
        lang
        for lang in candidates["lang"].unique()
        if {lang, base_code(lang)} & {*settings.adverbials}
    ]
    wanted = pl.col("lang").is_in(langs) & open_question
    adverbial = pl.when(wanted).then(ADVERBIAL.probability())
    return (
        gather_evidence(candidates, tables)
        .with_columns(confidence=pl.max_horizontal("actant", adverbial))
        .with_columns(repeated=repeated)
        .select(
            argument=likely & ~pl.col("repeated"),
            confidence=pl.when("repeated").then(0.0).otherwise(confidence),
            reason=pl.coalesce(
                _because(labelled, "label"),
                _because(pl.col("repeated"), "repeated"),
                _because(pl.col("phraseme") > 0, "phraseme"),
                _because(likely & (pl.col("actant") < settings.threshold), "adverbial"),
                _because(pl.col("label").is_not_null(), "label"),
                _strongest(ACTANT.shares(), likely),
            ),
        )
    )


def _because(holds: pl.Expr, reason: str) -> pl.Expr:
    return pl.when(holds).then(pl.lit(reason))


def _strongest(shares: dict[str, pl.Expr], argument: pl.Expr) -> pl.Expr:
    """The reason that pushes furthest toward the verdict."""
    sign = pl.when(argument).then(1.0).otherwise(-1.0)
    pushes = {reason: share * sign for reason, share in shares.items()}
    furthest = pl.max_horizontal(pushes.values())
    # Nothing need push at all where the threshold is below a half; then the form is the reason.
    return pl.coalesce(
        *(_because((push == furthest) & (push > 0), reason) for reason, push in pushes.items()),
        pl.lit("form"),
    )

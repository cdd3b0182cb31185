"""Weigh all the evidence on each oblique."""

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.obliques.candidates import TYPE
from lexicon.frames.obliques.counterparts import (
    find_counterparts,
    labelled_elsewhere,
    testimony,
    with_learnt_meanings,
    with_lexicographers,
)
from lexicon.frames.obliques.settings import ObliqueSettings
from lexicon.frames.obliques.signs import in_other_uses, motion, with_any_verb
from lexicon.frames.obliques.weights import ADVERBIAL, REASONS, log_odds, probability
from lexicon.frames.vallex.adpositions import SPATIAL
from lexicon.languages.codes import base_code
from lexicon.storage.tables.values import Tables
from lexicon.weights import Groups


def gather_evidence(candidates: pl.DataFrame, tables: Tables, weights: Groups) -> pl.DataFrame:
    """The candidates with the signs that rest on other signs or on links, and with the log odds
    of each group.

    The evidence widens in steps: from one noun and clause, to the verb's other uses with the form,
    to the form with any verb, to the translations.
    """
    counterparts = find_counterparts(candidates, tables)
    noun, clause = pl.col("noun_odds"), pl.col("clause_odds")
    evidence = (
        with_lexicographers(with_learnt_meanings(candidates, tables), counterparts)
        .with_columns(log_odds(weights, "noun", "clause", "vallex"))
        .with_columns(motion=motion(), other_uses=in_other_uses(noun + clause))
        .with_columns(log_odds(weights, "verb", ADVERBIAL))
        .with_columns(
            its_pronouns=with_any_verb(pl.col("pronoun")),
            its_nouns=with_any_verb(noun),
            its_clauses=with_any_verb(clause),
            its_verbs=with_any_verb(pl.col("habit")),
            elsewhere=labelled_elsewhere(),
            counterpart=0.0,
        )
        .with_columns(log_odds(weights, "form", "counterpart", "elsewhere"))
        .with_columns(erratic=_erratic())
    )
    for _ in range(p.TESTIMONY_ROUNDS if len(counterparts) else 0):
        heard = testimony(counterparts, evidence.select(_actant()).to_series())
        evidence = evidence.with_columns(counterpart=heard)
        evidence = evidence.with_columns(log_odds(weights, "counterpart"))
    return evidence


def _erratic() -> pl.Expr:
    """Whether a treebank labels a verb's likely object in one sentence and not in the next."""
    label, kind = pl.col("label"), ("corpus", *TYPE)
    others = label.count().over(kind) - 1
    telling = label & (others > 0) & (probability("form", "noun", "clause", "verb", "vallex") > 0.5)
    missed = pl.when(telling).then(100 * (~label).sum().over(kind) // others)
    treebank = ("corpus", "lang")
    percent = missed.sum().over(treebank) / (missed.count().over(treebank) + p.ERRATIC_SMOOTHING)
    return percent >= p.ERRATIC_PERCENT


def _weighed() -> pl.Expr:
    """How likely the candidate is to be an object of its verb, its own label aside."""
    return pl.when(pl.col("deprel") == "advmod").then(0.0).otherwise(probability(*REASONS))


def _actant() -> pl.Expr:
    """How likely the candidate is to be an object of its verb."""
    missed = p.MISSED_LABEL_ODDS * _weighed()
    return pl.coalesce(
        pl.when(pl.col("phraseme") > 0).then(1.0),
        pl.when(pl.col("erratic") & ~pl.col("label")).then(
            (missed / (missed + 1 - _weighed())).round(3)
        ),
        "label",
        _weighed(),
    )


def _adverbial() -> pl.Expr:
    """How likely the candidate is to be an argument, if required directions and places are.

    Only a Vallex with functors says which are required, and no treebank that labels them has one.
    So no weight can be fitted for it, and its share is used as it is.
    """
    listed = ~pl.col("time") * pl.col("required").round(3)
    return pl.max_horizontal(probability(*REASONS, ADVERBIAL), listed)


def weigh_evidence(evidence: pl.DataFrame, settings: ObliqueSettings) -> pl.DataFrame:
    """Row for row with the evidence: `argument`, `confidence` and `reason`.

    A required direction has the reason `adverbial` even in a language whose frames leave it out.
    """
    confidence, labelled = pl.col("confidence"), pl.col("standing") == "labelled"
    likely = confidence >= settings.threshold
    # A clause has one argument of a form: the likeliest, or else the nearest, or else the first.
    best = pl.col("slot").min_by(pl.col("offset").abs() - 1e7 * confidence + pl.col("slot") / 1e4)
    repeated = likely & ~labelled & (pl.col("slot") != best.over("occurrence", "deprel", "form"))
    listed = set(settings.adverbials)
    langs = [lang for lang in evidence["lang"].unique() if {lang, base_code(lang)} & listed]
    in_frames = pl.col("lang").is_in(langs)
    # A treebank that does not label adverbials says nothing of them, but a Vallex may.
    open_question = pl.col("label").is_null() | (pl.col("required") >= p.REQUIRED_BY_VALLEX)
    adverbial = pl.col("adverbial")
    spatial = pl.col("meaning").is_in(SPATIAL) & ~pl.col("time")
    required = (adverbial >= settings.threshold) & (pl.col("actant") < settings.threshold)
    # The `for` of a `wait for` that its treebank left unlabelled is still no direction.
    required &= (_weighed() < settings.threshold) | (pl.col("required") >= settings.threshold)
    overruled = pl.col("erratic") & likely
    return (
        evidence.with_columns(actant=_actant(), adverbial=_adverbial())
        .with_columns(
            confidence=pl.max_horizontal(
                "actant", pl.when(in_frames & open_question).then(adverbial)
            )
        )
        .with_columns(repeated=repeated)
        .select(
            argument=likely & ~pl.col("repeated"),
            confidence=pl.when("repeated").then(0.0).otherwise(confidence),
            reason=pl.coalesce(
                _because(labelled, "label"),
                _because(pl.col("repeated"), "repeated"),
                _because(pl.col("phraseme") > 0, "phraseme"),
                _because(required & spatial & (likely | ~in_frames), ADVERBIAL),
                _because(pl.col("label").is_not_null() & ~overruled, "label"),
                _strongest(likely),
            ),
        )
    )


def _because(holds: pl.Expr, reason: str) -> pl.Expr:
    return pl.when(holds).then(pl.lit(reason))


def _strongest(argument: pl.Expr) -> pl.Expr:
    """The reason that pushes furthest toward the verdict."""
    sign = pl.when(argument).then(1.0).otherwise(-1.0)
    pushes = {reason: (pl.col(f"{reason}_odds") * sign).round(6) for reason in REASONS}
    furthest = pl.max_horizontal(pushes.values())
    # With a threshold below a half, no reason may speak for the verdict; then it is the form.
    return pl.coalesce(
        *(_because((push == furthest) & (push > 0), reason) for reason, push in pushes.items()),
        pl.lit("form"),
    )

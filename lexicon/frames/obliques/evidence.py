"""Weigh all the evidence on each oblique.

The evidence widens in stages: from one noun and clause, to the verb's other uses with the form, to
the form with any verb, to the translations. Each stage adds columns to the working table
`candidates`, and leaves in a small table what the next one needs to know of other verbs.
"""

from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.obliques.candidates import FORM, TYPE, find_candidates, label
from lexicon.frames.obliques.counterparts import (
    counterparts_of,
    labelled_elsewhere,
    testimony,
    with_lexicographers,
)
from lexicon.frames.obliques.settings import ObliqueSettings
from lexicon.frames.obliques.signs import form_sums, motion, with_form_signs, with_signs
from lexicon.frames.obliques.slots import with_support
from lexicon.frames.obliques.weights import ADVERBIAL, REASONS, log_odds, probability
from lexicon.frames.vallex.adpositions import SPATIAL, learnt_meanings
from lexicon.languages.codes import base_code
from lexicon.storage.tables.values import Tables, Written
from lexicon.weights import Groups, load_weights

WEIGHTS = load_weights("obliques")

DescribeCandidatesReads = Literal[
    "occurrences",
    "dependents",
    "vallex_frames",
    "slots",
    "form_counts",
    "meaning_counts",
    "noun_counts",
]
WeighHabitsReads = Literal["candidates", "form_sums", "their_witnesses", "translated_dependents"]
HearTranslationsReads = Literal["candidates", "their_verdicts", "translated_dependents"]


def describe_candidates(
    tables: Tables[DescribeCandidatesReads],
) -> Written[Literal["candidates", "witnesses"]]:
    """Each oblique and adverb, with what its own language and that language's Vallexes say.

    Its row in `witnesses` has what lexicographers say of it, for its translations to hear.
    """
    candidates = with_support(with_signs(find_candidates(tables)), tables)
    learnt = learnt_meanings(tables["meaning_counts"])
    candidates = (
        candidates.update(learnt.with_columns(deprel=pl.lit("obl", pl.Categorical)), on=FORM)
        .with_columns(label=label())
        .drop("lemma", "upos", "relation", "cues")
    )
    witnesses = candidates.select("occurrence", "slot", "label", "required")
    return {"candidates": candidates, "witnesses": witnesses}


def weigh_clauses(
    tables: Tables[Literal["candidates"]], weights: Groups = WEIGHTS
) -> Written[Literal["candidates", "form_sums"]]:
    """Add the log odds of each candidate's noun and clause."""
    candidates = tables["candidates"].with_columns(log_odds(weights, "noun", "clause"))
    return {"candidates": candidates, "form_sums": form_sums(candidates)}


def weigh_habits(
    tables: Tables[WeighHabitsReads], weights: Groups = WEIGHTS
) -> Written[Literal["candidates", "missed_labels"]]:
    """Add the log odds of the verb, the form, and what labels and Vallexes say."""
    candidates = tables["candidates"]
    heard = counterparts_of(candidates, tables["translated_dependents"], tables["their_witnesses"])
    candidates = (
        with_form_signs(with_lexicographers(candidates, heard), tables["form_sums"])
        .with_columns(motion=motion(), elsewhere=labelled_elsewhere(), counterpart=0.0)
        .with_columns(log_odds(weights, "vallex", "verb", ADVERBIAL))
        .with_columns(log_odds(weights, "form", "counterpart", "elsewhere"))
    )
    return {"candidates": candidates, "missed_labels": _missed_labels(candidates)}


def _missed_labels(candidates: pl.DataFrame) -> pl.DataFrame:
    """For each labelled object that is a likely one: in what `percent` of the verb's other uses
    with its form the treebank has no label. These are added up for each treebank."""
    label, kind = pl.col("label"), ("corpus", *TYPE)
    others = label.count().over(kind) - 1
    telling = label & (others > 0) & (probability("form", "noun", "clause", "verb", "vallex") > 0.5)
    missed = pl.when(telling).then(100 * (~label).sum().over(kind) // others)
    return (
        candidates.with_columns(percent=missed)
        .group_by("corpus", "lang")
        .agg(pl.col("percent").sum(), objects=pl.col("percent").count())
    )


def judge_alone(
    tables: Tables[Literal["candidates", "missed_labels"]],
) -> Written[Literal["candidates", "verdicts"]]:
    """A first verdict on each candidate, before those on its translations are heard.

    A treebank is `erratic` if it labels a verb's likely object in one sentence and not in the next.
    """
    treebank = ["corpus", "lang"]
    percent = pl.col("percent").sum() / (pl.col("objects").sum() + p.ERRATIC_SMOOTHING)
    erratic = tables["missed_labels"].group_by(treebank).agg(erratic=percent >= p.ERRATIC_PERCENT)
    return _with_verdicts(tables["candidates"].join(erratic, on=treebank, maintain_order="left"))


def hear_translations(
    tables: Tables[HearTranslationsReads], weights: Groups = WEIGHTS
) -> Written[Literal["candidates", "verdicts"]]:
    """Judge each candidate again, in the light of the verdicts on its translations."""
    candidates = tables["candidates"]
    heard = counterparts_of(candidates, tables["translated_dependents"], tables["their_verdicts"])
    candidates = candidates.with_columns(counterpart=testimony(candidates, heard))
    return _with_verdicts(candidates.with_columns(log_odds(weights, "counterpart")))


def _with_verdicts(candidates: pl.DataFrame) -> Written[Literal["candidates", "verdicts"]]:
    verdicts = candidates.select("occurrence", "slot", actant=_actant())
    return {"candidates": candidates, "verdicts": verdicts}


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

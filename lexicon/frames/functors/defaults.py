"""What an argument's role, form and nouns say of its functor, before any evidence on its verb."""

from collections.abc import Mapping

import polars as pl

from lexicon.frames.vallex.adpositions import UNKNOWN, meanings_of
from lexicon.frames.vallex.entries import PLACES
from lexicon.model import ACTANTS

Shares = Mapping[str, float]

# The shares express the conventions of Functional Generative Description: the first actant is
# ACT and the second PAT whatever they mean, so only a third one is ADDR, ORIG or EFF.
_BY_ROLE: Mapping[str, Shares] = {
    "subject": {"ACT": 0.97, "PAT": 0.02},
    "subject beside a lone recipient": {"ACT": 0.85, "PAT": 0.15},
    "object": {"PAT": 0.94, "ADDR": 0.02},
    "object beside a clause": {"ADDR": 0.6, "PAT": 0.35},
    "object beside an infinitive": {"PAT": 0.6, "ADDR": 0.35},
    "object beside a topic": {"ADDR": 0.4, "PAT": 0.4, "EFF": 0.2},
    "recipient": {"ADDR": 0.8, "PAT": 0.1, "BEN": 0.1},
    "lone recipient": {"PAT": 0.65, "ADDR": 0.15, "ACT": 0.12, "BEN": 0.05},
    "clause": {"PAT": 0.8, "EFF": 0.15},
    "clause beside a topic": {"EFF": 0.7, "PAT": 0.3},
    "infinitive beside an object": {"PAT": 0.5, "EFF": 0.45},
    "lone predicative": {"PAT": 0.6, "EFF": 0.2, "COMPL": 0.2},
    "predicative": {"EFF": 0.8, "PAT": 0.05, "COMPL": 0.15},
    "adverb": {"DIR3": 0.45, "LOC": 0.35, "DIR1": 0.1},
}

# For an oblique beside an object, by what its form means.
_BY_MEANING: Mapping[str, Shares] = {
    "recipient": {"ADDR": 0.8, "PAT": 0.1, "BEN": 0.1},
    "possessor": {"PAT": 0.8, "ORIG": 0.1, "CAUS": 0.1},
    "topic": {"PAT": 0.8, "REG": 0.15, "EFF": 0.05},
    "company": {"ADDR": 0.25, "EFF": 0.2, "PAT": 0.15, "ACMP": 0.25, "MEANS": 0.15},
    "opponent": {"ADDR": 0.3, "EFF": 0.25, "PAT": 0.2, "BEN": 0.25},
    "beneficiary": {"BEN": 0.55, "ADDR": 0.15, "AIM": 0.2, "PAT": 0.1},
    "exchange": {"AIM": 0.3, "BEN": 0.2, "CAUS": 0.15, "PAT": 0.25, "EFF": 0.1},
    "role": {"EFF": 0.75, "COMPL": 0.25},
    "instrument": {"MEANS": 0.5, "EFF": 0.3, "PAT": 0.2},
    "extent": {"EXT": 0.7, "PAT": 0.3},
    "towards": {"ADDR": 0.3, "DIR3": 0.35, "EFF": 0.15, "PAT": 0.2},
    "onto": {"DIR3": 0.4, "EFF": 0.3, "PAT": 0.2, "ADDR": 0.1},
    "into": {"DIR3": 0.6, "EFF": 0.3, "PAT": 0.1},
    "origin": {"ORIG": 0.55, "DIR1": 0.35, "PAT": 0.1},
    "out_of": {"DIR1": 0.55, "ORIG": 0.35, "PAT": 0.1},
    "path": {"DIR2": 0.7, "PAT": 0.3},
    "on": {"LOC": 0.35, "DIR3": 0.15, "PAT": 0.3, "ADDR": 0.1, "ORIG": 0.1},
    "in": {"LOC": 0.7, "PAT": 0.3},
    "near": {"LOC": 0.65, "PAT": 0.25, "EFF": 0.1},
    "time": {"TWHEN": 0.6, "PAT": 0.4},
    UNKNOWN: {"PAT": 0.3, "EFF": 0.2, "ADDR": 0.15, "ORIG": 0.1, "LOC": 0.15, "DIR3": 0.1},
}

_SHIFTED = 0.8
"""How much of a third actant's share goes to PAT where the oblique has no object beside it."""

_HABIT_SMOOTHING = 3
"""The rules count for as much as this many arguments of known functor."""

_KIND = ["lang", "role", "form"]


def expectations(
    wanted: pl.DataFrame, arguments: pl.DataFrame, votes: pl.DataFrame
) -> pl.DataFrame:
    """How likely each `functor` is for each `argument` of the `wanted`, its own verb aside.

    The rules give way to the language's own habits as votes on other `arguments` gather.
    """
    ruled = pl.DataFrame(
        [
            (*kind, functor, share * _HABIT_SMOOTHING)
            for kind in wanted.select(_KIND).unique().iter_rows()
            for functor, share in _by_rule(*kind).items()
        ],
        schema=dict.fromkeys([*_KIND, "functor"], pl.String) | {"weight": pl.Float64},
        orient="row",
    )
    # No argument counts for more than one, however many paths reach it.
    capped = pl.col("weight") / pl.col("weight").sum().over("argument").clip(lower_bound=1)
    habits = votes.with_columns(capped).join(arguments, on="argument")
    usual = (
        pl.concat([ruled, habits.select(ruled.columns)])
        .group_by(*_KIND, "functor")
        .agg(pl.col("weight").sum())
        .filter(pl.col("weight") >= 0.01 * pl.col("weight").sum().over(_KIND))
    )
    odds = pl.col("weight") * _suitability()
    return wanted.join(usual, on=_KIND).select(
        "argument", "functor", expected=odds / odds.sum().over("argument")
    )


def _by_rule(lang: str, role: str, form: str) -> Shares:
    if role in _BY_ROLE:
        return _BY_ROLE[role]
    shares = dict(_BY_MEANING.get(meanings_of(lang, form)[0], _BY_MEANING[UNKNOWN]))
    if role == "lone oblique":
        for functor in ACTANTS[2:]:
            if functor in shares:
                shares["PAT"] = shares.get("PAT", 0) + shares[functor] * _SHIFTED
                shares[functor] *= 1 - _SHIFTED
    return shares


def adverbial_functor(lang: str, form: str) -> str:
    """The likeliest functor of a required direction or place in this form."""
    shares = _BY_MEANING.get(meanings_of(lang, form)[0], {})
    return max(("DIR3", *PLACES), key=lambda functor: shares.get(functor, 0))


def _suitability() -> pl.Expr:
    """How the argument's own occurrences multiply the odds of a functor."""
    functor = pl.col("functor")
    return (
        pl.when(functor == "ADDR").then(3 ** pl.col("animate")).otherwise(1)
        * pl.when(functor.is_in(PLACES))
        .then(4 ** (pl.col("place") - pl.col("animate")))
        .otherwise(1)
        * pl.when(functor.is_in(ACTANTS)).then("governed").otherwise(1)
    )

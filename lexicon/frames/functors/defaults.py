"""What an argument's role, form and nouns say of its functor, before any evidence on its verb."""

from collections.abc import Mapping

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.vallex.adpositions import UNKNOWN, meanings_of
from lexicon.frames.vallex.entries import PLACES
from lexicon.model import ACTANTS

Shares = Mapping[str, float]


_KIND = ["lang", "role", "form"]


def expectations(
    wanted: pl.DataFrame, arguments: pl.DataFrame, votes: pl.DataFrame
) -> pl.DataFrame:
    """How likely each `functor` is for each `argument` of the `wanted`, its own verb aside.

    The rules give way to the language's own habits as votes on other `arguments` gather.
    """
    ruled = pl.DataFrame(
        [
            (*kind, functor, share * p.HABIT_SMOOTHING)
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
        .filter(pl.col("weight") >= p.LEAST_HABIT * pl.col("weight").sum().over(_KIND))
    )
    odds = pl.col("weight") * _suitability()
    return wanted.join(usual, on=_KIND).select(
        "argument", "functor", expected=odds / odds.sum().over("argument")
    )


def _by_rule(lang: str, role: str, form: str) -> Shares:
    if role in p.FUNCTORS_BY_ROLE:
        return p.FUNCTORS_BY_ROLE[role]
    meaning = meanings_of(lang, form)[0]
    shares = dict(p.FUNCTORS_BY_MEANING.get(meaning, p.FUNCTORS_BY_MEANING[UNKNOWN]))
    if role == "lone oblique":
        for functor in ACTANTS[2:]:
            if functor in shares:
                shares["PAT"] = shares.get("PAT", 0) + shares[functor] * p.LONE_OBLIQUE_SHIFT
                shares[functor] *= 1 - p.LONE_OBLIQUE_SHIFT
    return shares


def adverbial_functor(lang: str, form: str) -> str:
    """The likeliest functor of a required direction or place in this form."""
    shares = p.FUNCTORS_BY_MEANING.get(meanings_of(lang, form)[0], {})
    return max(("DIR3", *PLACES), key=lambda functor: shares.get(functor, 0))


def _suitability() -> pl.Expr:
    """How the argument's own occurrences multiply the odds of a functor."""
    functor, animate = pl.col("functor"), pl.col("animate")
    addressee = pl.when(functor == "ADDR").then(p.ANIMATE_ODDS**animate)
    place = pl.when(functor.is_in(PLACES)).then(p.PLACE_ODDS ** (pl.col("place") - animate))
    actant = pl.when(functor.is_in(ACTANTS)).then("governed")
    return addressee.otherwise(1) * place.otherwise(1) * actant.otherwise(1)

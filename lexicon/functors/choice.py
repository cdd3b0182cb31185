"""From votes and expectations to one functor for each argument, and no actant twice."""

from collections.abc import Sequence
from itertools import accumulate

import polars as pl

from lexicon.functors.defaults import Shares, expectations
from lexicon.functors.votes import ORIGIN, pool
from lexicon.model import ACTANTS

_BITS = {functor: 1 << number for number, functor in enumerate(ACTANTS)}

_LAST_RESORT = ("COMPL", 1e-9)
"""For an argument whose every candidate is an actant that another one holds."""


def distinct_actants(arguments: Sequence[Shares]) -> tuple[str, ...]:
    """The likeliest functors of a frame's arguments, given each one's shares of belief."""
    best: dict[int, tuple[float, tuple[str, ...]]] = {0: (1.0, ())}
    for shares in arguments:
        extended: dict[int, tuple[float, tuple[str, ...]]] = {}
        for functor, share in (*shares.items(), _LAST_RESORT):
            bit = _BITS.get(functor, 0)
            for taken, (belief, functors) in best.items():
                if not taken & bit and belief * share > extended.get(taken | bit, (-1,))[0]:
                    extended[taken | bit] = (belief * share, (*functors, functor))
        best = extended
    return max(best.values())[1]


def shares_in_frame(arguments: Sequence[Shares], functors: Sequence[str]) -> list[float]:
    """The belief in each argument's functor, once the others have staked their claims."""
    before = list(accumulate(arguments, _claim, initial={0: 1.0}))
    after = list(accumulate(reversed(arguments), _claim, initial={0: 1.0}))[::-1]
    found = []
    for shares, functor, left, right in zip(arguments, functors, before, after[1:], strict=False):
        others = [(a | b, x * y) for a, x in left.items() for b, y in right.items() if not a & b]
        beliefs = {
            own: share * sum(odds for taken, odds in others if not taken & _BITS.get(own, 0))
            for own, share in shares.items()
        }
        found.append(beliefs.get(functor, 0) / (sum(beliefs.values()) or 1))
    return found


def _claim(totals: dict[int, float], shares: Shares) -> dict[int, float]:
    """The belief in each set of actants taken, as bits, after one more argument."""
    extended: dict[int, float] = {}
    for functor, share in (*shares.items(), _LAST_RESORT):
        bit = _BITS.get(functor, 0)
        for taken, total in totals.items():
            if not taken & bit:
                extended[taken | bit] = extended.get(taken | bit, 0) + total * share
    return extended


_VOTE_ODDS = 30
"""Votes of weight 1 multiply the odds of ACT or PAT by this much."""

_RARE_VOTE_ODDS = 300
"""Any other functor is ten times less likely to arrive by chance, so its votes say more."""

_UNLISTED_ACTANT = 0.1
"""The odds that a Vallex lists a verb but lacks one of its actants other than ACT and PAT."""

_UNEXPECTED = 0.003
"""The expectation of a functor that neither rules nor habits foresee."""

_SHOWN_POSSIBLE = 0.5
"""The least expectation of a functor that a person gave to a counterpart, however unusual."""

_RIVAL_SHARE = 0.15


def choose_functors(arguments: pl.DataFrame, votes: pl.DataFrame) -> pl.DataFrame:
    """For each `argument`, the functor columns of the table `arguments`."""
    candidates = _candidates(arguments, votes)
    # A person may even give two arguments of a frame one actant.
    manual = candidates.filter(source="manual").select("argument", "functor", "share")
    winners = _winners(candidates).update(manual, on="argument")
    rivals = (
        candidates.filter(pl.col("support") >= _RIVAL_SHARE)
        .join(winners, on=["argument", "functor"], how="anti")
        .sort("support", "functor", descending=[True, False])
        .group_by("argument")
        .agg(functor_rivals=pl.format("{} {}", "functor", pl.col("support").round(2)))
    )
    # Expectation alone earns half of the confidence, and evidence the other half.
    backing = 0.5 + 0.5 * pl.col("evidence").fill_null(0).clip(upper_bound=1)
    return (
        winners.join(candidates.drop("share"), on=["argument", "functor"], how="left")
        .join(rivals, on="argument", how="left")
        .select(
            "argument",
            "functor",
            pl.col("functor_rivals").fill_null([]),
            functor_source=pl.col("source").fill_null("default"),
            functor_confidence=(pl.col("share") * backing).round(9).round(3),
            functor_path=pl.col("path").str.split(" ").fill_null([]),
        )
    )


def _candidates(arguments: pl.DataFrame, votes: pl.DataFrame) -> pl.DataFrame:
    """Each functor that an argument might have: its `share` of belief, its `support` in the votes
    and, if it has any, the weight of all that `evidence`."""
    weight, functor = pl.col("weight"), pl.col("functor")
    from_vallex = (pl.col("source") == "vallex").fill_null(False)
    unlisted = (
        from_vallex.any().over("frame")
        & pl.col("deprel").is_in(["obl", "xcomp", "iobj"])
        & functor.is_in(ACTANTS)
    )
    prior = pl.col("expected").fill_null(0) + _UNEXPECTED
    prior *= pl.when(unlisted).then(_UNLISTED_ACTANT).otherwise(1)
    corrected = ORIGIN.is_in(votes.filter(source="manual")["argument"].implode())
    prior = pl.when("corrected").then(prior.clip(lower_bound=_SHOWN_POSSIBLE)).otherwise(prior)
    # A correction is about one verb, and must not change the defaults of all others.
    expected = expectations(arguments, votes.filter(~corrected))
    shown = votes.filter(corrected).select("argument", "functor", corrected=True).unique()
    manual = pl.col("source").eq_missing("manual")
    vote_odds = pl.when(functor.is_in(ACTANTS[:2])).then(_VOTE_ODDS).otherwise(_RARE_VOTE_ODDS)
    total = weight.sum().over("argument")
    odds = (
        pl.when(manual.any().over("argument"))
        .then(weight)
        # A lexicographer's slot leaves expectation nothing but the ties.
        .when(from_vallex.any().over("argument"))
        .then(weight + prior * 1e-4)
        .otherwise(prior * vote_odds ** (weight / total.clip(lower_bound=1)))
    )
    return (
        pool(votes)
        .join(expected, on=["argument", "functor"], how="full", coalesce=True)
        .join(shown, on=["argument", "functor"], how="left")
        .join(arguments.select("argument", "frame", "deprel"), on="argument")
        .with_columns(weight.fill_null(0))
        .with_columns(odds=odds)
        .with_columns(
            share=(pl.col("odds") / pl.col("odds").sum().over("argument")).round(9),
            evidence=pl.when(weight > 0).then(total),
            support=(weight / total).fill_nan(0).round(9),
        )
        .filter(pl.col("odds") > 0)
        .sort("argument", "share", "functor", descending=[False, True, False])
    )


def _winners(candidates: pl.DataFrame) -> pl.DataFrame:
    """The best functor of each argument; where two want one actant, the best for the frame."""
    shares = candidates.select("frame", "argument", "functor", "share")
    best = shares.unique("argument", keep="first")
    clashing = best.filter(
        pl.col("functor").is_in(ACTANTS) & pl.struct("frame", "functor").is_duplicated()
    )
    frames: dict[str, dict[str, dict[str, float]]] = {}
    contested = shares.join(clashing, on="frame", how="semi", maintain_order="left")
    for frame, argument, functor, share in contested.iter_rows():
        frames.setdefault(frame, {}).setdefault(argument, {})[functor] = share
    settled: list[tuple[str, str, float]] = []
    for claims in frames.values():
        beliefs = list(claims.values())
        chosen = distinct_actants(beliefs)
        settled += zip(claims, chosen, shares_in_frame(beliefs, chosen), strict=True)
    uncontested = best.join(clashing, on="frame", how="anti").drop("frame")
    return pl.concat([uncontested, pl.DataFrame(settled, schema=uncontested.schema, orient="row")])

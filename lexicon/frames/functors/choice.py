"""From votes and expectations to one functor for each argument, and no actant twice."""

from collections.abc import Sequence
from operator import itemgetter

import numpy as np
import polars as pl
from numpy.typing import NDArray

from lexicon.frames import parameters as p
from lexicon.frames.functors.defaults import Shares, expectations
from lexicon.frames.functors.votes import ORIGIN, pool
from lexicon.model import ACTANTS

_BITS = {functor: 1 << number for number, functor in enumerate(ACTANTS)}
_SETS = np.arange(1 << len(ACTANTS))

Beliefs = NDArray[np.float64]

_LAST_RESORT = ("COMPL", 1e-9)
"""For an argument whose every candidate is an actant that another one holds."""


def distinct_actants(arguments: Sequence[Shares]) -> tuple[str, ...]:
    """The likeliest functors of a frame's arguments, given each one's shares of belief."""
    best: dict[int, tuple[float, tuple[str, ...]]] = {0: (1.0, ())}
    for shares in arguments:
        # Functors that are no actants do not compete, so only the likeliest of them can win.
        actants = [pair for pair in shares.items() if pair[0] in _BITS]
        others = [pair for pair in shares.items() if pair[0] not in _BITS]
        free = max([*others, _LAST_RESORT], key=itemgetter(1))
        extended: dict[int, tuple[float, tuple[str, ...]]] = {}
        for functor, share in (*actants, free):
            bit = _BITS.get(functor, 0)
            for taken, (belief, functors) in best.items():
                if not taken & bit and belief * share > extended.get(taken | bit, (-1,))[0]:
                    extended[taken | bit] = (belief * share, (*functors, functor))
        best = extended
    return max(best.values())[1]


def shares_in_frames(claims: pl.DataFrame) -> pl.DataFrame:
    """Each `share` of belief in a functor, given that the frame's other arguments may take it.

    The `claims` are in order of frame and argument.
    """
    bit = claims["functor"].replace_strict(_BITS, default=0).to_numpy()
    own_share = claims["share"].to_numpy()
    argument, frame = (claims[name].rle_id().to_numpy() for name in ("argument", "frame"))
    # An argument's belief in each set of actants, as bits: it holds one actant, or none.
    own = np.zeros((argument[-1] + 1, len(_SETS)))
    np.add.at(own, (argument, bit), own_share)
    own[:, 0] += _LAST_RESORT[1]
    frames = frame[np.unique(argument, return_index=True)[1]]
    others = np.zeros_like(own)
    others[:, 0] = 1
    for distance in range(1, np.bincount(frames).max()):
        left = np.flatnonzero(frames[distance:] == frames[:-distance])
        for one, other in ((left, left + distance), (left + distance, left)):
            others[one] = _joined(others[one], own[other])
    still_free = others @ (_SETS[:, None] & _SETS == 0)
    belief = own_share * still_free[argument, bit]
    return claims.with_columns(
        share=belief / np.bincount(argument, belief).clip(min=1e-300)[argument]
    )


def _joined(taken: Beliefs, claim: Beliefs) -> Beliefs:
    """Row for row, the belief in each set of actants after one more argument."""
    joined: Beliefs = taken * claim[:, :1]
    for bit in _BITS.values():
        without = _SETS[_SETS & bit == 0]
        joined[:, without | bit] += taken[:, without] * claim[:, [bit]]
    return joined


def choose_functors(
    wanted: pl.DataFrame, arguments: pl.DataFrame, votes: pl.DataFrame
) -> pl.DataFrame:
    """For each `argument` of the `wanted`, the functor columns of the table `arguments`."""
    candidates = _candidates(wanted, arguments, votes)
    # A person may even give two arguments of a frame one actant.
    manual = candidates.filter(source="manual").select("argument", "functor", "share")
    winners = _winners(candidates).update(manual, on="argument")
    rivals = (
        candidates.filter(pl.col("support") >= p.RIVAL_SHARE)
        .join(winners, on=["argument", "functor"], how="anti")
        .sort("support", "functor", descending=[True, False])
        .group_by("argument")
        .agg(functor_rivals=pl.format("{} {}", "functor", pl.col("support").round(2)))
    )
    evidence = pl.col("evidence").fill_null(0).clip(upper_bound=1)
    backing = p.GUESSED_CONFIDENCE + (1 - p.GUESSED_CONFIDENCE) * evidence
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


def _candidates(wanted: pl.DataFrame, arguments: pl.DataFrame, votes: pl.DataFrame) -> pl.DataFrame:
    """Each functor that an argument might have: its `share` of belief, its `support` in the votes
    and, if it has any, the weight of all that `evidence`."""
    weight, functor = pl.col("weight"), pl.col("functor")
    from_vallex = (pl.col("source") == "vallex").fill_null(False)
    unlisted = (
        from_vallex.any().over("frame")
        & pl.col("deprel").is_in(["obl", "xcomp", "iobj"])
        & functor.is_in(ACTANTS)
    )
    prior = pl.col("expected").fill_null(0) + p.UNEXPECTED_FUNCTOR
    prior *= pl.when(unlisted).then(p.UNLISTED_ACTANT_ODDS).otherwise(1)
    corrected = ORIGIN.is_in(votes.filter(source="manual")["argument"].implode())
    prior = pl.when("corrected").then(prior.clip(lower_bound=p.CORRECTED_FUNCTOR)).otherwise(prior)
    # A correction is about one verb, and must not change the defaults of all others.
    expected = expectations(wanted, arguments, votes.filter(~corrected))
    shown = votes.filter(corrected).select("argument", "functor", corrected=True).unique()
    manual = pl.col("source").eq_missing("manual")
    vote_odds = pl.when(functor.is_in(ACTANTS[:2])).then(p.VOTE_ODDS).otherwise(p.RARE_VOTE_ODDS)
    total = weight.sum().over("argument")
    odds = (
        pl.when(manual.any().over("argument"))
        .then(weight)
        .when(from_vallex.any().over("argument"))
        .then(weight + prior * p.TIE_BREAK_WEIGHT)
        .otherwise(prior * vote_odds ** (weight / total.clip(lower_bound=1)))
    )
    return (
        pool(votes.join(wanted, on="argument", how="semi"))
        .join(expected, on=["argument", "functor"], how="full", coalesce=True)
        .join(shown, on=["argument", "functor"], how="left")
        .join(wanted.select("argument", "frame", "deprel"), on="argument")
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
    if clashing.is_empty():
        return best.drop("frame")
    frames: dict[str, dict[str, dict[str, float]]] = {}
    contested = shares.join(clashing, on="frame", how="semi", maintain_order="left")
    for frame, argument, functor, share in contested.iter_rows():
        frames.setdefault(frame, {}).setdefault(argument, {})[functor] = share
    chosen = [
        pair
        for claims in frames.values()
        for pair in zip(claims, distinct_actants(list(claims.values())), strict=True)
    ]
    settled = (
        pl.DataFrame(chosen, {"argument": str, "functor": str}, orient="row")
        .join(shares_in_frames(contested).drop("frame"), on=["argument", "functor"], how="left")
        .fill_null(0)
    )
    return pl.concat([best.join(clashing, on="frame", how="anti").drop("frame"), settled])

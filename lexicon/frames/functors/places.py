"""Directions and places that a Vallex requires. They are in no frame, but a translation may be."""

from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.functors.votes import VOTES, as_votes
from lexicon.frames.vallex.entries import PLACES
from lexicon.storage.tables.values import Scans, Written

_KEY = ["occurrence", "slot"]

VoteReads = Literal[
    "dependents",
    "fillers",
    "instances",
    "dependent_links",
    "their_places",
    "their_fillers",
    "their_occurrences",
]


def list_places(
    tables: Scans[Literal["occurrences", "readings", "fillers", "renewed"]],
) -> Written[Literal["places"]]:
    """The `occurrence`, `slot`, `lang` and `functor` of each adjunct that a Vallex requires.

    The verbs that are not `renewed` were matched earlier, and have theirs in `fillers`.
    """
    best = pl.col("functors").list.get(pl.col("shares").list.arg_max(), null_on_oob=True)
    fresh = tables["readings"].select(*_KEY, functor=best).drop_nulls()
    occurrences = tables["occurrences"].select("lang", "verb", occurrence="id")
    renewed = tables["renewed"].select("lang", verb=pl.col("headword").cast(pl.Categorical))
    stored = (
        tables["fillers"]
        .filter(pl.col("functor").is_in(PLACES), position=0, functor_source="vallex")
        .select(*_KEY, pl.col("functor").cast(pl.String))
        .join(occurrences, on="occurrence")
        .join(renewed, on=["lang", "verb"], how="anti")
    )
    places = pl.concat([fresh.join(occurrences, on="occurrence"), stored]).drop("verb")
    return {"places": places.collect(engine="streaming")}


def vote_for_places(tables: Scans[VoteReads]) -> Written[Literal["place_votes"]]:
    """Votes for the arguments that translate a required place: `go to` for `jít do`."""
    # Only links to a language that has such places could have been links to one.
    with_places = tables["their_places"].select("lang").unique().collect()["lang"]
    if with_places.is_empty():
        return {"place_votes": pl.DataFrame(schema=VOTES)}
    theirs = tables["their_occurrences"].filter(pl.col("lang").is_in(with_places.implode()))
    far = (
        tables["their_fillers"]
        .select(*_KEY, "position")
        .join(theirs, left_on="occurrence", right_on="id", how="semi")
        .join(tables["their_places"], on=_KEY, how="left")
        .filter((pl.col("position") > 0) | pl.col("functor").is_not_null())
        .select(*_KEY, "functor")
    )
    # A verb that plainly governs its form has an object, whatever translates it: `look at`.
    governed = (pl.col("reason") != "label") & (pl.col("confidence") >= p.PLAINLY_GOVERNED)
    near = (
        tables["fillers"]
        .filter(pl.col("position") > 0)
        .join(tables["dependents"].filter(deprel="obl"), on=_KEY, how="semi")
        .select(*_KEY, "position", governed=governed)
    )
    links = pl.concat(
        tables["dependent_links"]
        .join(near, left_on=[own, f"{own}_slot"], right_on=_KEY)
        .join(far, left_on=[other, f"{other}_slot"], right_on=_KEY)
        .select("position", functor=pl.when(~pl.col("governed")).then("functor"), occurrence=own)
        for own, other in (("source", "target"), ("target", "source"))
    )
    counts = (
        links.join(tables["instances"].select("occurrence", "frame"), on="occurrence")
        .group_by("functor", argument=pl.format("{}.{}", "frame", "position"))
        .len()
        .collect(engine="streaming")
    )
    total = pl.col("len").sum().over("argument") + p.HOP_SMOOTHING
    votes = counts.with_columns(weight=p.HOP_WEIGHT * pl.col("len") / total, path="argument")
    return {"place_votes": as_votes(votes.drop_nulls("functor"), "projected")}

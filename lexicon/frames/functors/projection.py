"""Carry functors from Vallex-matched arguments along every path of corresponding arguments."""

from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.functors.arguments import filled_slots
from lexicon.frames.functors.shifting import shift
from lexicon.frames.functors.votes import as_votes, pool
from lexicon.frames.vallex.entries import PHRASEMES
from lexicon.storage.tables.values import Tables

Reads = Literal[
    "translations",
    "correspondences",
    "vallex_frames",
    "slots",
    "slot_pairs",
    "matches",
    "place_votes",
]


def project(votes: pl.DataFrame, arguments: pl.DataFrame, tables: Tables[Reads]) -> pl.DataFrame:
    """Votes for the arguments that have none from a Vallex or from a person."""
    manual = votes.filter(source="manual")["argument"]
    steps = _steps(arguments, tables).join(votes, on="argument", how="anti")
    # A phraseme is a fact about one language's words.
    carried = _carry(votes.filter(~pl.col("functor").is_in(PHRASEMES)), steps)
    placed = tables["place_votes"].join(votes, on="argument", how="anti")
    placed = pl.concat([placed, _carry(placed, steps.join(placed, on="argument", how="anti"))])
    # Steps know only the links between arguments, so they give up the share that places have.
    shares = placed.group_by("argument").agg(rest=1 - pl.col("weight").sum().round(9).clip(0, 1))
    carried = (
        carried.join(shares, on="argument", how="left")
        .with_columns(pl.col("weight") * pl.col("rest").fill_null(1))
        .drop("rest")
    )
    carried = as_votes(pool(pl.concat([carried, placed])), "projected")
    # Shifting waits for the end of the path, so that a pivot's quirks are not handed on.
    shifted = shift(carried, arguments, manual)
    uncorrected = steps.filter(~pl.col("origin").is_in(manual.implode()))
    return pl.concat([shifted, _paired_votes(uncorrected, arguments, tables)])


def _carry(votes: pl.DataFrame, steps: pl.DataFrame) -> pl.DataFrame:
    """The votes as they arrive over all paths, each weakened by every step.

    The votes for one functor of one argument travel on together, so the work grows with the links
    and not with the paths. They enter no language that their strongest path has entered, so no
    argument gets its own vote back. They may return to the language that they began in, which
    serves the verbs that its Vallex lacks.
    """
    frontier = votes.drop("source").with_columns(entered=pl.lit([], pl.List(pl.String)))
    arrived = frontier.clear()
    hops = 0
    while not frontier.is_empty():
        hops += 1
        if hops > p.FULL_HOPS:
            steps = steps.join(arrived, on="argument", how="anti")
        # Pivots repeat one another, so many of them must not outvote a shorter path.
        excess = (pl.col("weight").sum().over("argument") * hops).clip(lower_bound=1)
        frontier = (
            _hop(frontier, steps)
            .with_columns((pl.col("weight") / excess).round(9))
            .filter(pl.col("weight") >= p.LEAST_VOTE)
        )
        arrived = pl.concat([arrived, frontier])
    return as_votes(pool(arrived), "projected")


def _hop(frontier: pl.DataFrame, steps: pl.DataFrame) -> pl.DataFrame:
    # Until the votes are pooled, a path is only the number of its row.
    paths = frontier.sort("argument", "functor").with_row_index("row")
    entered = paths.select(path="row", lang="entered").explode("lang", empty_as_null=False)
    moved = (
        paths.select("functor", "weight", origin="argument", path="row")
        .join(steps, on="origin")
        .join(entered, on=["path", "lang"], how="anti")
        .select("argument", "functor", "path", "lang", pl.col("weight") * pl.col("strength"))
    )
    return (
        pool(moved)
        .rename({"path": "row"})
        .join(paths.select("row", "path", "entered"), on="row")
        .select(
            ["argument", "functor", "weight"],
            path=pl.format("{} {}", "path", "argument"),
            entered=pl.concat_list("entered", "lang"),
        )
    )


def _steps(arguments: pl.DataFrame, tables: Tables[Reads]) -> pl.DataFrame:
    """From `origin` to `argument`: its share of that argument's links to the origin's language."""
    origins = arguments.select(origin="argument", source="frame", origin_lang="lang")
    targets = arguments.select("argument", "lang", target="frame")
    translations = tables.translations.select(
        "source", "target", "kind", "confidence", "reverse_probability"
    )
    links = pl.col("confidence") * (
        pl.when(pl.col("kind") == "similar")
        .then(p.SIMILAR_LINK_WEIGHT * pl.col("reverse_probability") * pl.col("probability"))
        .otherwise("count")
    )
    total = links.sum().over("argument", "origin_lang") + p.HOP_SMOOTHING
    return (
        tables.correspondences.rename({"source": "origin", "target": "argument"})
        .join(origins, on="origin")
        .join(targets, on="argument")
        .join(translations, on=["source", "target"])
        .select("origin", "argument", "lang", strength=p.HOP_WEIGHT * links / total)
    )


def _paired_votes(
    steps: pl.DataFrame, arguments: pl.DataFrame, tables: Tables[Reads]
) -> pl.DataFrame:
    """Votes for the arguments that correspond to one whose matched slot is paired.

    A bilingual Vallex, such as CzEngVallex, says what a functor becomes under a given verb.
    """
    entries = tables.vallex_frames.select("entry", own_lang="lang", vallex_frame="id")
    matched = (
        filled_slots(tables.matches, tables)
        .rename({"argument": "origin"})
        .join(entries, on="vallex_frame")
    )
    weight = p.PAIRED_SLOT_WEIGHT * pl.col("strength") * pl.col("score")
    paired = (
        matched.join(_both_ways(tables.slot_pairs), on=["own_lang", "entry", "functor"])
        .cast({"lang": pl.String})
        .join(
            steps.join(arguments.select("argument", "headword"), on="argument"),
            on=["origin", "lang", "headword"],
        )
        .select(
            "argument",
            functor=pl.col("becomes").cast(pl.String),
            weight=weight / pl.len().over("origin", "argument", "vallex_frame"),
            path=pl.format("{} {}", "origin", "argument"),
        )
    )
    return as_votes(pool(paired), "projected")


def _both_ways(pairs: pl.DataFrame) -> pl.DataFrame:
    whole = pairs.filter(pl.col("source_functor") != "", pl.col("target_functor") != "")
    return pl.concat(
        whole.select(
            own_lang=f"{own}_lang",
            entry=f"{own}_entry",
            functor=f"{own}_functor",
            lang=f"{other}_lang",
            headword=f"{other}_headword",
            becomes=f"{other}_functor",
        )
        for own, other in (("source", "target"), ("target", "source"))
    )

"""Derive again only some verbs of a lexicon, and leave the others as they were."""

import polars as pl

from lexicon.frames.functors.provenance import projections
from lexicon.pipeline.derive import run_stages
from lexicon.pipeline.scope import Scope
from lexicon.pipeline.verbs import content_ids, with_verbs
from lexicon.storage.tables.excerpts import without_dangling, without_isolated
from lexicon.storage.tables.schema import DERIVED
from lexicon.storage.tables.values import Tables

_NAME = ("lang", "headword")

_HOPS = 3
_LEAST_SHARE = 0.1
"""A functor is taken not to reach an argument with fewer of its links than this leading to it."""


def derive_verbs(lexicon: Tables, headwords: pl.DataFrame) -> Tables:
    """The lexicon with new rows for the verbs with each `lang` and `headword`, and their links."""
    while not headwords.is_empty():
        scope = Scope(verbs=content_ids(headwords, *_NAME))
        lexicon = without_dangling(run_stages(with_verbs(lexicon, headwords), scope), DERIVED)
        # Another verb's functor may have come by way of a frame that is now gone.
        paths = _steps(lexicon.arguments)
        headwords = _headwords(paths.join(lexicon.arguments, on="id", how="anti"), lexicon)
    return without_isolated(lexicon.having(projections=projections(lexicon)))


def derive_senses(lexicon: Tables, headwords: pl.DataFrame) -> Tables:
    """Like `derive_verbs`, for a change that leaves frames and functors as they are."""
    scope = Scope(verbs=content_ids(headwords, *_NAME), senses_only=True)
    return without_isolated(without_dangling(run_stages(lexicon, scope), DERIVED))


def within_reach(lexicon: Tables, arguments: pl.Series) -> pl.DataFrame:
    """The `lang` and `headword` of the verbs to which a functor of these arguments may spread."""
    ends = lexicon.arguments.select("id", "frame", "lang")
    # No projected functor prevails over that of a Vallex or of a person.
    free = lexicon.arguments.filter(~pl.col("functor_source").is_in(["vallex", "manual"]))
    # A link by spelling has no count.
    count = pl.col("count").clip(lower_bound=1)
    steps = (
        lexicon.correspondences.join(free.select(target="id"), on="target")
        .join(ends.select("lang", source="id"), on="source")
        .select("source", "target", step=count / count.sum().over("target", "lang"))
    )
    frontier = pl.DataFrame({"source": arguments}).with_columns(share=1.0)
    reached = [_steps(lexicon.arguments).filter(pl.col("id").is_in(arguments.implode()))["frame"]]
    for _ in range(_HOPS):
        frontier = (
            frontier.join(steps, on="source")
            .group_by(source="target")
            .agg(share=(pl.col("share") * pl.col("step")).sum().round(6).clip(upper_bound=1))
            .filter(pl.col("share") >= _LEAST_SHARE)
        )
        reached.append(ends.filter(pl.col("id").is_in(frontier["source"].implode()))["frame"])
    return _headwords(pl.concat(reached).to_frame(), lexicon)


def _steps(arguments: pl.DataFrame) -> pl.DataFrame:
    """The `id` of each argument on a functor's path, with the `frame` in which the path ends."""
    return arguments.select("frame", id="functor_path").explode("id", empty_as_null=False)


def _headwords(rows: pl.DataFrame, lexicon: Tables) -> pl.DataFrame:
    frames = lexicon.frames.filter(pl.col("id").is_in(rows["frame"].implode()))
    return frames.select(_NAME).cast(pl.String).unique()

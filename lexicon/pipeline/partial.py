"""Derive again only some verbs of a lexicon, and leave the others as they were."""

import polars as pl

from lexicon.functors.assignment import assign_functors
from lexicon.functors.provenance import projections
from lexicon.pipeline.derive import run_stages
from lexicon.pipeline.scope import Scope
from lexicon.pipeline.verbs import content_ids, with_verbs
from lexicon.tables.excerpts import of_verbs, without_dangling, without_isolated
from lexicon.tables.schema import DERIVED
from lexicon.tables.values import Tables

_NAME = ("lang", "headword")


def derive_verbs(lexicon: Tables, headwords: pl.DataFrame) -> Tables:
    """The lexicon with new rows for the verbs with each `lang` and `headword`, and their links."""
    while not headwords.is_empty():
        scope = Scope(verbs=content_ids(headwords, *_NAME))
        lexicon = without_dangling(run_stages(with_verbs(lexicon, headwords), scope), DERIVED)
        # Another verb's functor may have come by way of a frame that is now gone.
        paths = _steps(lexicon.arguments)
        headwords = _headwords(paths.join(lexicon.arguments, on="id", how="anti"), lexicon)
    return without_isolated(lexicon.having(projections=projections(lexicon)))


def reached_by_projection(lexicon: Tables, headwords: pl.DataFrame) -> pl.DataFrame:
    """These verbs, and those whose functors change when these are projected anew."""
    verbs = content_ids(headwords, *_NAME)
    origins = of_verbs(lexicon, verbs, ["arguments"]).arguments.select("id")
    before, after = lexicon.arguments, assign_functors(lexicon, verbs).arguments
    changed = [
        one.join(other, on=["id", "functor", "functor_path"], how="anti")
        for one, other in ((before, after), (after, before))
    ]
    reached = _steps(pl.concat(changed)).join(origins, on="id")
    return pl.concat([headwords.cast(pl.String), _headwords(reached, lexicon)]).unique()


def _steps(arguments: pl.DataFrame) -> pl.DataFrame:
    """The `id` of each argument on a functor's path, with the `frame` in which the path ends."""
    return arguments.select("frame", id="functor_path").explode("id", empty_as_null=False)


def _headwords(rows: pl.DataFrame, lexicon: Tables) -> pl.DataFrame:
    frames = lexicon.frames.filter(pl.col("id").is_in(rows["frame"].implode()))
    return frames.select(_NAME).cast(pl.String).unique()

"""Derive again only some verbs of a lexicon, and leave the others as they were."""

from collections.abc import Collection
from typing import Literal

import polars as pl

from lexicon.frames.aggregation import PRUNED
from lexicon.pipeline import parameters as p
from lexicon.pipeline.derive import OBLIQUES, STAGES, worked_out
from lexicon.pipeline.running import Renewal, Run
from lexicon.pipeline.stages import affected
from lexicon.pipeline.workers import in_threads
from lexicon.storage.tables.excerpts import Excerpt, Headwords, among, named, of_verbs
from lexicon.storage.tables.partitions import Partitions, Scratch
from lexicon.storage.tables.schema import DERIVED, OBSERVED
from lexicon.storage.tables.values import Tables

_KEY = ["occurrence", "slot"]

# Obliques are weighed against their whole language, so the stored decisions on them stand.
_STAGES = [stage for stage in STAGES if stage not in OBLIQUES]


def derive_verbs(
    old: Partitions, new: Partitions, headwords: Headwords, kinds: Collection[str], scratch: Scratch
) -> Partitions:
    """`new`, with these verbs' rows and links derived again as far as the change reaches.

    It differs from `old` in some observed tables, and in the corrections of some `kinds`.
    """
    changed = {*kinds, *(name for name in OBSERVED if old.of(name) != new.of(name))}
    while headwords:
        stages = affected(_STAGES, changed)
        given = {"renewed": [scratch.write(named(headwords))]}
        if any("decisions" in stage.reads for stage in stages):
            given["decisions"] = [scratch.write(_decisions(new, headwords))]
        renewal = Renewal(headwords, of_verbs(old, headwords))
        derived = Run(new.having(**given), scratch, in_threads, renewal).through(stages)
        old = new = new.only(OBSERVED) + derived.only(DERIVED)
        has_new_frames = any("frames" in stage.writes for stage in stages)
        headwords, changed = _cut_off(new) if has_new_frames else (), {"functor"}
    return new


def _cut_off(lexicon: Partitions) -> Headwords:
    """The verbs with a functor that came by way of a frame that is now gone."""
    tables = lexicon.read(["frames", "arguments"])
    lost = _steps(tables.arguments).join(tables.arguments, on="id", how="anti")
    return _headwords(lost["frame"], tables.frames)


def _decisions(lexicon: Partitions, headwords: Headwords) -> pl.LazyFrame:
    """The decisions that `fillers` holds, and new ones where the verbs' dependents have none."""
    reason = pl.col("reason")
    argument = (pl.col("position") > 0) | (reason == PRUNED)
    stored = lexicon.scan("fillers").filter(pl.col("slot") > 0)
    stored = stored.select(*_KEY, argument.alias("argument"), "confidence", "reason")
    own = of_verbs(lexicon, headwords).tables()
    # A correction may have been undone, and pruning hides the reason that it overruled.
    settled = own.fillers.filter(~reason.is_in(["manual", PRUNED]))
    undecided = own.dependents.select(_KEY).join(settled, on=_KEY, how="anti")
    if undecided.is_empty():
        return stored
    decided = worked_out(_with_sample(lexicon, undecided["occurrence"]), "decisions")["decisions"]
    fresh = decided.join(undecided, on=_KEY, how="semi").lazy()
    return pl.concat([stored.join(undecided.lazy(), on=_KEY, how="anti"), fresh])


def _with_sample(lexicon: Partitions, ids: pl.Series) -> Tables:
    """These occurrences, some other uses of their verbs, and a sample of each language."""
    occurrences = lexicon.scan("occurrences").select("id", "lang", "verb").sort("id")
    wanted, place = among("id", ids), pl.int_range(pl.len())
    other_uses = wanted.any().over("lang", "verb") & (place.over("lang", "verb") < p.SAMPLED_USES)
    sample = occurrences.filter(wanted | other_uses | (place.over("lang") < p.SAMPLE))
    return Excerpt(lexicon.only(OBSERVED), {"Occurrence": sample.collect()["id"]}).tables()


def within_reach(
    tables: Tables[Literal["frames", "arguments", "correspondences"]], arguments: pl.Series
) -> Headwords:
    """The verbs to which a functor of these arguments may spread."""
    ends = tables.arguments.select("id", "frame", "lang")
    # No projected functor prevails over that of a Vallex or of a person.
    free = tables.arguments.filter(~pl.col("functor_source").is_in(["vallex", "manual"]))
    # A link by spelling has no count.
    count = pl.col("count").clip(lower_bound=1)
    steps = (
        tables.correspondences.join(free.select(target="id"), on="target")
        .join(ends.select("lang", source="id"), on="source")
        .select("source", "target", step=count / count.sum().over("target", "lang"))
    )
    frontier = pl.DataFrame({"source": arguments}).with_columns(share=1.0)
    reached = [_steps(tables.arguments).filter(pl.col("id").is_in(arguments.implode()))["frame"]]
    for _ in range(p.REACH):
        frontier = (
            frontier.join(steps, on="source")
            .group_by(source="target")
            .agg(share=(pl.col("share") * pl.col("step")).sum().round(6).clip(upper_bound=1))
            .filter(pl.col("share") >= p.LEAST_REACHED_SHARE)
        )
        reached.append(ends.filter(pl.col("id").is_in(frontier["source"].implode()))["frame"])
    return _headwords(pl.concat(reached), tables.frames)


def _steps(arguments: pl.DataFrame) -> pl.DataFrame:
    """The `id` of each argument on a functor's path, with the `frame` in which the path ends."""
    return arguments.select("frame", id="functor_path").explode("id", empty_as_null=False)


def _headwords(ids: pl.Series, frames: pl.DataFrame) -> Headwords:
    return set(frames.filter(pl.col("id").is_in(ids.implode())).select("lang", "headword").rows())

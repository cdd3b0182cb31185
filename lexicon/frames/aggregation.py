"""Aggregate occurrences into verbs, frames and arguments, with examples and a hierarchy."""

from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.pruning.subframes import nearest_subframes
from lexicon.frames.verbs import content_ids
from lexicon.model import (
    argument_label,
    frame_arguments,
    frame_label,
    split_label,
)
from lexicon.storage.tables.values import Tables, Written

PRUNED = "pruned from the frame"
"""The reason of a dependent that was taken for an argument, but has no place in its frame."""

_TEXT = pl.String
_LABEL = pl.Categorical

Reads = Literal["sentences", "occurrences", "dependents", "decisions", "reductions"]


def observed_frames(occurrences: pl.DataFrame, taken: pl.DataFrame) -> pl.DataFrame:
    """The occurrences, each with the `label` of the frame that its `taken` dependents make."""
    kinds = taken.select("deprel", "form").unique()
    names = [argument_label(deprel, form) for deprel, form in kinds.iter_rows()]
    # Occurrences are many and kinds of argument few, so the grouping is done on small numbers.
    bags = (
        taken.join(kinds.with_row_index("kind"), on=["deprel", "form"])
        .group_by(id="occurrence")
        .agg(pl.col("kind").sort())
    )
    shapes = bags.select("kind").unique()
    labels = [frame_label(names[kind] for kind in bag) for bag in shapes["kind"].to_list()]
    labelled = bags.join(shapes.with_columns(label=pl.Series(labels, dtype=_LABEL)), on="kind")
    return occurrences.join(
        labelled.drop("kind"), on="id", how="left", maintain_order="left"
    ).with_columns(pl.col("label").fill_null(""))


def aggregate_frames(
    tables: Tables[Reads],
) -> Written[Literal["frames", "arguments", "subframes", "instances", "fillers"]]:
    """The frames that the `decisions` on dependents make, after any `reductions`."""
    decided = tables.dependents.join(
        tables["decisions"], on=["occurrence", "slot"], maintain_order="left"
    )
    occurrences = _reduced(tables.occurrences, decided, tables["reductions"])
    frames = _frames(occurrences.join(ranked_as_examples(occurrences, tables.sentences), on="id"))
    instances = occurrences.join(
        frames.select("lang", verb="headword", reduced="label", frame="id"),
        on=["lang", "verb", "reduced"],
        maintain_order="left",
    ).select("frame", "reduced", occurrence="id", observed="label")
    places = _places(frames["label"].unique())
    fillers = _fillers(decided, instances, places)
    no_functor = pl.lit("", _LABEL)
    return {
        "frames": frames,
        "arguments": _arguments(frames, places, fillers),
        "subframes": subframe_table(frames),
        "instances": _with_slots(instances, fillers),
        "fillers": fillers.with_columns(functor=no_functor, functor_source=no_functor),
    }


def _reduced(
    occurrences: pl.DataFrame, decided: pl.DataFrame, reductions: pl.DataFrame
) -> pl.DataFrame:
    """The occurrences, each with the `label` observed and the one it is `reduced` to."""
    taken = decided.filter("argument")
    # What a person has made an argument stays one, however rare.
    insisted = pl.col("id").is_in(taken.filter(reason="manual")["occurrence"].implode())
    return (
        observed_frames(occurrences, taken.select("occurrence", "deprel", "form"))
        .join(reductions, on=["corpus", "lang", "verb", "label"], how="left", maintain_order="left")
        .with_columns(reduced=pl.coalesce(pl.when(~insisted).then("reduced"), "label"))
    )


def _frames(occurrences: pl.DataFrame) -> pl.DataFrame:
    frames = (
        occurrences.sort("rank")
        .group_by("lang", headword="verb", label="reduced")
        .agg(count=pl.len(), examples=pl.col("id").head(p.FRAME_EXAMPLES))
    )
    return frames.with_columns(
        id=content_ids(frames, "lang", "headword", "label"),
        verb=content_ids(frames, "lang", "headword"),
    ).sort("id")


def _places(labels: pl.Series) -> pl.DataFrame:
    """Each label's arguments; `twin` tells apart those of one relation and form."""
    rows = [
        (label, *split_label(argument), twin, position)
        for label in labels
        for position, (argument, twin) in enumerate(frame_arguments(label), 1)
    ]
    schema = {"reduced": _LABEL, "deprel": _LABEL, "form": _LABEL}
    return pl.DataFrame(rows, {**schema, "twin": pl.Int32, "position": pl.Int32}, orient="row")


def _fillers(decided: pl.DataFrame, instances: pl.DataFrame, places: pl.DataFrame) -> pl.DataFrame:
    kind = ["deprel", "form"]
    twin = pl.int_range(pl.len(), dtype=pl.Int32).over("occurrence", "argument", *kind)
    present = (
        decided.lazy()
        .select("occurrence", "slot", "word", *kind, "argument", "confidence", "reason")
        .with_columns(twin=pl.when("argument").then(twin))
        .join(instances.lazy().select("occurrence", "frame", "reduced"), on="occurrence")
        .join(places.lazy(), on=["reduced", *kind, "twin"], how="left")
        .select(
            "occurrence",
            "frame",
            "slot",
            "word",
            pl.col("confidence").cast(pl.Float64),
            pl.col("position").fill_null(0),
            reason=pl.when(pl.col("argument") & pl.col("position").is_null())
            .then(pl.lit(PRUNED, _LABEL))
            .otherwise(pl.col("reason").cast(_LABEL)),
        )
        .collect()
    )
    absent = (
        instances.filter(pl.col("reduced") != pl.col("observed"))
        .join(places, on="reduced")
        .join(present, on=["occurrence", "position"], how="anti")
        .with_columns(slot=0, word=0, confidence=1.0, reason=pl.lit("part of the frame", _LABEL))
        .select(present.columns)
    )
    return pl.concat([present, absent], how="vertical_relaxed").sort(
        "occurrence", "slot", "position"
    )


def _with_slots(instances: pl.DataFrame, fillers: pl.DataFrame) -> pl.DataFrame:
    arguments = fillers.select("occurrence", "position", slots="slot").filter(pl.col.position > 0)
    slots = arguments.sort("occurrence", "position").group_by("occurrence").agg("slots")
    joined = instances.join(slots, on="occurrence", how="left", maintain_order="left")
    return joined.with_columns(pl.col("slots").fill_null([]))


def _arguments(frames: pl.DataFrame, places: pl.DataFrame, fillers: pl.DataFrame) -> pl.DataFrame:
    expressed = fillers.filter(pl.col("word") > 0).group_by("frame", "position").len("expressed")
    no_texts = pl.lit([], pl.List(_TEXT))
    return (
        frames.select("lang", frame="id", reduced="label")
        .join(places, on="reduced")
        .join(expressed, on=["frame", "position"], how="left")
        .with_columns(
            pl.col("expressed").fill_null(0),
            id=pl.format("{}.{}", "frame", "position"),
            functor=pl.lit(""),
            functor_source=pl.lit(""),
            functor_confidence=0.0,
            functor_path=no_texts,
            functor_rivals=no_texts,
        )
        .sort("frame", "position")
    )


def ranked_as_examples(occurrences: pl.DataFrame, sentences: pl.DataFrame) -> pl.DataFrame:
    """Each occurrence's `id` and `rank`: active before passive, and then short before long."""
    words = pl.col("tokens").str.count_matches("\t", literal=True) + 1
    used = pl.col("id").is_in(occurrences["sentence"].implode())
    sentences = (
        sentences.select("id", "corpus", "sent_id", "tokens")
        .filter(used)
        .select("corpus", "sent_id", sentence="id", length=words.clip(lower_bound=p.SHORT_EXAMPLE))
    )
    # Ties are broken by names, not by ids, so that the order of sentences in a file is immaterial.
    places = sentences.sort("length", "corpus", "sent_id").with_row_index("place")
    return (
        occurrences.select("id", "sentence", "word", passive=pl.col("voice") != "active")
        .join(places.select("sentence", "place"), on="sentence")
        .sort("passive", "place", "word", "id")
        .select("id")
        .with_row_index("rank")
    )


def subframe_table(frames: pl.DataFrame) -> pl.DataFrame:
    """The table `subframes` for these frames."""
    several = frames.group_by("verb").agg("label", "id").filter(pl.col("id").list.len() > 1)
    rows = []
    for _, labels, ids in several.iter_rows():
        id_of = dict(zip(labels, ids, strict=True))
        for label, subframes in nearest_subframes(labels).items():
            rows += [(id_of[label], id_of[subframe]) for subframe in subframes]
    return pl.DataFrame(sorted(rows), {"source": pl.String, "target": pl.String}, orient="row")

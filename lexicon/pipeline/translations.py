"""Aggregate links between occurrences into links between frames and between arguments."""

import polars as pl

from lexicon.linking.keys import both_ways
from lexicon.pipeline.frames import EXAMPLES, ranked_as_examples
from lexicon.tables.values import Tables

_PAIR = ["source", "target"]
_DIGITS = 4


def aggregate_links(tables: Tables) -> Tables:
    """Fill the tables of translations and correspondences, in both directions."""
    links = tables.verb_links.rename({"source": "source_id", "target": "target_id"})
    for side in _PAIR:
        instances = tables.instances.select(pl.col("occurrence").alias(f"{side}_id"), "frame")
        links = links.join(instances.rename({"frame": side}), on=f"{side}_id")
    pairs = both_ways(_frame_pairs(links, ranked_as_examples(tables)), "", "_examples")
    matches = both_ways(_argument_pairs(tables, links), "", "_position")
    translations = _with_statistics(pairs, tables.frames).join(
        _mappings(pairs, matches, tables.arguments), on=_PAIR, how="left"
    )
    correspondences = matches.join(pairs.select(*_PAIR, total="count"), on=_PAIR).select(
        *(pl.format("{}.{}", side, f"{side}_position").alias(side) for side in _PAIR),
        "count",
        probability=(pl.col("count") / pl.col("total")).round(_DIGITS),
    )
    return tables.having(
        translations=translations.with_columns(
            pl.col("mapping").fill_null([]), kind=pl.lit("attested")
        ).sort(_PAIR),
        correspondences=correspondences.sort(_PAIR),
    )


def _frame_pairs(links: pl.DataFrame, ranks: pl.DataFrame) -> pl.DataFrame:
    doubt = 1 - pl.col("score")
    return (
        links.join(ranks, left_on="source_id", right_on="id")
        .sort(doubt > 0.25, "rank", "target_id")
        .group_by(_PAIR)
        .agg(
            count=pl.len(),
            confidence=(1 - doubt.product()).round(_DIGITS),
            source_examples=pl.col("source_id").head(EXAMPLES),
            target_examples=pl.col("target_id").head(EXAMPLES),
        )
    )


def _argument_pairs(tables: Tables, links: pl.DataFrame) -> pl.DataFrame:
    matches = tables.dependent_links.lazy().rename({"source": "source_id", "target": "target_id"})
    arguments = tables.fillers.lazy().filter(pl.col("position") > 0)
    for side in _PAIR:
        names = {"occurrence": f"{side}_id", "slot": f"{side}_slot", "position": f"{side}_position"}
        matches = matches.join(
            arguments.select(*names).rename(names), on=[f"{side}_id", f"{side}_slot"]
        )
    return (
        matches.join(links.lazy().drop("score"), on=["source_id", "target_id"])
        .group_by(*_PAIR, "source_position", "target_position")
        .agg(count=pl.len(), best=pl.col("score").max())
        .collect()
    )


def _with_statistics(pairs: pl.DataFrame, frames: pl.DataFrame) -> pl.DataFrame:
    for side in _PAIR:
        langs = frames.select(pl.col("id").alias(side), pl.col("lang").alias(f"{side}_lang"))
        pairs = pairs.join(langs, on=side)
    count = pl.col("count")
    outgoing = count.sum().over("source", "target_lang")
    incoming = count.sum().over("target", "source_lang")
    return pairs.with_columns(
        probability=(count / outgoing).round(_DIGITS),
        reverse_probability=(count / incoming).round(_DIGITS),
        association=(2 * count / (outgoing + incoming)).round(_DIGITS),
    )


def _mappings(pairs: pl.DataFrame, matches: pl.DataFrame, arguments: pl.DataFrame) -> pl.DataFrame:
    """Two arguments are mapped if each is the other's best attested counterpart."""
    source, target = pl.col("source_position"), pl.col("target_position")
    # The last keys are the same from either side, so the two directions mirror each other.
    lower = pl.when(pl.col("source") < pl.col("target")).then(source).otherwise(target)
    mutual = matches.sort(
        "count", "best", source + target, lower, descending=[True, True, False, False]
    ).filter(
        pl.struct(*_PAIR, source).is_first_distinct()
        & pl.struct(*_PAIR, target).is_first_distinct()
    )
    return (
        pairs.select(_PAIR)
        .join(arguments.select(source="frame", source_position="position"), on="source")
        .join(mutual, on=[*_PAIR, "source_position"], how="left")
        .sort("source_position")
        .group_by(_PAIR)
        .agg(mapping=target.fill_null(0))
    )

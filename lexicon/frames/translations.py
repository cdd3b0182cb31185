"""Aggregate links between occurrences into links between frames and between arguments."""

from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.aggregation import ranked_as_examples
from lexicon.storage.tables.values import Tables, Written, both_ways, conform

_PAIR = ["source", "target"]
_DIGITS = 4

PairFramesReads = Literal[
    "sentences",
    "occurrences",
    "verb_links",
    "dependent_links",
    "instances",
    "fillers",
    "their_fillers",
    "their_instances",
]
LinkFramesReads = Literal[
    "frames",
    "arguments",
    "translations",
    "correspondences",
    "argument_pairs",
    "frame_pairs",
    "renewed",
]


def pair_frames(
    tables: Tables[PairFramesReads],
) -> Written[Literal["frame_pairs", "argument_pairs"]]:
    """Count the links between frames and between arguments, in the direction that is stored."""
    links = tables.verb_links.rename({"source": "source_id", "target": "target_id"})
    for side, instances in zip(_PAIR, (tables.instances, tables["their_instances"]), strict=True):
        frames = instances.select(
            pl.col("occurrence").alias(f"{side}_id"), pl.col("frame").alias(side)
        )
        links = links.join(frames, on=f"{side}_id")
    sources = tables.occurrences.filter(pl.col("id").is_in(links["source_id"].implode()))
    return {
        "frame_pairs": _frame_pairs(links, ranked_as_examples(sources, tables.sentences)),
        "argument_pairs": _argument_pairs(tables, links),
    }


def link_frames(
    tables: Tables[LinkFramesReads],
) -> Written[Literal["translations", "correspondences"]]:
    """The attested links in both directions. Those among verbs that are not `renewed` stay."""
    others = tables.frames.join(tables["renewed"], left_on="verb", right_on="id", how="anti")
    their_arguments = tables.arguments.filter(pl.col("frame").is_in(others["id"].implode()))
    kept = tables.translations.filter(_joins_only(others), kind="attested")
    kept_roles = tables.correspondences.filter(_joins_only(their_arguments), pl.col("count") > 0)

    pairs = both_ways(tables["frame_pairs"], "", "_examples")
    matches = both_ways(tables["argument_pairs"], "", "_position")
    translations = (
        _with_statistics(pairs, kept.select(*_PAIR, "count"), tables.frames)
        .join(_mappings(pairs, matches, tables.arguments), on=_PAIR, how="left")
        .with_columns(pl.col("mapping").fill_null([]), kind=pl.lit("attested"))
    )
    correspondences = matches.join(pairs.select(*_PAIR, total="count"), on=_PAIR).select(
        *(pl.format("{}.{}", side, f"{side}_position").alias(side) for side in _PAIR),
        "count",
        probability=(pl.col("count") / pl.col("total")).round(_DIGITS),
    )
    return {
        "translations": pl.concat([kept, conform("translations", translations)]),
        "correspondences": pl.concat([kept_roles, conform("correspondences", correspondences)]),
    }


def _joins_only(nodes: pl.DataFrame) -> pl.Expr:
    return pl.all_horizontal(pl.col(_PAIR).is_in(nodes["id"].implode()))


def _frame_pairs(links: pl.DataFrame, ranks: pl.DataFrame) -> pl.DataFrame:
    doubt = 1 - pl.col("score")
    return (
        links.join(ranks, left_on="source_id", right_on="id")
        .sort(doubt > p.DOUBTFUL_LINK, "rank", "target_id")
        .group_by(_PAIR)
        .agg(
            count=pl.len(),
            confidence=(1 - doubt.product()).round(_DIGITS),
            source_examples=pl.col("source_id").head(p.FRAME_EXAMPLES),
            target_examples=pl.col("target_id").head(p.FRAME_EXAMPLES),
        )
    )


def _argument_pairs(tables: Tables[PairFramesReads], links: pl.DataFrame) -> pl.DataFrame:
    matches = (
        tables.dependent_links.lazy()
        .rename({"source": "source_id", "target": "target_id"})
        .join(links.lazy().drop("score"), on=["source_id", "target_id"])
    )
    for side, fillers in zip(_PAIR, (tables.fillers, tables["their_fillers"]), strict=True):
        arguments = fillers.lazy().filter(pl.col("position") > 0)
        names = {"occurrence": f"{side}_id", "slot": f"{side}_slot", "position": f"{side}_position"}
        matches = matches.join(
            arguments.select(*names).rename(names), on=[f"{side}_id", f"{side}_slot"]
        )
    return (
        matches.group_by(*_PAIR, "source_position", "target_position")
        .agg(count=pl.len(), best=pl.col("score").max())
        .collect()
    )


def _with_statistics(
    pairs: pl.DataFrame, others: pl.DataFrame, frames: pl.DataFrame
) -> pl.DataFrame:
    """The pairs with their shares of each frame's links, those among the `others` included."""
    langs = frames.select(target="id", lang="lang")
    counts = pairs.select(*_PAIR, pl.col("count").cast(pl.Int32))
    others = others.filter(pl.col("source").is_in(pairs["source"].implode()))
    # Every pair stands in both directions, so a frame's incoming links are its outgoing ones.
    totals = (
        pl.concat([counts, others])
        .join(langs, on="target")
        .group_by("source", "lang")
        .agg(total=pl.col("count").sum())
    )
    for own, other, name in (("source", "target", "outgoing"), ("target", "source", "incoming")):
        pairs = (
            pairs.join(langs.rename({"target": other}), on=other)
            .join(totals.rename({"source": own, "total": name}), on=[own, "lang"])
            .drop("lang")
        )
    count, outgoing, incoming = pl.col("count"), pl.col("outgoing"), pl.col("incoming")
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

"""Aggregate links between occurrences into links between frames and between arguments."""

import polars as pl

from lexicon.linking.related import link_related
from lexicon.pipeline.frames import EXAMPLES, ranked_as_examples
from lexicon.storage.tables.excerpts import of_verbs
from lexicon.storage.tables.values import Tables, both_ways

_PAIR = ["source", "target"]
_DIGITS = 4


def aggregate_links(tables: Tables, verbs: pl.Series | None = None) -> Tables:
    """Fill the tables of translations and correspondences, in both directions."""
    theirs = of_verbs(tables, verbs, ["verb_links", "frames"])
    links = theirs.verb_links.rename({"source": "source_id", "target": "target_id"})
    for side in _PAIR:
        instances = tables.instances.select(pl.col("occurrence").alias(f"{side}_id"), "frame")
        links = links.join(instances.rename({"frame": side}), on=f"{side}_id")
    sources = tables.occurrences.filter(pl.col("id").is_in(links["source_id"].implode()))
    ranks = ranked_as_examples(sources, tables.sentences)
    pairs = both_ways(_frame_pairs(links, ranks), "", "_examples")
    matches = both_ways(_argument_pairs(tables, links), "", "_position")
    translations = _with_statistics(pairs, _other_pairs(tables, theirs.frames), tables.frames).join(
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


def link_kinships(tables: Tables, _: pl.Series | None = None) -> Tables:
    """Link the frames of related languages anew. A cognate is chosen among all verbs."""
    if tables.kinships.is_empty():
        return tables
    attested = tables.having(
        translations=tables.translations.filter(kind="attested"),
        correspondences=tables.correspondences.filter(pl.col("count") > 0),
    )
    return link_related(attested)


def _other_pairs(tables: Tables, frames: pl.DataFrame) -> pl.DataFrame:
    """The stored counts of the attested pairs that hold none of these frames."""
    renewed = pl.any_horizontal(pl.col(_PAIR).is_in(frames["id"].implode()))
    return tables.translations.filter(~renewed, kind="attested").select(*_PAIR, "count")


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
    matches = (
        tables.dependent_links.lazy()
        .rename({"source": "source_id", "target": "target_id"})
        .join(links.lazy().drop("score"), on=["source_id", "target_id"])
    )
    arguments = tables.fillers.lazy().filter(pl.col("position") > 0)
    for side in _PAIR:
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

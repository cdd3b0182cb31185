"""Gather the links between occurrences into links between senses, with their roles aligned."""

import zlib
from typing import Literal

import polars as pl

from lexicon.senses import parameters as p
from lexicon.senses.link_scores import DIRECT, Evidence, score, spelling_likeness
from lexicon.senses.role_links import (
    ENDS,
    POSITIONS,
    common_fillers,
    fixed_counterparts,
    linked_roles,
    with_mappings,
    with_needed_fillers,
)
from lexicon.storage.tables.values import Tables, Written, both_ways, conform

_LINK_WEIGHT = (pl.col("score") ** p.LOOSE_LINK_POWER + pl.col("score") ** p.STRICT_LINK_POWER) / 2
"""What one sentence pair weighs."""

LinkSensesReads = Literal[
    "translations",
    "corrections",
    "senses",
    "roles",
    "realisations",
    "meanings",
    "fixed_counterparts",
    "renewed",
    "role_pairs",
    "sense_pairs",
]
PairSensesReads = Literal[
    "sentences",
    "occurrences",
    "dependents",
    "verb_links",
    "dependent_links",
    "roles",
    "sense_instances",
    "their_dependents",
    "their_sense_instances",
]


def link_senses(tables: Tables[LinkSensesReads]) -> Written[Literal["meanings"]]:
    """The links between senses. Those among verbs that are not `renewed` stay as they are."""
    senses = tables.senses.select("id", "verb", "headword", "label", "number", "count", "lang")
    senses = senses.cast({"lang": pl.String})
    others = senses.join(tables["renewed"], left_on="verb", right_on="id", how="anti")
    untouched = pl.all_horizontal(pl.col(ENDS).is_in(others["id"].implode()))
    kept = tables.meanings.filter(untouched)

    attested = with_mappings(tables["sense_pairs"], tables.roles, tables["role_pairs"])
    attested = with_needed_fillers(attested, tables.roles, tables["fixed_counterparts"])
    similar = _similar(tables).filter(~untouched).join(attested, on=ENDS, how="anti")
    pairs = _named(pl.concat([attested, similar], how="diagonal_relaxed"), senses)
    pairs = _corrected(pairs, tables, senses).filter(~untouched)
    pairs = _with_scores(_with_probabilities(pairs, _named(kept.select(*ENDS, "weight"), senses)))
    lists = pl.col("mapping", "fillers", "source_examples", "target_examples", "example_keys")
    texts = pl.col("source_filler", "target_filler").fill_null("")
    fresh = conform("meanings", pairs.with_columns(lists.fill_null([]), texts))
    return {"meanings": pl.concat([kept, fresh])}


def pair_senses(
    tables: Tables[PairSensesReads],
) -> Written[Literal["sense_pairs", "role_pairs", "fixed_counterparts"]]:
    """Count the links from each sense to others, and from each of its roles to theirs."""
    links = both_ways(tables.verb_links, "").rename({end: f"{end}_id" for end in ENDS})
    for end, instances in zip(
        ENDS, (tables.sense_instances, tables["their_sense_instances"]), strict=True
    ):
        senses = instances.select(
            pl.col("occurrence").alias(f"{end}_id"), pl.col("sense").alias(end)
        )
        links = links.join(senses, on=f"{end}_id")
    linked = linked_roles(tables, links)
    sure = pl.col("score") >= p.SURE_LINK
    pairs = (
        links.join(_example_keys(tables, links["source_id"]), on="source_id")
        .sort(~sure, "key", "source_id", "target_id")
        .group_by(ENDS)
        .agg(
            count=pl.len(),
            # Summed in whole numbers, so that the order of the links cannot change a digit.
            weight=(_LINK_WEIGHT * 10_000).round().cast(pl.Int64).sum() / 10_000,
            source_examples=pl.col("source_id").head(p.LINK_EXAMPLES),
            target_examples=pl.col("target_id").head(p.LINK_EXAMPLES),
            example_keys=pl.col("key").head(p.LINK_EXAMPLES),
        )
    )
    pairs = pairs.join(common_fillers(tables, links), on=ENDS, how="left")
    roles = linked.group_by(*ENDS, *POSITIONS).agg(count=pl.len(), best=pl.col("score").max())
    return {
        "sense_pairs": pairs.with_columns(kind=pl.lit("attested")),
        "role_pairs": roles,
        "fixed_counterparts": fixed_counterparts(linked, tables.roles),
    }


def _example_keys(tables: Tables[PairSensesReads], occurrences: pl.Series) -> pl.DataFrame:
    """A number for each occurrence that depends on its sentence's words, not on its corpus.

    So two corpora that have the same pivot sentence are seen to share it. The lowest keys belong
    to the best examples: active before passive, and short before long.
    """
    wanted = tables.occurrences.filter(pl.col("id").is_in(occurrences.implode()))
    sentences = tables.sentences.filter(pl.col("id").is_in(wanted["sentence"].implode()))
    checksums = [zlib.crc32(tokens.encode()) for tokens in sentences["tokens"].to_list()]
    words = pl.col("tokens").str.count_matches("\t", literal=True).cast(pl.Int64) + 1
    sentences = sentences.select(
        sentence="id",
        length=words.clip(p.SHORT_EXAMPLE, 255),
        checksum=pl.Series(checksums, dtype=pl.Int64),
    )
    rank = (pl.col("voice") != "active").cast(pl.Int64) * 256 + pl.col("length")
    key = (rank * 2**32 + pl.col("checksum")) * 2**13 + pl.col("word")
    return wanted.join(sentences, on="sentence").select(source_id="id", key=key)


def _similar(tables: Tables[LinkSensesReads]) -> pl.DataFrame:
    """The pairs of senses whose frames are linked by spelling; each frame's commonest sense."""
    links = tables.translations.filter(pl.col("kind") == "similar").select(
        "confidence", "mapping", source_frame="source", target_frame="target"
    )
    realisations = tables.realisations.filter(
        pl.col("frame").is_in(links["source_frame"].implode())
    ).sort("count", "sense", descending=[True, False])
    realisations = realisations.unique("frame", keep="first")
    for end in ENDS:
        own = realisations.select(pl.col("frame", "roles", "count").name.prefix(f"{end}_"), "sense")
        links = links.join(own.rename({"sense": end}), on=f"{end}_frame")
    pairs = links.group_by(ENDS).agg(confidence=pl.col("confidence").max())
    matches = (
        links.explode("mapping", "source_roles")
        .filter(pl.col("mapping") > 0)
        .with_columns(target_roles=pl.col("target_roles").list.get(pl.col("mapping") - 1))
        .filter(pl.col("source_roles") > 0, pl.col("target_roles") > 0)
        .group_by(
            *ENDS, *(pl.col(f"{e}_roles").cast(pl.Int32).alias(f"{e}_position") for e in ENDS)
        )
        .agg(
            count=pl.min_horizontal("source_count", "target_count").sum(),
            best=pl.col("confidence").max(),
        )
    )
    return with_mappings(pairs, tables.roles, matches).with_columns(
        kind=pl.lit("similar"),
        count=0,
        weight=(p.SIMILAR_LINK_WEIGHT * pl.col("confidence") ** 2).round(4),
    )


def _named(pairs: pl.DataFrame, senses: pl.DataFrame) -> pl.DataFrame:
    """The pairs, with the columns of each end's sense as `source_label` and so on."""
    for end in ENDS:
        named = senses.select(pl.col("id").alias(end), pl.exclude("id").name.prefix(f"{end}_"))
        pairs = pairs.join(named, on=end)
    return pairs


def _corrected(
    pairs: pl.DataFrame, tables: Tables[LinkSensesReads], senses: pl.DataFrame
) -> pl.DataFrame:
    """Without the rejected pairs. An accepted pair of verbs has one `manual` pair of senses."""
    verdicts = tables.corrections.filter(pl.col("kind") == "translation").select(
        "value",
        source_lang=pl.col("lang").cast(pl.String),
        source_headword="verb",
        target_lang=pl.col("item").str.splitn(":", 2).struct.field("field_0"),
        target_headword=pl.col("item").str.splitn(":", 2).struct.field("field_1"),
    )
    if verdicts.is_empty():
        return pairs.with_columns(manual=pl.lit(False))
    verdicts = both_ways(verdicts, "_lang", "_headword")
    verbs = [f"{end}_{name}" for end in ENDS for name in ("lang", "headword")]
    rejected, accepted = (
        verdicts.filter(pl.col("value") == value).select(verbs).unique()
        for value in ("reject", "accept")
    )
    added = accepted.join(pairs, on=verbs, how="anti")
    for end in ENDS:
        first = senses.filter(pl.col("number") == 1).select(
            pl.col("id").alias(end), pl.col("lang", "headword").name.prefix(f"{end}_")
        )
        added = added.join(first, on=[f"{end}_lang", f"{end}_headword"])
    added = _named(with_mappings(added.select(ENDS), tables.roles), senses).with_columns(
        kind=pl.lit("manual"), count=0, weight=0.0
    )
    pairs = pl.concat([pairs, added], how="diagonal_relaxed").join(rejected, on=verbs, how="anti")
    strongest = (
        pairs.join(accepted, on=verbs)
        .sort(-pl.col("weight"), pl.min_horizontal(ENDS), pl.max_horizontal(ENDS))
        .unique(verbs, keep="first")
        .select(*ENDS, manual=True)
    )
    manual, weight = pl.col("manual").fill_null(False), pl.col("weight")
    return pairs.join(strongest, on=ENDS, how="left").with_columns(
        manual, weight=pl.when(manual).then(weight.clip(p.MANUAL_LINK_WEIGHT)).otherwise(weight)
    )


def _with_probabilities(pairs: pl.DataFrame, others: pl.DataFrame) -> pl.DataFrame:
    """`others` are the stored links that stay as they are; they count towards the totals."""

    def share(*whole: str) -> pl.Expr:
        total = (pl.col("weight") * 10_000).round().cast(pl.Int64).sum().over(whole) / 10_000
        return (pl.col("weight") / (total + p.LINK_SMOOTHING)).round(6)

    return (
        pl.concat([pairs, others], how="diagonal_relaxed")
        .with_columns(
            probability=share("source", "target_lang"),
            reverse_probability=share("target", "source_lang"),
            verb_probability=share("source_verb", "source_label", "target_lang"),
            verb_reverse_probability=share("target_verb", "target_label", "source_lang"),
        )
        .head(pairs.height)
    )


def _evidence(pairs: pl.DataFrame) -> list[Evidence]:
    """For each pair of senses, with the labels of both ends: how its source leads to its target."""
    rows = pairs.select(
        pl.col("probability").sum().over("source", "target_verb", "target_label").round(6),
        pl.col("verb_reverse_probability")
        .sum()
        .over("source_verb", "source_label", "target_verb", "target_label")
        .round(6),
        pl.col("weight").sum().over("source", "target_verb", "target_label").round(4),
        "source_label",
        "target_label",
    )
    return [
        Evidence(forward, reverse, weight, spelling_likeness(label, other))
        for forward, reverse, weight, label, other in rows.iter_rows()
    ]


def _with_scores(pairs: pl.DataFrame) -> pl.DataFrame:
    """A link by spelling scores its confidence, and an accepted one 1.

    Of the links from a sense to the senses of one verb, the strongest has the whole score.
    """
    scores = pl.Series([score(each, DIRECT) for each in _evidence(pairs)], dtype=pl.Float64)
    weight = pl.col("weight")
    share = weight / weight.max().over("source", "target_verb", "target_label")
    share *= pl.when(pl.col("source_filler").is_null()).then(1.0).otherwise(p.ONE_FILLER_SHARE)
    return pairs.with_columns(
        score=pl.when("manual")
        .then(1.0)
        .when(pl.col("kind") == "similar")
        .then("confidence")
        .otherwise((pl.lit(scores) * share.fill_nan(1)).round(4))
    )

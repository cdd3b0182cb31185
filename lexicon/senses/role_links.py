"""Which roles of two linked senses correspond, and which words fill them."""

from typing import Literal

import polars as pl

from lexicon.senses import parameters as p
from lexicon.storage.tables.values import Tables, both_ways

ENDS = ["source", "target"]
POSITIONS = [f"{end}_position" for end in ENDS]

Reads = Literal[
    "dependents", "dependent_links", "sense_instances", "their_dependents", "their_sense_instances"
]


def linked_roles(tables: Tables[Reads], links: pl.DataFrame) -> pl.DataFrame:
    """For each link between dependents of linked occurrences: their senses, roles and lemmas."""
    linked = both_ways(tables.dependent_links, "", "_slot")
    linked = linked.rename({end: f"{end}_id" for end in ENDS}).join(
        links.drop("score"), on=["source_id", "target_id"]
    )
    filled = {
        "source": _filled_roles(tables.sense_instances, tables.dependents),
        "target": _filled_roles(tables["their_sense_instances"], tables["their_dependents"]),
    }
    for end, own in filled.items():
        named = own.select(
            pl.col("occurrence").alias(f"{end}_id"),
            pl.col("slot", "position", "lemma").name.prefix(f"{end}_"),
        )
        linked = linked.join(named, on=[f"{end}_id", f"{end}_slot"])
    return linked


def _filled_roles(instances: pl.DataFrame, dependents: pl.DataFrame) -> pl.DataFrame:
    """The dependent that fills each role of an `occurrence`, and the role's `position`."""
    slots = pl.col("slots")
    return (
        instances.select("occurrence", slot=slots, position=pl.int_ranges(1, slots.list.len() + 1))
        .explode("slot", "position", empty_as_null=False)
        .cast({"slot": pl.Int32, "position": pl.Int32})
        .join(
            dependents.select("occurrence", "slot", "lemma", "upos", "deprel"),
            on=["occurrence", "slot"],
        )
        .cast({"lemma": pl.String})
    )


def fixed_counterparts(linked: pl.DataFrame, roles: pl.DataFrame) -> pl.DataFrame:
    """The words that the fixed words of phrases are linked to, each with its summed `score`."""
    fixed = roles.filter(pl.col("word") != "").select(source="sense", source_position="position")
    words = linked.join(fixed, on=fixed.columns).group_by(*ENDS, *POSITIONS, "target_lemma")
    return words.agg(pl.col("score").sum())


def with_mappings(
    pairs: pl.DataFrame, roles: pl.DataFrame, matches: pl.DataFrame | None = None
) -> pl.DataFrame:
    """The pairs of senses, with a `mapping` of the roles that are each other's best counterpart.

    `matches` has a `count` and a `best` score for pairs of roles. Roles that it leaves free are
    mapped if they have the same functor, as two subjects that are dropped in every example.
    """
    source, target = map(pl.col, POSITIONS)
    options = _same_functor(pairs, roles).with_columns(count=0, best=0.0)
    if matches is not None:
        options = pl.concat([_mutual(matches), options], how="diagonal_relaxed")
    mappings = (
        pairs.select(ENDS)
        .join(roles.select(source="sense", source_position="position"), on="source")
        .join(_mutual(options), on=[*ENDS, "source_position"], how="left")
        .sort(source)
        .group_by(ENDS)
        .agg(mapping=target.fill_null(0))
    )
    return pairs.join(mappings, on=ENDS, how="left")


def _mutual(matches: pl.DataFrame) -> pl.DataFrame:
    source, target = map(pl.col, POSITIONS)
    # The last keys are the same from either end, so the two directions mirror each other.
    lower = pl.when(pl.col("source") < pl.col("target")).then(source).otherwise(target)
    return matches.sort(
        "count", "best", source + target, lower, descending=[True, True, False, False]
    ).filter(
        pl.struct(*ENDS, source).is_first_distinct() & pl.struct(*ENDS, target).is_first_distinct()
    )


def _same_functor(pairs: pl.DataFrame, roles: pl.DataFrame) -> pl.DataFrame:
    named = roles.filter(pl.col("functor") != "")
    source, target = (
        named.select("functor", **{end: "sense", f"{end}_position": "position"}) for end in ENDS
    )
    both = pairs.select(ENDS).join(source, on="source").join(target, on=["target", "functor"])
    return both.drop("functor")


def with_needed_fillers(
    pairs: pl.DataFrame, roles: pl.DataFrame, counterparts: pl.DataFrame
) -> pl.DataFrame:
    """The pairs, with the `source_filler` and `target_filler` that answer a fixed word."""
    fixed = roles.filter(pl.col("word") != "")
    target = fixed.select(target="sense", target_position="position")
    mapped = pl.col("mapping").list.get(pl.col("source_position") - 1) == pl.col("target_position")
    needed = (
        counterparts.join(target, on=target.columns, how="anti")
        .join(pairs.select(*ENDS, "mapping"), on=ENDS)
        .filter(mapped)
        .group_by(*ENDS, filler="target_lemma")
        .agg(pl.col("score").sum().round(4))
        .sort(-pl.col("score"), "filler")
        .unique(ENDS, keep="first")
        .drop("score")
    )
    back = needed.select(source="target", target="source", source_filler="filler")
    pairs = pairs.join(needed.rename({"filler": "target_filler"}), on=ENDS, how="left")
    return pairs.join(back, on=ENDS, how="left")


def common_fillers(tables: Tables[Reads], links: pl.DataFrame) -> pl.DataFrame:
    """For each pair of senses, the source's commonest nouns, but for its subjects."""
    nouns = _filled_roles(tables.sense_instances, tables.dependents).filter(
        pl.col("upos") == "NOUN", pl.col("deprel") != "nsubj"
    )
    return (
        links.join(nouns, left_on="source_id", right_on="occurrence")
        .group_by(*ENDS, "lemma")
        .len()
        .sort("len", "lemma", descending=[True, False])
        .group_by(ENDS)
        .agg(fillers=pl.col("lemma").head(p.LINK_FILLERS))
    )

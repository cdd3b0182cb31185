"""Link the frames of related languages that share no parallel text, by spelling and shape.

Verbs are paired by spelling, and then their frames by shape. Nothing attests such a link, so it
has the kind `similar` and the count 0.
"""

from functools import lru_cache
from typing import Literal

import polars as pl

from lexicon.linking import parameters as p
from lexicon.linking.choice import best_matching, with_items
from lexicon.linking.keys import SIDES
from lexicon.linking.spelling import nearest, similarities
from lexicon.model import split_form, split_label
from lexicon.storage.tables.values import Tables, Written, both_ways, conform, from_rows

_CLOSE_RELATIONS = ({"obj", "iobj", "obl"}, {"ccomp", "xcomp"}, {"nsubj", "csubj"})
"""Relations that treebanks, and languages, draw the lines between in different places."""
_DIGITS = 4

Reads = Literal["kinships", "frames", "arguments", "translations", "correspondences"]


def kinship(first: str, second: str) -> Tables:
    """The source that asks for two languages to be linked."""
    source, target = sorted((first, second))
    row = (f"{source}~{target}", source, target)
    return Tables.empty().having(kinships=from_rows("kinships", [row]))


def link_related(tables: Tables[Reads]) -> Written[Literal["translations", "correspondences"]]:
    """Add the translations and correspondences that the rows of `kinships` ask for."""
    translations, correspondences = [tables.translations], [tables.correspondences]
    for langs in tables.kinships.select("source_lang", "target_lang").sort(pl.all()).iter_rows():
        pairs, matches = _frame_pairs(tables, langs)
        translations.append(conform("translations", _translations(pairs, matches, tables)))
        correspondences.append(conform("correspondences", _correspondences(matches)))
    return {"translations": pl.concat(translations), "correspondences": pl.concat(correspondences)}


def cognate_verbs(sources: list[str], targets: list[str], langs: tuple[str, str]) -> pl.DataFrame:
    """Headwords, `source` and `target`, that are far nearer to each other than to any rival.

    Nearness alone is not enough: shared prefixes and endings give most verbs a near neighbour.
    `clarity` is 1 for words that do not differ, and falls as a rival comes closer.
    """
    schema = {"source": pl.String, "target": pl.String, "distance": pl.Float64}
    rows = pl.DataFrame(nearest(sources, targets, langs, p.FURTHEST_COGNATE), schema, orient="row")
    distance = pl.col("distance").round(_DIGITS)
    runner_up = distance.sort().slice(1, 1).first()
    rival = pl.min_horizontal(
        runner_up.over(side).fill_null(distance + p.RIVAL_MARGIN) for side in SIDES
    )
    return rows.with_columns(clarity=(1 - distance / rival).fill_nan(1)).filter(
        pl.col("clarity") >= p.LEAST_CLARITY, distance <= p.FURTHEST_COGNATE
    )


def _frame_pairs(
    tables: Tables[Reads], langs: tuple[str, str]
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Each frame with the frames of its verb's cognate that are most like it, and their arguments.

    Where a corpus links the two languages after all, the frames that it has linked are left out.
    """
    frames = tables.frames.sort("count", "id", descending=[True, False]).select(
        "id", "lang", "headword", "label", rank=pl.int_range(pl.len()).over("verb")
    )
    left, right = (frames.filter(pl.col("lang") == lang) for lang in langs)
    attested = tables.translations.filter(
        pl.col("source").is_in(left["id"].implode()), pl.col("target").is_in(right["id"].implode())
    )
    sources, targets = (side["headword"].unique().sort().to_list() for side in (left, right))
    pairs = cognate_verbs(sources, targets, langs).rename({s: f"{s}_headword" for s in SIDES})
    for side, own in zip(SIDES, (left, right), strict=True):
        free = own.join(attested, left_on="id", right_on=side, how="anti").drop("lang")
        named = free.select(pl.all().name.prefix(f"{side}_")).rename({f"{side}_id": side})
        pairs = pairs.join(named, on=f"{side}_headword")
    pairs = pairs.filter(pl.min_horizontal("source_rank", "target_rank") < p.COMMON_FRAMES)

    labels = ["source_label", "target_label"]
    shapes, matches = compare_frames(pairs.select(labels).unique(), langs)
    shape = pl.col("shape")
    pairs = pairs.join(shapes, on=labels).filter(
        shape >= p.LEAST_FRAME_LIKENESS,
        pl.any_horizontal(shape == shape.max().over(s) for s in SIDES),
    )
    matches = pairs.select(*SIDES, *labels).join(matches, on=labels)
    return both_ways(pairs.sort(SIDES), ""), both_ways(matches, "", "_position")


def _translations(
    pairs: pl.DataFrame, matches: pl.DataFrame, tables: Tables[Reads]
) -> pl.DataFrame:
    mappings = (
        pairs.select(SIDES)
        .join(tables.arguments.select(source="frame", source_position="position"), on="source")
        .join(matches, on=[*SIDES, "source_position"], how="left")
        .sort("source_position")
        .group_by(SIDES)
        .agg(mapping=pl.col("target_position").fill_null(0))
    )
    shape = pl.col("shape")
    return pairs.join(mappings, on=SIDES, how="left", maintain_order="left").with_columns(
        pl.col("mapping").fill_null([]),
        kind=pl.lit("similar"),
        count=0,
        probability=(shape / shape.sum().over("source")).round(_DIGITS),
        reverse_probability=(shape / shape.sum().over("target")).round(_DIGITS),
        association=shape,
        confidence=(pl.col("clarity") * shape).sqrt().round(_DIGITS),
        source_examples=pl.lit([]),
        target_examples=pl.lit([]),
    )


def _correspondences(matches: pl.DataFrame) -> pl.DataFrame:
    return matches.select(
        *(pl.format("{}.{}", side, f"{side}_position").alias(side) for side in SIDES),
        count=0,
        probability=pl.col("likeness").round(_DIGITS),
    )


def count_similar(tables: Tables, first: str, second: str) -> int:
    """How many pairs of frames of two languages are linked by spelling."""
    ends = (
        pl.col(side).is_in(tables.frames.filter(pl.col("lang") == lang)["id"].implode())
        for side, lang in zip(SIDES, (first, second), strict=True)
    )
    return tables.translations.filter(pl.col("kind") == "similar", *ends).height


def compare_frames(
    pairs: pl.DataFrame, langs: tuple[str, str]
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """For distinct pairs of `source_label` and `target_label`, their `shape`, from 0 to 1; and the
    `source_position`, `target_position` and `likeness` of their matching arguments."""
    labels, arguments = pairs.columns, [f"{side}_argument" for side in SIDES]
    rows = pairs
    for side in SIDES:
        argument = pl.col(f"{side}_argument")
        rows = rows.with_columns(_arguments(side).alias(f"{side}_argument"))
        rows = rows.with_columns(
            pl.int_ranges(1, argument.list.len() + 1).alias(f"{side}_position")
        )
        rows = rows.explode(f"{side}_argument", f"{side}_position", empty_as_null=False)
    kinds = rows.select(arguments).unique()
    likeness = pl.Series(
        [argument_likeness(a, b, langs) for a, b in kinds.rows()], dtype=pl.Float64
    )
    rows = rows.join(kinds.with_columns(likeness=likeness), on=arguments)
    rows = rows.sort(*labels, "source_position", "target_position")
    rows = with_items(rows, pl.struct(labels).rle_id(), "position")
    left, right = (rows[f"{side}_item"].to_numpy() for side in SIDES)
    gain = rows["likeness"].to_numpy() - p.LEAST_ARGUMENT_LIKENESS
    matches = rows.filter(best_matching(left, right, gain))

    size = _arguments("source").list.len() + _arguments("target").list.len()
    shared = matches.group_by(labels).agg(pl.col("likeness").sort().sum())
    dice = (2 * pl.col("likeness").fill_null(0) / size).fill_nan(1).round(_DIGITS)
    return pairs.join(shared, on=labels, how="left").select(*labels, shape=dice), matches


def argument_likeness(source: str, target: str, langs: tuple[str, str]) -> float:
    """For two labels, such as `obl:pro+Acc` and `obl:pre+Acc`, from 0 to 1."""
    (left, left_form), (right, right_form) = split_label(source), split_label(target)
    if not any({left, right} <= close for close in ({left}, *_CLOSE_RELATIONS)):
        return 0
    markers, categories = zip(split_form(left_form), split_form(right_form), strict=True)
    marker = _marker_likeness(*markers, langs)
    # A language without cases contradicts none.
    agreed = not all(categories) or set(categories[0].split(",")) & set(categories[1].split(","))
    category = 1 if agreed else p.OTHER_CASE
    relation = 1 if left == right else p.OTHER_RELATION
    return relation * category * (p.OTHER_MARKER + (1 - p.OTHER_MARKER) * marker)


@lru_cache(maxsize=1 << 16)
def _marker_likeness(source: str, target: str, langs: tuple[str, str]) -> float:
    return float(similarities([source], [target], "specific", langs)[0])


def _arguments(side: str) -> pl.Expr:
    return pl.col(f"{side}_label").str.extract_all(r"[^ ]+")

"""Aspect pairs: a perfective and an imperfective verb that a dictionary lists together.

No affix is known beforehand. Two verbs of opposite aspect are a pair if a Vallex gives them one
entry, if their endings alternate as many others do (`získat`, `získávat`), or if they are spelt
and translated alike (`napsat`, `psát`).
"""

from difflib import SequenceMatcher
from typing import Literal

import polars as pl

from lexicon.senses import parameters as p
from lexicon.storage.tables.values import Scans, Written, from_rows

_PAIR = ["perfective", "imperfective"]


Reads = Literal["occurrences", "verbs", "vallex_frames", "verb_links", "their_occurrences"]


def pair_aspects(tables: Scans[Reads]) -> Written[Literal["aspect_pairs"]]:
    marked = _with_aspect(tables)
    if marked["aspect"].n_unique() < 2:
        return {"aspect_pairs": from_rows("aspect_pairs", ())}
    found = pl.concat(
        [_listed_together(tables, marked), _alternating(marked), _translated_alike(tables, marked)]
    )
    pairs = (
        found.group_by(_PAIR)
        .agg(score=(1 - (1 - pl.col("score").sort()).product()).round(3))
        .sort("score", *_PAIR, descending=[True, False, False])
        .filter(
            pl.col("perfective").is_first_distinct() & pl.col("imperfective").is_first_distinct()
        )
    )
    both_ways = pl.concat(
        pairs.select(source=source, target=target, aspect=pl.lit(aspect), score="score")
        for source, target, aspect in ((*_PAIR, "Imp"), (*_PAIR[::-1], "Perf"))
    )
    return {"aspect_pairs": both_ways}


def _with_aspect(tables: Scans[Reads]) -> pl.DataFrame:
    """The verbs that are nearly always of one `aspect`, with their `word` and its `companions`,
    such as a reflexive pronoun, which both verbs of a pair must have."""
    words = pl.col("search_key").str.split(" ")
    return (
        tables["occurrences"]
        .filter(pl.col("aspect").is_in(["Perf", "Imp"]))
        .group_by("lang", "verb", "aspect")
        .len()
        .filter(pl.col("len") >= p.ASPECT_SHARE * pl.col("len").sum().over("lang", "verb"))
        .with_columns(headword=pl.col("verb").cast(pl.String))
        .join(
            tables["verbs"].select("id", "lang", "headword", "search_key"), on=["lang", "headword"]
        )
        .with_columns(word=words.list.first(), companions=words.list.slice(1).list.join(" "))
        .collect(engine="streaming")
    )


def _opposed(rows: pl.DataFrame, *keys: str) -> pl.DataFrame:
    """The pairs of rows that agree in the keys. The imperfective's columns end in `_other`."""
    return (
        rows.filter(pl.col("aspect") == "Perf")
        .join(
            rows.filter(pl.col("aspect") == "Imp"), ["lang", "companions", *keys], suffix="_other"
        )
        .rename({"id": "perfective", "id_other": "imperfective"})
    )


def _listed_together(tables: Scans[Reads], verbs: pl.DataFrame) -> pl.DataFrame:
    entries = tables["vallex_frames"].select("lang", "headword", "vallex", "entry").collect()
    listed = verbs.join(entries, on=["lang", "headword"])
    return _opposed(listed, "vallex", "entry").select(*_PAIR, score=pl.lit(1.0)).unique()


def _alternating(verbs: pl.DataFrame) -> pl.DataFrame:
    length = pl.col("word").str.len_chars().cast(pl.Int64)
    shortest = (length - p.ASPECT_ENDING).clip(p.ASPECT_STEM)
    cuts = (
        verbs.with_columns(cut=pl.int_ranges(shortest, length))
        .explode("cut", empty_as_null=False)
        .with_columns(
            stem=pl.col("word").str.head(pl.col("cut")), ending=pl.col("word").str.slice("cut")
        )
    )
    pairs = pl.col("pairs")
    return (
        _opposed(cuts, "stem")
        .filter(pl.col("ending").str.head(1) != pl.col("ending_other").str.head(1))
        .with_columns(pairs=pl.len().over("lang", "ending", "ending_other"))
        .filter(pairs >= p.ALTERNATION_PAIRS)
        .select(*_PAIR, score=p.UNLISTED_PAIR_SCORE * pairs / (pairs + p.ALTERNATION_PAIRS))
    )


def _translated_alike(tables: Scans[Reads], verbs: pl.DataFrame) -> pl.DataFrame:
    count = pl.col("len").cast(pl.Float64)
    ours = tables["occurrences"].select("lang", "verb", own="id")
    theirs = tables["their_occurrences"].select(other="id", into="lang", translation="verb")
    links = pl.concat(
        tables["verb_links"].select(own=own, other=other)
        for own, other in (("source", "target"), ("target", "source"))
    )
    translated = (
        links.join(ours, on="own")
        .join(theirs, on="other")
        .group_by("lang", "verb", "into", "translation")
        .len()
        .collect(engine="streaming")
        .filter(count > 1)
        .with_columns(weight=count / (count**2).sum().over("lang", "verb").sqrt())
        .join(verbs.drop("len"), on=["lang", "verb"])
    )
    pairs = (
        _opposed(translated, "into", "translation")
        .group_by(*_PAIR, "word", "word_other")
        .agg(cosine=(pl.col("weight") * pl.col("weight_other")).sum().round(6))
        .filter(pl.col("cosine") >= p.ASPECT_LIKENESS)
    )
    spelling = [_likeness_of_spelling(*pair) for pair in pairs.select("word", "word_other").rows()]
    return (
        pairs.with_columns(spelling=pl.Series(spelling, dtype=pl.Float64))
        .filter(pl.col("spelling") >= p.ASPECT_LIKENESS)
        .select(*_PAIR, score=p.UNLISTED_PAIR_SCORE * pl.col("cosine") * pl.col("spelling"))
    )


def _likeness_of_spelling(perfective: str, imperfective: str) -> float:
    """From 0 to 1. The two must begin alike, unless one is the other with a prefix."""
    if perfective.endswith(imperfective):
        return p.PREFIXED_LIKENESS
    if perfective[0] != imperfective[0]:
        return 0
    # All infinitives end alike, so the last letter is no evidence.
    return SequenceMatcher(None, perfective[:-1], imperfective[:-1]).ratio()

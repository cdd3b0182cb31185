"""Aspect pairs: a perfective and an imperfective verb that a dictionary lists together.

No affix is known beforehand. Two verbs of opposite aspect are a pair if a Vallex gives them one
entry, if their endings alternate as many others do (`získat`, `získávat`), or if they are spelt
and translated alike (`napsat`, `psát`).
"""

from difflib import SequenceMatcher

import polars as pl

from lexicon.senses import parameters as p
from lexicon.senses.evidence import translations_of
from lexicon.storage.tables.values import Tables, from_rows

_PAIR = ["perfective", "imperfective"]


def aspect_pairs(tables: Tables, verbs: pl.Series) -> pl.DataFrame:
    """The table of that name, for the languages of these verbs."""
    langs = tables.verbs.filter(pl.col("id").is_in(verbs.implode()))["lang"].unique()
    occurrences = tables.occurrences.filter(pl.col("lang").is_in(langs.implode()))
    marked = _with_aspect(tables, occurrences)
    if marked["aspect"].n_unique() < 2:
        return from_rows("aspect_pairs", ())
    found = pl.concat(
        [
            _listed_together(tables, marked),
            _alternating(marked),
            _translated_alike(tables, occurrences, marked),
        ]
    )
    pairs = (
        found.group_by(_PAIR)
        .agg(score=(1 - (1 - pl.col("score").sort()).product()).round(3))
        .sort("score", *_PAIR, descending=[True, False, False])
        .filter(
            pl.col("perfective").is_first_distinct() & pl.col("imperfective").is_first_distinct()
        )
    )
    return pl.concat(
        pairs.select(source=source, target=target, aspect=pl.lit(aspect), score="score")
        for source, target, aspect in ((*_PAIR, "Imp"), (*_PAIR[::-1], "Perf"))
    ).sort("source", "target")


def _with_aspect(tables: Tables, occurrences: pl.DataFrame) -> pl.DataFrame:
    """The verbs that are nearly always of one `aspect`, with their `word` and its `companions`,
    such as a reflexive pronoun, which both verbs of a pair must have."""
    words = pl.col("search_key").str.split(" ")
    return (
        occurrences.filter(pl.col("aspect").is_in(["Perf", "Imp"]))
        .group_by("lang", "verb", "aspect")
        .len()
        .filter(pl.col("len") >= p.ASPECT_SHARE * pl.col("len").sum().over("lang", "verb"))
        .with_columns(headword=pl.col("verb").cast(pl.String))
        .join(tables.verbs.select("id", "lang", "headword", "search_key"), on=["lang", "headword"])
        .with_columns(word=words.list.first(), companions=words.list.slice(1).list.join(" "))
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


def _listed_together(tables: Tables, verbs: pl.DataFrame) -> pl.DataFrame:
    entries = tables.vallex_frames.select("lang", "headword", "vallex", "entry")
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


def _translated_alike(
    tables: Tables, occurrences: pl.DataFrame, verbs: pl.DataFrame
) -> pl.DataFrame:
    count = pl.col("len").cast(pl.Float64)
    translated = (
        translations_of(tables, occurrences)
        .join(occurrences.select("lang", "verb", occurrence="id"), on="occurrence")
        .group_by("lang", "verb", "into", "translation")
        .len()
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

"""Occurrences and links as flat tables, for scripts and scorers."""

import polars as pl

from lexicon.errors import LexiconError
from lexicon.storage.tables.values import Tables

OCCURRENCE_TABLES = (
    "sentences", "occurrences", "dependents", "frames", "arguments", "instances", "fillers",
    "sense_instances",
)  # fmt: skip
LINK_TABLES = ("corpora", "sentences", "occurrences", "fillers", "verb_links", "dependent_links")

_OCCURRENCE_COLUMNS = (
    "sent_id", "verb_word", "lemma", "verb", "frame", "argument_word", "deprel", "form", "functor",
    "functor_source", "confidence", "reason", "corpus", "sense", "vallex_entry", "argument_lemma",
)  # fmt: skip
_LINK_COLUMNS = "sent_id", "kind", "source_word", "target_word", "score", "target_sent_id", "corpus"


def _word(column: str) -> pl.Expr:
    """A CoNLL-U id; null for an elided word."""
    return pl.when(pl.col(column) > 0).then(column).alias(column)


def require_language(tables: Tables, lang: str) -> None:
    if lang not in tables.sentences["lang"]:
        known = ", ".join(sorted(tables.sentences["lang"].unique()))
        raise LexiconError(f"The lexicon has no language {lang!r}. It has: {known or 'none'}.")


def _occurrences(tables: Tables, lang: str) -> pl.DataFrame:
    require_language(tables, lang)
    return tables.occurrences.filter(pl.col("lang") == lang).join(
        tables.sentences.select("sent_id", sentence="id"), on="sentence"
    )


def occurrence_rows(tables: Tables, lang: str) -> pl.DataFrame:
    """A row for each argument of each verb occurrence, or one for an occurrence with none."""
    arguments = tables.arguments.select("frame", "position", "deprel", "form")
    senses = tables.sense_instances.select("occurrence", "sense", "vallex_entry")
    lemmas = tables.dependents.filter(pl.col("word") > 0).select(
        "occurrence", "slot", argument_lemma="lemma"
    )
    return (
        _occurrences(tables, lang)
        .rename({"id": "occurrence", "word": "verb_word"})
        .join(tables.instances, on="occurrence")
        .join(tables.frames.select("label", frame="id"), on="frame")
        .join(tables.fillers.filter(pl.col("position") > 0), on="occurrence", how="left")
        .join(arguments, on=["frame", "position"], how="left")
        .join(senses, on="occurrence", how="left")
        .join(lemmas, on=["occurrence", "slot"], how="left")
        .sort("corpus", "occurrence", "position")
        .with_columns(frame="label", argument_word=_word("word"))
        .select(_OCCURRENCE_COLUMNS)
    )


def link_rows(tables: Tables, source: str, target: str) -> pl.DataFrame:
    """A row for each link of two verbs, and of two dependents of which one is an argument."""
    sides = {"source": _occurrences(tables, source), "target": _occurrences(tables, target)}
    if " ".join(sorted((source, target))) not in tables.corpora["linked"].explode():
        raise LexiconError(
            f"No corpus links {source} with {target} directly. "
            "For pairs through a pivot, use: valency export dictionary"
        )
    verbs, dependents = tables.verb_links, tables.dependent_links
    if source > target:
        swap = {"source": "target", "target": "source"}
        verbs = verbs.rename(swap)
        dependents = dependents.rename(swap | {f"{a}_slot": f"{b}_slot" for a, b in swap.items()})
    for side, occurrences in sides.items():
        names = {"id": side, "word": f"{side}_word", "sent_id": f"{side}_sent_id"}
        verbs = verbs.join(occurrences.select(*names).rename(names), on=side)
        names = {"occurrence": side} | {c: f"{side}_{c}" for c in ("slot", "word", "position")}
        fillers = tables.fillers.select(*names).rename(names)
        dependents = dependents.join(fillers, on=[side, f"{side}_slot"])
    verbs = verbs.join(sides["source"].select("corpus", source="id"), on="source")
    arguments = dependents.filter(pl.col("source_position") + pl.col("target_position") > 0).join(
        verbs.drop("score", "source_word", "target_word"), on=["source", "target"]
    )
    rows = [
        verbs.with_columns(kind=pl.lit("verb")),
        arguments.with_columns(kind=pl.lit("argument")),
    ]
    return (
        pl.concat(rows, how="diagonal")
        .sort("corpus", "source", "target", "source_slot")
        .with_columns(_word("source_word"), _word("target_word"), sent_id="source_sent_id")
        .select(_LINK_COLUMNS)
    )

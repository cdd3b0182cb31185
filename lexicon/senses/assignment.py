"""Put each occurrence in a sense of its verb.

A sense is named by its verb and a key. A user's tags come first, then a phrase, then a Vallex
entry. The other occurrences of a verb are one sense, unless `induction` finds more.
"""

from collections.abc import Mapping
from typing import Literal

import polars as pl

from lexicon.corrections.sense_edits import corrected_senses
from lexicon.frames.vallex.entries import PHRASEMES
from lexicon.senses.candidates import find_candidates
from lexicon.senses.entries import WEIGHTS, choose_entries
from lexicon.senses.evidence import dependents_of
from lexicon.senses.induction import induce_senses
from lexicon.senses.phrases import place_of_word
from lexicon.senses.tags import tagged_occurrences
from lexicon.senses.training import follow_tags
from lexicon.storage.tables.values import Tables, Written

Reads = Literal[
    "sentences",
    "occurrences",
    "dependents",
    "instances",
    "fillers",
    "vallex_frames",
    "slots",
    "slot_pairs",
    "corrections",
    "sense_tags",
    "fixed_words",
    "translated",
]


def find_senses(tables: Tables[Reads]) -> Written[Literal["assignment"]]:
    """The senses that the program assigns, after each merge, split and move that a person made."""
    return {"assignment": corrected_senses(tables, assign_senses(tables))}


def assign_senses(tables: Tables[Reads], weights: Mapping[str, float] = WEIGHTS) -> pl.DataFrame:
    """A row for each `occurrence`: the `key` and `kind` of its sense, its entry (`vallex_frame`,
    or nothing) and the slot of its `fixed` word (or 0)."""
    occurrences, translations = tables.occurrences, tables["translated"]
    dependents = dependents_of(tables, occurrences)
    listed = _by_entry(tables, occurrences, dependents, translations, weights)
    phrases = _by_phrase(dependents, tables["fixed_words"])
    phrases = _beside_entries(phrases, listed, occurrences, translations)
    taken = pl.concat([phrases["occurrence"], listed["occurrence"]]).implode()
    induced = induce_senses(
        occurrences.filter(~pl.col("id").is_in(taken)), dependents, translations
    )
    assignment = _in_main_sense(occurrences)
    for rows in (induced, listed, phrases):
        assignment = assignment.update(rows, on="occurrence")
    if not tables.sense_tags.is_empty():
        tagged = tagged_occurrences(tables)
        assignment = follow_tags(tables, assignment, tagged, dependents, translations)
    return assignment.sort("occurrence")


def _in_main_sense(occurrences: pl.DataFrame) -> pl.DataFrame:
    return occurrences.select(
        occurrence="id", key=pl.lit(""), kind=pl.lit("plain"), vallex_frame=pl.lit(""), fixed=0
    )


def _kind(functor: str) -> pl.Expr:
    kinds = {"DPHR": "idiom", "CPHR": "light verb"}
    return pl.col(functor).cast(pl.String).replace_strict(kinds, default="plain")


def _by_entry(
    tables: Tables[Reads],
    occurrences: pl.DataFrame,
    dependents: pl.DataFrame,
    translations: pl.DataFrame,
    weights: Mapping[str, float],
) -> pl.DataFrame:
    occurrences = occurrences.filter(
        pl.col("lang").is_in(tables.vallex_frames["lang"].unique().implode())
    )
    if occurrences.is_empty():
        return _in_main_sense(occurrences)
    candidates = find_candidates(tables, occurrences, dependents)
    return (
        choose_entries(tables, candidates, dependents, translations, weights)
        .join(tables.vallex_frames.select("entry", vallex_frame="id"), on="vallex_frame")
        .select(
            "occurrence",
            "vallex_frame",
            "fixed",
            key="entry:" + pl.col("entry"),
            kind=_kind("phraseme"),
        )
    )


def _by_phrase(dependents: pl.DataFrame, fixed: pl.DataFrame) -> pl.DataFrame:
    """The occurrences with a fixed word that was found in the corpus, or set by a person."""
    is_manual = pl.col("functor_source") == "manual"
    found = dependents.filter(~is_manual).drop("functor").join(fixed, on=["occurrence", "slot"])
    manual = dependents.filter(is_manual, pl.col("functor").is_in(PHRASEMES), pl.col("word") > 0)
    return pl.concat(
        rows.sort("slot").select(
            "occurrence",
            key=pl.format("phrase:{}={}", place_of_word(), "lemma"),
            kind=_kind("functor"),
            fixed="slot",
        )
        for rows in (manual, found)
    ).unique("occurrence", keep="first")


def _beside_entries(
    phrases: pl.DataFrame,
    listed: pl.DataFrame,
    occurrences: pl.DataFrame,
    translations: pl.DataFrame,
) -> pl.DataFrame:
    """The phrases that are senses although their verb has Vallex entries, and all the others.

    An entry with a fixed word is the phrase's sense. But one entry may list dozens of nouns for a
    light verb, and in parallel text those that were found fixed need translations of their own.
    """
    is_linked = pl.col("id").is_in(translations["occurrence"].implode())
    parallel = occurrences.select(occurrence="id", parallel=is_linked.any().over("lang", "verb"))
    entries = listed.filter(pl.col("fixed") > 0).join(parallel, on="occurrence")
    alone = entries.filter("parallel", kind="light verb").join(
        phrases.select("occurrence", "fixed", phrase="key"), on=["occurrence", "fixed"]
    )
    noun = pl.col("phrase").str.extract(r"(?s)(=.*)")
    return pl.concat(
        [
            phrases.join(entries, on="occurrence", how="anti"),
            alone.with_columns(key=pl.col("key") + noun).select(phrases.columns),
        ]
    )

"""Score Czech-English links against CzEngVallex, after section 3.2.7 of Faryad's thesis.

A Czech frame stands for the entries that it matches. An English verb stands for all its entries,
since CzEngVallex gives no English forms. Only what the lexicon knows on both sides is judged.
"""

import polars as pl

from lexicon.apps.evaluation.measures import Measures, measure
from lexicon.errors import LexiconError
from lexicon.linking.bitext import Bitext
from lexicon.linking.candidates import dependent_candidates, verb_candidates
from lexicon.linking.keys import SIDES
from lexicon.storage.tables.values import Tables

_ENGLISH_FUNCTORS = {"nsubj": "ACT", "csubj": "ACT", "obj": "PAT", "iobj": "ADDR"}
_SLOTS = [*SIDES, "source_slot", "target_slot"]


def against_czengvallex(lexicon: Tables, bitext: Bitext) -> dict[str, Measures]:
    if (bitext.source.lang, bitext.target.lang) != ("cs", "en"):
        raise LexiconError("CzEngVallex judges only links between cs and en. Give --gold FILE.")
    pairs = lexicon.slot_pairs.filter(pl.col("target_headword") != "").select(
        pl.col("source_functor", "target_functor").cast(pl.String),
        entry="source_entry",
        verb="target_headword",
    )
    czech = (
        lexicon.instances.join(lexicon.matches, on="frame")
        .join(lexicon.vallex_frames.select("entry", vallex_frame="id"), on="vallex_frame")
        .join(pairs, on="entry", how="semi")
        .select("entry", "vallex_frame", "slots", source="occurrence")
    )
    if czech.is_empty():
        raise LexiconError(
            "No Czech frame has an entry with English counterparts. Give --vallex twice:"
            " PDT-Vallex, and CzEngVallex as a table with the column en_lemma."
        )
    english = lexicon.occurrences.select(pl.col("verb").cast(pl.String), target="id")
    english = english.join(pairs, on="verb", how="semi")
    judged = verb_candidates(bitext, bitext.pairs).select(SIDES)
    judged = judged.join(czech, on="source").join(english, on="target")
    listed = judged.join(pairs, on=["entry", "verb"], how="semi")

    linked = listed.join(lexicon.verb_links, on=SIDES, how="semi")
    slots = _with_functors(dependent_candidates(bitext, linked.unique(SIDES)), linked, lexicon)
    agreed = slots.join(pairs, on=pairs.columns, how="semi")
    return {
        "verbs": _measure(lexicon.verb_links, judged, listed, SIDES),
        "arguments": _measure(lexicon.dependent_links, slots, agreed, _SLOTS),
    }


def _with_functors(slots: pl.DataFrame, verbs: pl.DataFrame, lexicon: Tables) -> pl.DataFrame:
    """The pairs of a Czech argument that fills a slot and an English subject or object."""
    arguments = lexicon.fillers.filter(pl.col("position") > 0)
    arguments = arguments.select("position", source="occurrence", source_slot="slot")
    functors = lexicon.slots.select("functor", "position", vallex_frame="frame")
    return (
        slots.join(verbs, on=SIDES)
        .join(arguments, on=["source", "source_slot"])
        .with_columns(position=pl.col("slots").list.get(pl.col("position") - 1).cast(pl.Int32))
        .join(functors, on=["vallex_frame", "position"])
        .with_columns(
            source_functor=pl.col("functor").cast(pl.String),
            target_functor=pl.col("target_deprel").replace_strict(_ENGLISH_FUNCTORS, default=None),
        )
        .drop_nulls("target_functor")
    )


def _measure(
    found: pl.DataFrame, judged: pl.DataFrame, right: pl.DataFrame, keys: list[str]
) -> Measures:
    found = found.join(judged, on=keys, how="semi")
    return measure(set(found.select(keys).rows()), set(right.select(keys).rows()))

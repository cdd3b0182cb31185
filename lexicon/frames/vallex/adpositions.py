"""What a form means when no verb governs it: `do+Gen`, `in+Acc` and `into` are all "into".

Rules and weights speak of meanings only, so that they hold in any language. UD's cases mean the
same everywhere. An adposition's meaning comes from its language's file, or else from the
forms that translate it.
"""

from functools import cache
from typing import Literal

import polars as pl

from lexicon.frames import parameters as p
from lexicon.languages.catalogue import language_of
from lexicon.model import join_form, split_form
from lexicon.storage.tables.values import Tables, Written

UNKNOWN = "unknown"

DIRECTIONS = ("into", "onto", "towards", "out_of", "origin", "path")
SPATIAL = (*DIRECTIONS, "in", "on", "near")
_RELATIONS = ("recipient", "possessor", "topic", "company", "opponent", "beneficiary", "exchange")
MEANINGS = (*SPATIAL, *_RELATIONS, "instrument", "role", "extent", "time", "circumstance")


CASES = {
    "recipient": "Dat",
    "possessor": "Gen Par",
    "instrument": "Ins",
    "extent": "Acc Nom Abs",
    "company": "Com",
    "beneficiary": "Ben",
    "role": "Ess Tra Equ",
    "onto": "Sbl",
    "towards": "All Lat",
    "into": "Ill Add",
    "origin": "Abl Del",
    "out_of": "Ela",
    "path": "Per",
    "on": "Sup Ade",
    "in": "Loc Ine",
    "time": "Tem Ter",
}
_OF_CASE = {case: meaning for meaning, cases in CASES.items() for case in cases.split()}

Reads = Literal["occurrences", "dependents", "translated_dependents"]


@cache
def _listed(lang: str) -> dict[str, str]:
    meanings = language_of(lang).meanings
    return {form: meaning for meaning, forms in meanings.items() for form in forms}


@cache
def meanings_of(lang: str, form: str) -> tuple[str, ...]:
    """The form's meaning; several if its case is ambiguous."""
    marker, category = split_form(form)
    return tuple(dict.fromkeys(_meaning(lang, marker, case) for case in category.split(",")))


def listed_meaning(lang: str, form: str) -> tuple[str, float]:
    """The form's first meaning, and how far to trust it, from 0 to 1."""
    meaning = meanings_of(lang, form)[0]
    if meaning == UNKNOWN:
        return meaning, 0
    marker, case = split_form(form)
    if marker:
        return meaning, p.TRUST_IN_LISTS if case else p.TRUST_WITHOUT_CASE
    return meaning, p.TRUST_IN_LOCAL_CASES if meaning in (*DIRECTIONS, "on", "role") else 1


def count_meanings(tables: Tables[Reads]) -> Written[Literal["meaning_counts"]]:
    """How often each `lang` and `form` of no listed meaning is translated by each `meaning`."""
    langs = tables.occurrences.select("lang", occurrence="id")
    own = _with_meanings(tables.dependents.join(langs, on="occurrence")).filter(meaning=UNKNOWN)
    theirs = _with_meanings(tables["translated_dependents"].rename({"into": "lang"}))
    known = theirs.filter(pl.col("meaning") != UNKNOWN).select("occurrence", "slot", "meaning")
    pairs = own.drop("meaning").join(known, on=["occurrence", "slot"])
    return {"meaning_counts": pairs.group_by("lang", "form", "meaning").len()}


def _with_meanings(dependents: pl.DataFrame) -> pl.DataFrame:
    """The obliques and indirect objects among them, each with its listed `meaning`."""
    obliques = dependents.filter(pl.col("deprel").is_in(["obl", "iobj"]))
    forms = obliques.select("lang", "deprel", "form").unique()
    meanings = [
        "recipient" if deprel == "iobj" else meanings_of(lang, form)[0]
        for lang, deprel, form in forms.iter_rows()
    ]
    forms = forms.with_columns(meaning=pl.Series(meanings, dtype=pl.String))
    return obliques.join(forms, on=["lang", "deprel", "form"])


def learnt_meanings(counts: pl.DataFrame) -> pl.DataFrame:
    """For each `lang` and `form` of the `meaning_counts`: its commonest `meaning`, and `trust` by
    the share of that."""
    share = pl.col("len") / (pl.col("len").sum().over("lang", "form") + p.MEANING_SMOOTHING)
    return (
        counts.group_by("lang", "form", "meaning")
        .sum()
        .select("lang", "form", "meaning", trust=p.TRUST_IN_LISTS * share)
        .sort("trust", "meaning", descending=[True, False])
        .unique(["lang", "form"], keep="first")
    )


def _meaning(lang: str, marker: str, case: str) -> str:
    own = _listed(lang)
    if case in ("Fin", "Inf", "Part"):  # um zu schlafen
        return "circumstance"
    if not marker:
        return own.get(case) or _OF_CASE.get(case or "Acc", UNKNOWN)
    return own.get(join_form(marker, case)) or own.get(marker, "circumstance" if own else UNKNOWN)

"""What an oblique's own language shows: its form, its noun, its clause and its verb's habits."""

from collections.abc import Sequence

import polars as pl

from lexicon.languages.catalogue import language_of
from lexicon.model import split_form
from lexicon.obliques.candidates import TYPE, by_type
from lexicon.tables.values import cue
from lexicon.vallex.entries import without_reflexive
from lexicon.vallex.meanings import meanings_of

_DIRECTIONS = ("into", "out_of", "path", "towards", "onto", "origin")
_MOSTLY_SPATIAL = ("into", "out_of", "path")


def with_signs(candidates: pl.DataFrame) -> pl.DataFrame:
    """The candidates with their form's `meaning`, and a number for each other sign."""
    described = by_type(
        candidates, ("lang", "deprel", "form"), _describe_form, {"meaning": str, "marked": bool}
    )
    direction = pl.col("meaning").is_in(_DIRECTIONS)
    spatial = pl.col("meaning").is_in(_MOSTLY_SPATIAL) | (direction & cue("place"))
    # A temporal adposition gives the cue by itself (look after), and must not count twice.
    time = cue("time") & (pl.col("meaning") != "time")
    verbs_with_noun = pl.col("verb").n_unique().over("lang", "form", "lemma")
    return _with_governed(described).with_columns(
        time=time,
        place=cue("place"),
        manner=cue("manner"),
        animate=cue("animate"),
        name=cue("name"),
        number=cue("number"),
        crowded=pl.len().over("occurrence") > 1,
        habit=_share_of_others(~time, TYPE, own=("occurrence", "deprel", "form")),
        motion=direction * _share_of_others(spatial, ("lang", "verb"), own=("row",)),
        # v případě, na základě: one noun in one form, with any verb.
        set_phrase=~(cue("pronoun") | cue("animate")) * verbs_with_noun.log().clip(upper_bound=2),
    )


def _describe_form(lang: str, deprel: str, form: str) -> tuple[str, bool]:
    meaning = "adverb" if deprel == "advmod" else meanings_of(lang, form)[0]
    return meaning, bool(split_form(form)[0])


def _share_of_others(holds: pl.Expr, group: Sequence[str], own: Sequence[str]) -> pl.Expr:
    """How often it holds in the group, per use of the verb. A case is no evidence for itself."""
    others = holds.sum().over(group) - holds.sum().over(own)
    return (others / pl.col("uses")).clip(upper_bound=1)


def _with_governed(candidates: pl.DataFrame) -> pl.DataFrame:
    def governs(lang: str, verb: str, form: str) -> tuple[bool]:
        listed = language_of(lang).governed
        marker, cases = split_form(form)
        spellings = (marker, *(f"{marker}+{case}" for case in cases.split(",")))
        return (any(verb in listed.get(found, ()) for found in spellings),)

    plain = candidates.with_columns(plain=without_reflexive(pl.col("verb").cast(pl.String)))
    return by_type(plain, ("lang", "plain", "form"), governs, {"governed": bool}).drop("plain")

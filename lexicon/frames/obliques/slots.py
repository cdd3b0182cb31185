"""What a Vallex of the verb's own language says of an oblique."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any, Literal, NamedTuple

import polars as pl

from lexicon.frames import parameters as p
from lexicon.frames.obliques.candidates import TYPE, by_type
from lexicon.frames.vallex.adpositions import meanings_of
from lexicon.frames.vallex.entries import PHRASEMES, Slot, VallexEntry, entries_by_headword
from lexicon.frames.vallex.forms import VERBAL
from lexicon.frames.vallex.matching import Complement, align, fit
from lexicon.model import ACTANTS, split_form
from lexicon.storage.tables.values import Tables

Slots = tuple[Slot, ...]

_GOVERNED = {*ACTANTS, "INTT", "OBST", "DIFF", ""}
"""Actants, VALLEX's quasi-valency complements, and the slots of a lexicon with no functors."""

_OBJECT = Complement("obj", "Acc")

Reads = Literal["occurrences", "vallex_frames", "slots"]


class Support(NamedTuple):
    unlisted: float = 0
    """1 if the verb has entries, and none has an actant of this form."""
    expected: float = 0
    """The share of the verb's senses that have such an actant."""
    required: float = 0
    """The share that require an adverbial of this form: `přijet` a direction."""
    phraseme: float = 0
    """1 if an entry asks for this very word."""


def with_support(candidates: pl.DataFrame, tables: Tables[Reads]) -> pl.DataFrame:
    """The candidates with the columns of `Support`."""
    if tables.slots.is_empty():
        return candidates.with_columns(pl.lit(0.0).alias(name) for name in Support._fields)
    entries = entries_by_headword(tables)
    words = tables.slots["words"].explode().drop_nulls().unique()
    asked = pl.col("lemma").cast(pl.String)

    def describe(lang: str, verb: str, *clause: Any) -> Support:
        return _support(entries.get((lang, verb), ()), lang, *clause)

    return by_type(
        candidates.with_columns(
            asked=pl.when(asked.is_in(words.implode())).then(asked).fill_null("")
        ),
        (*TYPE, "asked", "transitive", "clausal"),
        describe,
        dict.fromkeys(Support._fields, float),
    ).drop("asked")


def _support(
    entries: Sequence[VallexEntry],
    lang: str,
    deprel: str,
    form: str,
    word: str,
    transitive: bool,
    clausal: bool,
) -> Support:
    total = actant = required = 0.0
    for entry in entries:
        suited, free, phrasemes = _in_clause(entry.slots, transitive, clausal, lang)
        if phrasemes:
            if any(
                word in slot.words and fit(Complement(deprel, form), slot, lang)
                for slot in phrasemes
            ):
                return Support(expected=1, phraseme=1)
            if not transitive:
                continue
        as_actant, is_required = _fits(free, lang, deprel, form)
        weight = suited * entry.prior
        total += weight
        actant += weight * as_actant
        required += weight * is_required
    if not actant:
        return Support(unlisted=bool(total), required=required / (total or 1))
    return Support(expected=actant / total, required=required / total)


@lru_cache(maxsize=1 << 15)
def _in_clause(
    slots: Slots, transitive: bool, clausal: bool, lang: str
) -> tuple[float, Slots, Slots]:
    """How well an entry suits the core arguments; the slots that they leave free; its phrasemes."""
    phrasemes = tuple(slot for slot in slots if slot.functor in PHRASEMES)
    core = [_OBJECT] if transitive else []
    if clausal:
        # Any clause will do, so it is given the form of one that the entry lists.
        forms = (form for slot in slots if slot.functor != "ACT" for form in slot.forms)
        core.append(
            Complement("ccomp", next((f for f in forms if split_form(f)[1] in VERBAL), "Fin"))
        )
    suited, free = p.SUITS_PHRASEME if phrasemes else 1.0, list(slots)
    for complement, position in zip(core, align(core, slots, lang).slots, strict=True):
        if position:
            free.remove(slots[position - 1])
        else:
            suited *= p.SUITS_SPARE_OBJECT if complement is _OBJECT else p.SUITS_SPARE_CLAUSE
    if not core and any(slot.status == "obligatory" and slot.forms == ("Acc",) for slot in slots):
        suited *= p.SUITS_NO_OBJECT
    return suited, tuple(free), phrasemes


@lru_cache(maxsize=1 << 16)
def _fits(slots: Slots, lang: str, deprel: str, form: str) -> tuple[float, bool]:
    """How well the oblique fits an actant, and whether it fits a required adverbial."""
    fits = [(slot, fit(Complement(deprel, form), slot, lang)) for slot in slots]
    actants = [f for slot, f in fits if slot.functor in _GOVERNED and slot.forms != ("Adv",)]
    # A bare accusative that the treebank does not call an object is a measure: čekat týden.
    if deprel == "obl" and meanings_of(lang, form) == ("extent",):
        actants = []
    adverbials = [
        slot
        for slot, f in fits
        if f >= p.USUAL_FIT
        and (slot.functor not in (*_GOVERNED, *PHRASEMES) or slot.forms == ("Adv",))
    ]
    required = any(slot.is_required for slot in adverbials)
    return max(actants, default=0), required

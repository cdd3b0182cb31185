"""Align a verb's complements with the slots of one Vallex entry, and weigh the result."""

from collections.abc import Sequence
from functools import lru_cache
from math import prod
from typing import NamedTuple

from lexicon.functors.arguments import is_infinitive
from lexicon.functors.defaults import PLACES
from lexicon.model import ACTANTS
from lexicon.vallex.entries import Slot
from lexicon.vallex.forms import PHRASEMES, USUAL, fit

_PHRASEME = {"CPHR": 300, "DPHR": 50}
"""How much likelier an entry is for having the very word that it asks for. An idiom may have more
words than the one that is checked."""

_BEAM = 256
"""The search is exact for up to eight slots that compete for the same complements."""


class Complement(NamedTuple):
    """A dependent, as far as matching cares."""

    deprel: str
    form: str
    elided: bool = False
    lemma: str = ""
    """Only if some entry of the verb asks for this word."""
    adjunct: bool = False
    """It is no part of the frame, and can only be a direction or a place that an entry needs."""


class Alignment(NamedTuple):
    likelihood: float
    slots: tuple[int, ...]
    """For each complement, its slot's position or 0."""


Choices = Sequence[tuple[float, int]]
"""The positions that a complement may take, each after its gain in likelihood; the best first."""


def align(complements: Sequence[Complement], slots: tuple[Slot, ...], lang: str) -> Alignment:
    """The likeliest way to give each complement a slot of its own, or none."""
    start = prod(map(_left_empty, slots))
    options = [_choices(complement, slots, lang) for complement in complements]
    favourites = tuple([choices[0][1] for choices in options])
    if len({*favourites, 0}) - 1 == len(favourites) - favourites.count(0):
        return Alignment(start * prod([choices[0][0] for choices in options]), favourites)
    best = {0: Alignment(start, ())}
    for choices in options:
        best = _extended(best, choices)
        if len(best) > _BEAM:
            best = dict(sorted(best.items(), key=lambda item: -item[1].likelihood)[:_BEAM])
    return max(best.values(), key=lambda alignment: alignment.likelihood)


def _extended(partial: dict[int, Alignment], choices: Choices) -> dict[int, Alignment]:
    """The best alignment for each set of slots taken, as bits, after one more complement."""
    best: dict[int, Alignment] = {}
    for taken, (likelihood, positions) in partial.items():
        for gain, position in choices:
            bit = 1 << position if position else 0
            now = taken | bit
            if not taken & bit and (now not in best or likelihood * gain > best[now].likelihood):
                best[now] = Alignment(likelihood * gain, (*positions, position))
    return best


@lru_cache(maxsize=1 << 16)
def _choices(complement: Complement, slots: tuple[Slot, ...], lang: str) -> Choices:
    gains = [(_gain(complement, slot, lang), n) for n, slot in enumerate(slots, 1)]
    alone = _left_over(complement)
    return sorted([(alone, 0), *(g for g in gains if g[0] > alone)], key=lambda g: -g[0])


@lru_cache(maxsize=1 << 16)
def _gain(complement: Complement, slot: Slot, lang: str) -> float:
    """A complement in a slot also saves that slot's penalty for being empty."""
    return suits(complement, slot, lang) / _left_empty(slot)


def suits(complement: Complement, slot: Slot, lang: str) -> float:
    """0 if the complement cannot fill the slot, 1 if it has a form that the slot lists."""
    deprel, form, _, lemma, adjunct = complement
    if adjunct:
        # A clause may name a place under any verb, so that says less than a direction does.
        return requires_place(slot, deprel, form, lang) * (0.1 if slot.functor == "LOC" else 0.4)
    if _is_predicative(complement) and slot.functor in ("ACT", "ADDR", "ORIG"):
        return 0
    if slot.functor in PHRASEMES and lemma not in slot.words:
        return 0
    formal = fit(deprel, form, slot.functor, slot.forms, lang) ** 2
    return formal * _PHRASEME.get(slot.functor, 1)


def requires_place(slot: Slot, deprel: str, form: str, lang: str) -> bool:
    """Whether the slot is a required direction or place that this form can express."""
    required = slot.functor in PLACES and slot.status in ("obligatory", "alternative")
    return required and fit(deprel, form, slot.functor, slot.forms, lang) >= USUAL


def _left_over(complement: Complement) -> float:
    if complement.elided or complement.adjunct or _is_predicative(complement):
        return 0.1
    return 0.03 if complement.deprel in ("iobj", "obl", "advmod") else 0.005


def _is_predicative(complement: Complement) -> bool:
    """`vrátil se unavený`: it agrees with an actant in case, and is often a free complement."""
    return complement.deprel == "xcomp" and not is_infinitive(complement.form)


def _left_empty(slot: Slot) -> float:
    if slot.functor in PHRASEMES:
        return 0.001
    if slot.status == "obligatory":
        # Of all slots, the addressee is most often left to the context.
        return 0.5 if slot.functor == "ADDR" else 0.2 if slot.functor in ACTANTS else 0.1
    return 0.6 if slot.status == "alternative" else 0.8

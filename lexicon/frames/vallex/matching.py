"""The matcher: which slot of a Vallex entry each complement of a verb fills.

`fit` compares one complement with one slot, and `align` a whole clause with a whole entry.
"""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from math import prod
from typing import NamedTuple

from lexicon.frames import parameters as p
from lexicon.frames.vallex.entries import PHRASEMES, PLACES, Slot
from lexicon.frames.vallex.forms import fit_listed, fit_usual, is_infinitive
from lexicon.model import ACTANTS


class Complement(NamedTuple):
    """A dependent or an argument, with the properties that a slot can ask for."""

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


def fit(complement: Complement, slot: Slot, lang: str) -> float:
    """From 0, for a form that cannot fill the slot, to 1, for one that the slot lists."""
    deprel, form = complement.deprel, complement.form
    return max(
        fit_usual(deprel, form, slot.functor, lang)
        if listed == "*"
        else fit_listed(deprel, form, listed)
        for listed in slot.forms or ("*",)
    )


def can_fill(complement: Complement, slot: Slot, lang: str) -> bool:
    """Whether the form is one that the slot lists, or one that its functor usually has."""
    return fit(complement, slot, lang) >= p.USUAL_FIT


def lacks_word(complement: Complement, slot: Slot) -> bool:
    """Whether the slot is a phraseme's, and asks for another word."""
    return slot.functor in PHRASEMES and complement.lemma not in slot.words


def requires_place(complement: Complement, slot: Slot, lang: str) -> bool:
    """Whether the slot is a required direction or place that the complement can express."""
    return slot.functor in PLACES and slot.is_required and can_fill(complement, slot, lang)


def align(complements: Sequence[Complement], slots: tuple[Slot, ...], lang: str) -> Alignment:
    """The likeliest way to give each complement a slot of its own, or none."""
    options = [_choices(complement, slots, lang) for complement in complements]
    return _best(options, prod(map(_left_empty, slots)))


def aligner(slots: tuple[Slot, ...], lang: str) -> Callable[[Sequence[Complement]], Alignment]:
    """`align` for many clauses of one entry, which weighs each complement only once."""
    start = prod(map(_left_empty, slots))
    choices = cache(lambda complement: _choices(complement, slots, lang))
    return lambda complements: _best([choices(complement) for complement in complements], start)


def _best(options: Sequence[Choices], start: float) -> Alignment:
    favourites = tuple([choices[0][1] for choices in options])
    wanted = [position for position in favourites if position]
    if len(set(wanted)) == len(wanted):  # no two complements want one slot
        return Alignment(start * prod([choices[0][0] for choices in options]), favourites)
    best = {0: Alignment(start, ())}
    for choices in options:
        best = _extended(best, choices)
        if len(best) > p.MATCHING_BEAM:
            ranked = sorted(best.items(), key=lambda item: -item[1].likelihood)
            best = dict(ranked[: p.MATCHING_BEAM])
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
    return _likelihood(complement, slot, lang) / _left_empty(slot)


def _likelihood(complement: Complement, slot: Slot, lang: str) -> float:
    """That this complement stands in this slot; 1 for a form that the slot lists."""
    if complement.adjunct:
        likelihood = p.LOOSE_PLACE if slot.functor == "LOC" else p.LOOSE_DIRECTION
        return likelihood if requires_place(complement, slot, lang) else 0
    if _is_predicative(complement) and slot.functor in ("ACT", "ADDR", "ORIG"):
        return 0
    if lacks_word(complement, slot):
        return 0
    return fit(complement, slot, lang) ** 2 * p.PHRASEME_ODDS.get(slot.functor, 1)


def _left_over(complement: Complement) -> float:
    if complement.elided or complement.adjunct or _is_predicative(complement):
        return p.SPARE_OPTIONAL
    oblique = complement.deprel in ("iobj", "obl", "advmod")
    return p.SPARE_OBLIQUE if oblique else p.SPARE_CORE


def _is_predicative(complement: Complement) -> bool:
    """`vrátil se unavený`: it agrees with an actant in case, and is often a free complement."""
    return complement.deprel == "xcomp" and not is_infinitive(complement.form)


def _left_empty(slot: Slot) -> float:
    if slot.functor in PHRASEMES:
        return p.EMPTY_PHRASEME
    if slot.status != "obligatory":
        return p.EMPTY_ALTERNATIVE if slot.status == "alternative" else p.EMPTY_OPTIONAL
    if slot.functor == "ADDR":
        return p.EMPTY_ADDRESSEE
    return p.EMPTY_ACTANT if slot.functor in ACTANTS else p.EMPTY_ADVERBIAL

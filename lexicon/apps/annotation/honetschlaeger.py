"""Honetschläger's method, for comparison: keep the entries that fit the most dependents.

A dependent gets the functor that these entries agree on, and a slot that all of them require and
nothing fills gets an empty node. Each variant changes one thing:

a. only obligatory slots count towards an entry's score;
b. where the entries disagree, one of their functors is taken (his at random, ours the first);
c. a slot that lists no form takes the prepositions that its functor usually has;
d. a verb with no entry has one with an obligatory ACT in the nominative.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import lru_cache

import numpy as np
from scipy.optimize import linear_sum_assignment

from lexicon.apps.annotation.clauses import (
    Analysis,
    AnnotatedClause,
    Method,
    Participant,
    is_needed,
    unexpressed,
)
from lexicon.frames.functors.projected_entries import projected_entries
from lexicon.frames.vallex.entries import Slot, VallexEntry, entries_by_headword
from lexicon.frames.vallex.matching import Complement, can_fill, lacks_word
from lexicon.storage.tables.values import Tables

_DEFAULT = VallexEntry("", (Slot("ACT", "obligatory", ("Nom",), ()),), 1)


def honetschlaeger(tables: Tables, variants: Collection[str]) -> Method:
    """The method for the clauses of this lexicon. Projected frames stand in for a Vallex."""
    listed, projected = entries_by_headword(tables), projected_entries(tables)
    borrowed = defaultdict(list)
    frames = tables.frames.sort("count", "id", descending=[True, False])
    for frame, lang, verb in frames.select("id", "lang", "headword").iter_rows():
        if frame in projected:
            borrowed[lang, verb].append(projected[frame])
    letters = "".join(sorted(variants))

    def analyse(clause: AnnotatedClause) -> Analysis:
        key = clause.lang, clause.verb
        if key in listed:
            return _analyse(clause, listed[key], "vallex", letters)
        if key in borrowed:
            return _analyse(clause, borrowed[key], "projected", letters)
        if "d" in letters:
            return _analyse(clause, [_DEFAULT], "default", letters)
        return Analysis([], [])

    return analyse


def _analyse(
    clause: AnnotatedClause, entries: Sequence[VallexEntry], source: str, variants: str
) -> Analysis:
    overt = [filler for filler in clause.fillers if filler.word]
    words = {word for entry in entries for slot in entry.slots for word in slot.words}
    complements = tuple(
        Complement(f.deprel, f.form, lemma=f.lemma if f.lemma in words else "") for f in overt
    )
    aligned = [
        (entry, *_align(complements, entry.slots, clause.lang, variants)) for entry in entries
    ]
    top = max(score for _, score, _ in aligned)
    best = [(entry, placed) for entry, score, placed in aligned if score == top]
    roles: list[Participant] = []
    assigned: set[str] = set()
    for index, filler in enumerate(overt):
        claimed = [placed[index] for _, placed in best if placed.get(index)]
        assigned.update(claimed)
        free = [functor for functor in claimed if all(functor != role.functor for role in roles)]
        if free and ("b" in variants or len(set(claimed)) == 1):
            roles.append(Participant(filler.word, filler.deprel, free[0], source))
    needed = [{slot.functor: slot for slot in entry.slots if is_needed(slot)} for entry, _ in best]
    roles += [
        unexpressed(slot, source)
        for functor, slot in needed[0].items()
        if functor not in assigned and all(functor in slots for slots in needed)
    ]
    return Analysis(roles, [entry.id for entry, _ in best] if source == "vallex" else [])


@lru_cache(maxsize=1 << 16)
def _align(
    complements: tuple[Complement, ...], slots: tuple[Slot, ...], lang: str, variants: str
) -> tuple[int, dict[int, str]]:
    """The entry's score, and the functor for the index of each complement that has a slot."""
    counted = [slot.status == "obligatory" or "a" not in variants for slot in slots]
    # The hundredths prefer an obligatory slot, and an optional one to none, but never add up to 1.
    obligatory = np.array([slot.status == "obligatory" for slot in slots])
    worth = np.array(counted) + 0.01 + 0.01 * obligatory
    fits = [[_fits(each, slot, lang, "c" in variants) for slot in slots] for each in complements]
    gains = np.array(fits).reshape(len(complements), len(slots)) * worth
    pairs = [p for p in zip(*linear_sum_assignment(gains, maximize=True), strict=True) if gains[p]]
    return sum(counted[n] for _, n in pairs), {int(index): slots[n].functor for index, n in pairs}


def _fits(complement: Complement, slot: Slot, lang: str, usual_forms: bool) -> bool:
    usual = usual_forms and complement.deprel == "obl"
    forms = tuple(form for form in slot.forms if usual or form != "*")
    if not forms or lacks_word(complement, slot):
        return False
    return can_fill(complement, slot._replace(forms=forms), lang)

"""The usual method of annotation, and the choice between it and Honetschläger's."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache

from lexicon.apps.annotation.clauses import (
    Analysis,
    AnnotatedClause,
    Method,
    Participant,
    is_needed,
    unexpressed,
)
from lexicon.frames.functors.projected_entries import projected_entries
from lexicon.frames.vallex.entries import Slot, verb_entries
from lexicon.frames.vallex.matching import Complement, can_fill
from lexicon.frames.vallex.uses import Match, match_uses
from lexicon.storage.tables.values import Tables

_AGREED = 0.6
"""The share of the entries that must miss a slot for it to get an empty node."""


def weighing(tables: Tables) -> Method:
    """The method for the clauses of this lexicon."""
    uses, readings = match_uses(tables, verb_entries(tables))
    entry_ids = {
        (lang, entry): key
        for key, lang, entry in tables.vallex_frames.select("id", "lang", "entry").iter_rows()
    }
    use_of = dict(uses.members.iter_rows())
    projected = projected_entries(tables)
    listed = set(tables.vallex_frames.select("lang", "headword").iter_rows())

    @cache
    def left_out(use: int) -> list[Slot]:
        return _left_out(readings[use].matches)

    def analyse(clause: AnnotatedClause) -> Analysis:
        roles = [Participant(f.word, f.deprel, f.functor, f.functor_source) for f in clause.fillers]
        roles = [role for role in roles if role.functor]
        slots: Sequence[Slot] = ()
        source, entries = "projected", []
        if (use := use_of.get(clause.occurrence)) is not None:
            best = readings[use].matches[0]
            if any(best.slots) or not best.slots:
                chosen = entry_ids.get((clause.lang, clause.vallex_entry), best.entry.id)
                source, entries, slots = "vallex", [chosen], left_out(use)
            if " " in clause.verb and (clause.lang, clause.verb) not in listed:
                # `otevřít se` has the entries of `otevřít`, and its pronoun is their object.
                slots = [slot for slot in slots if "Acc" not in slot.forms]
        elif clause.frame in projected:
            slots = projected[clause.frame].slots[len(clause.label.split()) :]
        missing = [unexpressed(slot, source) for slot in slots if _is_absent(slot, clause)]
        return Analysis(roles + missing, entries)

    return analyse


def _left_out(matches: Sequence[Match]) -> list[Slot]:
    """The needed slots that most entries find empty, as the best of those has them."""
    shares: dict[str, float] = defaultdict(float)
    slots: dict[str, Slot] = {}
    for entry, share, positions in matches:
        for position, slot in enumerate(entry.slots, 1):
            if position not in positions and is_needed(slot):
                shares[slot.functor] += share
                slots.setdefault(slot.functor, slot)
    return [slot for functor, slot in slots.items() if shares[functor] >= _AGREED]


def _is_absent(slot: Slot, clause: AnnotatedClause) -> bool:
    """A dependent that was taken for an adjunct may be the argument after all."""
    return not any(
        filler.functor == slot.functor
        if filler.functor
        else can_fill(Complement(filler.deprel, filler.form), slot, clause.lang)
        for filler in clause.fillers
    )


def method_for(tables: Tables, variants: frozenset[str] | None, *, unexpressed: bool) -> Method:
    """Honetschläger's method with these of his variants or, given None, the usual one."""
    if variants is None:
        method = weighing(tables)
    else:
        # It needs scipy, which takes longer to import than a small file does to annotate.
        from lexicon.apps.annotation.honetschlaeger import honetschlaeger

        method = honetschlaeger(tables, variants)

    def expressed_only(clause: AnnotatedClause) -> Analysis:
        roles, entries = method(clause)
        return Analysis([role for role in roles if role.word], entries)

    return method if unexpressed else expressed_only

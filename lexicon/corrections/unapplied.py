"""Which corrections have nothing to apply to, and why."""

from collections.abc import Callable, Container
from itertools import dropwhile

import polars as pl

from lexicon.corrections.corpora import link_ends
from lexicon.corrections.records import Correction, Unapplied, in_language, new_headwords, renamed
from lexicon.corrections.sense_edits import (
    REGROUPING,
    anchor_sense,
    find_sense,
    made_key,
    sense_fields,
    with_senses,
)
from lexicon.corrections.stored import (
    has_label,
    in_force,
    occurrence_at,
    uses_of,
    with_places,
    written,
)
from lexicon.storage.tables.sense_tables import sense_id
from lexicon.storage.tables.values import Tables

NEEDED = (
    "corrections",
    "sentences",
    "occurrences",
    "dependents",
    "renamings",
    "frames",
    "arguments",
    "sense_instances",
)
"""The tables that `unapplied` reads."""


def unapplied(tables: Tables, only: Container[str] | None = None) -> list[Unapplied]:
    """The stored corrections that do not apply to the lexicon as it is, in order.

    `only` has the ids of those to look at, if the tables hold no more than their verbs.
    """
    corrections = written(tables)
    names = new_headwords(corrections)
    wanted = (each for each in corrections if only is None or each.id in only)
    found = (Unapplied(each, _fault(renamed(each, names), tables)) for each in wanted)
    return [each for each in found if each.reason]


def _fault(correction: Correction, tables: Tables) -> str:
    if correction.kind == "headword":
        return _headword(correction, tables)
    if fault := _absent(correction.lang, correction.verb, tables):
        return fault
    return _CHECKS.get(correction.kind, _senses)(correction, tables)


def _absent(lang: str, verb: str, tables: Tables) -> str:
    absent = uses_of(tables, lang, verb).is_empty()
    return f"the lexicon has no verb {verb!r} in {lang}" if absent else ""


def _headword(correction: Correction, tables: Tables) -> str:
    renamings = [each for each in written(tables) if each.kind == "headword"]
    again = any((each.lang, each.value) == (correction.lang, correction.verb) for each in renamings)
    if again or correction.id in tables.renamings["correction"]:
        return ""
    return _absent(correction.lang, correction.verb, tables)


def _has_argument(correction: Correction, tables: Tables) -> bool:
    frames = tables.frames.filter(lang=correction.lang, headword=correction.verb)["id"].implode()
    found = tables.arguments.filter(has_label(correction.item), pl.col("frame").is_in(frames))
    return not found.is_empty()


def _functor(correction: Correction, tables: Tables) -> str:
    if _has_argument(correction, tables):
        return ""
    hint = "" if _status(correction, tables) else "; it is an adjunct until its status is corrected"
    return f"no frame of the verb has {correction.item}{hint}"


def _status(correction: Correction, tables: Tables) -> str:
    uses = uses_of(tables, correction.lang, correction.verb)["id"].implode()
    seen = tables.dependents.filter(has_label(correction.item), pl.col("occurrence").is_in(uses))
    if seen.is_empty() and not _has_argument(correction, tables):
        return f"the verb never occurs with {correction.item}"
    return ""


def _translation(correction: Correction, tables: Tables) -> str:
    return _absent(*in_language(correction.item), tables)


def _link(correction: Correction, tables: Tables) -> str:
    if link_ends(tables, correction):
        return ""
    return _example(correction, tables) or f"no single verb stands at {correction.value}"


def _example(correction: Correction, tables: Tables) -> str:
    uses = uses_of(tables, correction.lang, correction.verb)
    absent = occurrence_at(correction.item, uses, tables) is None
    return f"the verb has no single example at {correction.item}" if absent else ""


def _senses(correction: Correction, tables: Tables) -> str:
    if correction.kind == "move" and (fault := _example(correction, tables)):
        return fault
    verb = correction.lang, correction.verb
    uses = with_senses(with_places(uses_of(tables, *verb), tables), tables)
    names = [getattr(correction, field) for field in sense_fields(correction)]
    if correction.kind == "split":
        made = sense_id(*verb, made_key(correction)) in uses["sense"]
        return "" if made else f"no sense of the verb is split off by {correction.value}"
    if correction.kind == "merge":
        # A merged sense is gone, so only its examples can tell that it was found.
        homes = {n if n in uses["sense"] else anchor_sense(n, correction, uses) for n in names}
        joined = len(homes - _made_after(correction, tables)) <= 1 and None not in homes
        return "" if joined else "one of the two senses is gone"
    lost = [name for name in names if find_sense(name, correction, uses) is None]
    return f"the verb has no sense {lost[0]}" if lost else ""


def _made_after(correction: Correction, tables: Tables) -> set[str]:
    """The senses that later corrections made, perhaps out of what this one joined."""
    later = dropwhile(lambda each: each.id != correction.id, in_force(tables, *REGROUPING))
    return {sense_id(each.lang, each.verb, made_key(each)) for each in later}


_CHECKS: dict[str, Callable[[Correction, Tables], str]] = {
    "functor": _functor,
    "status": _status,
    "translation": _translation,
    "link": _link,
}

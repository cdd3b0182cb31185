"""PDT-Vallex as a table with a slot in each row."""

import re
from collections import Counter
from functools import cache

from loaders.errors import InputError
from loaders.table import Table
from loaders.vallex import sources
from loaders.vallex.form_trees import read_notation
from loaders.vallex.records import (
    NO_FUNCTOR,
    STATUSES,
    EntryRecord,
    SlotRecord,
    Vallex,
    by_sense,
    make_slot,
)

COLUMNS = ("frame_id", "lemma", "functor", "status", "forms")


def read_pdt_table(table: Table) -> Vallex:
    unread: Counter[str] = Counter()
    frames: dict[tuple[str, str], list[SlotRecord]] = {}
    successors = {}
    slot_of = cache(read_slot)
    for line, cells in table.rows(*COLUMNS, "substituted_with"):
        frame, lemma, functor, status, forms, successor = cells
        if not (frame and lemma):
            raise InputError(table.path, line, "the row lacks its frame_id or lemma", "Fill it in.")
        if successor:
            successors[frame] = successor
            continue
        slots = frames.setdefault((frame, lemma), [])
        if functor not in ("", NO_FUNCTOR):
            slot, problems = slot_of(functor, status, forms)
            slots.append(slot)
            if problems:
                unread.update(problems)
    entries = [EntryRecord(frame, lemma, tuple(slots)) for (frame, lemma), slots in frames.items()]
    # Anyone may write a table with these columns; only PDT-Vallex has its ids.
    published = any(re.match(r"v-w\d+f\d", entry.id) for entry in entries)
    source = sources.PDT_VALLEX if published else sources.UNKNOWN
    return Vallex("PDT-Vallex table", source, by_sense(entries, successors), unread=unread)


def read_slot(functor: str, status: str, notation: str) -> tuple[SlotRecord, list[str]]:
    """A slot from its three cells, and what was not understood in them."""
    known = STATUSES.get(status.lower())
    problems = [] if known else [f"status {status!r}"]
    forms, words = [], []
    for text in filter(None, map(str.strip, notation.split(";"))):
        if reading := read_notation(text):
            forms += reading.forms
            words += reading.words
        else:
            problems.append(f"form {text!r}")
    return make_slot(functor.upper(), known or "optional", forms, words), problems

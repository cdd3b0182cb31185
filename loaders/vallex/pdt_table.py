"""PDT-Vallex as a table with a slot in each row."""

import re
from collections import Counter
from functools import cache

from loaders.errors import InputError
from loaders.table import TextTable
from loaders.vallex import sources
from loaders.vallex.form_trees import FormsAndWords, read_notation
from loaders.vallex.printed_forms import read_printed
from loaders.vallex.records import (
    NO_FUNCTOR,
    PHRASEMES,
    STATUSES,
    EntryRecord,
    Form,
    SlotRecord,
    Vallex,
    by_sense,
    make_slot,
)

COLUMNS = ("frame_id", "lemma", "functor", "status", "forms")

_PUBLISHED_ID = re.compile(r"v-w(\d|hs[ab]_)")
"""Anyone may write a table with these columns; only PDT-Vallex has such ids."""

_TAGS = re.compile(r".*[\d\[/$@].*")
"""What follows the colon in PDT-Vallex's own `ruka:S4`."""


def read_pdt_table(table: TextTable) -> Vallex:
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
            slot, problems = slot_of(functor, status, forms, bool(_PUBLISHED_ID.match(frame)))
            slots.append(slot)
            unread.update(problems)
    entries = [EntryRecord(frame, lemma, tuple(slots)) for (frame, lemma), slots in frames.items()]
    published = any(_PUBLISHED_ID.match(entry.id) for entry in entries)
    source = sources.PDT_VALLEX if published else sources.UNKNOWN
    return Vallex("PDT-Vallex table", source, by_sense(entries, successors), unread=unread)


def read_slot(
    functor: str, status: str, notation: str, published: bool = True
) -> tuple[SlotRecord, list[str]]:
    """A slot from its three cells, and what was not understood in them."""
    functor, known = functor.upper(), STATUSES.get(status.lower())
    problems = [] if known else [f"status {status!r}"]
    forms, words = [], []
    for text in filter(None, map(str.strip, notation.split(";"))):
        if reading := read_notation(text) if published else _read_handwritten(text, functor):
            forms += reading.forms
            words += reading.words
        else:
            problems.append(f"form {text!r}")
    return make_slot(functor, known or "optional", forms, words), problems


def _read_handwritten(text: str, functor: str) -> FormsAndWords | None:
    """Forms as the product prints them, or else in PDT-Vallex's notation."""
    written, _, asked = text.rpartition(":") if functor in PHRASEMES else (text, "", "")
    words = [word.strip() for word in asked.split(",") if word.strip()]
    if not written and len(words) == 1 and words[0].isalpha():
        # With no form, a phraseme's word may be an adverb or a caseless noun.
        return FormsAndWords([Form("", "Adv"), Form("", "")], words)
    printed = [read_printed(part.strip()) for part in written.split(",")]
    if all(printed) and not any(map(_TAGS.fullmatch, words)):
        return FormsAndWords([form for form in printed if form], words)
    reading = read_notation(text)
    # That notation takes any bare word for an adverb, a misspelt case included.
    bare_word = reading and reading.words and Form("", "Adv") in reading.forms
    return None if bare_word and functor not in PHRASEMES else reading

"""What every reader of a valency lexicon gives, whatever the file's format."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Status = Literal["obligatory", "optional", "alternative", "typical"]

STATUSES: dict[str, Status] = {
    "obl": "obligatory",
    "opt": "optional",
    "alt": "alternative",
    "typ": "typical",
}
STATUSES |= {status: status for status in STATUSES.values()}
CASES = {"1": "Nom", "2": "Gen", "3": "Dat", "4": "Acc", "5": "Voc", "6": "Loc", "7": "Ins"}
PHRASEMES = ("CPHR", "DPHR")
NO_FUNCTOR = "---"


class Form(NamedTuple):
    marker: str
    """A lower-case adposition or conjunction, its words joined by `_`; or nothing."""
    category: str
    """A UD case, `Fin`, `Inf`, `Ger`, `Quote`, `Adv`, or nothing for a noun in any case."""


USUAL = Form("*", "")
"""Whatever forms the slot's functor usually has."""


class SlotRecord(NamedTuple):
    functor: str
    """Empty in a lexicon that has no functors."""
    status: Status
    forms: tuple[Form, ...]
    words: tuple[str, ...] = ()
    """The words that a phraseme asks for."""


class EntryRecord(NamedTuple):
    id: str
    headword: str
    slots: tuple[SlotRecord, ...]
    revisions: int = 0
    """How many obsolete frames it replaced. A sense that is met often is revised often."""


class PairedSlot(NamedTuple):
    """A slot in a bilingual lexicon. The functor is empty where there is no counterpart."""

    entry: str
    headword: str
    functor: str


class VallexCredit(NamedTuple):
    """Whose lexicon it is. Anything unknown is empty."""

    lang: str = ""
    licence: str = ""
    citation: str = ""


@dataclass
class Vallex:
    """One file's content, which its reader fills."""

    format: str
    source: VallexCredit
    entries: list[EntryRecord] = field(default_factory=list)
    pairs: list[tuple[PairedSlot, PairedSlot]] = field(default_factory=list)
    """Czech slots with their English counterparts."""
    unread: Counter[str] = field(default_factory=Counter)
    """What was not understood and so left out, such as `form 'xyz'`, and how often."""


def make_slot(functor: str, status: Status, forms: list[Form], words: list[str]) -> SlotRecord:
    """A slot without repeats. One that names no form takes its functor's usual forms."""
    asked = dict.fromkeys(words) if functor in PHRASEMES else ()
    return SlotRecord(functor, status, tuple(dict.fromkeys(forms)) or (USUAL,), tuple(asked))


def marker_of(text: str) -> str:
    return "_".join(text.lower().split())


def by_sense(entries: list[EntryRecord], successors: Mapping[str, str]) -> list[EntryRecord]:
    """Each verb's entries by the lowest number (`f2`) among them and the frames they replaced.

    The senses met first were numbered first, and they are the common ones.
    """
    numbers: dict[str, float] = defaultdict(lambda: math.inf)
    revisions = Counter(heir for heirs in successors.values() for heir in heirs.split())
    for frame in (*successors, *(entry.id for entry in entries)):
        if numbered := re.search(r"f(\d{1,9})", frame):
            for heir in successors.get(frame, frame).split():
                numbers[heir] = min(numbers[heir], int(numbered[1]))
    entries = [entry._replace(revisions=revisions[entry.id]) for entry in entries]
    return sorted(entries, key=lambda entry: (entry.headword, numbers[entry.id]))

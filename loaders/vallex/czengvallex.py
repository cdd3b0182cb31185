"""CzEngVallex's pairs of Czech and English frames, as a table and as XML."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from loaders.errors import InputError
from loaders.table import TextTable
from loaders.vallex import sources
from loaders.vallex.records import NO_FUNCTOR, PairedSlot, Vallex

COLUMNS = ("cs_frame_id", "en_frame_id", "slots_cs_to_en")


def read_pairs_table(table: TextTable) -> Vallex:
    vallex = Vallex("CzEngVallex table", sources.CZENGVALLEX)
    for line, cells in table.rows(*COLUMNS, "cs_live_frame_id", "cs_lemma", "en_lemma"):
        cs_id, en_id, slots, live_id, cs_lemma, en_lemma = cells
        if not (cs_id and en_id):
            raise InputError(table.path, line, "the row lacks a frame's id", "Fill it in.")
        functors = []
        for pair in slots.split():
            czech, arrow, english = pair.partition("->")
            if arrow:
                functors.append((czech, english))
            else:
                vallex.unread[f"pair of slots {pair!r}"] += 1
        vallex.pairs += _pairs(live_id or cs_id, en_id, functors, cs_lemma, en_lemma)
    return vallex


def read_pairs_xml(root: Element) -> Vallex:
    vallex = Vallex("CzEngVallex XML", sources.CZENGVALLEX)
    for frame in root.iter("en_frame"):
        for pair in frame.iterfind("frame_pair"):
            cs_id, en_id = pair.get("cs_id"), frame.get("en_id")
            slots = pair.iterfind("slots/slot")
            functors = [(slot.get("cs_functor", ""), slot.get("en_functor", "")) for slot in slots]
            if cs_id and en_id:
                vallex.pairs += _pairs(cs_id, en_id, functors)
            else:
                vallex.unread["pair without a frame's id"] += 1
    return vallex


def _pairs(
    cs_id: str, en_id: str, functors: list[tuple[str, str]], cs_lemma: str = "", en_lemma: str = ""
) -> Iterator[tuple[PairedSlot, PairedSlot]]:
    """A pair of frames whose slots are not given is kept, as one pair with no functors."""
    en_verb = en_lemma.replace("_", " ")
    for pair in functors or [("", "")]:
        czech, english = ("" if functor == NO_FUNCTOR else functor for functor in pair)
        yield PairedSlot(cs_id, cs_lemma, czech), PairedSlot(en_id, en_verb, english)

"""How much of a corpus and of a Vallex find each other, counted as in Faryad's table 2.50."""

from collections.abc import Collection, Sequence

import networkx
import polars as pl

from lexicon.errors import LexiconError
from lexicon.frames.vallex.entries import verb_entries
from lexicon.frames.vallex.matching import Complement, align
from lexicon.frames.vallex.uses import gather_uses
from lexicon.storage.tables.values import Tables
from lexicon.wording import percent

Pair = tuple[str, str]


def match_rates(tables: Tables, lang: str) -> list[dict[str, object]]:
    """A row for the verbs, and one for their frames by each criterion.

    Frames and entries are counted only for the verbs that both sides have.
    """
    listed = tables.vallex_frames.filter(pl.col("lang") == lang)
    if listed.is_empty():
        raise LexiconError(
            f"The lexicon has no Vallex for {lang}, so there are no match rates. Add one with "
            f"valency project --vallex {lang}=FILE, or name a gold file to score the functors."
        )
    verbs = tables.verbs.filter(pl.col("lang") == lang)
    entries = verb_entries(tables.having(verbs=verbs))
    headwords = dict(listed.select("id", "headword").iter_rows())
    shared = {(verb, headwords[entry.id]) for verb, own in entries.items() for entry in own}
    placed, complete = set(), set()
    for verb, uses in gather_uses(tables, entries).by_verb.items():
        for frame, complements, _ in uses.values():
            for entry in entries[verb]:
                slots = align(complements, entry.slots, lang).slots
                if _all_placed(complements, slots):
                    placed.add((frame, entry.id))
                    empty = (slot for n, slot in enumerate(entry.slots, 1) if n not in slots)
                    if all(slot.status != "obligatory" for slot in empty):
                        complete.add((frame, entry.id))
    frames = tables.frames.filter(pl.col("verb").is_in(list(entries))).height
    senses = len({entry.id for own in entries.values() for entry in own})
    return [
        _row("verbs", shared, verbs.height, len(set(headwords.values()))),
        _row("frames, one to one", _one_to_one(complete), frames, senses),
        _row("frames, many to many", complete, frames, senses),
        _row("frames, allowing ellipsis", placed, frames, senses),
    ]


def _all_placed(complements: Sequence[Complement], slots: Sequence[int]) -> bool:
    return all(slot or each.adjunct for each, slot in zip(complements, slots, strict=True))


def _one_to_one(pairs: Collection[Pair]) -> list[Pair]:
    frames = {frame for frame, _ in pairs}
    partners = networkx.bipartite.maximum_matching(networkx.Graph(list(pairs)), frames)
    return [(frame, partners[frame]) for frame in frames if frame in partners]


def _row(what: str, pairs: Collection[Pair], extracted: int, listed: int) -> dict[str, object]:
    ours, theirs = (len({pair[side] for pair in pairs}) for side in (0, 1))
    return {
        "what": what,
        "extracted": extracted,
        "matched": ours,
        "percent": round(percent(ours, extracted), 1),
        "pairs": len(pairs),
        "vallex": listed,
        "vallex_matched": theirs,
        "vallex_percent": round(percent(theirs, listed), 1),
    }

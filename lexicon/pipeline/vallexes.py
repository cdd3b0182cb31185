"""A lexicographers' valency lexicon, as tables of ours."""

from collections import Counter
from collections.abc import Callable
from pathlib import Path

import polars as pl

from lexicon.languages.catalogue import language_of
from lexicon.model import join_form
from lexicon.storage.tables.values import Tables, from_rows, schema_of
from loaders.errors import InputError
from loaders.text import stem_of
from loaders.vallex import read_vallex
from loaders.vallex.records import EntryRecord, SlotRecord

_SHOWN_PROBLEMS = 3


def load_vallex(
    path: Path, lang: str | None, warn: Callable[[str], None], encoding: str | None = None
) -> Tables:
    """Only the Vallex tables are filled. The Vallex's id is the stem of its file's name."""
    vallex = read_vallex(path, encoding)
    lang = lang or vallex.source.lang
    if not lang:
        remedy = f"Name it, as in --vallex cs={path}."
        raise InputError(str(path), None, "the lexicon's language is not known", remedy)
    name = stem_of(path)
    entries = _identified(name, vallex.entries)
    repeated = Counter({"frame whose id is taken": len(set(vallex.entries)) - len(entries)})
    if unread := vallex.unread + repeated:
        warn(f"{path}: {_left_out(unread)}")
    _, licence, citation = vallex.source
    frames = (
        (key, name, lang, entry.id, entry.headword, entry.revisions)
        for key, entry in entries.items()
    )
    pairs = (
        (f"{name}/{number}", name, "cs", *czech, "en", *english)
        for number, (czech, english) in enumerate(dict.fromkeys(vallex.pairs), 1)
    )
    return Tables.empty().having(
        vallexes=from_rows("vallexes", [(name, lang, vallex.format, licence, citation)]),
        vallex_frames=from_rows("vallex_frames", frames),
        slots=_slot_table(entries, lang),
        slot_pairs=from_rows("slot_pairs", pairs),
    )


def credited(tables: Tables, licence: str, citation: str) -> Tables:
    """The tables with their Vallexes under this licence and citation, where either is given."""
    stated = {"licence": licence, "citation": citation}
    given = (pl.lit(text).alias(column) for column, text in stated.items() if text)
    return tables.having(vallexes=tables.vallexes.with_columns(given))


def _left_out(unread: Counter[str]) -> str:
    commonest = unread.most_common(_SHOWN_PROBLEMS)
    examples = ", ".join(f"{what[:60]} ({count}×)" for what, count in commonest)
    more = " and others" if len(unread) > _SHOWN_PROBLEMS else ""
    return f"{unread.total():,} not understood and left out: {examples}{more}."


def _identified(name: str, entries: list[EntryRecord]) -> dict[str, EntryRecord]:
    """The entries by their ids, each once."""
    headwords: dict[str, set[str]] = {}
    for entry in entries:
        headwords.setdefault(entry.id, set()).add(entry.headword)
    identified: dict[str, EntryRecord] = {}
    for entry in entries:
        shared = f"/{entry.headword}" if len(headwords[entry.id]) > 1 else ""
        identified.setdefault(f"{name}/{entry.id}{shared}", entry)
    return identified


def _slot_table(entries: dict[str, EntryRecord], lang: str) -> pl.DataFrame:
    """Lists are slow to put in a table, so each distinct slot is put there once."""
    kinds: dict[SlotRecord, int] = {}
    places = [
        (key, position, kinds.setdefault(slot, len(kinds)))
        for key, entry in entries.items()
        for position, slot in enumerate(entry.slots, 1)
    ]
    renamed = language_of(lang).vallex_cases
    contents = [
        (functor, status, [join_form(m, renamed.get(c, c)) for m, c in forms], words)
        for functor, status, forms, words in kinds
    ]
    columns = {name: schema_of("slots")[name] for name in SlotRecord._fields}
    placed = pl.DataFrame(places, {"frame": str, "position": int, "kind": int}, orient="row")
    return placed.hstack(
        pl.DataFrame(contents, columns, orient="row")[placed["kind"]]
    ).with_columns(id=pl.format("{}.{}", "frame", "position"))

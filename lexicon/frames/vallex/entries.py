"""The Vallex entries that a corpus's verbs may match, as plain values."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Literal, NamedTuple

import polars as pl

from lexicon.frames import parameters as p
from lexicon.languages.catalogue import language_of
from lexicon.storage.tables.values import Tables

PHRASEMES = ("CPHR", "DPHR")
"""The functors of a light verb's noun and of an idiom's fixed words."""

PLACES = ("LOC", "DIR", "DIR1", "DIR2", "DIR3")

VerbEntriesReads = Literal["occurrences", "verbs", "vallex_frames", "slots"]
EntriesByHeadwordReads = Literal["occurrences", "vallex_frames", "slots"]


class Slot(NamedTuple):
    """A row of the table `slots`."""

    functor: str
    status: str
    forms: tuple[str, ...]
    words: tuple[str, ...]

    @property
    def is_required(self) -> bool:
        """Whether it is obligatory, alone or as one of several."""
        return self.status in ("obligatory", "alternative")


class VallexEntry(NamedTuple):
    """One sense of a verb in a Vallex."""

    id: str
    slots: tuple[Slot, ...]
    """In the order of their positions."""
    prior: float
    """How likely the entry is before its slots are seen."""
    revisions: int = 0
    """How many obsolete frames it replaced."""


def entries_by_headword(
    tables: Tables[EntriesByHeadwordReads], verbs: pl.DataFrame | None = None
) -> dict[tuple[str, str], list[VallexEntry]]:
    """The entries, in order, of each `lang` and `verb` that has any; by default, of all that occur.

    Treebanks and Vallexes disagree on which verbs are reflexive and on Latin's u and v, so a
    headword that no Vallex has borrows the entries of one that differs in no more than that.
    """
    listed = tables.vallex_frames.select("lang", "headword").unique()
    verbs = tables.occurrences if verbs is None else verbs
    verbs = verbs.select("lang", "verb").unique().cast({"verb": pl.String})
    langs = listed["lang"].unique()
    own = verbs.join(listed.with_columns(verb="headword"), on=["lang", "verb"])
    borrowed = (
        verbs.join(own, on=["lang", "verb"], how="anti")
        .with_columns(plain=_plain("verb", langs))
        .join(listed.with_columns(plain=_plain("headword", langs)), on=["lang", "plain"])
    )
    return entries_under(tables, pl.concat([own, borrowed.select(own.columns)]))


def verb_entries(tables: Tables[VerbEntriesReads]) -> dict[str, list[VallexEntry]]:
    """The entries of the verbs that have any, by the verbs' ids."""
    listed = entries_by_headword(tables, tables.verbs.select("lang", verb="headword"))
    verbs = tables.verbs.select("id", "lang", "headword").iter_rows()
    return {verb: listed[lang, word] for verb, lang, word in verbs if (lang, word) in listed}


def entries_under(
    tables: Tables[Literal["vallex_frames", "slots"]], names: pl.DataFrame
) -> dict[tuple[str, str], list[VallexEntry]]:
    """For each `lang` and `verb`, the entries of each `headword` that stands beside it."""
    # Lexicographers put the commonest sense first.
    wanted = tables.vallex_frames.with_columns(
        rank=pl.int_range(1, pl.len() + 1).over("vallex", "headword")
    ).join(names, on=["lang", "headword"])
    slots = defaultdict(list)
    rows = tables.slots.filter(pl.col("frame").is_in(wanted["id"].implode())).sort("position")
    for entry, functor, status, forms, words in rows.select("frame", *Slot._fields).iter_rows():
        slots[entry].append(Slot(functor, status, tuple(forms), tuple(words)))
    entries = defaultdict(list)
    ordered = wanted.sort(pl.col("vallex").cast(pl.String), "headword", "rank")
    rows = ordered.select("lang", "verb", "id", "rank", "revisions")
    for lang, verb, entry, rank, revisions in rows.iter_rows():
        prior = rank**p.RANK_EXPONENT
        entries[lang, verb].append(VallexEntry(entry, tuple(slots[entry]), prior, revisions))
    return dict(entries)


def _plain(column: str, langs: Iterable[str]) -> pl.Expr:
    """A headword without what treebanks and Vallexes disagree on."""
    plain = without_reflexive(pl.col(column))
    for lang in langs:
        if letters := language_of(lang).equivalent_letters:
            spelt = plain.str.replace_many(dict(letters))
            plain = pl.when(pl.col("lang") == lang).then(spelt).otherwise(plain)
    return plain


def without_reflexive(headword: pl.Expr) -> pl.Expr:
    return headword.str.replace(r"^(sich|se) | (se|si|sa|się|sobie)$", "")

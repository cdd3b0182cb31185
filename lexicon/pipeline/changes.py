"""Change a stored lexicon: add sources, remove them, or revise a few verbs.

Each write opens the store, changes the sources, derives what they touch, and commits. After a small
change to a large lexicon, only the verbs that it touches are derived again, and the table
`unsettled` says so until the next whole derivation.
"""

from collections.abc import Collection, Iterable
from typing import NamedTuple

import polars as pl

from lexicon.pipeline import parameters as p
from lexicon.pipeline.corrected import CORPUS_KINDS, with_corrected_corpora
from lexicon.pipeline.derive import derive_lexicon
from lexicon.pipeline.partial import derive_verbs
from lexicon.pipeline.sources import refuse_namesake, with_sources, without_source
from lexicon.storage.graph.store import Store
from lexicon.storage.tables.excerpts import Headwords, among, headwords_of, without_rows
from lexicon.storage.tables.partitions import Partitions, Scratch
from lexicon.storage.tables.schema import OBSERVED, OF_CORPORA
from lexicon.storage.tables.values import Tables, from_rows
from lexicon.work import Workers, in_process


class Contents(NamedTuple):
    """What a lexicon holds after a change."""

    corpora: list[str]
    langs: list[str]
    verbs: int
    frames: int
    frame_pairs: int
    unsettled: bool


def add_sources(
    store: Store,
    new: Tables | Partitions,
    *,
    name_guessed: bool = False,
    workers: Workers = in_process,
) -> Contents:
    """Store the sources in `new`, each in place of any of its kind and name.

    A corpus whose name was only guessed from its files replaces no unrelated corpus.
    """
    with store.writing() as w:
        added = w.scratch.write_tables(new) if isinstance(new, Tables) else new
        if name_guessed:
            refuse_namesake(w.stored, added)
        sources = with_corrected_corpora(with_sources(w.stored, added, w.scratch), w.scratch)
        if _is_small_addition(w.stored, added):
            lexicon = _derive_corpora(w.stored, sources, _corpora(added), w.scratch)
        else:
            lexicon = derive_lexicon(sources, w.scratch, workers)
        w.commit(lexicon)
        return contents_of(lexicon)


def remove_source(
    store: Store, name: str, kind: str | None = None, workers: Workers = in_process
) -> Contents:
    """Drop a source, and all that rests on it alone. `kind` is needed if two share the name."""
    with store.writing() as w:
        sources = with_corrected_corpora(without_source(w.stored, name, kind, w.scratch), w.scratch)
        lexicon = derive_lexicon(sources, w.scratch, workers)
        w.commit(lexicon)
        return contents_of(lexicon)


def revised(
    old: Partitions, new: Partitions, verbs: Headwords, kinds: Collection[str], scratch: Scratch
) -> Partitions:
    """`new`, derived. It has other sense tags than `old`, or other corrections of some `kinds`.

    In a large lexicon, only the `verbs` that they bear on are derived again.
    """
    if not CORPUS_KINDS.isdisjoint(kinds):
        new = with_corrected_corpora(new, scratch)
    if not _is_large_and_derived(old):
        return derive_lexicon(new, scratch)
    if not verbs:
        return new
    new = _unsettled(new, "corrections", ["corrections"], scratch)
    return derive_verbs(old, new, verbs, kinds, scratch)


def _derive_corpora(
    old: Partitions, new: Partitions, names: list[str], scratch: Scratch
) -> Partitions:
    """`new`, with the verbs of the named corpora derived again."""
    both = pl.concat([old.scan("occurrences"), new.scan("occurrences")])
    touched = both.filter(pl.col("corpus").is_in(names)).collect()
    # A new corpus reuses the ids of the one that it replaces, but not its decisions.
    fillers = without_rows(new.of("fillers"), among("occurrence", touched["id"]), scratch)
    new = _unsettled(new.having(fillers=fillers), "corpus", names, scratch)
    # A replaced corpus may have the same occurrences as before, and they need their fillers again.
    return derive_verbs(old, new, headwords_of(touched.lazy()), ["occurrences"], scratch)


def _corpora(lexicon: Partitions) -> list[str]:
    return lexicon.read(["corpora"]).corpora["id"].to_list()


def _is_large_and_derived(lexicon: Partitions) -> bool:
    return lexicon.height("instances") == lexicon.height("occurrences") >= p.LARGE


def _is_small_addition(old: Partitions, new: Partitions) -> bool:
    """Whether `new` holds only corpora, with few occurrences, and replaces no large one."""
    if not new.height("corpora") or any(new.height(name) for name in {*OBSERVED} - {*OF_CORPORA}):
        return False
    names = [*_corpora(new), *old.read(["unsettled"]).unsettled.filter(kind="corpus")["id"]]
    theirs = old.scan("occurrences").select(pl.col("corpus").is_in(names).sum()).collect().item()
    unsettled = int(theirs) + new.height("occurrences")
    return _is_large_and_derived(old) and unsettled <= p.SMALL_SHARE * old.height("occurrences")


def _unsettled(
    lexicon: Partitions, kind: str, names: Iterable[str], scratch: Scratch
) -> Partitions:
    added = from_rows("unsettled", ((name, kind) for name in names))
    rows = pl.concat([lexicon.read(["unsettled"]).unsettled, added]).sort("id", "kind")
    return lexicon.having(
        unsettled=scratch.write_table("unsettled", rows.unique("id", keep="first"))
    )


def contents_of(lexicon: Partitions) -> Contents:
    return Contents(
        corpora=_corpora(lexicon),
        langs=sorted(lexicon.scan("sentences").select("lang").unique().collect()["lang"]),
        verbs=lexicon.height("verbs"),
        frames=lexicon.height("frames"),
        frame_pairs=lexicon.height("translations") // 2,
        unsettled=lexicon.height("unsettled") > 0,
    )

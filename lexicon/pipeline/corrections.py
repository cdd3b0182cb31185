"""Add corrections to a stored lexicon, undo them, and list them."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace

import polars as pl

from lexicon.corrections.corpora import link_ends
from lexicon.corrections.records import (
    Correction,
    Unapplied,
    dated,
    new_headwords,
    renamed,
    validated,
    verbs_named,
)
from lexicon.corrections.sense_edits import anchored
from lexicon.corrections.stored import correction_table, has_label, written
from lexicon.corrections.unapplied import NEEDED, unapplied
from lexicon.pipeline.changes import Revision, revise
from lexicon.pipeline.partial import within_reach
from lexicon.storage.graph.store import Store
from lexicon.storage.tables.values import Tables

_OF_SENSES = ("merge", "split", "gloss", "move", "checked")
"""The kinds of correction that change no frame and no functor."""


def add_corrections(store: Store, corrections: Iterable[Correction]) -> list[Unapplied]:
    """Store the corrections, all or none, and tell which of them have nothing to apply to."""
    given = [validated(each) for each in corrections]
    added: set[str] = set()

    def add(tables: Tables) -> pl.DataFrame:
        stored = written(tables)
        as_written = dict(tables.corrections.select("id", "written_senses").iter_rows())
        new = [_resolved(each, stored, as_written, tables) for each in given]
        added.update(each.id for each, _ in new)
        as_written |= {each.id: senses for each, senses in new}
        return correction_table([*stored, *(each for each, _ in new)], as_written)

    return [each for each in unapplied(_correct(store, add)) if each.correction.id in added]


def _resolved(
    correction: Correction, stored: list[Correction], as_written: dict[str, str], tables: Tables
) -> tuple[Correction, str]:
    """The correction with its senses' ids and a date, and how its author named the senses."""
    wording = f"{correction.item}\t{correction.value}"
    for old in stored:
        # A file may be applied twice, and a merge changes the numbers that the file goes by.
        same_verb = (old.kind, old.lang, old.verb) == (
            correction.kind,
            correction.lang,
            correction.verb,
        )
        if same_verb and wording in (as_written[old.id], f"{old.item}\t{old.value}"):
            credit = {name: getattr(correction, name) for name in ("author", "date", "note")}
            return replace(old, **{k: v for k, v in credit.items() if v}), as_written[old.id]
    found = anchored(correction, tables, renamed(correction, new_headwords(stored)).verb)
    return dated(found), wording if f"{found.item}\t{found.value}" != wording else ""


def undo_corrections(store: Store, which: Iterable[Correction | str]) -> int:
    """Take corrections back, each given as itself or by its id. Returns how many there were."""
    wanted = [each if isinstance(each, str) else validated(each) for each in which]
    undone: set[str] = set()

    def remove(tables: Tables) -> pl.DataFrame:
        stored = written(tables)
        as_written = dict(tables.corrections.select("id", "written_senses").iter_rows())
        ids = {
            each if isinstance(each, str) else _resolved(each, stored, as_written, tables)[0].id
            for each in wanted
        }
        undone.update(ids & as_written.keys())
        return correction_table((each for each in stored if each.id not in ids), as_written)

    _correct(store, remove)
    return len(undone)


def stored_corrections(store: Store) -> list[Correction]:
    """The lexicon's corrections, in the order in which they apply."""
    return written(store.read(["corrections"]))


def unapplied_corrections(store: Store) -> list[Unapplied]:
    """The lexicon's corrections that have nothing to apply to."""
    return unapplied(store.read(NEEDED)) if stored_corrections(store) else []


def _correct(store: Store, change: Callable[[Tables], pl.DataFrame]) -> Tables:
    def revised(old: Tables) -> Revision:
        new = old.having(corrections=change(old))
        changed = set(written(old)) ^ set(written(new))
        verbs = {*_verbs(changed, old), *_verbs(changed, new)}
        if functors := [_arguments(each, old) for each in changed if each.kind == "functor"]:
            verbs.update(within_reach(old, pl.concat(functors)).rows())
        return Revision(new, verbs, all(each.kind in _OF_SENSES for each in changed))

    return revise(store, revised)


def _arguments(correction: Correction, tables: Tables) -> pl.Series:
    """The ids of the arguments whose functor it sets."""
    verb = renamed(correction, new_headwords(written(tables))).verb
    frames = tables.frames.filter(lang=correction.lang, headword=verb)["id"]
    own = pl.col("frame").is_in(frames.implode())
    return tables.arguments.filter(own, has_label(correction.item.partition("=")[0]))["id"]


def _verbs(corrections: Collection[Correction], tables: Tables) -> Iterator[tuple[str, str]]:
    """The verbs whose entries these corrections bear on."""
    names = new_headwords(written(tables))
    for correction in corrections:
        for lang, verb in verbs_named(correction):
            yield from ((lang, verb), (lang, names.get((lang, verb), verb)))
        if correction.kind == "link" and (ends := link_ends(tables, renamed(correction, names))):
            links = pl.concat(
                tables[name].select("source", "target")
                for name in ("verb_links", "withdrawn_links")
            ).filter(pl.any_horizontal(pl.all().is_in([end for end in ends if end])))
            ids = [*links["source"], *links["target"], *filter(None, ends)]
            yield from tables.occurrences.filter(pl.col("id").is_in(ids))[["lang", "verb"]].rows()

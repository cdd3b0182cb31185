"""Add corrections to a stored lexicon, undo them, and list them."""

from collections.abc import Collection, Iterable
from dataclasses import replace

import polars as pl

from lexicon.corrections.records import (
    Correction,
    Unapplied,
    dated,
    new_headwords,
    renamed,
    validated,
)
from lexicon.corrections.sense_edits import anchored
from lexicon.corrections.stored import correction_table, has_label, written
from lexicon.corrections.unapplied import NEEDED, unapplied
from lexicon.pipeline.changes import revised
from lexicon.pipeline.corrected import verbs_in
from lexicon.pipeline.partial import within_reach
from lexicon.storage.graph.store import Store
from lexicon.storage.tables.excerpts import Headwords, of_verbs
from lexicon.storage.tables.partitions import Partitions, Scratch
from lexicon.storage.tables.values import Tables


def add_corrections(store: Store, corrections: Iterable[Correction]) -> list[Unapplied]:
    """Store the corrections, all or none, and tell which of them have nothing to apply to."""
    given = [validated(each) for each in corrections]
    with store.writing() as w:
        tables = _rows_for(w.stored, given)
        stored, as_written = written(tables), _as_written(tables)
        resolved = [_resolved(each, stored, as_written, tables) for each in given]
        added = [each for each, _ in resolved]
        as_written |= {each.id: senses for each, senses in resolved}
        lexicon = _corrected(w.stored, correction_table([*stored, *added], as_written), w.scratch)
        w.commit(lexicon)
        return unapplied(_rows_for(lexicon, added), only={each.id for each in added})


def _rows_for(lexicon: Partitions, corrections: Iterable[Correction]) -> Tables:
    return of_verbs(lexicon, verbs_in(lexicon, corrections)).tables()


def _as_written(tables: Tables) -> dict[str, str]:
    """For the id of each correction, how its author named the senses."""
    return dict(tables.corrections.select("id", "written_senses").iter_rows())


def _resolved(
    correction: Correction, stored: list[Correction], as_written: dict[str, str], tables: Tables
) -> tuple[Correction, str]:
    """The correction with its senses' ids and a date, and how its author named the senses."""
    subject = (correction.kind, correction.lang, correction.verb)
    wording = f"{correction.item}\t{correction.value}"
    for old in stored:
        # A file may be applied twice, and a merge changes the numbers that the file goes by.
        wordings = (as_written[old.id], f"{old.item}\t{old.value}")
        if (old.kind, old.lang, old.verb) == subject and wording in wordings:
            credit = {name: getattr(correction, name) for name in ("author", "date", "note")}
            return replace(old, **{k: v for k, v in credit.items() if v}), as_written[old.id]
    found = anchored(correction, tables, renamed(correction, new_headwords(stored)).verb)
    return dated(found), wording if f"{found.item}\t{found.value}" != wording else ""


def undo_corrections(store: Store, which: Iterable[Correction | str]) -> int:
    """Take corrections back, each given as itself or by its id. Returns how many there were."""
    wanted = [each if isinstance(each, str) else validated(each) for each in which]
    with store.writing() as w:
        tables = _rows_for(w.stored, (each for each in wanted if not isinstance(each, str)))
        stored, as_written = written(tables), _as_written(tables)
        ids = {
            each if isinstance(each, str) else _resolved(each, stored, as_written, tables)[0].id
            for each in wanted
        }
        kept = correction_table((each for each in stored if each.id not in ids), as_written)
        w.commit(_corrected(w.stored, kept, w.scratch))
    return len(ids & as_written.keys())


def stored_corrections(store: Store) -> list[Correction]:
    """The lexicon's corrections, in the order in which they apply."""
    return written(store.read(["corrections"]))


def unapplied_corrections(store: Store) -> list[Unapplied]:
    """The lexicon's corrections that have nothing to apply to."""
    return unapplied(store.read(NEEDED)) if stored_corrections(store) else []


def _corrected(old: Partitions, corrections: pl.DataFrame, scratch: Scratch) -> Partitions:
    """The lexicon with another table of corrections, and derived accordingly."""
    new = old.having(corrections=scratch.write_table("corrections", corrections))
    changed = set(written(old.read(["corrections"]))) ^ set(written(new.read(["corrections"])))
    verbs = verbs_in(old, changed) | verbs_in(new, changed)
    if functors := [each for each in changed if each.kind == "functor"]:
        verbs.update(_reached_by(functors, old))
    kinds = {each.kind for each in changed}
    return revised(old, new, verbs, kinds, scratch)


def _reached_by(functors: Collection[Correction], lexicon: Partitions) -> Headwords:
    """The verbs to which the functors that these corrections set may spread."""
    tables = lexicon.read(["corrections", "frames", "arguments", "correspondences"])
    names, ids = new_headwords(written(tables)), []
    for correction in functors:
        verb = renamed(correction, names).verb
        frames = tables.frames.filter(lang=correction.lang, headword=verb)["id"]
        own = pl.col("frame").is_in(frames.implode())
        ids.append(tables.arguments.filter(own, has_label(correction.item.partition("=")[0]))["id"])
    return within_reach(tables, pl.concat(ids))

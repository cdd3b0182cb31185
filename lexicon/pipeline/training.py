"""Add a user's sense tags to a lexicon, or remove them, and derive their verbs again."""

from collections.abc import Callable

import polars as pl

from lexicon.languages.codes import held_code
from lexicon.pipeline.changes import Revision, revise
from lexicon.senses.tags import as_stored, place_tags, tagged_occurrences
from lexicon.storage.graph.store import Store
from lexicon.storage.tables.values import Tables


def add_tags(store: Store, lang: str, tags: pl.DataFrame) -> pl.DataFrame:
    """Store the tags that are on verbs, in place of any earlier ones there, and return them."""
    placed = tags.clear()

    def added(old: Tables) -> pl.DataFrame:
        nonlocal placed
        placed = place_tags(old, _held(old, lang), tags)
        new = as_stored(placed)
        return pl.concat([old.sense_tags.join(new, on="id", how="anti"), new])

    _retag(store, added)
    return placed


def remove_tags(store: Store, lang: str, tags: pl.DataFrame | None) -> int:
    """Remove these tags or, given None, all of the language. Return how many there were."""
    removed = 0

    def kept(old: Tables) -> pl.DataFrame:
        nonlocal removed
        unwanted = old.sense_tags.filter(pl.col("lang") == _held(old, lang))
        if tags is not None:
            unwanted = unwanted.join(tags, on=["sent_id", "word", "tag"], how="semi")
        removed = unwanted.height
        return old.sense_tags.join(unwanted, on="id", how="anti")

    _retag(store, kept)
    return removed


def _retag(store: Store, new_tags: Callable[[Tables], pl.DataFrame]) -> None:
    def change(old: Tables) -> Revision:
        new = old.having(sense_tags=new_tags(old).sort("id"))
        before, after = (set(tagged_occurrences(each).iter_rows()) for each in (old, new))
        touched = {(lang, verb) for _, lang, verb, _ in before ^ after}
        return Revision(new, touched, senses_only=True)

    revise(store, change)


def _held(tables: Tables, lang: str) -> str:
    held = {*tables.sentences["lang"].unique(), *tables.sense_tags["lang"].unique()}
    return held_code(lang, sorted(held))

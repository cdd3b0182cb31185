"""Add a user's sense tags to a lexicon, or remove them, and derive their verbs again."""

import polars as pl

from lexicon.languages.codes import held_code
from lexicon.pipeline.changes import revised
from lexicon.senses.tags import as_stored, place_tags, tagged_occurrences
from lexicon.storage.graph.store import Store
from lexicon.storage.tables.excerpts import Excerpt
from lexicon.storage.tables.partitions import Partitions, Scratch
from lexicon.storage.tables.values import Tables


def add_tags(store: Store, lang: str, tags: pl.DataFrame) -> pl.DataFrame:
    """Store the tags that are on verbs, in place of any earlier ones there, and return them."""
    with store.writing() as w:
        tables = _sentences_of(w.stored, tags)
        placed = place_tags(tables, _held(w.stored, lang), tags)
        new = as_stored(placed)
        kept = tables.sense_tags.join(new, on="id", how="anti")
        w.commit(_retagged(w.stored, pl.concat([kept, new]), w.scratch))
    return placed


def remove_tags(store: Store, lang: str, tags: pl.DataFrame | None) -> int:
    """Remove these tags or, given None, all of the language. Return how many there were."""
    with store.writing() as w:
        stored = w.stored.read(["sense_tags"]).sense_tags
        unwanted = stored.filter(pl.col("lang") == _held(w.stored, lang))
        if tags is not None:
            unwanted = unwanted.join(tags, on=["sent_id", "word", "tag"], how="semi")
        w.commit(_retagged(w.stored, stored.join(unwanted, on="id", how="anti"), w.scratch))
    return unwanted.height


def _retagged(old: Partitions, tags: pl.DataFrame, scratch: Scratch) -> Partitions:
    """The lexicon with another table of tags, and derived accordingly."""
    tables = _sentences_of(old, pl.concat([old.read(["sense_tags"]).sense_tags, tags]))
    before = set(tagged_occurrences(tables).iter_rows())
    after = set(tagged_occurrences(tables.having(sense_tags=tags)).iter_rows())
    touched = {(lang, verb) for _, lang, verb, _ in before ^ after}
    new = old.having(sense_tags=scratch.write_table("sense_tags", tags))
    return revised(old, new, touched, (), scratch)


def _sentences_of(lexicon: Partitions, tags: pl.DataFrame) -> Tables:
    """The lexicon with only the sentences whose ids the tags name."""
    named = lexicon.scan("sentences").filter(pl.col("sent_id").is_in(tags["sent_id"].implode()))
    return Excerpt(lexicon, {"Sentence": named.select("id").collect()["id"]}).tables()


def _held(lexicon: Partitions, lang: str) -> str:
    langs = pl.concat(lexicon.scan(name).select("lang") for name in ("sentences", "sense_tags"))
    return held_code(lang, sorted(langs.unique().collect()["lang"]))

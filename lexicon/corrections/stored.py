"""Corrections in a lexicon's tables, and the verbs and examples that they name there."""

from collections.abc import Iterable, Mapping
from typing import Literal

import polars as pl

from lexicon.corrections.records import Correction, new_headwords, renamed, subject
from lexicon.storage.tables.values import Tables, schema_of


def written(tables: Tables) -> list[Correction]:
    """The corrections as their authors gave them, in order."""
    rows = tables.corrections.with_columns(verb="written_verb", item="written_item")
    return _records(rows)


def in_force(tables: Tables[Literal["corrections"]], *kinds: str) -> list[Correction]:
    """The corrections of these kinds, in order, with the headwords that their verbs have now."""
    return _records(tables.corrections.filter(pl.col("kind").is_in(kinds)))


def _records(rows: pl.DataFrame) -> list[Correction]:
    columns = rows.sort("position").select(Correction.__dataclass_fields__.keys())
    return [Correction(*row) for row in columns.iter_rows()]


def correction_table(
    corrections: Iterable[Correction], written_senses: Mapping[str, str]
) -> pl.DataFrame:
    """The table `corrections`. A later correction takes the place of one on the same subject."""
    corrections = list(corrections)
    names = new_headwords(corrections)
    latest = {subject(renamed(each, names)): each for each in corrections}
    names = new_headwords(latest.values())
    rows = [
        vars(renamed(each, names))
        | {"id": each.id, "position": position, "written_senses": written_senses.get(each.id, "")}
        | {"written_verb": each.verb, "written_item": each.item}
        for position, each in enumerate(latest.values(), 1)
    ]
    return pl.DataFrame(rows, schema_of("corrections"))


def uses_of(tables: Tables[Literal["occurrences"]], lang: str, verb: str) -> pl.DataFrame:
    """The verb's occurrences."""
    return tables.occurrences.filter(pl.col("lang") == lang, pl.col("verb") == verb)


def with_places(occurrences: pl.DataFrame, tables: Tables[Literal["sentences"]]) -> pl.DataFrame:
    """The occurrences, each with the `place` by which corrections name it: `news/s12#4`."""
    sentences = tables.sentences.select("sent_id", sentence="id")
    return occurrences.join(sentences, on="sentence", maintain_order="left").with_columns(
        place=pl.format("{}/{}#{}", "corpus", "sent_id", "word")
    )


def occurrence_at(
    place: str, occurrences: pl.DataFrame, tables: Tables[Literal["sentences"]]
) -> int | None:
    """The id of the one occurrence at this place. Its corpus may be left out if that is clear."""
    word = pl.col("word").cast(pl.String) == place.rpartition("#")[2]
    found = with_places(occurrences.filter(word), tables).filter(
        (pl.col("place") == place) | (pl.format("{}#{}", "sent_id", "word") == place)
    )
    return found["id"].item() if found.height == 1 else None


def has_label(label: str) -> pl.Expr:
    """Whether a dependent or an argument has this relation and form."""
    deprel, _, form = label.partition(":")
    return (pl.col("deprel") == deprel) & (pl.col("form") == form)

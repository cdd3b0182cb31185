"""Verb occurrences as annotation sees them, and what it says of them."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import polars as pl

from lexicon.frames.vallex.entries import PLACES, Slot
from lexicon.model import ACTANTS, split_form
from lexicon.storage.tables.values import Tables

_RELATIONS = {"Nom": "nsubj", "Acc": "obj", "Fin": "ccomp", "Quote": "ccomp", "Inf": "xcomp"}


class ClauseArgument(NamedTuple):
    """A dependent, or an argument of the frame that has none."""

    word: int
    """0 if it is not expressed."""
    position: int
    """0 for an adjunct."""
    deprel: str
    form: str
    lemma: str
    functor: str
    functor_source: str


class AnnotatedClause(NamedTuple):
    occurrence: int
    lang: str
    verb: str
    voice: str
    frame: str
    label: str
    sense: str
    phrase: str
    """The sense's label, if it is an idiom or a light verb."""
    vallex_entry: str
    fillers: tuple[ClauseArgument, ...]


class Participant(NamedTuple):
    """A functor of one clause, and the word that has it."""

    word: int
    """0 if it is not expressed."""
    deprel: str
    """As in the active voice."""
    functor: str
    source: str


class Analysis(NamedTuple):
    roles: list[Participant]
    entries: list[str]
    """The ids of the Vallex entries that it rests on, as in the table `vallex_frames`."""


Method = Callable[[AnnotatedClause], Analysis]


def read_clauses(tables: Tables, occurrences: pl.Series) -> Iterator[AnnotatedClause]:
    """The occurrences with these ids, in the order given."""
    wanted = occurrences.alias("occurrence").to_frame()
    instances = tables.instances.join(wanted, on="occurrence", how="semi")
    shapes = pl.col("deprel", "form")
    fillers = (
        tables.fillers.join(instances, on="occurrence")
        .join(tables.dependents.drop("word"), on=["occurrence", "slot"], how="left")
        .update(tables.arguments.select("frame", "position", shapes), on=["frame", "position"])
        .with_columns(pl.col("lemma").fill_null(""))
        .sort(pl.col("position") == 0, "position", "slot")
        .group_by("occurrence")
        .agg(ClauseArgument._fields)
    )
    phrase = pl.when(pl.col("kind") != "plain").then("label").fill_null("")
    rows = (
        instances.join(tables.occurrences, left_on="occurrence", right_on="id")
        .join(tables.frames.select("label", frame="id"), on="frame")
        .join(tables.sense_instances.drop("slots"), on="occurrence")
        .join(tables.senses.select(sense="id", phrase=phrase), on="sense")
        .select(AnnotatedClause._fields[:-1])
        .join(fillers, on="occurrence", how="left")
        .with_columns(pl.col(ClauseArgument._fields).fill_null([]))
    )
    own = len(AnnotatedClause._fields) - 1
    for row in wanted.join(rows, on="occurrence", maintain_order="left").iter_rows():
        # After the clause's own columns, each field of its fillers is a column of lists.
        arguments = tuple(map(ClauseArgument._make, zip(*row[own:], strict=True)))
        yield AnnotatedClause._make([*row[:own], arguments])


def is_needed(slot: Slot) -> bool:
    """Whether the slot gets an empty node if nothing fills it.

    A manner or a time may be obligatory too, but an adverb that fills it is not extracted.
    """
    return slot.status == "obligatory" and slot.functor in (*ACTANTS, *PLACES)


def unexpressed(slot: Slot, source: str) -> Participant:
    """The role of a slot that nothing fills, with the relation that its first form would have."""
    form = slot.forms[0] if slot.forms else "*"
    marker, category = split_form(form)
    if form == "*":
        deprel = {"ACT": "nsubj", "PAT": "obj"}.get(slot.functor, "obl")
    elif marker and category in ("Nom", "Acc"):
        deprel = "obl"
    else:
        deprel = _RELATIONS.get(category, "obl")
    return Participant(0, deprel, slot.functor, source)

"""A lexicon derived a few verbs at a time, against one derived at once."""

import polars as pl
import pytest

from lexicon.corrections.records import Correction
from lexicon.pipeline.changes import add_sources
from lexicon.pipeline.corrections import add_corrections, undo_corrections
from lexicon.pipeline.derive import derive
from lexicon.pipeline.stores import open_store
from lexicon.storage.tables.values import Tables
from tests.storage.samples import differing, write

pytestmark = pytest.mark.slow


@pytest.fixture
def store(tmp_path, monkeypatch, invented_tables):
    """The invented lexicon, taken for one that is too large to derive whole at every change."""
    monkeypatch.setattr("lexicon.pipeline.parameters.LARGE", 0)
    monkeypatch.setattr("lexicon.pipeline.parameters.SMALL_SHARE", 1)
    with open_store(str(tmp_path / "lexicon"), create=True) as opened:
        write(opened, invented_tables)
        yield opened


def inexact(store):
    """The tables that a whole derivation would change."""
    tables = store.read()
    return differing(tables, derive(tables)) - {"unsettled"}


def test_an_addition_counts_at_once_and_is_settled_later(store, invented_sources, invented_tables):
    others = (tables for name, tables in invented_sources.items() if name != "pair")
    write(store, derive(sum(others, Tables.empty())))
    assert add_sources(store, invented_sources["pair"]).unsettled
    added = store.read()
    assert added.unsettled.rows() == [("pair", "corpus")]
    exact = {"verbs", "frames", "instances", "translations", "correspondences"}
    assert not exact & differing(added, invented_tables)
    assert added.sense_instances.height == added.occurrences.height
    assert not add_sources(store, Tables.empty()).unsettled
    assert not differing(store.read(), invented_tables)


def test_a_corpus_that_is_built_again_changes_nothing(store, invented_sources):
    add_sources(store, invented_sources["pair"])
    assert not inexact(store)


def test_a_corrected_functor_spreads_as_in_a_whole_derivation(store, invented_tables):
    def corrected(tables):
        return tables.arguments.filter(functor="EFF").select("id", "lang", "functor_source")

    correction = Correction("functor", "de", "de0", "obj:Acc", "EFF")
    assert not add_corrections(store, [correction])
    tables = store.read()
    assert tables.unsettled.rows() == [("corrections", "corrections")]
    new = corrected(tables).join(corrected(invented_tables), on="id", how="anti")
    assert {("de", "manual"), ("pl", "projected")} <= set(new.drop("id").rows())
    assert corrected(tables).filter(lang="pl").equals(corrected(derive(tables)).filter(lang="pl"))
    assert tables.roles.filter(lang="pl", functor="EFF").height

    undo_corrections(store, [correction])
    tables = store.read()
    assert tables.arguments.filter(functor_source="manual").is_empty()
    assert corrected(tables).filter(lang="pl").equals(corrected(invented_tables).filter(lang="pl"))


def test_a_corrected_sense_is_as_in_a_whole_derivation(store, invented_tables):
    assert not add_corrections(store, [Correction("split", "de", "de0", "1", "obj:Acc")])
    tables = store.read()
    assert tables.senses.height > invented_tables.senses.height
    assert not inexact(store) & {"senses", "roles", "sense_instances", "realisations", "arguments"}
    own = pl.col("source").is_in(tables.senses.filter(headword="de0")["id"].implode())
    assert tables.meanings.filter(own).height
    assert tables.meanings.filter(own).equals(derive(tables).meanings.filter(own))


@pytest.mark.parametrize(
    "correction",
    [
        Correction("gloss", "de", "de0", "1", "a gloss"),
        Correction("checked", "de", "de0", "", "yes"),
        Correction("headword", "de", "de0", "", "anders"),
        Correction("status", "de", "de0", "obj:Acc", "adjunct"),
        Correction("translation", "de", "de0", "pl:pl0", "reject"),
        Correction("translation", "de", "de0", "pl:pl1", "accept"),
    ],
    ids=lambda each: f"{each.kind}-{each.value}",
)
def test_a_correction_applies_at_once_and_can_be_undone(correction, store, invented_tables):
    exact = {"verbs", "frames", "instances", "occurrences", "verb_links", "dependent_links"}
    assert not add_corrections(store, [correction])
    assert differing(store.read(), invented_tables) - {"corrections", "unsettled"}
    assert not inexact(store) & exact
    assert undo_corrections(store, [correction]) == 1
    assert not differing(store.read(), invented_tables) & {*exact, "senses"}


def test_a_gloss_changes_no_other_table(store, invented_tables):
    add_corrections(store, [Correction("gloss", "de", "de0", "1", "a gloss")])
    assert differing(store.read(), invented_tables) == {"senses", "corrections", "unsettled"}


def test_a_replaced_corpus_leaves_nothing_behind(store, invented_sources):
    old = invented_sources["pair"]
    renamed = pl.col("verb").cast(pl.String).replace("pl0", "nowy")
    add_sources(store, old.having(occurrences=old.occurrences.with_columns(renamed)))
    tables = store.read()
    assert tables.unsettled.height
    assert "pl0" not in tables.senses["headword"]
    assert not {"verbs", "frames", "instances"} & inexact(store)

"""A lexicon derived in shards, or a few verbs at a time, against one derived at once."""

from contextlib import contextmanager

import polars as pl
import pytest

from lexicon.corrections.records import Correction
from lexicon.pipeline.changes import add_sources
from lexicon.pipeline.corrections import add_corrections, undo_corrections
from lexicon.pipeline.derive import derive, run_stages
from lexicon.pipeline.scope import Scope
from lexicon.pipeline.verbs import with_verbs
from lexicon.storage.graph.store import Writing
from lexicon.storage.tables.partitions import scratch_folder
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.values import Tables
from tests.storage.samples import storable


class Memory:
    """The part of a store that changes use, with a real store's checks and without its files."""

    def __init__(self, tables):
        self.tables = storable(tables)

    @contextmanager
    def writing(self):
        with scratch_folder() as scratch:
            yield Writing(scratch.write_tables(self.tables), scratch, self._commit)

    def _commit(self, partitions):
        self.tables = storable(partitions.read())


def differing(ours, theirs):
    ours, theirs = storable(ours), storable(theirs)
    return [name for name in SCHEMA if not ours[name].equals(theirs[name])]


def test_shards_give_the_same_lexicon(invented_tables):
    sent = []

    def workers(function, shards):
        for shard in shards:
            sent.append(set(shard.tables.occurrences["lang"]))
            yield function(shard)

    scope = Scope(workers, worth_shards=0)
    sharded = run_stages(with_verbs(invented_tables.observed()), scope)
    assert not differing(sharded, invented_tables)
    assert {"pl"} in sent
    assert {"de", "pl"} in sent


@pytest.fixture
def large(monkeypatch):
    """Take the invented lexicon for one that is too large to derive whole at every change."""
    monkeypatch.setattr("lexicon.pipeline.changes.LARGE", 0)
    monkeypatch.setattr("lexicon.pipeline.changes.SMALL_SHARE", 1)


def test_an_addition_counts_at_once_and_is_settled_later(large, invented_sources, invented_tables):
    others = (tables for name, tables in invented_sources.items() if name != "pair")
    store = Memory(derive(sum(others, Tables.empty())))
    added = add_sources(store, invented_sources["pair"])
    assert added.unsettled.rows() == [("pair", "corpus")]
    exact = {"verbs", "frames", "instances", "translations", "correspondences"}
    assert not exact.intersection(differing(added, invented_tables))
    assert added.sense_instances.height == added.occurrences.height
    assert not differing(add_sources(store, Tables.empty()), invented_tables)


def test_a_corrected_functor_spreads_as_in_a_whole_derivation(large, invented_tables):
    def corrected(tables):
        return tables.arguments.filter(functor="EFF").select("id", "lang", "functor_source")

    store, correction = (
        Memory(invented_tables),
        Correction("functor", "de", "de0", "obj:Acc", "EFF"),
    )
    assert not add_corrections(store, [correction])
    assert store.tables.unsettled.rows() == [("corrections", "corrections")]
    new = corrected(store.tables).join(corrected(invented_tables), on="id", how="anti")
    assert {("de", "manual"), ("pl", "projected")} <= set(new.drop("id").rows())
    polish = (corrected(each).filter(lang="pl") for each in (store.tables, derive(store.tables)))
    assert next(polish).equals(next(polish))
    assert store.tables.roles.filter(lang="pl", functor="EFF").height

    undo_corrections(store, [correction])
    assert not store.tables.arguments.filter(pl.col("functor_source") == "manual").height
    assert (
        corrected(store.tables)
        .filter(lang="pl")
        .equals(corrected(invented_tables).filter(lang="pl"))
    )


def test_a_corrected_sense_is_as_in_a_whole_derivation(large, invented_tables):
    store = Memory(invented_tables)
    assert not add_corrections(store, [Correction("split", "de", "de0", "1", "obj:Acc")])
    assert store.tables.senses.height > invented_tables.senses.height
    inexact = set(differing(store.tables, derive(store.tables)))
    assert not inexact & {"senses", "roles", "sense_instances", "realisations", "arguments"}


def test_a_replaced_corpus_leaves_nothing_behind(large, invented_sources, invented_tables):
    old, store = invented_sources["pair"], Memory(invented_tables)
    renamed = pl.col("verb").cast(pl.String).replace("pl0", "nowy")
    add_sources(store, old.having(occurrences=old.occurrences.with_columns(renamed)))
    assert store.tables.unsettled.height
    assert "pl0" not in store.tables.senses["headword"]
    assert not {"verbs", "frames", "instances"} & {*differing(store.tables, derive(store.tables))}

"""A lexicon is the same however it is partitioned, and a write costs only what it replaces."""

import polars as pl
import pytest

from lexicon.errors import LexiconError
from lexicon.pipeline.stores import open_store
from lexicon.storage.graph import integrity
from lexicon.storage.graph.difference import Change
from lexicon.storage.graph.embedded import loading
from lexicon.storage.graph.layout import KINDS, NODES
from lexicon.storage.graph.rows import batches
from lexicon.storage.tables.partitions import Partitions, Scratch
from tests.storage.neo4j_graphs import graph_of, plain_graph, small
from tests.storage.samples import graph_in, holds, put, sample, scattered


@pytest.fixture
def scratch(tmp_path_factory):
    return Scratch(tmp_path_factory.mktemp("scratch"))


def commit(location, partitions):
    with open_store(str(location), create=True) as store, store.writing() as writing:
        writing.commit(partitions)


def rewritten(partitions, name, scratch, change):
    """With a change to the rows of one partition."""
    first, *others = partitions.of(name)
    return partitions.having(**{name: [*others, scratch.write(change(first.scan()))]})


def test_partitions_overlap_and_are_replaced_one_by_one(location, scratch):
    commit(location, old := scattered(small(1), scratch))
    assert holds(location, small(1))
    new = rewritten(old, "dependents", scratch, lambda rows: rows.with_columns(pl.col.word + 1))
    commit(location, new := rewritten(new, "translations", scratch, pl.LazyFrame.clear))
    assert holds(location, new.read())
    if "://" in location:
        assert plain_graph(location) == graph_of(new.read())


def test_rows_reach_the_graph_in_one_order(scratch):
    whole, parts = scratch.write_tables(sample(1)), scattered(sample(1), scratch)
    for kind in KINDS.values():
        [expected] = batches(whole.scan, kind, 100)
        assert pl.concat(batches(parts.scan, kind, 4)).equals(expected)


def test_an_index_that_is_loaded_in_steps_holds_the_tables(scratch, tmp_path, monkeypatch):
    monkeypatch.setattr(loading, "_BATCH", 4)
    monkeypatch.setattr(loading, "_ROWS_PER_OPENING", 100)
    commit(folder := tmp_path / "a [č]=1*", parts := scattered(sample(1), scratch))
    for name, found in graph_in(folder).items():
        [rows] = batches(parts.scan, loading.INDEXED[name], 100)
        assert found == sorted(map(repr, rows.rows()))


def test_a_stored_partition_is_not_written_again(tmp_path):
    def files():
        return {(path.name, path.stat().st_ino) for path in tmp_path.glob("tables/*")}

    put(tmp_path, small(1))
    before = files()
    with open_store(str(tmp_path)) as store, store.writing() as writing:
        [verbs] = writing.scratch.write_table("verbs", small(2).verbs)
        writing.commit(writing.stored.having(verbs=[verbs]))
        content = verbs.path.read_bytes()
    [(name, _)] = files() - before
    assert (tmp_path / "tables" / name).read_bytes() == content


def test_shared_partitions_are_not_compared(scratch):
    old = scattered(small(1), scratch)
    new = rewritten(old, "verbs", scratch, lambda rows: rows.with_columns(pl.col.count + 1))
    for name, files in new.files.items():
        for shared in {*files} & {*old.of(name)}:
            shared.path.unlink()
    change = Change(old, new)
    assert change.keeps_sources
    assert sorted(change.leads(NODES["Verb"])) == [*old.of("verbs")[0].scan().collect()["id"]]


def test_the_same_rows_in_other_partitions_are_no_difference(scratch):
    change = Change(scratch.write_tables(small(1)), scattered(small(1), scratch))
    assert change.keeps_sources
    assert not any(len(change.leads(kind)) for kind in KINDS.values())


@pytest.mark.parametrize("keys_at_once", [3, 100])
@pytest.mark.parametrize(
    ("name", "change", "flaw"),
    [
        ("verbs", pl.LazyFrame.clear, "frames has an unknown Verb"),
        ("instances", pl.LazyFrame.clear, "fillers has a row that belongs to none of instances"),
        ("dependents", lambda r: r.with_columns(pl.col.occurrence - 9), "none of occurrences"),
        ("meanings", lambda r: r.with_columns(target=pl.lit("?")), "has an unknown Sense"),
        ("verb_links", lambda r: pl.concat([r, r]), "verb_links has a repeated key"),
        ("filler_lexemes", lambda r: r.head(1).with_columns(id=pl.lit("Lexeme č'0")), "repeated"),
        ("verbs", lambda r: r.with_columns(lemma=pl.lit(None, pl.String)), "verbs has a null"),
        ("verbs", lambda r: r.drop("lemma"), "verbs has other columns"),
    ],
)
def test_a_flaw_in_one_partition_is_refused(name, change, flaw, keys_at_once, scratch, monkeypatch):
    monkeypatch.setattr(integrity, "_KEYS_AT_ONCE", keys_at_once)
    old = scattered(sample(1), scratch)
    with pytest.raises(LexiconError, match=flaw):
        integrity.check_storable(Change(old, rewritten(old, name, scratch, change)))


def test_a_partition_that_is_listed_twice_is_refused(scratch):
    old = scratch.write_tables(small(1))
    with pytest.raises(LexiconError, match="verbs has a repeated id"):
        integrity.check_storable(Change(old, old + Partitions({"verbs": old.of("verbs")})))

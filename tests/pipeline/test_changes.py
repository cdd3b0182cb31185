"""Adding, replacing and removing sources, on each store."""

import polars as pl
import pytest
from polars.testing import assert_frame_equal

from lexicon.errors import LexiconError
from lexicon.pipeline.changes import add_sources, remove_source
from lexicon.pipeline.derive import derive
from lexicon.pipeline.stores import open_store
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.values import Tables
from tests.storage.samples import write

pytestmark = pytest.mark.slow


@pytest.fixture
def store(location):
    with open_store(location, create=True) as opened:
        yield opened


def assert_same(ours, theirs):
    for name in SCHEMA:
        assert sorted(ours[name].rows()) == sorted(theirs[name].rows()), name


def test_the_order_of_loading_does_not_matter(store, invented_sources, invented_tables):
    for source in reversed(invented_sources.values()):
        add_sources(store, source)
    assert_same(store.read(), invented_tables)


def test_building_again_doubles_nothing(store, invented_sources, invented_tables):
    add_sources(store, sum(invented_sources.values(), Tables.empty()))
    add_sources(store, invented_sources["pair"] + invented_sources["cs-vallex"], name_guessed=True)
    assert_same(store.read(), invented_tables)


@pytest.mark.parametrize("name", ["triangle", "cs-vallex"])
def test_removing_a_source_is_like_never_adding_it(name, store, invented_sources):
    add_sources(store, sum(invented_sources.values(), Tables.empty()))
    remove_source(store, name)
    others = (tables for other, tables in invented_sources.items() if other != name)
    assert_same(store.read(), derive(sum(others, Tables.empty())))


def test_the_last_source_can_go_and_an_unknown_one_cannot(store, invented_sources):
    add_sources(store, invented_sources["pair"])
    with pytest.raises(LexiconError, match=r"nothing named 'pear'. It has: pair"):
        remove_source(store, "pear")
    remove_source(store, "pair")
    assert_same(store.read(), Tables.empty())


def test_a_guessed_name_does_not_replace_another_corpus(store, invented_sources):
    old = invented_sources["pair"]
    new = old.having(sentences=old.sentences.with_columns(text=pl.col("text") + " anew"))
    add_sources(store, old)
    with pytest.raises(LexiconError, match="--corpus pair"):
        add_sources(store, new, name_guessed=True)
    assert_frame_equal(store.read().sentences, old.sentences, check_row_order=False)
    add_sources(store, new)
    assert_frame_equal(store.read().sentences, new.sentences, check_row_order=False)


def test_a_name_that_two_sources_share_needs_a_kind(invented_sources, valency, tmp_path):
    corpus, vallex = invented_sources["pair"], invented_sources["cs-vallex"]
    namesake = vallex.having(
        vallexes=vallex.vallexes.with_columns(id=pl.lit("pair")),
        vallex_frames=vallex.vallex_frames.with_columns(vallex=pl.lit("pair")),
    )
    with open_store(str(tmp_path), create=True) as store:
        write(store, corpus + namesake)
        refusal = valency("remove", "pair", "--db", tmp_path, fails=True).stderr
        assert "--kind corpus or --kind vallex" in refusal
        valency("remove", "pair", "--kind", "corpus", "--db", tmp_path)
        left = store.read(["corpora", "vallexes"])
    assert (left.corpora.height, left.vallexes["id"].to_list()) == (0, ["pair"])

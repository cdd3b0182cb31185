"""After a small change the embedded index is patched, and must hold what a new one would."""

import re
import shutil

import pytest

from lexicon.pipeline.stores import open_store
from lexicon.storage.graph.embedded import engine
from lexicon.storage.graph.embedded.index import is_sound
from tests.conftest import ROOT
from tests.storage.samples import graph_in, holds, put, sample

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not engine.IS_RECENT, reason="this engine's index is never patched"),
]


def is_patched(folder):
    return any(folder.glob("index/*.wal"))


@pytest.fixture(scope="module")
def last():
    return sample(2, size=5)


@pytest.fixture(scope="module")
def patched(tmp_path_factory, last):
    folder = tmp_path_factory.mktemp("patched")
    for tables in (sample(0), sample(1, size=9), last):
        put(folder, tables)
    assert is_patched(folder)
    return folder


@pytest.fixture
def folder(patched, tmp_path):
    return shutil.copytree(patched, tmp_path / "copy")


def test_a_patched_index_equals_a_new_one(patched, last, tmp_path):
    put(tmp_path, last)
    assert not is_patched(tmp_path)
    assert graph_in(patched) == graph_in(tmp_path)


def test_a_patch_leaves_the_index_of_a_reader_as_it_is(folder):
    [index] = folder.glob("index/*.lbug")
    content, verbs = index.read_bytes(), "MATCH (v:Verb) RETURN v.id, v.count ORDER BY v.id"
    with engine.open_database(index) as database, index.open("rb") as file:
        before = engine.run(database, verbs, {}, 60)
        put(folder, sample(3))
        assert engine.run(database, verbs, {}, 60) == before
        assert file.read() == content
    assert is_sound(*folder.glob("index/patched-*.lbug"), thorough=True)
    assert holds(folder, sample(3))


def test_an_index_that_has_lost_its_patch_is_made_again(folder, last):
    next(folder.glob("index/*.wal")).unlink()
    assert holds(folder, last)


def test_a_settled_lexicon_gets_a_whole_index(folder, last):
    put(folder, last.having(unsettled=last.unsettled.clear()))
    assert not is_patched(folder)


def test_a_users_cypher_runs_on_a_whole_index(folder, last):
    with open_store(str(folder)) as store:
        found = store.cypher("MATCH (a)-[:IN_SENSE]->(b) RETURN a.id AS id", {}, 60)
    assert sorted(int(row["id"]) for row in found) == last.sense_instances["occurrence"].to_list()
    assert any(folder.glob("index/graph-*.lbug"))


def test_every_node_in_the_library_has_a_label():
    """Otherwise the engine may misread a patched index."""
    texts = [
        re.sub("//.*", "", path.read_text("utf-8")) for path in ROOT.glob("queries/**/*.cypher")
    ]
    assert texts
    for text in texts:
        for name in re.findall(r"(?<!\w)\((\w+)(?:\)|\s*\{)", text):
            assert re.search(rf"\({name}\s*:|AS {name}\b", text), text

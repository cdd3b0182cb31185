"""After a small change the embedded index is patched, and must hold what a new one would."""

import re
import shutil

import pytest

from lexicon.pipeline.stores import open_store
from lexicon.storage.graph.embedded import engine
from lexicon.storage.graph.embedded.loading import INDEXED
from lexicon.storage.graph.layout import NodeKind
from tests.conftest import ROOT
from tests.storage.samples import holds, put, sample

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not engine.IS_RECENT, reason="this engine's index is never patched"),
]


def graph_in(folder):
    """Every node and edge of the index, with its properties."""
    [index] = folder.glob("index/*.lbug")
    graph = {}
    with engine.open_database(index) as database:
        for name, kind in INDEXED.items():
            values = [f"x.`{each}`" for each in kind.properties]
            if isinstance(kind, NodeKind):
                text = f"MATCH (x:`{name}`) RETURN {', '.join(values)}"
            else:
                edge = f"(a:`{kind.source.label}`)-[x:`{name}`]->(b:`{kind.target.label}`)"
                text = f"MATCH {edge} RETURN {', '.join(['a.id', 'b.id', *values])}"
            graph[name] = sorted(map(repr, engine.run(database, text, {}, 60)))
    return graph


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

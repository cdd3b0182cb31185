"""The Python API, on each store."""

import os
from collections import Counter

import py2neo
import pytest

import lexicon
from lexicon.pipeline.stores import open_store


@pytest.fixture(scope="module")
def opened(demo_tables, module_location):
    with open_store(module_location, create=True) as store:
        store.update(lambda _: demo_tables)
    with lexicon.open_lexicon(module_location) as found:
        yield found


def test_every_offered_name_exists():
    assert [getattr(lexicon, name).__name__ for name in lexicon.__all__] == lexicon.__all__
    assert not hasattr(lexicon, "nothing")


def test_lookup_takes_one_language_or_several(opened):
    entries = opened.lookup("čekat", "cs", "de", via="en")
    assert entries == opened.lookup(" čekat", "CS", ["de"], via=["en"])
    assert entries[0].frame.label == "nsubj:Nom obl:na+Acc"
    assert {t.target.lang for t in opened.lookup("čekat", "cs")[0].translations} == {
        "de",
        "en",
        "sk",
    }


def test_translate_ranks_across_frames(opened):
    translations = opened.translate("wait", "en", "cs")
    assert translations[0].target.verb == "čekat"
    assert "obsluhovat" in {translation.target.verb for translation in translations}
    scores = [translation.score for translation in translations]
    assert scores == sorted(scores, reverse=True)


def test_queries(opened):
    rows = opened.query("frames-of-verb", lang="en", verb="wait")
    count = "MATCH (f:Frame {lang: 'en', headword: $verb}) RETURN count(f) AS frames"
    assert opened.cypher(count, {"verb": "wait"}) == [{"frames": len(rows)}]


def test_mistakes_are_lexicon_errors(opened, tmp_path):
    for mistake in (
        lambda: opened.lookup("nothing", "en"),
        lambda: opened.query("internal/corpora"),
        lambda: opened.cypher("CREATE (:Verb)"),
        lambda: lexicon.open_lexicon(tmp_path / "nothing"),
    ):
        with pytest.raises(lexicon.LexiconError):
            mistake()


def test_networkx_and_py2neo_hold_the_same_graph(opened, demo_tables):
    graph, subgraph = opened.to_networkx(), opened.to_py2neo()
    labels = Counter(label for _, label in graph.nodes(data="type"))
    types = Counter(kind for _, _, kind in graph.edges(data="type"))
    assert labels["Frame"] == demo_tables.frames.height
    assert types["TRANSLATES"] == demo_tables.translations.height
    assert Counter(label for node in subgraph.nodes for label in node.labels) == labels
    assert Counter(type(edge).__name__ for edge in subgraph.relationships) == types


@pytest.mark.parametrize("module_location", ["neo4j"], indirect=True)
def test_py2neo_reads_the_same_nodes_from_the_server(opened, module_location):
    server = py2neo.Graph(module_location, auth=("neo4j", os.environ["NEO4J_PASSWORD"]))
    try:
        theirs = {node["id"]: dict(node) for node in server.nodes.match("Frame")}
    finally:
        server.service.connector.close()
    ours = [node for node in opened.to_py2neo().nodes if node.has_label("Frame")]
    assert len(ours) == len(theirs) > 0
    assert all(dict(node).items() <= theirs[node["id"]].items() for node in ours)

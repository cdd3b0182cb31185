"""The Python API, on each store."""

import doctest
import os
import shutil
from collections import Counter

import py2neo
import pytest

import lexicon
from lexicon import api
from lexicon.dictionary.values import by_frame, by_sense, notebook
from lexicon.pipeline.stores import open_store
from tests.storage.samples import write


@pytest.fixture(scope="module")
def opened(demo_tables, module_location):
    with open_store(module_location, create=True) as store:
        write(store, demo_tables)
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


@pytest.mark.slow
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


@pytest.fixture
def own(demo_db, tmp_path):
    """A copy of the demo's lexicon that a test may correct."""
    with lexicon.open_lexicon(shutil.copytree(demo_db, tmp_path / "copy")) as found:
        yield found


@pytest.mark.slow
@pytest.mark.parametrize("module", [api, by_frame, by_sense, notebook], ids=lambda m: m.__name__)
def test_the_examples_in_docstrings_hold(module, own):
    names = {"lexicon": own, "Correction": lexicon.Correction}
    failed, attempted = doctest.testmod(module, extraglobs=names)
    assert attempted > failed == 0


@pytest.mark.slow
def test_a_file_of_corrections_shows_at_once_and_is_undone(own, tmp_path):
    def shown():
        [verb] = own.senses("čekat", "cs", "de")
        return {(t.target.label, t.evidence) for e in verb.senses for t in e.translations}

    file = tmp_path / "corrections.tsv"
    rows = ["kind lang verb item value", "translation cs čekat de:warten reject"]
    rows += ["translation cs čekat de:denken accept", "functor cs nikdy obj PAT"]
    file.write_text("\n".join(rows).replace(" ", "\t"), "utf-8")
    assert shown() == {("warten", "inferred")}
    assert [each.correction.verb for each in own.correct(file)] == ["nikdy"]
    assert shown() == {("denken", "manual")}
    best = own.translate("čekat", "cs", "de")[0]
    assert (best.target.verb, best.evidence, best.attested) == ("denken", "manual", False)
    assert own.corrections().to_polars().height == 3
    assert own.undo(own.corrections()) == 3
    assert shown() == {("warten", "inferred")}


def test_results_suit_a_notebook(opened):
    for results in (
        opened.senses("wait", "en"),
        opened.lookup("wait", "en"),
        opened.translate("wait", "en", "cs"),
        opened.explain("wait", "en"),
    ):
        assert len(repr(results)) < 100 * len(results)
        assert set(results.to_polars()["verb"]) == {"wait"}
        assert results._repr_html_().count("<tr>") == 1 + len(results.to_rows())
        assert ">wait<" in results[0]._repr_html_()


@pytest.mark.slow
def test_text_stays_text_in_a_notebook(opened):
    html = opened.cypher("RETURN $text AS `<i>`", {"text": "<script>"})._repr_html_()
    assert "&lt;script&gt;" in html
    assert "&lt;i&gt;" in html

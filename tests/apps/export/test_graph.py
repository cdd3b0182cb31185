import json
from collections import Counter

import networkx as nx
import pytest

from lexicon.apps.export.edition import GENERATOR
from lexicon.apps.export.graph import as_networkx
from tests.apps.export.hostile import CONTROLS, CORPUS, VERBS

pytestmark = pytest.mark.slow


@pytest.fixture
def export(valency, tmp_path):
    def run(db, *options):
        valency("export", "graph", "-o", tmp_path / "g.graphml", "--db", db, *options)
        return nx.read_graphml(tmp_path / "g.graphml", force_multigraph=True)

    return run


def types(graph):
    return Counter(kind for *_, kind in [*graph.nodes(data="type"), *graph.edges(data="type")])


def test_the_graph_has_the_rows_of_the_dictionary(demo):
    graph, tables = as_networkx(demo), demo.read()
    assert types(graph) == {
        "Verb": tables.verbs.height,
        **dict.fromkeys(("Frame", "HAS_FRAME"), tables.frames.height),
        **dict.fromkeys(("Argument", "HAS_ARGUMENT"), tables.arguments.height),
        "EXTENDS": tables.subframes.height,
        "TRANSLATES": tables.translations.height,
        "CORRESPONDS": tables.correspondences.height,
    }
    for source, target, count in tables.translations["source", "target", "count"].rows():
        assert graph[f"Frame:{source}"][f"Frame:{target}"][0]["count"] == count


def same(written, held):
    """GraphML has no lists, and networkx may read an empty string as absent."""
    written = {
        name.removeprefix(f"{held['type'].lower()}_"): v for name, v in written.items()
    } | written
    return all(
        (json.loads(written[name]) if isinstance(value, list) else written.get(name, "")) == value
        for name, value in held.items()
        if name != "id"
    )


@pytest.mark.parametrize("everything", [False, True])
def test_graphml_round_trips(export, demo, demo_db, everything):
    found = export(demo_db, *["--all"] * everything)
    expected = as_networkx(demo, everything=everything)
    assert types(found) == types(expected)
    assert ("Sentence" in types(found)) == everything
    for name, held in expected.nodes.items():
        assert same(found.nodes[name], held), held
    for edge, held in expected.edges.items():
        assert same(found.edges[edge], held), held
    assert found.graph["generator"] == GENERATOR
    assert "corpus demo (licence: MIT)" in found.graph["sources"]


def test_a_property_keeps_its_type_when_another_label_has_its_name(export, demo_db):
    graph = export(demo_db, "--all")
    words = {(node["type"], type(node["word"])) for node in graph.nodes.values() if "word" in node}
    assert words == {("Occurrence", int)}


def test_graphml_keeps_hostile_text(export, hostile_db):
    graph = export(hostile_db, "--all")
    assert {verb for _, verb in graph.nodes(data="headword")} > set(VERBS) - {CONTROLS}
    assert graph.nodes[f"Corpus:{CORPUS}"]["type"] == "Corpus"

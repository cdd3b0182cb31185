"""Traversal of the invented lexicon, checked against networkx."""

from itertools import pairwise

import networkx
import pytest

from lexicon.dictionary.lookup import Lookup, look_up_frames
from lexicon.dictionary.parameters import FRAME_BEAM, Limits

ROUTES = [("cs", "en"), ("cs", "en", "de"), ("en", "cs", "de", "pl")]


@pytest.fixture(scope="module", params=ROUTES, ids="-".join)
def traversal(request, invented_store):
    source, *via, target = request.param
    entries = look_up_frames(
        invented_store, Lookup(None, source, [target], via), Limits(min_score=0, examples=1)
    )
    # Without a named pivot, frames that have no direct link fall back on a longer route.
    translations = [t for entry in entries for t in entry.translations if list(t.via) == via]
    assert translations
    return request.param, entries, translations


def ends(graph, frames, lang):
    edges = graph.out_edges(frames, keys=True)
    return {b for _, b, key in edges if key == "TRANSLATES" and graph.nodes[b]["lang"] == lang}


def test_every_step_is_an_edge(traversal, invented_graph):
    route, _, translations = traversal
    for translation in translations:
        assert (translation.source.lang, *translation.via, translation.target.lang) == route
        assert translation.attested == (len(translation.path) == 1)
        assert all(a.target == b.source for a, b in pairwise(translation.path))
        for step in translation.path:
            if step.kind == "variant":
                assert step.source.verb == step.target.verb
            else:
                edge = invented_graph.edges[step.source.id, step.target.id, "TRANSLATES"]
                assert (step.count, step.probability) == (edge["count"], edge["probability"])


def test_what_networkx_reaches_is_found_unless_the_beam_is_full(traversal, invented_graph):
    route, entries, _ = traversal
    checked = 0
    for entry in entries:
        reached = {entry.frame.id}
        for lang in route[1:]:
            reached = ends(invented_graph, reached, lang)
        found = {translation.target.id for translation in entry.translations}
        assert len(found) <= FRAME_BEAM
        if len(route) <= 3 and len(ends(invented_graph, [entry.frame.id], route[1])) == 1:
            assert reached <= found or len(found) == FRAME_BEAM
        assert found or not reached or len(route) > 3
        checked += bool(reached)
    assert checked > 10


def test_arguments_follow_correspondences(traversal, invented_graph):
    _, _, translations = traversal
    links = networkx.subgraph_view(invented_graph, filter_edge=lambda *e: e[2] == "CORRESPONDS")
    crossing = 0
    for translation in translations:
        targets = [target for _, target in translation.arguments]
        assert len(set(targets)) == len(targets)
        for chain in translation.chains:
            for step, (a, b) in zip(translation.path, pairwise(chain), strict=True):
                ids = f"{step.source.id}.{a.position}", f"{step.target.id}.{b.position}"
                assert step.kind == "variant" or links.has_edge(*ids)
            crossing += chain[0].position != chain[-1].position
    assert crossing


def test_translations_come_best_first(traversal):
    for entry in traversal[1]:
        scores = [translation.score for translation in entry.translations]
        assert scores == sorted(scores, reverse=True)
        assert all(0 <= score <= 1 for score in scores)


def test_most_verbs_get_the_translation_that_was_planted(traversal):
    best = {}
    for translation in sorted(traversal[2], key=lambda translation: translation.score):
        best[translation.source.verb] = translation.target.verb
    common = [verb for verb in best if int(verb[2:]) < 6]
    assert sum(best[verb][2:] == verb[2:] for verb in common) > len(common) / 2


def test_examples_mark_the_verb_and_its_arguments(traversal):
    for entry in traversal[1]:
        [example] = entry.examples
        marked = {span.position: example.text[span.start : span.end] for span in example.spans}
        assert marked.pop(0) == entry.frame.verb
        assert sorted(marked) == [argument.position for argument in entry.frame.arguments]


def test_a_lookup_is_a_part_of_the_whole_dictionary(traversal, invented_store):
    (source, *via, target), entries, _ = traversal
    found = look_up_frames(
        invented_store, Lookup(f"{source}1", source, [target], via), Limits(examples=1, min_score=0)
    )
    assert found == [entry for entry in entries if entry.frame.verb == f"{source}1"]

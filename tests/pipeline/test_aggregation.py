"""The derived tables, against plain counting."""

from collections import Counter

import networkx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.errors import LexiconError
from lexicon.frames.pruning.subframes import nearest_subframes
from lexicon.model import frame_label
from lexicon.pipeline.corpus import corpus_name, language_pairs


def test_frames_count_their_occurrences(invented_tables):
    arguments = {}
    for row in invented_tables.dependents.iter_rows(named=True):
        arguments.setdefault(row["occurrence"], []).append(f"{row['deprel']}:{row['form']}")
    uses = invented_tables.occurrences.select("id", "lang", "verb").iter_rows()
    expected = Counter((lang, verb, frame_label(arguments[key])) for key, lang, verb in uses)
    frames = invented_tables.frames.select("lang", "headword", "label", "count").iter_rows()
    assert {tuple(frame): count for *frame, count in frames} == expected


def test_frame_pairs_carry_counts_and_probabilities_both_ways(invented_tables):
    frame = dict(invented_tables.instances.select("occurrence", "frame").iter_rows())
    lang = dict(invented_tables.frames.select("id", "lang").iter_rows())
    links = [(frame[a], frame[b]) for a, b, _ in invented_tables.verb_links.iter_rows()]
    counts = Counter(links + [pair[::-1] for pair in links])
    totals = Counter((a, lang[b]) for a, b in counts.elements())
    rows = invented_tables.translations.rows_by_key(["source", "target"], named=True, unique=True)
    assert rows.keys() == counts.keys()
    for (a, b), row in rows.items():
        there, back = totals[a, lang[b]], totals[b, lang[a]]
        shares = [row[key] for key in ("probability", "reverse_probability", "association")]
        n = counts[a, b]
        assert row["count"] == n
        assert shares == pytest.approx([n / there, n / back, 2 * n / (there + back)], abs=1e-4)
        mirrored = rows[b, a]["mapping"]
        assert all(mirrored[to - 1] == at for at, to in enumerate(row["mapping"], 1) if to)


@given(st.sets(st.frozensets(st.sampled_from(["nsubj", "obj", "obl:on", "obl:for", "ccomp"]))))
def test_the_hierarchy_is_the_transitive_reduction_of_inclusion(frames):
    graph = networkx.DiGraph()
    graph.add_nodes_from(map(frame_label, frames))
    graph.add_edges_from((frame_label(a), frame_label(b)) for a in frames for b in frames if b < a)
    nearest = nearest_subframes(graph)
    found = {(label, subframe) for label in nearest for subframe in nearest[label]}
    assert found == set(networkx.transitive_reduction(graph).edges)


@pytest.mark.parametrize(
    ("specs", "name"),
    [
        (["ud/en_pud-ud-test.conllu", "ud/cs_pud-ud-test.conllu.gz"], "cs+en_pud-ud-test"),
        (["cs=a/news.conllu", "en=b/news.conllu"], "cs+en_news"),
        (["cs=czech.conllu", "en=english.conllu"], "cs_czech+en_english"),
    ],
)
def test_a_corpus_is_named_after_its_files(specs, name):
    assert corpus_name(specs) == corpus_name(specs[::-1]) == name


def test_a_pivot_limits_the_pairs():
    assert language_pairs(["pl", "cs", "en"], None) == [("cs", "en"), ("cs", "pl"), ("en", "pl")]
    assert language_pairs(["pl", "cs", "en"], "en") == [("cs", "en"), ("en", "pl")]
    with pytest.raises(LexiconError, match="'fr' is not among"):
        language_pairs(["cs", "en"], "fr")

from itertools import product

import numpy as np
import polars as pl
import pytest
from polars.testing import assert_frame_equal

from lexicon.linking import parameters
from lexicon.linking.aligner.model import marginals
from lexicon.linking.aligner.schedule import align_words
from lexicon.linking.aligner.words import Side
from lexicon.linking.arrays import matches, sorted_with_order
from lexicon.pipeline.workers import start_workers
from lexicon.storage.tables.pieces import scan_pieces
from lexicon.storage.tables.treebank import words_at
from tests.linking.bitexts import bitext_of, invented, linked_lemmas, write

PAIRS = 400


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    left, right, truth = invented(PAIRS)
    return bitext_of(write(tmp_path_factory.mktemp("invented"), aa=left, bb=right)), truth


def align(bitext, **options):
    return scan_pieces(align_words(*bitext.vocabularies, bitext.pairs, **options)).collect()


def share_found(bitext, links, truth):
    links = links.filter(pl.col("score") > 0.5)
    lemmas = [words_at(treebank, links[side])["lemma"] for side, treebank in bitext.sides.items()]
    return sum(pair in truth for pair in zip(*lemmas, strict=True)) / (6 * PAIRS)


def test_learns_a_language_of_another_script_and_order(corpus):
    bitext, truth = corpus
    verbs, dependents = linked_lemmas(bitext)
    assert sum(pair in truth for pair in verbs) >= 0.98 * 2 * PAIRS
    # A quarter of the verbs swap their arguments, so equal relations would find three in four.
    assert sum(pair in truth for pair in dependents) >= 0.95 * 4 * PAIRS


def test_shards_learn_from_one_another(corpus):
    bitext, truth = corpus
    assert share_found(bitext, align(bitext, shard_cells=36 * PAIRS // 7), truth) > 0.9


def test_a_shard_that_knows_little_does_not_take_its_words_for_unlinkable(corpus, monkeypatch):
    bitext, truth = corpus
    monkeypatch.setattr(parameters, "FIRST_SHARD_SHARE", 0.2)
    monkeypatch.setattr(parameters, "ROUNDS_TO_SHARE", 0)
    assert share_found(bitext, align(bitext, shard_cells=36 * PAIRS // 5), truth) > 0.8


@pytest.mark.slow
def test_links_are_the_same_in_any_number_of_processes(corpus):
    bitext, _ = corpus
    with start_workers(2) as workers:
        shared_out = align(bitext, workers=workers, shard_cells=3000)
    assert_frame_equal(shared_out, align(bitext, shard_cells=3000), check_exact=True)


def test_a_repeated_sentence_does_not_confirm_its_own_links(tmp_path):
    left, right, _ = invented(20)
    once = align(bitext_of(write(tmp_path, aa=left, bb=right)))
    often = align(bitext_of(write(tmp_path, aa=left * 5, bb=right * 5)))
    assert often["score"].sum() == pytest.approx(5 * once["score"].sum(), rel=0.01)
    assert (often["score"] > 0.9).sum() == pytest.approx(5 * (once["score"] > 0.9).sum(), abs=10)


def test_names_are_found_across_scripts(tmp_path):
    english = "Boris PROPN 2 nsubj; follows VERB 0 root; Tamara PROPN 2 obj"
    russian = "Тамара PROPN 2 nsubj; ведёт VERB 0 root; Бориса=борис PROPN 2 obj"
    _, dependents = linked_lemmas(bitext_of(write(tmp_path, en=[english], ru=[russian])))
    assert dependents == [("boris", "борис"), ("tamara", "тамара")]


def test_forms_stand_in_for_missing_lemmas(tmp_path):
    left = "Boris=_ PROPN 2 nsubj; follows VERB 0 root; Tamara=_ PROPN 2 obj"
    right = "Tamara=_ PROPN 2 nsubj; leads VERB 0 root; Boris=_ PROPN 2 obj"
    links = align(bitext_of(write(tmp_path, aa=[left], bb=[right]))).filter(pl.col("score") > 0.5)
    assert links.select(pl.col("source", "target") % 8192).rows() == [(1, 3), (2, 2), (3, 1)]


def test_an_endless_sentence_is_cut_short_but_keeps_its_verb(tmp_path):
    size = parameters.MOST_WORDS + 100
    tree = f"very ADJ {size} dep; " * (size - 1) + "goes VERB 0 root"
    bitext = bitext_of(write(tmp_path, aa=[tree], bb=["geht VERB 0 root"]))
    kept = Side(bitext.vocabularies[0], bitext.pairs["source"], np.ones(1, int)).words(np.arange(1))
    assert (kept.key % 8192).tolist() == [*range(1, parameters.MOST_WORDS), size]


def test_marginals_are_close_to_those_of_all_matchings():
    odds = np.random.default_rng(0).normal(-1, 2, (1, 3, 4)).astype(np.float32)
    exact, total = np.zeros((3, 4)), 0
    for partners in product([None, *range(4)], repeat=3):
        links = [(row, column) for row, column in enumerate(partners) if column is not None]
        if len({column for _, column in links}) == len(links):
            total += (weight := np.exp(sum(odds[0][link] for link in links)))
            for link in links:
                exact[link] += weight
    assert marginals(odds)[0] == pytest.approx(exact / total, abs=0.05)


@pytest.mark.parametrize("bits", [3, 35, 59])
def test_sorts_codes_of_any_width_stably(bits):
    codes = np.random.default_rng(0).integers(0, 9, 500) * (1 << bits) // 7
    ordered, order = sorted_with_order(codes)
    assert order.tolist() == np.argsort(codes, kind="stable").tolist()
    assert ordered.tolist() == sorted(codes)


@pytest.mark.parametrize("known", [[], [5, 1 << 19, 1 << 40]])
def test_matches_are_exact_though_values_end_alike(known):
    asked = np.array([1 << 40, 0, 5 + (1 << 19), 5, 1 << 20, 5, -1])
    found, places = matches(np.array(known, np.int64), asked)
    assert sorted(found) == [n for n, value in enumerate(asked) if value in known]
    assert [known[place] for place in places] == asked[found].tolist()

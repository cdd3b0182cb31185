"""Sentences that are aligned, grouped or rejected by their words. The languages are invented."""

import random
from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.errors import LexiconError
from lexicon.linking.pairing.path import Band, best_path
from lexicon.linking.parameters import GAP_GOES_ON, GAP_OPENS, STEPS
from lexicon.model import KEYS_PER_SENTENCE
from tests.extraction.notation import conllu_of
from tests.linking.bitexts import bitext_of, linked_lemmas

pytestmark = pytest.mark.slow

SCRIPTS = ("abdefgiklmnoprstuvz", "აბგდევზთიკლმნოპრსტუ")


def story(count, seed=0):
    """Sentences as lists of meanings, of which the first is a verb."""
    rng = random.Random(seed)
    return [
        [rng.randrange(20), *rng.sample(range(20, 120), rng.randint(3, 14))] for _ in range(count)
    ]


def word(meaning, script):
    return "".join(random.Random(f"{meaning}{script}").choices(script, k=3 + meaning % 5))


def tree(meanings, script):
    first, *rest = ((word(each, script), "VERB" if each < 20 else "NOUN") for each in meanings)
    others = (f"{form} {tag} 1 {'conj' if tag == 'VERB' else 'nmod'}" for form, tag in rest)
    return "; ".join([f"{first[0]} {first[1]} 0 root", *others])


def write(folder, left, right, ids=str):
    for lang, sentences, script in zip(("de", "ka"), (left, right), SCRIPTS, strict=True):
        trees = (conllu_of(tree(each, script), str(n)) for n, each in enumerate(sentences, 1))
        lines = "".join(trees).splitlines(keepends=True)
        text = "".join(line for line in lines if ids or not line.startswith("# sent_id"))
        (folder / f"{lang}.conllu").write_text(text, encoding="utf-8")
    return [str(folder)]


def positions(bitext):
    left, right = (
        (bitext.pairs[side] - treebank.sentences["id"][0]) // KEYS_PER_SENTENCE
        for side, treebank in bitext.sides.items()
    )
    return list(zip(left, right, strict=True))


@pytest.mark.parametrize("ids", [str, None])
def test_dropped_split_and_joined_sentences_are_realigned(tmp_path, ids):
    left, right, expected = story(150), [], []
    for n, sentence in enumerate(left):
        if n == 90:
            right[-1] = right[-1] + sentence
            expected.append((n, len(right) - 1))
        elif n not in (20, 120):
            for half in (sentence[:3], sentence[3:]) if n == 50 else (sentence,):
                expected.append((n, len(right)))
                right.append(half)
    bitext = bitext_of(write(tmp_path, left, right, ids))
    assert positions(bitext) == expected
    assert bitext.pairs["group"].n_unique() == len(expected) - 2


def test_a_slip_is_found_though_the_counts_agree(tmp_path):
    left = story(150)
    right = [*left[:40], *left[41:100], story(1, seed=9)[0], *left[100:]]
    slipped = [(n, n - (40 < n < 100)) for n in range(150) if n != 40]
    assert positions(bitext_of(write(tmp_path, left, right))) == slipped


def test_a_long_passage_without_translation_is_passed_over(tmp_path):
    left = story(260)
    bitext = bitext_of(write(tmp_path, left, left[:100] + left[160:]))
    assert positions(bitext) == [(n, n - 60 * (n > 100)) for n in [*range(100), *range(160, 260)]]


def test_unrelated_texts_are_not_aligned(tmp_path):
    with pytest.raises(LexiconError, match="too little to align"):
        bitext_of(write(tmp_path, story(80), story(90, seed=1), None))


@pytest.fixture(scope="module")
def swapped(tmp_path_factory):
    """A corpus in which every tenth translation has changed places with another."""
    left = story(300)
    right = [left[(n + 150) % 300 if n % 10 == 0 else n] for n in range(300)]
    return write(tmp_path_factory.mktemp("swapped"), left, right)


def test_pairs_that_are_no_translations_give_no_links(swapped):
    truth = {tuple(word(verb, script) for script in SCRIPTS) for verb in range(20)}
    trusting, judging = (
        linked_lemmas(bitext_of(swapped, reject_pairs=it))[0] for it in (False, True)
    )
    assert sum(pair not in truth for pair in trusting) >= 5
    assert sum(pair not in truth for pair in judging) <= 1
    assert sum(pair in truth for pair in judging) >= 265


def test_check_shows_the_most_doubtful_pairs(valency, swapped):
    lines = valency("check", *swapped, "--doubtful", "3").stdout.splitlines()
    assert "de-ka: 300 sentence pairs, by sent_id" in lines
    assert sum("and gives no links" in line for line in lines) == 3
    shown = [int(line.split()[1].rstrip(":")) for line in lines if line.startswith("  ka ")]
    assert [number % 10 for number in shown] == [1, 1, 1]


def test_a_clean_corpus_loses_no_pair(tmp_path):
    assert bitext_of(write(tmp_path, story(200), story(200))).rejected.is_empty()


def test_a_lone_wrong_pair_is_found(tmp_path):
    left = story(200)
    right = [*left[:70], [19, *range(20, 60)], *left[71:]]
    assert bitext_of(write(tmp_path, left, right)).rejected.to_list() == [70]


def test_the_parts_of_a_translation_share_their_original(tmp_path):
    def part(name, tree):
        return f"# parallel_id = toy/{name}\n" + conllu_of(tree, name)

    (tmp_path / "en.conllu").write_text(
        part("1", "Cats NOUN 2 nsubj; chase VERB 0 root; mice NOUN 2 obj; and CCONJ 6 cc;"
             "dogs NOUN 6 nsubj; bury VERB 2 conj; bones NOUN 6 obj")
    )  # fmt: skip
    (tmp_path / "de.conllu").write_text(
        part("1/part1", "Katzen NOUN 2 nsubj; jagen VERB 0 root; Ratten NOUN 2 obj")
        + part("1/part2", "Hunde NOUN 2 nsubj; vergraben VERB 0 root; Knochen NOUN 2 obj")
    )
    expected = [("jagen", "chase"), ("vergraben", "bury")]
    assert linked_lemmas(bitext_of([str(tmp_path)]))[0] == expected
    assert linked_lemmas(bitext_of([str(tmp_path)], scorers={"order": 1}))[0] == expected


@given(st.integers(1, 6), st.integers(1, 6), st.integers(0, 1000))
def test_the_path_is_the_best_of_all(m, n, seed):
    gains = np.random.default_rng(seed).normal(-2, 7, (len(STEPS), m, n))

    @cache
    def best(i, j):
        options = [
            best(i - a, j - b) + prior + gain[i - 1, j - 1]
            for ((a, b), prior), gain in zip(STEPS.items(), gains, strict=True)
            if a <= i and b <= j
        ]
        options += [best(i - k, j) + GAP_OPENS + k * GAP_GOES_ON for k in range(1, i + 1)]
        options += [best(i, j - k) + GAP_OPENS + k * GAP_GOES_ON for k in range(1, j + 1)]
        return max(options, default=0)

    band = Band.around(np.array([0, m]), np.array([0, n]), 9)
    path = best_path(band, lambda rows, columns, _: list(gains[:, rows][:, :, columns]))
    points = list(zip(path.sources, path.targets, strict=True))
    walked = 0
    for (i, j), (a, b) in zip(points[1:], np.diff(points, axis=0).tolist(), strict=True):
        if a and b:
            walked += STEPS[a, b] + gains[list(STEPS).index((a, b)), i - 1, j - 1]
        else:
            walked += GAP_OPENS + (a + b) * GAP_GOES_ON
    assert walked == pytest.approx(path.score) == pytest.approx(best(m, n))

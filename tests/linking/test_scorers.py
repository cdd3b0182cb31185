import sys

import numpy as np
import pytest

from lexicon.apps.demo import TREEBANKS
from lexicon.errors import LexiconError
from lexicon.linking.candidates import verb_candidates
from lexicon.linking.corpus import link_tables
from lexicon.linking.encoder import mutual_choice
from lexicon.linking.scorers import BY_NAME, scored
from lexicon.linking.settings import SCORERS, LinkingSettings
from tests.linking.bitexts import bitext_of, linked_lemmas, write

ENGLISH = "Eva PROPN 2 nsubj; telephones VERB 0 root; and CCONJ 4 cc; dances VERB 2 conj"
CZECH = "Eva PROPN 2 nsubj; tancuje VERB 0 root; a CCONJ 4 cc; telefonuje VERB 2 conj"
IN_ORDER = [("tancuje", "telephones"), ("telefonuje", "dances")]
CROSSED = [("tancuje", "dances"), ("telefonuje", "telephones")]


@pytest.fixture
def specs(tmp_path):
    return write(tmp_path, cs=[CZECH], en=[ENGLISH])


@pytest.fixture
def pharaoh(tmp_path):
    def file(line):
        path = tmp_path / f"{line}.txt"
        path.write_text(line + "\n")
        return path

    return file


@pytest.fixture(scope="module")
def demo_links():
    return linked_lemmas(bitext_of([f"{lang}={TREEBANKS[lang]}" for lang in ("cs", "en")]))


def test_every_scorer_can_be_chosen():
    assert tuple(BY_NAME) == SCORERS


@pytest.mark.parametrize(
    ("scorers", "verbs"),
    [
        ({"order": 1}, IN_ORDER),
        ({"structure": 1}, IN_ORDER),
        ({"spelling": 1}, CROSSED),
        ({"order": 1, "spelling": 1}, IN_ORDER),
        ({"order": 0.1, "spelling": 1}, CROSSED),
    ],
)
def test_the_weights_decide(specs, scorers, verbs):
    assert linked_lemmas(bitext_of(specs, scorers=scorers, verb_threshold=0.3))[0] == verbs


def test_structure_is_the_mean_of_six_agreements(specs):
    bitext = bitext_of(specs)
    scores = scored(bitext, verb_candidates(bitext, bitext.pairs), ["structure"])["structure"]
    # Of a root and a conjunct, the words and their parents are 2 apart, depths and children 1.
    unlike = (0 + 0 + 1 / 3 + 1 / 3 + 1 / 2 + 1 / 2) / 6
    assert scores.to_list() == pytest.approx([1, unlike, unlike, 1])


def test_a_link_must_pass_its_threshold(specs):
    verbs, _ = linked_lemmas(bitext_of(specs, scorers={"spelling": 1}, verb_threshold=0.48))
    assert verbs == [("telefonuje", "telephones")]


@pytest.mark.parametrize(("line", "verbs"), [("1-1 3-3", IN_ORDER), ("1-3 3-1", CROSSED)])
def test_a_given_alignment_outweighs_the_model(specs, pharaoh, line, verbs):
    assert linked_lemmas(bitext_of(specs, {("cs", "en"): pharaoh(line)}))[0] == verbs


def test_an_alignment_may_run_either_way(specs, pharaoh):
    bitext = bitext_of(specs, {("en", "cs"): pharaoh("1-3")}, scorers={"alignment": 1})
    assert linked_lemmas(bitext)[0] == [("telefonuje", "telephones")]


def test_a_link_of_one_direction_scores_half(specs, pharaoh):
    files = {("cs", "en"): pharaoh("1-3 3-1"), ("en", "cs"): pharaoh("1-3")}
    verbs, _ = link_tables(bitext_of(specs, files, scorers={"alignment": 1}))
    assert verbs["score"].to_list() == [0.5, 1]


def test_an_alignment_is_neither_missing_nor_ignored(specs, pharaoh):
    with pytest.raises(LexiconError, match="--alignment cs-en=FILE"):
        link_tables(bitext_of(specs, scorers={"alignment": 1}))
    with pytest.raises(LexiconError, match="would not be used"):
        link_tables(bitext_of(specs, {("cs", "en"): pharaoh("1-1")}, scorers={"model": 1}))
    with pytest.raises(LexiconError, match="cs-de, which is not linked"):
        bitext_of(specs, {("cs", "de"): pharaoh("1-1")})


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"scorers": {"magic": 1}}, "no scorer 'magic'"),
        ({"scorers": {"model": -1}}, "negative"),
        ({"scorers": {"model": 0}}, "needs a scorer"),
        ({"verb_threshold": 1}, "less than 1"),
    ],
)
def test_refuses_senseless_settings(settings, message):
    with pytest.raises(LexiconError, match=message):
        LinkingSettings(**settings)


@pytest.mark.parametrize("name", ["model", "order", "structure", "spelling"])
def test_a_language_without_verbs_gets_no_links(tmp_path, name):
    specs = write(tmp_path, cs=["Ano INTJ 0 root"], en=[ENGLISH])
    assert linked_lemmas(bitext_of(specs, scorers={name: 1})) == [[], []]


def test_arguments_follow_their_words_not_their_relations(demo_links):
    verbs, dependents = demo_links
    assert ("líbit", "like") in verbs
    assert {target for source, target in dependents if source == "kniha"} == {"book"}
    assert {target for source, target in dependents if source == "Anna"} == {"Anna"}


def test_an_elided_subject_takes_the_overt_one(demo_links):
    assert ("", "we") in demo_links[1]


def test_an_elided_subject_takes_an_object_that_is_left_over(tmp_path):
    czech = "Líbí VERB 0 root Fin 3; Evě=eva PROPN 1 obj Dat"
    english = "Eva PROPN 2 nsubj; likes VERB 0 root; it PRON 2 obj"
    _, dependents = linked_lemmas(bitext_of(write(tmp_path, cs=[czech], en=[english])))
    assert set(dependents) == {("eva", "eva"), ("", "it")}


def test_the_encoder_trusts_only_words_that_choose_each_other():
    source, target = np.array([[1, 0], [0, 1]]), np.array([[1, 0], [0, 1], [0, 1]])
    expected = [[1, 0, 0], [0, 0.5**0.5, 0.5**0.5]]
    assert mutual_choice(source, target) == pytest.approx(np.array(expected), abs=1e-4)


def test_the_encoder_names_its_extra(specs, monkeypatch):
    monkeypatch.setitem(sys.modules, "torch", None)
    with pytest.raises(LexiconError, match=r"pip install .*\[encoder\]"):
        link_tables(bitext_of(specs, scorers={"encoder": 1}))

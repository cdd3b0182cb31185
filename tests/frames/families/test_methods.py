import json
from itertools import product
from math import prod

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.apps.evaluation.families import closest_shorter, score_network
from lexicon.frames.families.extension import extend
from lexicon.frames.families.forest import best_forest
from lexicon.frames.families.spelling import pattern_of
from lexicon.frames.families.transfer import relation_score, transfer, translation_scores
from loaders.derivations import Derivation, Lexeme, Network


def verb(lemma):
    return Lexeme(lemma, "VERB")


def noun(lemma):
    return Lexeme(lemma, "NOUN")


def test_the_equations_on_the_papers_first_figure():
    french = [
        Derivation(verb("enseigner"), noun("enseigneur")),
        Derivation(verb("instruire"), noun("instructeur")),
    ]
    aligned = {
        (noun("enseigneur"), noun("Lehrer")): 3,
        (noun("instructeur"), noun("Lehrer")): 2,
        (verb("enseigner"), verb("lehren")): 4,
        (verb("instruire"), verb("lehren")): 1,
        (verb("instruire"), verb("instruieren")): 3,
    }
    right, wrong = (Derivation(verb(base), noun("Lehrer")) for base in ("lehren", "instruieren"))
    scores = translation_scores(french, aligned)
    assert (scores[right], scores[wrong]) == pytest.approx((0.35, 0.15))
    # Letter case is ignored here, so the two words are one edit apart.
    assert relation_score(right, 0.35) == pytest.approx((0.35 + 5 * 5 / 6) / 6)


def test_a_transfer_needs_both_a_family_and_a_likeness():
    czech = [Derivation(verb("učit"), noun("učitel")), Derivation(verb("krást"), noun("krádež"))]
    english = {"učit": "teach", "učitel": "teacher", "krást": "steal", "krádež": "larceny"}
    aligned = {(each, each._replace(lemma=english[each.lemma])): 2 for e in czech for each in e}
    aligned[noun("ocel"), noun("steals")] = 2
    assert set(transfer(czech, aligned)) == {Derivation(verb("teach"), noun("teacher"))}


WORDS = [noun(letter) for letter in "abcd"]
EDGES = [Derivation(a, b) for a in WORDS for b in WORDS if a != b]


@given(st.dictionaries(st.sampled_from(EDGES), st.floats(0.1, 1)))
def test_the_forest_is_the_best_of_all(scored):
    def worth(edges):
        return prod(scored[edge] / 0.4 for edge in edges)

    choices = ([None, *(edge for edge in scored if edge.derived == word)] for word in WORDS)
    forests = ([*filter(None, choice)] for choice in product(*choices))
    best = max(worth(f) for f in forests if nx.is_directed_acyclic_graph(nx.DiGraph(f)))
    found = list(best_forest(scored, 0.4))
    assert not found or nx.is_branching(nx.DiGraph(found))
    assert worth(found) == pytest.approx(best)


def test_the_papers_affix_pattern():
    assert pattern_of(Derivation(noun("Kampf"), verb("kämpfen"))) == ("ka", "", "kä", "en")


def test_the_extension_spreads_a_pattern_to_words_that_fit():
    stems = ["teach", "sing", "work", "play", "read", "walk", "paint", "hunt"]
    seed = {Derivation(verb(stem), noun(f"{stem}er")) for stem in stems}
    others = [verb("farm"), noun("farmer"), noun("farming"), noun("water"), verb("swim")]
    assert set(extend(seed, others)) == {Derivation(verb("farm"), noun("farmer"))}
    assert extend(set(), others) == {}


def test_the_measures_and_the_baseline():
    a, ab, abc, x = map(noun, ["farm", "farmer", "farmers", "zoos"])
    gold = Network(
        "", frozenset({a, ab, abc, x}), frozenset({Derivation(a, ab), Derivation(a, abc)})
    )
    found = closest_shorter(gold.lexemes)
    assert found == {Derivation(a, ab), Derivation(ab, abc)}
    scores = score_network(found, gold, gold.lexemes)
    assert (scores["precision"], scores["recall"], scores["accuracy"]) == (50, 50, 75)


def test_czech_to_polish_beats_both_baselines(valency, data):
    done = valency(
        *("evaluate", "families", *(data / f"ud/{x}_pud-ud-test.conllu" for x in ("cs", "pl"))),
        *("--network", data / "derivations/ces.derivational.v1.tsv", "--format", "json"),
        *("--gold", data / "derivations/pol.derivational.v1.tsv"),
    )
    rows = {row["method"]: row for row in json.loads(done.stdout) if row["scope"] == "gold"}
    assert rows["extension"]["f1"] > rows["closest-shorter"]["f1"] + 15
    assert rows["extension"]["accuracy"] > rows["empty"]["accuracy"] + 15

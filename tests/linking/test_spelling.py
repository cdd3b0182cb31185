import pytest
from hypothesis import given
from hypothesis import strategies as st
from rapidfuzz.distance import Levenshtein

from lexicon.linking.related import cognate_verbs
from lexicon.linking.sound_changes import changes_between, weighted_distance
from lexicon.linking.spelling import similarities

WORDS = st.text("aeěiortťřuú", max_size=7)
CS_SK = ("cs", "sk")


@given(WORDS, WORDS)
def test_without_sound_changes_the_distance_is_levenshteins(source, target):
    assert weighted_distance(source, target, {}) == Levenshtein.distance(source, target)


@given(WORDS, WORDS)
def test_sound_changes_hold_both_ways_and_never_cost_more(czech, slovak):
    there = weighted_distance(czech, slovak, changes_between("cs", "sk"))
    assert there == pytest.approx(weighted_distance(slovak, czech, changes_between("sk", "cs")))
    assert there <= Levenshtein.distance(czech, slovak)


@pytest.mark.parametrize(
    ("czech", "slovak", "cost"),
    [
        ("volat", "volať", 0),
        ("moci", "môcť", 0.2),
        ("vařit", "variť", 0.2),
        ("koupit", "kúpiť", 0.2),
        ("čekat", "čakať", 0.5),
        ("bát se", "báť sa", 0.5),
        ("volat", "voľakať", 2.2),
    ],
)
def test_czech_and_slovak_costs(czech, slovak, cost):
    assert weighted_distance(czech, slovak, changes_between(*CS_SK)) == pytest.approx(cost)


@pytest.mark.parametrize(
    ("metric", "source", "target", "similarity"),
    [
        ("levenshtein", "abcd", "bcdx", 0.5),
        ("lcs", "abcd", "bcdx", 0.75),
        ("specific", "abcd", "bcdx", 0.5),
        ("levenshtein", "Dáte", "date", 0.875),
        ("levenshtein", "znat", "знат", 1),
    ],
)
def test_metrics(metric, source, target, similarity):
    assert similarities([source], [target], metric, ("aa", "bb")).tolist() == [similarity]


def test_a_cognate_must_stand_out_from_its_rivals():
    czech, slovak = ["malovat", "milovat", "kupovat"], ["maľovať", "milovať", "kurovať", "tupovať"]
    found = cognate_verbs(czech, slovak, CS_SK).select("source", "target").rows()
    assert found == [("malovat", "maľovať"), ("milovat", "milovať")]

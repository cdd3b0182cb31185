import pytest

from lexicon.dictionary.parameters import MAX_ROUTES, MAX_STEPS
from lexicon.dictionary.scoring.routes import choose_routes
from lexicon.errors import LexiconError


def languages(*pairs, kin=()):
    linked = {}
    for pair in (*pairs, *kin):
        one, other = pair.split("-")
        cost = 2 if pair in kin else 1
        linked.setdefault(one, {})[other] = linked.setdefault(other, {})[one] = cost
    return linked


def test_a_direct_corpus_goes_first_and_pivots_are_the_fallback():
    linked = languages("cs-de", "cs-en", "de-en", "cs-fr", "de-fr")
    assert choose_routes(linked, "cs", "de") == [
        [("cs", "de")],
        [("cs", "en", "de"), ("cs", "fr", "de")],
    ]


def test_spelling_counts_for_no_more_than_a_pivot():
    linked = languages("cs-en", "en-sk", kin=["cs-sk"])
    assert choose_routes(linked, "cs", "sk") == [[("cs", "sk"), ("cs", "en", "sk")]]


def test_a_named_pivot_is_used_though_a_direct_corpus_exists():
    linked = languages("cs-de", "cs-en", "de-en")
    assert choose_routes(linked, "cs", "de", ["en"]) == [[("cs", "en", "de")]]
    assert choose_routes(linked, "cs", "en", ["en"]) == [[("cs", "en")]]


def test_routes_stay_few_and_short_among_many_languages():
    linked = languages(*(f"l{a}-l{b}" for a in range(24) for b in range(a)))
    routes = [route for tier in choose_routes(linked, "l0", "l1") for route in tier]
    assert 1 < len(routes) <= MAX_ROUTES
    assert max(map(len, routes)) <= MAX_STEPS + 1


@pytest.mark.parametrize(
    ("target", "via", "message"),
    [
        ("pl", [], "missing: cs-pl, or any that pairs cs or en with pl or de"),
        ("de", ["en"], "missing: en-de"),
        ("fi", [], "no corpus with the language 'fi'"),
        ("cs", [], "both 'cs'"),
        ("de", ["en", "cs"], "twice"),
    ],
)
def test_a_missing_path_is_explained(target, via, message):
    with pytest.raises(LexiconError, match=message):
        choose_routes(languages("cs-en", "de-pl"), "cs", target, via)

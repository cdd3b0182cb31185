"""Faryad's five variants."""

import pytest

from tests.frames.obliques.clauses import corpus, verdicts

# Each verb's first clause is a case: its form is common or rare with it, and with verbs at large.
CASES = {
    "typical and specific": ["a rare"],
    "typical but general": ["b common"],
    "specific but not typical": ["c odd", *["c"] * 9],
    "neither": ["d common", "d", "d"],
    "labelled": ["e !common"],
}
BACKGROUND = ["f common", "g common", "h common", "i other", "i"]


@pytest.mark.parametrize(
    ("method", "expected"),
    [
        ("always-actants", "+++++"),
        ("heuristic-actants", "+++-+"),
        ("heuristic-middle", "+---+"),
        ("heuristic-adjuncts", "+---+"),
        ("always-adjuncts", "----+"),
    ],
)
def test_variants(method, expected):
    clauses = [clause for case in CASES.values() for clause in case]
    found = verdicts(corpus("xx", *clauses, *BACKGROUND), method=method)
    assert "".join(verdict[0] for verdict in found[: len(CASES)]) == expected


def test_the_middle_variant_follows_the_stronger_test():
    # `a` takes `rare` a little less often than is usual, and hardly any other verb takes it.
    tables = corpus("xx", "a rare", "a", *["b common"] * 3, "c common", *["c"] * 19)
    assert verdicts(tables, method="heuristic-middle")[0] == "+heuristic-middle"
    assert verdicts(tables, method="heuristic-adjuncts")[0] == "-heuristic-adjuncts"

import pytest

from lexicon.dictionary.scoring.variants import compare_frames


@pytest.mark.parametrize(
    ("label", "other", "mapping"),
    [
        ("nsubj obl:for", "nsubj", (1, 0)),
        ("nsubj obl:to", "nsubj obj obl:to", (1, 3)),
        ("nsubj obj obl:to", "nsubj ccomp:that+Fin obl:to", (1, 2, 3)),
        ("nsubj obj", "nsubj obl:at", (1, 0)),
    ],
)
def test_arguments_pair_where_they_are_the_same_or_the_same_complement(label, other, mapping):
    assert compare_frames(label, other)[1] == mapping


def test_conflicting_prepositions_never_meet():
    assert compare_frames("nsubj obl:for", "nsubj obl:on") is None
    assert compare_frames("nsubj obj obl:for", "nsubj obl:on") is None


def test_an_unexpressed_argument_is_the_smallest_difference():
    others = ["nsubj", "nsubj obj iobj obl:to", "nsubj xcomp:to+Inf"]
    likeness = [compare_frames("nsubj obj", other)[0] for other in others]
    assert 1 > likeness[0] > likeness[1] > likeness[2] > 0

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linear_sum_assignment

from lexicon.linking.choice import best_matching

ITEMS = st.integers(0, 5)
GAINS = st.integers(-3, 10).map(lambda tenths: tenths / 10)


@given(st.dictionaries(st.tuples(ITEMS, ITEMS), GAINS))
def test_gains_as_much_as_the_hungarian_method(gains):
    left, right = np.array(list(gains), np.int64).reshape(-1, 2).T
    gain = np.array(list(gains.values()))
    chosen = best_matching(left, right, gain)

    table = np.zeros((6, 6))
    table[left, right] = np.maximum(gain, 0)
    assert gain[chosen].sum() == pytest.approx(table[linear_sum_assignment(-table)].sum())
    assert len(set(left[chosen])) == len(set(right[chosen])) == chosen.sum()
    assert (gain[chosen] > 0).all()


def test_gives_up_the_best_link_for_two_good_ones():
    chosen = best_matching(np.array([0, 0, 1]), np.array([0, 1, 0]), np.array([0.9, 0.6, 0.6]))
    assert chosen.tolist() == [False, True, True]

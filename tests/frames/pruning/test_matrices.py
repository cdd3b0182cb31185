from itertools import chain, combinations, product

from hypothesis import given
from hypothesis import strategies as st

from lexicon.frames.pruning.subframes import all_arguments, arguments_of, frame_of
from lexicon.frames.pruning.two_stage import matrix_of, reconstruct, required_arguments
from lexicon.model import frame_label

NOM, ACC, SIE, NA = "nsubj:Nom", "obj:Acc", "obj:się", "obl:na+Loc"
PRZYLAPAC = {frame_label(f) for f in ([NOM, ACC], [NOM, ACC, NA], [NOM, SIE, NA])}


def test_debowskis_matrix_of_przylapac():
    matrix, order = matrix_of(PRZYLAPAC), [(label, 0) for label in (NOM, ACC, SIE, NA)]
    assert ["".join(matrix[a, b] for b in order) for a in order] == [
        "↔←←←",
        "→↔×⊥",
        "→×↔→",
        "→⊥←↔",
    ]
    assert required_arguments(PRZYLAPAC) == {(NOM, 0)}
    assert reconstruct(matrix, {(NOM, 0)}) == {*PRZYLAPAC, NOM, f"{NOM} {NA}"}


ALLOWS = {
    "×": lambda a, b: not (a and b),
    "↔": lambda a, b: a == b,
    "→": lambda a, b: b or not a,
    "←": lambda a, b: a or not b,
    "⊥": lambda a, b: True,
}
LABELS = st.sets(st.sampled_from([NOM, ACC, SIE, NA, "iobj:Dat", "xcomp:Inf"]))


@given(st.sets(LABELS.map(frame_label), min_size=1, max_size=6))
def test_reconstruction_is_formula_5_and_keeps_what_it_was_made_from(frames):
    possible, required, matrix = (
        all_arguments(frames),
        required_arguments(frames),
        matrix_of(frames),
    )
    subsets = chain.from_iterable(combinations(possible, n) for n in range(len(possible) + 1))
    expected = {
        frame_of(subset)
        for subset in map(frozenset, subsets)
        if required <= subset
        and all(
            ALLOWS[matrix[a, b]](a in subset, b in subset) for a, b in product(possible, possible)
        )
    }
    rebuilt = reconstruct(matrix, required)
    assert rebuilt == expected >= frames
    assert all(required <= arguments_of(frame) for frame in rebuilt)

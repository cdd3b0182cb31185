"""What each method of annotation says of a clause."""

import pytest

from lexicon.apps.annotation.clauses import read_clauses
from lexicon.apps.annotation.methods import method_for
from tests.frames.functors.samples import lexicon, vallex

pytestmark = pytest.mark.slow

CZECH = vallex(
    "dát ACT(Nom) PAT(Acc) ADDR(Dat) ?ORIG(z+Gen)",
    "připravit ACT(Nom) PAT(Acc)",
    "připravit ACT(Nom) ADDR(Acc) PAT(o+Acc)",
    "přijet ACT(Nom) DIR3(*)",
    "vést ACT(Nom) ?PAT(k+Dat)",
    "vést ACT(Nom) EFF(k+Dat) PAT(Acc)",
    "otevřít ACT(Nom) PAT(Acc)",
    "chovat_se ACT(Nom) MANN(*)",
    "toužit ACT(Nom) PAT(v+Loc)",
)


def roles(lines, variants=None):
    """Those of the last clause; an unexpressed one has its relation in brackets."""
    tables = lexicon(lines, CZECH)
    (clause,) = read_clauses(tables, tables.occurrences["id"].tail(1))
    letters = None if variants is None else frozenset(variants)
    found = method_for(tables, letters, unexpressed=True)(clause).roles
    return " ".join(r.functor if r.word else f"{r.functor}[{r.deprel}]" for r in found)


@pytest.mark.parametrize(
    ("clause", "expected"),
    [
        ("cs dát nsubj:Nom", "ACT PAT[obj] ADDR[obl]"),
        ("cs přijet nsubj:Nom", "ACT DIR3[obl]"),
        ("cs přijet nsubj:Nom ~obl:do+Gen", "ACT DIR3"),
        ("cs připravit nsubj:Nom", "ACT PAT[obj]"),
        ("cs otevřít_se nsubj:Nom", "ACT"),
        ("cs chovat_se nsubj:Nom", "ACT"),
        ("cs toužit nsubj:Nom ~obl:v+Loc@time", "ACT"),
    ],
)
def test_unexpressed_arguments(clause, expected):
    assert roles([clause]) == expected


GIVE = [
    "cs dát nsubj:Nom obj:Acc obl:Dat obl:z+Gen | en give nsubj obj obl:to obl:from",
    "cs dát nsubj:Nom obj:Acc | en give nsubj obj",
]


def test_a_projected_frame_lacks_what_its_origin_requires_and_its_verb_can_have():
    assert roles(GIVE) == "ACT PAT ADDR[obl]"
    assert roles(GIVE[1:]) == "ACT PAT"


@pytest.mark.parametrize(
    ("clause", "variants", "basic", "varied"),
    [
        ("cs vést nsubj:Nom obl:k+Dat", "a", "ACT", "ACT EFF PAT[obj]"),
        ("cs připravit nsubj:Nom obj:Acc", "b", "ACT", "ACT PAT"),
        ("cs přijet nsubj:Nom ~obl:do+Gen", "c", "ACT DIR3[obl]", "ACT DIR3"),
        ("cs neznámý obj:Acc", "d", "", "ACT[nsubj]"),
    ],
)
def test_each_of_honetschlaegers_variants_changes_its_own_case(clause, variants, basic, varied):
    assert roles([clause], "") == basic
    assert roles([clause], variants) == varied


def test_his_method_runs_on_projected_frames():
    assert roles(GIVE, "") == "ACT PAT ADDR[obl]"

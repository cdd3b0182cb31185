from itertools import product
from math import prod

import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.frames.functors.choice import distinct_actants, shares_in_frames
from lexicon.model import ACTANTS
from tests.frames.functors.samples import argument, functors, up_to_functors, vallex

PREPARE = vallex(
    "připravit ACT(Nom) PAT(Acc)",
    "připravit ACT(Nom) ADDR(Acc) PAT(o+Acc)",
)


def test_the_other_arguments_choose_the_entry():
    lines = ["cs připravit nsubj:Nom obj:Acc", "cs připravit nsubj:Nom obj:Acc obl:o+Acc"]
    tables = up_to_functors(lines, PREPARE)
    assert [functors(tables, s) for s in ("s0", "s1")] == ["ACT PAT", "ACT ADDR PAT"]
    best = tables.matches.filter(vallex_frame="cs-vallex/e2").sort("score").row(-1, named=True)
    assert best["slots"] == [1, 2, 3]
    assert best["score"] > 0.9


def test_a_slot_beats_the_relation():
    tables = up_to_functors(["cs líbit_se nsubj:Nom obl:Dat"], vallex("líbit_se ACT(Dat) PAT(Nom)"))
    subject = argument(tables, "líbit se", "nsubj:Nom")
    assert (subject["functor"], subject["functor_source"]) == ("PAT", "vallex")
    assert subject["functor_confidence"] > 0.99
    assert subject["functor_path"] == [subject["id"]]


def test_entries_that_disagree_leave_a_rival():
    entries = vallex("hlásit ACT(Nom) PAT(Acc)", "hlásit ACT(Nom) EFF(Acc)")
    found = argument(up_to_functors(["cs hlásit nsubj:Nom obj:Acc"], entries), "hlásit", "obj:Acc")
    assert (found["functor"], found["functor_rivals"]) == ("PAT", ["EFF 0.4"])
    assert found["functor_confidence"] == pytest.approx(0.6, abs=0.01)


def test_a_sense_that_suits_the_other_frames_wins_a_tie():
    entries = vallex("hlásit ACT(Nom) PAT(Acc)", "hlásit ACT(Nom) EFF(Acc;že+Fin) ?PAT(o+Loc)")
    plain, others = "cs hlásit nsubj:Nom obj:Acc", ["cs hlásit nsubj:Nom ccomp:že+Fin"] * 9
    assert functors(up_to_functors([plain], entries), "s0") == "ACT PAT"
    assert functors(up_to_functors([plain, *others], entries), "s0") == "ACT EFF"


def test_a_phraseme_needs_its_word():
    entries = vallex("dát ACT(Nom) PAT(Acc) ADDR(Dat)", "dát ACT(Nom) CPHR(Acc:slib) ADDR(Dat)")
    lines = [f"cs dát nsubj:Nom obj:Acc={noun} obl:Dat" for noun in ("slib", "dort", "klíč")]
    tables = up_to_functors(lines, entries)
    assert [functors(tables, s) for s in ("s0", "s1")] == ["ACT CPHR ADDR", "ACT PAT ADDR"]
    assert argument(tables, "dát", "obj:Acc")["functor_rivals"] == ["CPHR 0.33"]


def test_a_required_direction_has_a_slot_although_it_is_no_argument():
    lines = [
        "cs přijet nsubj:Nom ~obl:v+Loc ~obl:do+Gen",
        "cs přijet nsubj:Nom ~obl:do+Gen@time",
        "cs zpívat nsubj:Nom ~obl:do+Gen",
    ]
    tables = up_to_functors(lines, vallex("přijet ACT(Nom) DIR3(*)", "zpívat ACT(Nom)"))
    assert set(tables.frames["label"]) == {"nsubj:Nom"}
    assert [functors(tables, f"s{n}") for n in range(3)] == ["ACT - DIR3", "ACT -", "ACT -"]


def test_a_direction_chooses_the_entry():
    entries = vallex("napsat ACT(Nom) EFF(Acc)", "napsat ACT(Nom) PAT(Acc) DIR3(*)")
    lines = ["cs napsat nsubj:Nom obj:Acc", "cs napsat nsubj:Nom obj:Acc ~obl:do+Gen"]
    tables = up_to_functors(lines, entries)
    assert [functors(tables, s) for s in ("s0", "s1")] == ["ACT EFF", "ACT PAT DIR3"]


def test_a_verb_that_no_vallex_has_gets_defaults():
    tables = up_to_functors(["cs darovat nsubj:Nom obj:Acc obl:Dat"], PREPARE)
    assert functors(tables, "s0") == "ACT PAT ADDR"
    assert set(tables.arguments["functor_source"]) == {"default"}
    assert tables.arguments["functor_confidence"].max() <= 0.5
    assert tables.matches.is_empty()


def test_a_lexicon_without_functors_matches_and_gives_none():
    entries = vallex("czekać X(Nom) X(na+Acc)", lang="pl")
    entries = entries.having(
        slots=entries.slots.with_columns(functor=entries.slots["id"].str.head(0))
    )
    tables = up_to_functors(["pl czekać nsubj:Nom obl:na+Acc"], entries)
    assert tables.matches["slots"].to_list() == [[1, 2]]
    assert set(tables.arguments["functor_source"]) == {"default"}


@pytest.mark.slow
def test_a_clause_with_hundreds_of_arguments():
    entries = vallex("dát ACT(Nom) PAT(Dat) " + "?BEN(Dat) " * 30, "dát ACT(Nom)")
    found = functors(up_to_functors(["cs dát nsubj:Nom" + " obl:Dat" * 300], entries), "s0").split()
    assert (len(found), found.count("ACT"), found.count("PAT")) == (301, 1, 1)


def test_a_verb_with_no_arguments():
    tables = up_to_functors(["cs pršet"], vallex("pršet"))
    assert tables.matches["score"].to_list() == [1]


@pytest.mark.parametrize(
    ("clause", "expected"),
    [
        ("en buy nsubj obj obl:from", "ACT PAT ORIG"),
        ("en bring nsubj obj obl:from@place", "ACT PAT DIR1"),
        ("en suffer nsubj obl:from", "ACT PAT"),
        ("en give nsubj obj obl:to@animate", "ACT PAT ADDR"),
        ("en regard nsubj obj obl:as", "ACT PAT EFF"),
        ("en tell nsubj obj ccomp:that+Fin", "ACT ADDR PAT"),
        ("en inform nsubj obj obl:about", "ACT ADDR PAT"),
        ("de anklagen nsubj:Nom obj:Acc obl:Gen", "ACT ADDR PAT"),
        ("xx gorp nsubj obj iobj", "ACT PAT ADDR"),
    ],
)
def test_defaults(clause, expected):
    assert functors(up_to_functors([clause]), "s0", clause[:2]) == expected


SHARES = st.dictionaries(st.sampled_from([*ACTANTS[:3], "LOC"]), st.floats(0.01, 1), max_size=3)


@given(st.lists(SHARES.map(lambda shares: shares | {"MEANS": 0.01}), min_size=1, max_size=4))
def test_the_choice_of_actants_agrees_with_trying_all(arguments):
    beliefs = {
        chosen: prod(shares[functor] for shares, functor in zip(arguments, chosen, strict=True))
        for chosen in product(*arguments)
        if all(chosen.count(actant) < 2 for actant in ACTANTS)
    }
    best = distinct_actants(arguments)
    assert beliefs[best] == pytest.approx(max(beliefs.values()))
    # Two frames at once, which must not affect each other.
    claims = pl.DataFrame(
        [
            (frame, f"{frame}.{index}", *claim)
            for frame in "ab"
            for index, shares in enumerate(arguments)
            for claim in shares.items()
        ],
        ["frame", "argument", "functor", "share"],
        orient="row",
    )
    for _, name, functor, share in shares_in_frames(claims).iter_rows():
        index = int(name[2:])
        agreeing = sum(belief for chosen, belief in beliefs.items() if chosen[index] == functor)
        assert share == pytest.approx(agreeing / sum(beliefs.values()), abs=1e-5)

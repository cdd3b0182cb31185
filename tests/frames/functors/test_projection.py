from itertools import pairwise

import polars as pl
import pytest
from polars.testing import assert_frame_equal

from lexicon.model import ACTANTS
from lexicon.storage.tables.values import from_rows
from tests.frames.functors.samples import (
    argument,
    functors,
    languages_along,
    up_to_functors,
    vallex,
    with_functors,
)

CZECH = vallex(
    "líbit_se ACT(Dat) PAT(Nom)",
    "otevřít ACT(Nom) PAT(Acc)",
    "proměnit ACT(Nom) PAT(Acc) EFF(v+Acc)",
    "říci ACT(Nom) ADDR(Dat) EFF(že+Fin;Quote) ?PAT(o+Loc)",
    "myslit ACT(Nom) EFF(že+Fin) ?PAT(o+Loc)",
    "spolupracovat ACT(Nom) ADDR(s+Ins) ?PAT(na+Loc)",
    "nahradit ACT(Nom) PAT(Acc) EFF(Ins)",
    "spojit ACT(Nom) PAT(Acc) ADDR(s+Ins)",
    "dát ACT(Nom) CPHR(Acc:slib)",
)
REPLACE = "cs nahradit nsubj:Nom obj:Acc obl:Ins"
JOIN = "cs spojit nsubj:Nom obj:Acc obl:s+Ins"


def test_functors_follow_the_links_and_not_the_relations():
    line = "cs líbit_se obl:Dat nsubj:Nom | en like nsubj obj | de gefallen obl:Dat nsubj:Nom"
    tables = up_to_functors([line] * 2, CZECH)
    assert functors(tables, "s0", "en") == functors(tables, "s0", "de") == "ACT PAT"
    dative = argument(tables, "gefallen", "obl:Dat")
    assert dative["functor_source"] == "projected"
    assert languages_along(tables, dative["functor_path"]) == ["cs", "en", "de"]


def test_confidence_falls_with_each_hop_and_long_chains_are_reached():
    langs = ["aa", "bb", "cc", "dd", "ee"]
    line = " | ".join([REPLACE, *(f"{lang} {lang} nsubj obj obl:x" for lang in langs)])
    tables = up_to_functors([line] * 9, CZECH)
    found = [argument(tables, lang, "obl:x") for lang in langs]
    assert {(each["functor"], each["functor_source"]) for each in found} == {("EFF", "projected")}
    confidences = [each["functor_confidence"] for each in found]
    assert confidences == sorted(set(confidences), reverse=True)
    assert languages_along(tables, found[-1]["functor_path"]) == ["cs", *langs]


@pytest.mark.parametrize(
    ("first", "second", "winner", "rival"),
    [(REPLACE, JOIN, "EFF", "ADDR"), (JOIN, REPLACE, "ADDR", "EFF")],
)
def test_the_better_attested_functor_wins_and_the_other_stays_visible(first, second, winner, rival):
    english = " | en mix nsubj obj obl:with"
    tables = up_to_functors([first + english] * 3 + [second + english], CZECH)
    found = argument(tables, "mix", "obl:with")
    assert found["functor"] == winner
    assert [each.split()[0] for each in found["functor_rivals"]] == [rival]


def test_many_pivots_do_not_outvote_a_direct_link():
    direct = [f"{REPLACE} | en mix nsubj obj obl:with"] * 9
    pivots = [f"{JOIN} | p{n} p{n} nsubj obj obl:x | en mix nsubj obj obl:with" for n in range(12)]
    assert argument(up_to_functors(direct + pivots, CZECH), "mix", "obl:with")["functor"] == "EFF"


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("cs otevřít obj:Acc nsubj:Nom | en open nsubj", "ACT"),
        ("cs proměnit obj:Acc obl:v+Acc nsubj:Nom | en become nsubj xcomp", "ACT PAT"),
        ("cs proměnit nsubj:Nom obj:Acc obl:v+Acc | en turn nsubj obj obl:into", "ACT PAT EFF"),
        ("cs spolupracovat nsubj:Nom obl:s+Ins | en cooperate nsubj obl:with", "ACT ADDR"),
        ("cs spolupracovat nsubj:Nom obl:s+Ins | en join nsubj obj", "ACT PAT"),
        ("cs říci nsubj:Nom ccomp:Quote | en say nsubj ccomp:Quote", "ACT EFF"),
        ("cs myslit nsubj:Nom ccomp:že+Fin | en assume nsubj ccomp:that+Fin", "ACT PAT"),
        ("cs dát nsubj:Nom obj:Acc=slib | en keep nsubj obj", "ACT PAT"),
    ],
)
def test_actants_shift_where_the_frame_calls_for_it(line, expected):
    assert functors(up_to_functors([line] * 3, CZECH), "s0", "en") == expected


def test_a_shift_in_the_pivot_is_not_handed_on():
    line = "cs proměnit obj:Acc obl:v+Acc nsubj:Nom | en become nsubj xcomp"
    tables = up_to_functors([f"{line} | de machen obj:Acc obl:zu+Dat nsubj:Nom"] * 3, CZECH)
    assert functors(tables, "s0", "de") == "PAT EFF ACT"


def test_a_functor_reaches_the_other_frames_of_its_verb():
    lines = [f"{REPLACE} | en swap nsubj obj obl:for", "en swap nsubj obj obl:for obl:from"]
    tables = up_to_functors([*lines, "en book nsubj obj obl:for obl:from"], CZECH)
    found = argument(tables, "swap", "obl:for", "nsubj obj obl:for obl:from")
    assert (found["functor"], found["functor_source"]) == ("EFF", "projected")
    assert languages_along(tables, found["functor_path"]) == ["cs", "en", "en"]
    assert argument(tables, "book", "obl:for")["functor_source"] == "default"


def test_a_verb_that_the_vallex_lacks_borrows_through_a_translation():
    english = " | en replace nsubj obj obl:with"
    lines = [REPLACE + english, "cs substituovat nsubj:Nom obj:Acc obl:Ins" + english]
    tables = up_to_functors(lines, CZECH)
    found = argument(tables, "substituovat", "obl:Ins")
    assert languages_along(tables, found["functor_path"]) == ["cs", "en", "cs"]


def test_each_language_keeps_its_own_vallex():
    english = vallex("mix ACT(Nom) PAT(Acc) ORIG(with)", lang="en")
    tables = up_to_functors([f"{REPLACE} | en mix nsubj obj obl:with"] * 5, CZECH, english)
    assert [functors(tables, "s0", lang) for lang in ("cs", "en")] == [
        "ACT PAT EFF",
        "ACT PAT ORIG",
    ]


def test_paired_slots_beat_the_plain_copy():
    pair = ("p/1", "cs-vallex", "cs", "e8", "spojit", "ADDR", "en", "x", "mix", "EFF")
    paired = CZECH.having(slot_pairs=from_rows("slot_pairs", [pair]))
    lines = [f"{JOIN} | en mix nsubj obj obl:with"]
    assert functors(up_to_functors(lines, CZECH), "s0", "en") == "ACT PAT ADDR"
    assert functors(up_to_functors(lines, paired), "s0", "en") == "ACT PAT EFF"


def test_two_arguments_cannot_both_take_one_actant():
    english = " | en link nsubj obj obl:to obl:with"
    swapped = " | en link nsubj obj obl:with obl:to"
    found = functors(
        up_to_functors([JOIN + english, *[JOIN + swapped] * 3], CZECH), "s0", "en"
    ).split()
    assert found[3] == "ADDR" != found[2]


def test_no_actant_stands_twice(invented_tables):
    for rows, key in (
        (invented_tables.arguments, "frame"),
        (invented_tables.fillers, "occurrence"),
    ):
        actants = rows.filter(pl.col("functor").is_in(ACTANTS)).select(key, "functor")
        assert actants.height > 100
        assert not actants.is_duplicated().any()


def test_every_path_leads_from_a_matched_frame_over_links(invented_tables, invented_graph):
    projected = invented_tables.arguments.filter(functor_source="projected")
    assert projected.height > 50
    nodes = invented_graph.nodes
    for key, path in projected.select("id", "functor_path").iter_rows():
        assert path[-1] == key
        assert nodes[path[0]]["frame"] in invented_tables.matches["frame"]
        for step in pairwise(path):
            verbs = {nodes[nodes[end]["frame"]]["verb"] for end in step}
            assert invented_graph.has_edge(*step, "CORRESPONDS") or len(verbs) == 1


def test_the_order_of_rows_is_immaterial(invented_tables):
    names = ("verbs", "frames", "instances", "dependents", "translations", "correspondences")
    shuffled = {n: invented_tables[n].sample(fraction=1, shuffle=True, seed=1) for n in names}
    again = with_functors(invented_tables.having(**shuffled))
    for name in ("arguments", "fillers", "matches"):
        assert_frame_equal(again[name], invented_tables[name], check_exact=True)

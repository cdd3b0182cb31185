"""A person's functors, the fixed words of idioms, and the edges that show where a functor began."""

from itertools import pairwise

import polars as pl
import pytest

from lexicon.frames.functors.assignment import label_arguments, project_functors
from lexicon.pipeline.derive import worked_out
from lexicon.storage.tables.values import Tables, with_blanks
from tests.frames.functors.samples import argument, functors, up_to_functors, vallex, with_functors

pytestmark = pytest.mark.slow

WAITING = "cs čekat nsubj:Nom obl:na+Acc | en wait nsubj obl:for | de warten nsubj:Nom obl:auf+Acc"
CEKAT = vallex("čekat ACT(Nom) PAT(na+Acc)")


def corrected(*written):
    columns = ["id", "kind", "lang", "verb", "item", "value"]
    rows = pl.DataFrame(
        [(text, "functor", *text.split()) for text in written], columns, orient="row"
    )
    return Tables.empty().having(corrections=with_blanks("corrections", rows))


def sourced(row):
    return row["functor"], row["functor_source"]


@pytest.mark.parametrize("vallexes", [(), (CEKAT,)], ids=["alone", "against a Vallex"])
@pytest.mark.parametrize("functor", ["EFF", "ADDR", "AIM"])
def test_a_manual_functor_wins_and_is_projected(vallexes, functor):
    tables = up_to_functors([WAITING], corrected(f"cs čekat obl:na+Acc {functor}"), *vallexes)
    own = argument(tables, "čekat", "obl:na+Acc")
    assert (*sourced(own), own["functor_confidence"]) == (functor, "manual", 1)
    assert functors(tables, "s0") == f"ACT {functor}"
    assert "manual" in tables.fillers["functor_source"]
    for verb, label in ("wait", "obl:for"), ("warten", "obl:auf+Acc"):
        reached = argument(tables, verb, label)
        assert sourced(reached) == (functor, "projected")
        assert reached["functor_path"][0] == own["id"]


def test_a_manual_functor_is_about_its_own_verb_alone():
    lines = ["cs čekat obl:na+Acc", "cs čekat nsubj:Nom obl:na+Acc", "cs myslet obl:na+Acc"]
    before, after = (
        up_to_functors(lines),
        up_to_functors(lines, corrected("cs čekat obl:na+Acc AIM")),
    )
    assert argument(before, "myslet", "obl:na+Acc") == argument(after, "myslet", "obl:na+Acc")


def test_a_vallex_slot_yields_its_actant_to_a_manual_one():
    entry = vallex("dát ACT(Nom) PAT(Acc) ADDR(Dat)")
    line = "cs dát nsubj:Nom obj:Acc iobj:Dat"
    one = functors(up_to_functors([line], entry, corrected("cs dát iobj:Dat PAT")), "s0").split()
    assert one[2] == "PAT" != one[1]
    both = corrected("cs dát iobj:Dat PAT", "cs dát obj:Acc PAT")
    assert functors(up_to_functors([line], entry, both), "s0") == "ACT PAT PAT"


def fixing(tables, *sent_ids):
    """The lexicon in which the second dependent of these sentences is an idiom's fixed word."""
    verbs = tables.sentences.filter(pl.col("sent_id").is_in(sent_ids))["id"] + 1
    fixed = pl.DataFrame({"occurrence": verbs, "slot": 2, "functor": "DPHR"})
    return with_functors(tables, fixed_words=fixed)


def test_a_fixed_word_is_no_actant_and_the_next_argument_is_the_patient():
    tables = fixing(up_to_functors(["en make nsubj obj obl:from"] * 3), "s0")
    assert [functors(tables, s, "en") for s in ("s0", "s1")] == ["ACT DPHR PAT", "ACT PAT ORIG"]
    assert argument(tables, "make", "obj")["functor"] == "PAT"
    mostly = fixing(tables, "s0", "s1")
    assert sourced(argument(mostly, "make", "obj")) == ("DPHR", "default")
    assert argument(mostly, "make", "obl:from")["functor"] == "PAT"


def test_a_recipient_stays_one_beside_a_fixed_word():
    tables = fixing(up_to_functors(["cs dát nsubj:Nom obj:Acc iobj:Dat"]), "s0")
    assert functors(tables, "s0") == "ACT DPHR ADDR"


def test_the_phraseme_of_a_vallex_stays():
    entry = vallex("dát ACT(Nom) CPHR(Acc:slib)")
    assert functors(
        fixing(up_to_functors(["cs dát nsubj:Nom obj:Acc=slib"], entry), "s0"), "s0"
    ) == ("ACT CPHR")


def test_edges_lead_from_a_projected_functor_to_its_slot():
    tables = up_to_functors([WAITING, "de warten obl:auf+Acc"], CEKAT)
    path = argument(tables, "warten", "obl:auf+Acc", "obl:auf+Acc")["functor_path"]
    edges = {(row[0], row[1]): row[2:] for row in tables.projections.iter_rows()}
    assert [edges[taker, giver] for giver, taker in pairwise(path)] == [
        ("attested", path[0], 1),
        ("attested", path[0], 2),
        ("sibling", path[0], 3),
    ]
    assert tables.slot_fillings.filter(argument=path[0]).rows() == [(path[0], "cs-vallex/e1.2", 1)]


def test_some_verbs_can_be_matched_without_the_others():
    tables = up_to_functors([WAITING], CEKAT)
    working = worked_out(tables, "entry_votes", "argument_usage", "place_votes", "family_votes")
    english = working["renewed"].filter(headword="wait")
    # The Czech verb is not matched again, so only its stored matches can give the functors.
    again = working.having(renewed=english, entry_votes=working["entry_votes"].clear())
    again = again.having(**project_functors(again))
    assert label_arguments(again)["arguments"].equals(tables.arguments)


def test_a_required_direction_lends_its_functor_to_a_translation():
    chain = "cs jít nsubj:Nom ~obl:do+Gen | fr aller nsubj !obl:à"
    tables = up_to_functors([chain] * 3, vallex("jít ACT(Nom) DIR3(*)"))
    assert tables.frames.filter(headword="jít")["label"].to_list() == ["nsubj:Nom"]
    assert [functors(tables, "s0", lang) for lang in ("cs", "fr")] == ["ACT DIR3"] * 2


def test_a_required_direction_is_guessed_without_a_vallex():
    tables = up_to_functors(
        ["de gehen nsubj:Nom ~obl:in+Acc", "de gehen nsubj:Nom ~obl:in+Acc@time"] * 2
    )
    assert [functors(tables, name, "de") for name in ("s0", "s1")] == ["ACT DIR3", "ACT -"]

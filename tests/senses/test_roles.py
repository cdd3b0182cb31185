"""Frames fall together into senses, whose roles have forms, shares and fillers."""

import math

import polars as pl
import pytest

from lexicon.pipeline.derive import SENSES, worked_out
from lexicon.pipeline.stages import run_in_memory
from lexicon.senses.assignment import assign_senses
from lexicon.storage.tables.sense_tables import sense_id
from lexicon.storage.tables.values import Tables, from_rows
from tests.frames.functors.samples import lexicon, vallex
from tests.senses.reading import role, sense_of, senses, varied

WAITING = [
    *["cs čekat nsubj:Nom obl:na+Acc=výsledek | en await nsubj obj=result"] * 6,
    *varied("cs čekat nsubj:Nom obl:na+Acc=věc# | en wait nsubj obl:for=thing#", 18),
    *["cs čekat nsubj:Nom ccomp:až+Fin"] * 8,
    *["cs čekat nsubj:Nom"] * 17,
    "cs čekat nsubj:Nom obl:pod+Ins=most",
    *["cs vidět nsubj:Nom obj:Acc=výsledek"] * 2,
]
ENTRY = vallex("čekat ACT(Nom) ?PAT(na+Acc;až+Fin)")


def described(tables, **working):
    """The lexicon with its senses described again, from these working tables if any are given."""
    return run_in_memory(SENSES[1:], worked_out(tables, "assignment").having(**working))


@pytest.fixture(scope="module")
def waiting():
    return lexicon(WAITING, ENTRY)


def test_dropped_arguments_and_other_forms_are_one_sense(waiting):
    assert waiting.frames.filter(headword="čekat").height == 4
    assert senses(waiting, "čekat") == [(50, "ACT Nom  (PAT na+Acc | až+Fin)")]
    patient = role(waiting, "čekat", "PAT")
    assert patient["forms"] == ["obl:na+Acc", "ccomp:až+Fin"]
    assert patient["form_shares"] == [0.75, 0.25]
    assert (patient["optional"], patient["count"], patient["share"]) == (True, 32, 0.64)


def test_noise_is_folded_away_but_reachable(waiting):
    frames = waiting.realisations.join(waiting.frames, left_on="frame", right_on="id")
    assert frames.filter("marginal")["label", "roles"].rows() == [("nsubj:Nom obl:pod+Ins", [1, 0])]
    noisy = sense_of(waiting, "s49")
    assert (noisy["headword"], noisy["slots"]) == ("čekat", [1, 0])
    assert sense_of(waiting, "s0")["slots"] == [1, 2]


def test_a_role_is_obligatory_if_its_entry_or_nearly_every_clause_has_it():
    lines = ["cs psát nsubj:Nom obj:Acc"] * 3 + ["cs psát nsubj:Nom"] * 3
    lines += ["cs číst nsubj:Nom obj:Acc"] * 3 + ["cs číst nsubj:Nom"] * 3
    lines += ["cs nést nsubj:Nom obj:Acc"] * 5 + ["cs nést nsubj:Nom"]
    tables = lexicon(lines, vallex("psát ACT(Nom) PAT(Acc)"))
    optional = [role(tables, verb, "PAT")["optional"] for verb in ("psát", "číst", "nést")]
    assert optional == [False, True, False]


def test_a_required_direction_is_a_role_in_all_its_forms():
    lines = varied("cs jít nsubj:Nom ~obl:do+Gen=obec#", 6) + varied(
        "cs jít nsubj:Nom ~obl:k+Dat=dům#", 3
    )
    tables = lexicon(lines, vallex("jít ACT(Nom) DIR3(*)"))
    assert senses(tables, "jít") == [(9, "ACT Nom  DIR3 do+Gen | k+Dat")]


def test_a_mistagged_case_is_no_form_of_its_own():
    lines = ["cs vést nsubj:Nom obl:k+Dat"] * 20 + ["cs vést nsubj:Nom obl:k+Gen"] * 5
    assert role(lexicon(lines), "vést", "PAT")["forms"] == ["obl:k+Dat"]


def test_a_form_with_two_relations_is_listed_once():
    lines = ["cs užít nsubj:Nom obj:Gen"] * 6 + ["cs užít nsubj:Nom obl:Gen"] * 4
    patient = role(lexicon(lines, vallex("užít ACT(Nom) PAT(Gen)")), "užít", "PAT")
    assert (patient["forms"], patient["count"]) == (["obj:Gen"], 10)


@pytest.mark.slow
def test_an_object_and_a_clause_that_exclude_each_other_are_one_role():
    lines = ["cs říci nsubj:Nom ccomp:Quote"] * 9 + varied("cs říci nsubj:Nom obj:Acc=věc#", 3)
    [(_, pattern)] = senses(lexicon(lines), "říci")
    assert pattern.endswith(" Quote | Acc")


@pytest.mark.slow
def test_a_manual_argument_is_never_noise():
    tables = lexicon(WAITING, ENTRY)
    odd = tables.dependents.filter(form="pod+Ins").select(
        "occurrence", "slot", reason=pl.lit("manual")
    )
    marked = tables.fillers.update(odd.cast({"reason": pl.Categorical}), on=["occurrence", "slot"])
    tables = tables.having(fillers=marked)
    [(_, pattern)] = senses(described(tables), "čekat")
    assert "pod+Ins" in pattern


def test_fillers_are_ranked_by_log_dice_and_bring_their_translation(waiting):
    [filler] = waiting.role_fillers.filter(role=role(waiting, "čekat", "PAT")["id"]).to_dicts()
    # 6 of the role's 24 nouns, and of the noun's 8 occurrences.
    assert (filler["lemma"], filler["count"]) == ("výsledek", 6)
    assert filler["association"] == round(14 + math.log2(2 * 6 / (24 + 8)), 2)
    translation = [
        filler[f"translation_{part}"] for part in ("langs", "verbs", "fillers", "counts")
    ]
    assert translation == [["en"], ["await"], ["result"], [6]]
    shown = waiting.dependents.filter(pl.col("occurrence").is_in(filler["examples"]), slot=2)
    assert shown["lemma"].to_list() == ["výsledek"] * 3


def test_a_filler_that_a_network_has_is_that_node(waiting):
    word = from_rows("lexemes", [("listed", "net", "cs", "výsledek", "NOUN")])
    tables = waiting.having(lexemes=word)
    tables = described(tables)
    assert "výsledek" in waiting.filler_lexemes["lemma"]
    assert "výsledek" not in tables.filler_lexemes["lemma"]
    assert sorted(tables.argument_fillers.filter(lexeme="listed")["count"]) == [2, 6]


def test_any_assignment_can_be_described(waiting):
    assignment = worked_out(waiting, "assignment")["assignment"]
    clauses = waiting.dependents.filter(deprel="ccomp")["occurrence"].implode()
    key = pl.when(pl.col("occurrence").is_in(clauses)).then(pl.lit("mine")).otherwise("key")
    tables = described(waiting, assignment=assignment.with_columns(key=key))
    assert senses(tables, "čekat") == [(42, "ACT Nom  (PAT na+Acc)"), (8, "ACT Nom  PAT až+Fin")]
    assert sense_of(tables, "s0")["id"] == sense_of(waiting, "s0")["id"]
    assert sense_of(tables, "s24")["id"] == sense_id("cs", "čekat", "mine")


def test_some_verbs_get_the_senses_that_they_get_among_all(waiting):
    own = waiting.occurrences.filter(verb="čekat")
    assignment = assign_senses(worked_out(waiting, "fixed_words").having(occurrences=own))
    part = described(waiting, assignment=assignment)
    assert part.senses.equals(waiting.senses.filter(headword="čekat"))
    own = pl.col("role").is_in(part.roles["id"].implode())
    assert part.role_fillers.equals(waiting.role_fillers.filter(own))


def test_an_empty_lexicon_has_no_senses():
    assert described(Tables.empty()).senses.is_empty()


def test_every_occurrence_of_the_demo_is_in_one_sense_of_its_verb(demo_tables):
    members = demo_tables.sense_instances.join(demo_tables.senses, left_on="sense", right_on="id")
    found = members.select("occurrence", "headword").sort("occurrence")
    assert found.rows() == demo_tables.occurrences.select("id", "verb").sort("id").rows()

"""Links between senses, synonym classes, and their evaluation."""

import json

import pytest

from lexicon.apps.evaluation.classes import Member, score_classes
from lexicon.pipeline.derive import derive
from lexicon.senses.classes import group_senses
from lexicon.storage.tables.values import from_rows
from tests.dictionary.planted import corpus, times

LINES = [
    *times(6, "líbit iobj=a# nsubj=b# | like a# b# | mögen a# b#"),
    *times(6, "milovat a# b# | like a# b# | mögen a# b#"),
    *times(6, "psát a# b# | write a# b# | schreiben a# b#"),
    "psát a b | like a b | mögen a b",
]


@pytest.fixture(scope="module")
def tables():
    return derive(corpus("planted", "cs en de", LINES))


def classes(tables):
    members = tables.class_members.join(tables.senses, left_on="sense", right_on="id")
    return [own for _, own in members.group_by("synonym_class")]


def test_links_mirror_each_other(invented_tables):
    links = {(r["source"], r["target"]): r for r in invented_tables.meanings.iter_rows(named=True)}
    for (source, target), link in links.items():
        back = links[target, source]
        assert (link["count"], link["probability"]) == (back["count"], back["reverse_probability"])
        mapped = [(n, position) for n, position in enumerate(link["mapping"], 1) if position]
        assert all(back["mapping"][position - 1] == n for n, position in mapped)


@pytest.mark.slow
def test_more_and_surer_sentence_pairs_score_higher():
    def best(count, score):
        sources = corpus("one", "cs en", times(count, "psát a# b# | write a# b#"), score)
        return derive(sources).meanings["score"].max()

    assert best(1, 0.8) < best(1, 1.0) < best(5, 1.0) < 1


def test_a_stray_link_joins_no_classes(tables):
    assert sorted(sorted(members["headword"]) for members in classes(tables)) == [
        ["like", "líbit", "milovat", "mögen"],
        ["psát", "schreiben", "write"],
    ]


def test_a_class_aligns_roles_that_swap(tables):
    [liking] = [members for members in classes(tables) if "like" in members["headword"]]
    forms = {}
    for sense, verb, positions in liking.select("sense", "headword", "roles").iter_rows():
        roles = tables.roles.filter(sense=sense).sort("position")["forms"].list.first()
        forms[verb] = dict(zip(roles, positions, strict=True))
    assert forms["líbit"]["iobj:Dat"] == forms["like"]["nsubj"] == forms["milovat"]["nsubj:Nom"]
    assert forms["líbit"]["nsubj:Nom"] == forms["like"]["obj"] != forms["like"]["nsubj"]


def test_a_sense_whose_roles_change_leaves_its_class_until_all_is_derived(tables):
    [sense] = tables.senses.filter(headword="write")["id"]
    changed = tables.having(roles=tables.roles.remove(sense=sense, position=2))
    changed = changed.having(unsettled=from_rows("unsettled", [("corrections", "corrections")]))
    members = group_senses(changed)["class_members"]
    assert members.equals(tables.class_members.remove(sense=sense))


def test_classes_do_not_depend_on_the_order_of_rows(invented_tables):
    turned = invented_tables.having(meanings=invented_tables.meanings.reverse())
    assert group_senses(turned)["class_members"].sort("sense").equals(invented_tables.class_members)


def test_pairs_of_verbs_are_scored(tables):
    known = {"cs líbit": "1", "de mögen": "1", "cs milovat": "2", "cs psát": "2", "cs spát": "2"}
    members = [Member(name, tuple(verb.split()), "", {}) for verb, name in known.items()]
    ours, _ = score_classes(tables, members)
    assert (ours["verbs"], ours["pairs"], ours["precision"], ours["recall"]) == (4, 3, 33.3, 50)


def test_the_command_reads_a_table(valency, demo_db, tmp_path):
    gold = tmp_path / "classes.tsv"
    gold.write_text("class\tlang\tlemma\n1\tcs\tčekat\n1\tde\twarten, (sich)\n", "utf-8")
    command = ("evaluate", "classes", gold, "--db", demo_db)
    assert json.loads(valency(*command, "--format", "json").stdout)[0]["f1"] == 100
    gold.write_text("class\tlemma\n", "utf-8")
    assert "classes.tsv:1" in valency(*command, fails=True).stderr

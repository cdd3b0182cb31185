"""The four measures, the ablation, and the commands `units` and `evaluate frames`."""

import json
from dataclasses import astuple
from pathlib import Path

import pytest

from lexicon.apps.evaluation.ablation import ablate, improvement
from lexicon.apps.evaluation.gold_frames import COLUMNS, Scores, differences, read_gold, score
from lexicon.extraction.catalogue import all_units
from lexicon.extraction.settings import ExtractionSettings
from loaders.errors import InputError
from tests.conftest import ROOT
from tests.extraction.notation import conllu_of

GOLD = Path(__file__).parent / "gold"
ENGLISH = (GOLD / "en_gold.tsv", GOLD / "en_gold.conllu")


@pytest.fixture
def table(tmp_path):
    def read(*rows):
        path = tmp_path / "gold.csv"
        path.write_text("\n".join((",".join(COLUMNS), *rows)), encoding="utf-8")
        return read_gold(path)

    return read


def test_the_four_measures(table):
    gold = table(
        "a,2,give,1,nsubj,", "a,2,give,3,obj,", "a,2,give,5,obl,to", "b,1,rain,,,", "c,,,,,"
    )
    found = table("a,2,give up,1,nsubj,", "a,2,give up,3,iobj,", "b,1,rain,,,", "c,1,go,,nsubj,")
    # Verbs: 2 of 3 found are right. Arguments: F1 is 80 for `give` and 100 for `rain`.
    assert astuple(score(gold, found)) == pytest.approx((80, 50, 90, 75))
    assert [row["sent_id"] for row in differences(gold, found)] == ["a", "c"]


def test_elided_arguments_pair_up_at_their_best(table):
    gold = table("a,1,dát,,nsubj,Nom", "a,1,dát,,obj,Acc")
    assert score(gold, table("a,1,dát,,obj,Acc", "a,1,dát,,nsubj,")) == Scores(100, 100, 100, 75)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("a,x,go,,,", "verb_word must be"),
        ("a,1,go,2-3,obj,", "argument_word must be"),
        (",1,go,,,", "sent_id is empty"),
        ("a,1,,2,obj,", "needs both"),
        ("a,1,go,2,obl:arg,", "deprel must be"),
    ],
)
def test_a_bad_row_is_located(table, row, cause):
    with pytest.raises(InputError, match=f"gold.csv:3: .*{cause}"):
        table("a,5,go,,,", row)


def test_improvement_is_error_reduction():
    assert [improvement(80, tested) for tested in (95, 70)] == [75, -50]
    assert [improvement(100, tested) for tested in (100, 99)] == [0, None]


def test_ablation_uses_the_right_baselines():
    def run(units):
        worth = {"subj": 20, "that": 10, "mdin": -5}
        return Scores(100, 100, 50 + sum(worth.get(name, 0) for name in units.on), 100)

    rows = ablate("en", ExtractionSettings(), run)
    assert {r["unit"]: (r["base"], r["plus"], r["minus"], r["full"]) for r in rows} == {
        "subj": (50, 70, 60, 80),
        "that": (70, 80, 70, 80),
        "mdin": (50, 45, 80, 75),
    }


def evaluate(valency, *arguments):
    return json.loads(valency("evaluate", "frames", *arguments, "--format", "json").stdout)


@pytest.mark.parametrize("lang", ["cs", "en"])
def test_the_sample_gold(valency, lang):
    (row,) = evaluate(valency, GOLD / f"{lang}_gold.tsv", GOLD / f"{lang}_gold.conllu")
    assert row["verb_id"] == row["lemmas"] == 100
    assert row["arg_id"] > 88
    assert row["arg_desc"] > 98


@pytest.mark.slow
def test_units_are_switched_by_file_and_by_flag(valency, tmp_path):
    config = tmp_path / "units.toml"
    config.write_text('[extraction]\noff = ["cprt"]\n')
    by_file = evaluate(valency, *ENGLISH, "--errors", "--config", config)
    assert by_file == evaluate(valency, *ENGLISH, "--errors", "--set", "extraction.off=cprt")
    assert "turn nsubj (1) obj (4)" in [row["found"] for row in by_file]


@pytest.mark.slow
def test_an_export_is_a_gold_file(valency, tmp_path):
    db, exported = tmp_path / "db", tmp_path / "gold.tsv"
    valency("build", ENGLISH[1], "--db", db)
    valency("export", "occurrences", "--lang", "en", "-o", exported, "--db", db)
    assert evaluate(valency, exported, ENGLISH[1], "--errors") == []


@pytest.mark.slow
def test_ablation_names_the_units_that_matter(valency, tmp_path):
    treebank, gold = tmp_path / "xx.conllu", tmp_path / "gold.tsv"
    treebank.write_text(conllu_of("go VERB 0 root; on ADP 1 compound:prt"))
    gold.write_text("\t".join(COLUMNS) + "\ns\t1\tgo on\t\tnsubj\t\n")
    rows = evaluate(valency, gold, f"xx={treebank}", "--ablation")
    gains = {(row["unit"], row["measure"]): row["gain_in_full"] for row in rows}
    assert gains == {("cprt", "lemmas"): 100, ("subj", "arg_id"): 100, ("subj", "arg_desc"): 100}


def test_gold_for_another_treebank_is_refused(valency):
    done = valency("evaluate", "frames", ENGLISH[0], GOLD / "cs_gold.conllu", fails=True)
    assert "no sentences with the gold's id 'en01'" in done.stderr


def test_units_lists_what_would_run(valency):
    done = valency("units", "--lang", "sk", "--set", "extraction.on=frdc", "--format", "json")
    states = {row["unit"]: row["state"] for row in json.loads(done.stdout)}
    assert [states.get(name) for name in ("pfin", "mdex", "frdc", "that")] == [
        "on",
        "off",
        "on",
        None,
    ]
    assert "no extraction unit" in valency("units", "--set", "extraction.off=x", fails=True).stderr


def test_the_manual_has_every_unit():
    docs = ROOT / "docs"
    pages = "".join((docs / name).read_text("utf-8") for name in ("extraction.md", "languages.md"))
    assert [name for name, unit in all_units().items() if unit.summary not in pages] == []

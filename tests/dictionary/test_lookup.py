"""`valency lookup`, `stats` and `demo`, on the demo's lexicon."""

import csv
import json
import os
import re
import shlex
import subprocess
import sys
import unicodedata
from dataclasses import replace
from pathlib import Path

import pytest

from lexicon import open_lexicon
from lexicon.apps.cli.entries.by_sense import SCREEN, screen_lines


@pytest.fixture
def lookup(valency, demo_db):
    return lambda *arguments, **options: valency("lookup", *arguments, "--db", demo_db, **options)


def best(lookup, *arguments):
    entries = json.loads(lookup(*arguments, "--format", "json").stdout)
    return {e["label"]: e["translations"][0] for e in entries if e["translations"]}


def test_a_pivot_entry_shows_arguments_functors_path_and_sentences(lookup):
    text = lookup("čekat", "--from", "cs", "--to", "de", "--via", "en", "--by", "frame").stdout
    assert "čekat  ACT nsubj:Nom  PAT obl:na+Acc" in text
    assert "warten  ACT* nsubj:Nom  PAT* obl:auf+Acc" in text
    assert re.search(r"na\+Acc → for → auf\+Acc +PAT projected", text)
    assert "inferred via en wait [nsubj obl:for]" in text
    assert "de: Peter wartet auf den Zug." in text
    assert "attested" not in text


def test_frames_keep_the_senses_of_a_pivot_apart(lookup):
    found = best(lookup, "wait", "--from", "en", "--to", "cs")
    assert found["nsubj obl:for"]["target"]["verb"] == "čekat"
    assert found["nsubj obl:on"]["target"]["verb"] == "obsluhovat"
    [pivoted] = best(lookup, "obsluhovat", "--from", "cs", "--to", "de").values()
    assert pivoted["target"]["verb"] == "bedienen"


def test_arguments_may_swap(lookup):
    [translation] = best(lookup, "like", "--from", "en", "--to", "cs").values()
    assert translation["target"]["verb"] == "líbit se"
    assert translation["arguments"] == [{"source": 1, "target": 2}, {"source": 2, "target": 1}]


def test_a_lemma_finds_its_headwords_however_it_was_typed(lookup):
    typed = unicodedata.normalize("NFD", "bát")
    entries = json.loads(lookup(typed, "--from", "CS", "--format", "json").stdout)
    assert {entry["verb"] for entry in entries} == {"bát se"}
    assert {t["target"]["lang"] for t in entries[0]["translations"]} == {"de", "en", "sk"}


def test_tsv_has_the_columns_of_the_dictionary(lookup):
    lines = lookup("čekat", "--from", "cs", "--to", "de", "--format", "tsv").stdout.splitlines()
    row = dict(zip(lines[0].split("\t"), lines[1].split("\t"), strict=True))
    assert (row["target_lemma"], row["via"], row["evidence"]) == ("warten", "en", "inferred")
    assert "obl:na+Acc->obl:auf+Acc" in row["arguments"]


def test_an_unknown_lemma_gets_near_matches(lookup):
    assert "Did you mean: čekat" in lookup("cekat", "--from", "cs", fails=True).stderr


def test_a_missing_lexicon_is_not_created(valency, tmp_path):
    done = valency("lookup", "wait", "--from", "en", cwd=tmp_path, fails=True)
    assert "valency build" in done.stderr
    assert not list(tmp_path.iterdir())


def test_stats_count_what_the_tables_hold(valency, demo_db, demo_tables):
    stats = json.loads(
        valency("stats", "--format", "json", env={"VALENCY_DB": str(demo_db)}).stdout
    )
    for name in ("sentences", "verbs", "frames", "occurrences"):
        assert stats[name] == demo_tables[name].height
    assert sum(row["verb_links"] for row in stats["links"]) == demo_tables.verb_links.height
    assert [corpus["name"] for corpus in stats["corpora"]] == ["demo"]


@pytest.mark.slow
def test_the_commands_that_the_demo_suggests_work(valency, tmp_path):
    suggested = valency("demo", cwd=tmp_path).stderr.partition("Try next:")[2].strip().splitlines()
    assert len(suggested) > 3
    for _, *arguments in map(shlex.split, suggested):
        assert valency(*arguments, *["--help"] * ("serve" in arguments), cwd=tmp_path).stdout


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [
        ["-m", "lexicon", "--help"],
        ["-m", "lexicon", "lookup", "wait", "--from", "en"],
        ["-c", "import lexicon; lexicon.open_lexicon(input()).lookup('wait', 'en')"],
    ],
    ids=["help", "command", "python"],
)
def test_heavy_libraries_are_not_imported(arguments, demo_db):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *arguments],
        env=os.environ | {"VALENCY_DB": str(demo_db)},
        cwd=Path(__file__).parents[2],
        input=str(demo_db),
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "lexicon" in imported
    assert not imported & {"polars", "numpy", "scipy", "networkx", "neo4j", "starlette", "pandas"}


def test_text_goes_by_sense_with_the_best_translations_first(lookup):
    lines = lookup("wait", "--from", "en", "--to", "cs").stdout.splitlines()
    assert lines[1].split() == ["cs", "čekat,", "obsluhovat"]
    titles = [line for line in lines if line.startswith("wait ") and "ACT" in line]
    assert [re.search(r"PAT\* (\w+)", title)[1] for title in titles] == ["for", "on"]


def test_a_pivot_by_sense_is_marked_and_has_sentences_that_translate_each_other(lookup):
    text = lookup("obsluhovat", "--from", "cs", "--to", "de").stdout
    assert re.search(r"de +bedienen +ACT\* Nom +PAT\* Acc +0\.\d\d +inferred via en wait", text)
    assert re.search(r"cs: Číšník obsluhuje hosta\.\n +de: Der Kellner bedient", text)
    assert "attested" not in text


@pytest.mark.parametrize("word", ["Wait", "waits", "WAITING"])
def test_capitals_and_word_forms_lead_to_the_verb(lookup, word):
    assert lookup(word, "--lang", "en").stdout == lookup("wait", "--from", "English").stdout


@pytest.mark.parametrize("by", ["sense", "frame"])
def test_the_least_score_hides_translations(lookup, by):
    asked = ("wait", "--from", "en", "--to", "de", "--by", by, "--min-score")
    assert "warten" in lookup(*asked, "0").stdout
    hidden = lookup(*asked, "1")
    assert "warten" not in hidden.stdout
    assert ("--min-score 0 shows" if by == "sense" else "No frame shown") in hidden.stderr


def test_data_by_sense(lookup):
    asked = ("wait", "--from", "en", "--to", "cs", "--by", "sense", "--format")
    [verb] = json.loads(lookup(*asked, "json").stdout)
    rows = list(csv.DictReader(lookup(*asked, "tsv").stdout.splitlines(), delimiter="\t"))
    assert [row["source_sense"] for row in rows] == [sense["id"] for sense in verb["senses"]]


@pytest.mark.parametrize("command", ["lookup", "explain", "frames"])
def test_the_ending_of_the_output_names_its_format(valency, demo_db, tmp_path, command):
    asked = (command, "warten", "--from", "de", "--db", demo_db, "-o", tmp_path / "x.JSON")
    valency(*asked)
    assert json.loads((tmp_path / "x.JSON").read_text("utf-8"))[0]["verb"] == "warten"
    valency(*asked, "--format", "text")
    assert (tmp_path / "x.JSON").read_text("utf-8").startswith("warten")


def test_explain_gives_the_evidence_for_each_score(valency, lookup, demo_db):
    asked = ("obsluhovat", "--from", "cs", "--to", "de", "--format", "json")
    [row] = json.loads(valency("explain", *asked, "--db", demo_db).stdout)
    [verb] = json.loads(lookup(*asked, "--by", "sense").stdout)
    assert row["score"] == verb["senses"][0]["translations"][0]["score"]
    assert (row["shared"], row["path"]) == (2, "en wait 2 (2×) → de bedienen 1 (2×)")


def test_a_large_entry_fits_one_screen(demo_db):
    with open_lexicon(demo_db) as lexicon:
        [verb] = lexicon.senses("wait", "en")
    first = verb.senses[0]
    senses = [
        replace(first, sense=replace(first.sense, id=str(n), number=n, kind=kind))
        for n, kind in enumerate(["plain", "idiom"] * 30, 1)
    ]
    lines, left_out = screen_lines([replace(verb, senses=tuple(senses))], "wait")
    assert len(lines) <= SCREEN
    assert left_out == 60 - sum("ACT* nsubj" in line and "wait " in line for line in lines) > 0

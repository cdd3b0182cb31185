"""A functor has one mark wherever people read it, and data stays without it."""

import json
import re
import shutil

import pytest
from lxml import html
from starlette.testclient import TestClient

from lexicon import Correction, open_lexicon
from lexicon.apps.web.app import web_dictionary
from lexicon.dictionary.values.common import marked_functor
from lexicon.pipeline.stores import open_store

pytestmark = pytest.mark.slow

FUNCTOR = re.compile(r"\b(?:ACT|PAT|AIM)\b[*?!]?(?! projected| from Vallex| manual)")
SHOWN = {"ACT", "AIM!", "ACT*", "AIM*"}
"""Of čekat, whose object a person has corrected, and of warten, to which both are projected."""


@pytest.fixture(scope="module")
def db(demo_db, tmp_path_factory):
    folder = shutil.copytree(demo_db, tmp_path_factory.mktemp("marks") / "lexicon")
    with open_lexicon(folder) as lexicon:
        lexicon.correct(
            [
                Correction("functor", "cs", "čekat", "obl:na+Acc", "AIM"),
                Correction("checked", "cs", "čekat", "", "yes"),
            ]
        )
    return folder


def functors(text):
    return set(FUNCTOR.findall(text))


def on_page(page, path):
    return functors(" ".join(html.fromstring(page).xpath(f"{path}//text()")))


@pytest.mark.parametrize(
    ("source", "written"),
    [
        ("vallex", "PAT"),
        ("projected", "PAT*"),
        ("family", "PAT*"),
        ("phrase", "PAT*"),
        ("default", "PAT?"),
        ("manual", "PAT!"),
    ],
)
def test_each_source_has_its_mark(source, written):
    assert marked_functor("PAT", source) == written
    assert marked_functor("", source) == ""


@pytest.mark.parametrize("by", ["sense", "frame"])
def test_the_terminal_the_exports_and_the_web_agree(valency, db, tmp_path, by):
    asked = ("--from", "cs", "--to", "de", "--by", by, "--db", db)
    assert functors(valency("lookup", "čekat", "--all", *asked).stdout) == SHOWN
    for name in ("d.txt", "d.html"):
        valency("export", "dictionary", "--checked", "-o", tmp_path / name, *asked)
    assert functors((tmp_path / "d.txt").read_text("utf-8")) == SHOWN
    assert on_page((tmp_path / "d.html").read_text("utf-8"), "//main") == SHOWN
    with open_store(str(db)) as store:
        client = TestClient(web_dictionary(store), base_url="http://localhost")
        page = client.get("/verb/cs/čekat", params={"to": "de", "by": by}).text
    assert on_page(page, "//article//b[contains(@class, 'functor')]") == SHOWN
    assert on_page(page, "//dl[@class='legend']") == {"ACT", "ACT*", "ACT?", "ACT!"}


def test_the_site_explain_and_reprs_agree(valency, db, tmp_path):
    valency("export", "site", "--checked", "-o", tmp_path, "--db", db)
    [page] = (tmp_path / "verb" / "cs").iterdir()
    assert on_page(page.read_text("utf-8"), "//article") == SHOWN
    assert "  AIM* obl:auf+Acc" in valency("explain", "warten", "--lang", "de", "--db", db).stdout
    with open_lexicon(db) as lexicon:
        assert functors(repr(lexicon.senses("warten", "de")[0].senses[0])) == {"ACT*", "AIM*"}


@pytest.mark.parametrize("form", ["json", "tsv"])
def test_data_has_no_mark_of_an_inferred_functor(valency, db, form):
    asked = ("čekat", "--from", "cs", "--to", "de", "--by", "sense", "--format", form, "--db", db)
    text = valency("lookup", *asked).stdout
    assert "projected" in text
    assert "*" not in text
    if form == "json":
        assert json.loads(text)[0]["senses"][0]["pattern"] == "ACT Nom  AIM! na+Acc"

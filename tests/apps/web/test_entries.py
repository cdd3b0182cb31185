"""What an entry shows of idioms, fillers and aspect, which the demo is too small to have."""

import html
import re
import shutil
from pathlib import Path

import polars as pl
import pytest
from starlette.testclient import TestClient

from lexicon.apps.web import request
from lexicon.apps.web.app import web_dictionary
from lexicon.pipeline.derive import derive
from lexicon.pipeline.stores import open_store
from tests.frames.functors.samples import corpus
from tests.senses.reading import varied
from tests.storage.samples import write

pytestmark = pytest.mark.slow

LINES = [
    *varied("en take nsubj obj=thing# | de nehmen nsubj:Nom obj:Acc", 60),
    *varied("en take obj=advantage nsubj=firm# obl:of=law# | de nutzen - nsubj:Nom obj:Acc", 8),
    *varied("en take nsubj=man# obj=photo | de machen nsubj:Nom obj:Acc=Foto", 2),
    *[f"cs {verb} nsubj:Nom | en write nsubj" for verb in ("napsat", "psát")] * 2,
]
ASPECTS = {"napsat": "Perf", "psát": "Imp"}


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    tables, folder = corpus(*LINES), tmp_path_factory.mktemp("entries") / "lexicon"
    words = pl.col("tokens", "text").str.replace("obj=advantage", "advantage")
    aspect = pl.col("verb").cast(pl.String).replace_strict(ASPECTS, default="")
    tables = tables.having(
        corpora=tables.corpora.with_columns(linked=["cs en", "de en"]),
        sentences=tables.sentences.with_columns(words),
        occurrences=tables.occurrences.with_columns(aspect=aspect),
    )
    with open_store(str(folder), create=True) as store:
        write(store, derive(tables))
    return folder


def get(db, path, status=200):
    with open_store(str(db)) as store:
        response = TestClient(web_dictionary(store), "http://localhost").get(path)
    assert response.status_code == status
    return response.text


def read(db, path):
    return " ".join(html.unescape(re.sub("<.*?>", "", get(db, path))).split())


def test_an_idiom_is_a_sense_and_a_filler_brings_its_own_translation(db):
    text = read(db, "/verb/en/take?to=de")
    assert "2 take advantage idiom" in text
    assert "DPHR* advantage" in text
    assert "photo → machen + Foto" in text


def test_a_phrase_is_found_on_the_server_and_on_the_site(db, valency, open_tab, tmp_path):
    (place,) = re.findall(r'class="hit" href="(.+?)"', get(db, "/search?q=advant"))
    sense = place.removeprefix("/verb/en/take#")
    assert "Examples of take advantage" in read(db, f"/sense/{sense}")
    valency("export", "site", "-o", tmp_path, "--db", db)
    page = open_tab(f"{tmp_path.as_uri()}/")
    page.goto("index.html")
    page.get_by_label("Find a verb").fill("advant")
    assert page.locator(".hit").get_attribute("href") == f"./verb/en/take.html#{sense}"


def test_a_long_download_comes_in_parts(db, monkeypatch):
    whole = get(db, "/csv/sentences/en").splitlines()[1:]
    monkeypatch.setattr(request, "MAX_ROWS", 50)
    parts = [get(db, f"/csv/sentences/en?part={n}").splitlines()[1:] for n in (1, 2)]
    assert (len(parts[0]), parts[0] + parts[1]) == (50, whole)
    assert "from 1 to 2" in get(db, "/csv/sentences/en", 400)


def test_aspect_pairs_refer_to_each_other(db):
    assert " imperfective psát" in read(db, "/verb/cs/napsat")
    assert " perfective napsat" in read(db, "/verb/cs/psát")


def test_a_lexicon_of_format_1_has_senses_and_says_why_it_has_no_trees(tmp_path):
    db = shutil.copytree(Path(__file__).parents[2] / "formats/1/embedded", tmp_path / "old")
    tree = re.search('href="(/tree/.+?)"', get(db, "/verb/cs/čekat"))[1]
    assert "stored without its trees" in read(db, html.unescape(tree))

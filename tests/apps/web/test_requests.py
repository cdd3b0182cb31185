"""Searching, bad requests, and the bounds and guards."""

import asyncio
import socket
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import httpx
import polars as pl
import pytest
from starlette.exceptions import HTTPException

from lexicon.apps.web import matching
from lexicon.apps.web.app import web_dictionary
from lexicon.pipeline.stores import open_store
from tests.apps.web.samples import LONG
from tests.apps.web.serving import answer


def found(site, **parameters):
    return [verb["verb"] for verb in answer(site, "/search", **parameters)["verbs"]]


@pytest.mark.parametrize("typed", ["čekat", "CEKAT", " ček", unicodedata.normalize("NFD", "čekat")])
def test_search_forgives_case_and_diacritics(site, typed):
    assert found(site, q=typed) == ["čekat"]


def test_the_verb_as_typed_comes_first(site):
    assert found(site, q="bát se")[0] == "bát se"
    assert found(site, q="dávať") == ["dávať", "dávat"]
    assert found(site, q="dávat") == ["dávat", "dávať"]
    assert found(site, q="w", lang="de")[0] == "warten"


def test_a_misspelling_finds_the_nearest_and_says_so(site):
    near = answer(site, "/search", q="wartten")
    assert (near["approximate"], near["verbs"][0]["verb"]) == (True, "warten")
    assert answer(site, "/search", q="warten")["approximate"] is False
    assert found(site, q="qqqq") == []


def test_a_pattern_is_a_pattern_only_if_asked(site):
    assert found(site, q="^(ba|li).* se$", regex=1, sort="alphabet") == ["bát se", "líbit se"]
    assert found(site, q="^č.kat$", regex=1) == ["čekat"]
    assert found(site, q=".*") == []


def test_a_pattern_that_would_backtrack_for_ever_is_answered(site):
    assert found(site, q="^(a|aa)+$", regex=1, lang="xa") == [LONG]
    assert found(site, q="^(a|aa)+b$", regex=1) == []


def test_a_pattern_is_stopped_when_its_time_is_up(monkeypatch):
    monkeypatch.setattr(matching, "PATTERN_SECONDS", -1)
    with pytest.raises(HTTPException, match="stopped"):
        matching.by_pattern(pl.DataFrame({"verb": ["a"], "search_key": ["a"]}), "a")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("path", "status", "cause"),
    [
        ("/search?regex=1&q=(", 400, "unclosed group"),
        ("/search?regex=1&q=(a)%5C1", 400, "backreferences"),
        ("/search?regex=1&q=((a{999}){999}){999}", 400, "repeats too much"),
        (f"/search?q={'a' * 201}", 400, "longer than 200"),
        ("/search?page=0", 400, "from 1 to 1000"),
        ("/search?page=1001", 400, "from 1 to 1000"),
        ("/search?min_count=1e3", 400, "whole number"),
        ("/search?min_confidence=nan", 400, "from 0 to 1"),
        ("/search?source=guess", 400, "vallex, projected"),
        ("/sentences/cs/en?target_form=obj", 400, "form"),
        ("/verb/cs/čekat?via=cs&via=de&via=en&via=sk&via=he&via=xa", 400, "at most 5"),
        ("/verb/cs/čekat?to=tlh", 404, "It has: cs, de"),
        ("/verb/cs/nic", 404, "no verb"),
        ("/verb/cs/%00%FF", 404, "no verb"),
        ("/verb/%20/wait", 404, "It has: cs, de"),
        ("/frame/nothing", 404, "no frame"),
        ("/query?cypher=RETURN+1", 404, "Not Found"),
    ],
)
def test_a_bad_request_is_told_why(site, path, status, cause):
    api, page = site.get(f"/api{path}"), site.get(path)
    assert (api.status_code, page.status_code) == (status, status)
    assert cause in api.json()["error"]
    assert cause in page.text


def test_frames_with_no_path_between_them(site):
    cs, de = (answer(site, "/search", q=q)["verbs"][0]["frames"][0] for q in ("čekat", "geben"))
    for target in (cs, de):
        assert "No path" in site.get(f"/api/path/{cs['id']}/{target['id']}").json()["error"]


def test_a_page_past_the_end_is_empty(site):
    for path, key in [
        ("/search", "verbs"),
        ("/verb/cs/čekat", "entries"),
        ("/forms/cs/en", "rows"),
    ]:
        assert answer(site, path, page=1000)[key] == []
        assert 'rel="prev"' in site.get(path, params={"page": 1000}).text


def test_only_this_machines_names_are_served(site):
    assert site.get("/api/", headers={"Host": "other.invalid"}).status_code == 400
    assert site.get("/api/", headers={"Host": "localhost:1"}).status_code == 200


def test_nothing_is_written(site):
    assert site.post("/api/search").status_code == 405


@pytest.mark.parametrize("path", ["/", "/api/", "/nothing", "/static/icon.svg"])
def test_every_answer_has_a_content_security_policy(site, path):
    policy = site.get(path).headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_a_request_is_stopped_when_its_time_is_up(site_db):
    async def ask(app):
        async with httpx.AsyncClient(transport=httpx.ASGITransport(app)) as client:
            return await client.get("http://localhost/api/verb/cs/čekat")

    # Playwright keeps an event loop running in the main thread.
    with open_store(str(site_db)) as store, ThreadPoolExecutor() as pool:
        response = pool.submit(asyncio.run, ask(web_dictionary(store, seconds=0))).result()
    assert response.status_code == 503
    assert "stopped" in response.json()["error"]


def test_a_port_in_use_is_named(valency, site_db):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = valency("serve", "--port", port, "--db", site_db, fails=True)
    assert f"Port {port} cannot be used" in done.stderr


def test_a_missing_lexicon_is_named_before_serving(valency):
    assert "no lexicon" in valency("serve", "--port", 0, "--db", "nowhere", fails=True).stderr

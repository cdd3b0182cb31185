"""Entries by sense, trees, contrasts and downloads, on the demo."""

import csv
import io
import re
from xml.etree import ElementTree

import polars as pl
import pytest
from playwright.sync_api import expect

from lexicon.apps.web.matching import by_roles, by_spelling, phrases_typed, wanted_roles
from lexicon.apps.web.urls import url
from tests.apps.web.serving import answer

SVG = "{http://www.w3.org/2000/svg}"


def found(site, **parameters):
    return sorted(verb["verb"] for verb in answer(site, "/search", **parameters)["verbs"])


def test_an_entry_lists_senses_with_roles_fillers_and_translations(page):
    page.goto("/verb/en/wait?to=cs&to=de")
    expect(page.locator(".best dd").first).to_contain_text("čekat")
    first, second = page.locator(".sense").all()
    expect(first.locator(".role-forms")).to_have_text(["nsubj", "for"])
    expect(first.locator(".equivalent")).to_have_text(["čekat", "warten"])
    expect(second.locator(".equivalent")).to_have_text(["obsluhovat", "bedienen"])
    expect(second.locator(".examples > li").first.locator(".code")).to_have_text(["en", "cs", "de"])
    first.locator(".roles").get_by_role("link", name="train").click()
    expect(page.locator(".sentence")).to_have_text(["Peter waits for the train."])


def test_frames_are_one_click_from_a_sense(page):
    page.goto("/verb/en/wait")
    page.locator(".sense").nth(1).get_by_text("1 frame").click()
    page.locator(".realisations a:visible").click()
    expect(page.locator(".card h2")).to_contain_text("obl on")


def test_a_pivot_is_marked_and_shows_its_path(page):
    page.goto("/verb/cs/líbit se?to=de")
    expect(page.locator(".equivalents li.inferred .why")).to_contain_text("via en like")
    page.locator(".why").click()
    expect(page.locator(".headword .standing")).to_have_text("inferred")
    expect(page.locator(".station .word")).to_have_text(["líbit se", "like", "gefallen"])


def test_what_the_threshold_hides_is_a_click_away(page):
    page.goto("/verb/cs/čekat?to=en&min_score=1")
    expect(page.locator(".equivalent")).to_have_count(0)
    page.get_by_role("link", name="1 less likely translation").click()
    expect(page.locator(".equivalent")).to_have_text(["wait"])


def test_a_class_aligns_the_roles_of_its_members(page):
    page.goto("/verb/de/abheben")
    page.get_by_role("link", name="Synonym class").click()
    expect(page.locator(".members")).to_contain_text("take off")
    assert len({role.bounding_box()["x"] for role in page.locator(".members .a1").all()}) == 1


def test_search_finds_inflected_forms(site):
    assert found(site, q="took") == ["take off"]
    assert found(site, q="rekl", lang="cs") == ["říci"]


def test_search_finds_a_phrase_from_any_of_its_words():
    verbs = pl.DataFrame(
        {
            **dict.fromkeys(("id", "verb", "lemma", "search_key"), ("take", "place")),
            "form_keys": [["took"], []],
            "phrase_keys": [[" take place"], []],
        }
    )
    assert by_spelling(verbs, "take pl")["verb"].to_list() == ["take"]
    assert by_spelling(verbs, "place")["verb"].to_list() == ["place", "take"]
    senses = pl.DataFrame({"verb": "take", "phrase": [None, " take place", " take tookay"]})
    assert phrases_typed(verbs, senses, "Place")["phrase"].to_list() == [" take place"]
    assert phrases_typed(verbs, senses, "take").is_empty()
    assert phrases_typed(verbs, senses, "took").is_empty()


def test_search_combines_roles(site):
    assert found(site, roles="ADDR Dat", lang="de") == ["geben", "helfen", "sagen"]
    assert found(site, roles="ADDR Dat, EFF clause", lang="de") == ["sagen"]
    assert found(site, roles="ADDR Dat PAT Acc | s+Ins", lang="cs") == ["dávat", "pomáhat"]
    assert "PATT is not a functor" in site.get("/api/search?roles=PATT").json()["error"]


def test_one_role_does_not_serve_twice():
    roles = pl.DataFrame(
        [("a", 1, "PAT", ["obj:Acc"]), ("b", 1, "PAT", ["obj:Acc"]), ("b", 2, "EFF", ["obj:Acc"])],
        ["sense", "position", "functor", "forms"],
        orient="row",
    )
    assert by_roles(roles, wanted_roles("PAT, Acc")).to_list() == ["b"]


def test_a_tree_draws_its_arcs_and_the_links_to_its_translation(page):
    page.goto("/verb/cs/líbit se?to=en")
    page.get_by_role("link", name="tree").first.click()
    words = page.locator(".trees > text")
    expect(page.locator(".trees .arc")).to_have_count(words.count())
    for role in (".a1", ".a2", ".verb"):
        ends = page.locator(f".trees g{role} .link").evaluate(
            """path => [0, path.getTotalLength()].map(at => path.getPointAtLength(at).x)"""
        )
        marked = page.locator(f".trees > text{role}").filter(has_not_text=re.compile("^se$")).all()
        assert ends == pytest.approx([int(word.get_attribute("x")) for word in marked], abs=1)


def test_a_contrast_is_asked_and_opens_its_sentences(page):
    page.goto("/contrast/cs/en")
    page.get_by_label("form in Czech").fill("Dat")
    page.get_by_label("form in English").fill("obj")
    page.get_by_role("button", name="Ask").click()
    row = page.locator(".contrasting > li", has_text="pomáhat")
    expect(row.locator("h2 .word")).to_have_text(["pomáhat", "help"])
    row.get_by_role("link", name="2 links").click()
    expect(page.locator("mark.a2")).to_have_text(["dětem", "children", "matce", "mother"])
    page.goto("/contrast/cs/en?form=Dativ&target_form=obj")
    expect(page.get_by_role("alert")).to_contain_text("No linked Czech argument has the form")


def test_the_heat_map_answers_through_a_pivot_and_says_so(page):
    page.goto("/forms/cs/de")
    expect(page.locator(".headword")).to_contain_text("inferred through English")
    page.get_by_title("obl:na+Acc → obl:auf+Acc").click()
    expect(page.locator(".headword .standing")).to_have_text("inferred")
    expect(page.locator(".contrasting h2 .word")).to_have_text(["čekat", "warten"])


def table(site, path):
    response = site.get(f"/csv{path}")
    assert response.status_code == 200, path
    assert "attachment" in response.headers["Content-Disposition"]
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"), newline="")))


def test_a_download_has_every_page_and_its_evidence(site):
    assert len(table(site, "/search")) == answer(site, "/search")["total"] > 25
    heat = answer(site, "/forms/cs/en")
    rows = table(site, "/forms/cs/en")
    assert sum(int(row["links"]) for row in rows) == sum(row["count"] for row in heat["rows"])
    assert {row["evidence"] for row in rows} == {"attested"}
    assert {(r["evidence"], r["via"]) for r in table(site, "/forms/cs/de")} == {("inferred", "en")}


def test_every_table_downloads_with_hostile_text_kept_inert(site):
    (hit,) = answer(site, "/search", q="@sum", lang="xa")["verbs"][:1]
    frame, sense = hit["frames"][0]["id"], hit["senses"][0]["id"]
    (entry,) = answer(site, "/verb/de/abheben")["entry"]["senses"]
    paths = ["/", "/?table=sources", "/search?lang=xa", "/sentences/xa", "/sentences/xa/xb"]
    paths += [f"/frame/{frame}", f"/sense/{sense}", f"/class/{entry['class']}", "/forms/xa/xb"]
    paths += [url("verb", "xa", hit["verb"], table=name) for name in ("translations", "fillers")]
    paths += ["/contrast/xa/xb?form=obl&target_form=obl"]
    for path in paths:
        rows = table(site, path)
        assert rows, path
        assert not [cell for row in rows for cell in row.values() if cell.startswith(tuple("=@"))]
        drawing = ElementTree.fromstring(site.get(f"/svg{path}").content)
        tags = {element.tag.removeprefix(SVG) for element in drawing.iter()}
        assert {"text"} < tags <= {"svg", "title", "rect", "text", "path", "g"}, path

"""The pages in a real Chromium."""

import re

import pytest
from playwright.sync_api import expect

from lexicon.apps.web.urls import url
from tests.apps.export.hostile import CONTROLS, CORPUS
from tests.apps.web.samples import LONG, VERBS
from tests.apps.web.serving import answer


def style(locator, name):
    return locator.evaluate("(element, name) => getComputedStyle(element)[name]", name)


def test_from_the_keyboard_alone_to_an_entry(page):
    page.goto("/forms/cs/en")
    page.keyboard.type("/cek")
    expect(page.locator(".suggestions .hit")).to_have_text(["čekat cs"])
    page.keyboard.press("ArrowDown")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("čekat")
    page.keyboard.type("jjk")
    expect(page.locator(".sense").first).to_be_focused()


def test_search_and_filters_apply_as_you_type_and_keep_the_address(page):
    page.goto("/search")
    page.get_by_label("Regular expression").check()
    page.get_by_label("Find a verb").fill("^(wa|ce")
    expect(page.get_by_role("alert")).to_contain_text("unclosed group")
    page.get_by_label("Find a verb").fill("^(wa|ce)")
    expect(page.locator(".hit")).to_have_text(["wait en", "čekat cs", "warten de"])
    page.get_by_label("Form").fill("auf+Acc")
    expect(page.locator(".hit")).to_have_text(["warten de"])
    expect(page.get_by_text("as JSON")).to_have_attribute("href", re.compile("form=auf%2BAcc"))
    page.reload()
    expect(page.locator(".hit")).to_have_text(["warten de"])
    expect(page.get_by_label("Form")).to_have_value("auf+Acc")


def test_languages_stand_side_by_side_with_attested_and_inferred_apart(page):
    page.goto("/verb/cs/čekat?by=frame&to=en&to=de")
    card = page.locator(".card").first
    expect(card.locator("h3")).to_have_text(["čekat", "wait", "warten"])
    expect(card.locator(".standing")).to_have_text(["attested", "inferred"])
    assert [style(s, "borderTopStyle") for s in card.locator(".standing").all()] == [
        "solid",
        "dashed",
    ]
    boxes = [slot.bounding_box() for slot in card.locator(".slots .a2").all()]
    assert len({box["y"] for box in boxes}) == 1
    assert len({box["x"] for box in boxes}) == 3
    page.get_by_label("Attested only").check()
    expect(card.locator("h3")).to_have_text(["čekat", "wait", "no translation"])


def test_counterparts_share_colour_number_and_underline_where_they_swap(page):
    page.goto("/verb/cs/líbit se?by=frame&to=en")
    czech, english = page.locator(".card").first.locator(".column").all()
    expect(czech.locator(".slots .a1")).to_contain_text(re.compile(r"1\s+PAT\s+nsubj Nom"))
    expect(english.locator(".slots .a1")).to_contain_text(re.compile(r"1\s+PAT\*\s+obj"))
    for name in ("color", "textDecorationStyle"):
        ours, theirs = (
            [style(c.locator(f"mark.a{n}"), name) for n in (1, 2)] for c in (czech, english)
        )
        assert ours == theirs
        assert ours[0] != ours[1]


def test_the_hierarchy_nests_a_frame_under_its_subframe(page):
    page.goto("/verb/cs/čekat?by=frame")
    expect(page.locator(".tree > li > div .labels")).to_have_text(["nsubj Nom"])
    expect(page.locator(".tree > li > ul .labels")).to_have_text(["obl na+Acc"])


def test_the_picture_of_a_path_joins_corresponding_arguments(page):
    page.goto("/verb/cs/líbit se?by=frame&to=de&via=en")
    page.locator(".inferred h3 a").first.click()
    expect(page.locator(".station .word")).to_have_text(["líbit se", "like", "gefallen"])
    ends = page.locator(".span path.a1").evaluate_all(
        """paths => paths.map(path => [0, path.getTotalLength()].map(
            at => path.getPointAtLength(at).matrixTransform(path.getScreenCTM()).y))"""
    )
    boxes = [argument.bounding_box() for argument in page.locator(".station .a1").all()]
    first, pivot, last = (box["y"] + box["height"] / 2 for box in boxes)
    assert first != pivot
    assert [*ends[0], *ends[1]] == pytest.approx([first, pivot, pivot, last], abs=1)
    expect(page.locator(".evidence").last).to_contain_text("projected from cs líbit se")


@pytest.mark.parametrize(
    "path",
    ["/verb/cs/čekat?by=frame&to=de", "/verb/en/wait", "/search?q=w", "/forms/cs/en?deprel=obl"],
)
def test_every_count_opens_as_many_sentences(page, site, path):
    page.goto(path)
    links = page.locator("main a[href^='/sentences'], a.count[href^='/sense/']").evaluate_all(
        "links => links.map(link => [link.getAttribute('href'), parseInt(link.textContent)])"
    )
    assert len(links) >= 3
    for address, count in links:
        assert site.get(address).text.count("<cite>") == count, address


def test_paging(page):
    page.goto("/sentences/cs/en")
    expect(page.locator("li.pair")).to_have_count(20)
    page.get_by_role("link", name="Next").click()
    expect(page.locator(".pager")).to_contain_text("Page 2 of 2")


def test_a_citation_names_the_page_and_its_sources(page):
    page.goto("/verb/en/wait?to=cs")
    page.get_by_text("Cite this page").click()
    for part in ("wait (English)", "/verb/en/wait?to=cs", "sample of valency-lexicon (MIT)"):
        expect(page.locator("#cite blockquote")).to_contain_text(part)


def test_right_to_left_text_runs_right_to_left(page):
    page.goto("/verb/he/חיכה?by=frame")
    words = page.locator(".sentence :is(mark, b)")
    expect(words).to_have_text(["IBM", "חיכתה", "תשובה"])
    places = [word.bounding_box()["x"] for word in words.all()]
    assert places == sorted(places, reverse=True)
    number, *_, form = (part.bounding_box()["x"] for part in page.locator(".slots .a2 *").all())
    assert number < form


def test_hostile_strings_stay_text_and_their_links_work(page, site):
    page.goto("/search?lang=xa")
    links = page.locator(".hit").evaluate_all(
        "hits => hits.map(a => [a.firstChild.textContent, a.href])"
    )
    headwords = [verb["verb"] for verb in answer(site, "/search", lang="xa")["verbs"]]
    assert [verb for verb, _ in links] == headwords
    assert len(headwords) == len(VERBS)
    for verb, address in links:
        page.goto(address)
        assert page.locator("h1").text_content() == verb
        assert page.locator(".sentence b").first.text_content() in VERBS
    script = next(verb for verb in headwords if verb.startswith("<script>"))
    page.goto(url("verb", "xa", script))
    pages = [page.locator(link).first.get_attribute("href") for link in (".why", ".examples a")]
    page.goto(url("verb", "xa", script, by="frame"))
    pages += [page.locator(".attested h3 a").get_attribute("href"), "/", "/forms/xa/xb"]
    pages += [
        "/sentences/xa/xb",
        url("search", q=VERBS[1], form=VERBS[1]),
        url("search", q=CONTROLS),
    ]
    for address in pages:
        page.goto(address)
        assert page.locator("body script, main img, #cite b").count() == 0
        assert page.evaluate("window.ran") is None
    page.goto("/")
    expect(page.get_by_role("cell", name=CORPUS)).to_be_visible()
    page.keyboard.type("<scr")
    expect(page.locator(".suggestions .hit .word")).to_have_text([script, script])


def test_no_page_is_wider_than_a_narrow_screen(page):
    page.set_viewport_size({"width": 340, "height": 700})
    paths = ["/", "/search", "/search?lang=xa", "/forms/xa/xb", "/sentences/xa/xb", "/sentences/xa"]
    paths += ["/contrast/xa/xb?form=obl&target_form=obl"]
    for entry in ("/verb/cs/dávat", f"/verb/xa/{LONG}"):
        page.goto(entry)
        links = (page.locator(link).first for link in (".why", ".examples a", ".facts a"))
        paths += [f"{entry}?by=frame", *(link.get_attribute("href") for link in links)]
        page.goto(f"{entry}?by=frame")
        links = page.locator(".card h2 a").first, page.locator(".card h3 a").last
        paths += [entry, *(link.get_attribute("href") for link in links)]
    for path in paths:
        page.goto(path)
        assert page.evaluate("document.documentElement.scrollWidth") <= 340, path


def test_the_theme_follows_the_system_until_it_is_chosen(page):
    page.goto("/")
    light = style(page.locator("html"), "backgroundColor")
    page.emulate_media(color_scheme="dark")
    assert style(page.locator("html"), "backgroundColor") != light
    page.get_by_label("light and dark").click()
    page.goto("/search")
    assert style(page.locator("html"), "backgroundColor") == light


def test_search_works_without_scripts(browser, site):
    with browser.new_context(base_url=str(site.base_url), java_script_enabled=False) as context:
        page = context.new_page()
        page.goto("/")
        page.get_by_label("Find a verb").fill("cekat")
        page.keyboard.press("Enter")
        expect(page.locator(".hit")).to_have_text(["čekat cs"])

"""`serve --edit` in a real Chromium, and who may send a correction."""

import re
import shutil

import pytest
from playwright.sync_api import expect

from lexicon.pipeline.corrections import stored_corrections
from lexicon.pipeline.stores import open_store
from tests.apps.web.serving import answer, serving

pytestmark = pytest.mark.slow

FUNCTOR = {"kind": "functor", "lang": "cs", "verb": "čekat", "item": "obl:na+Acc", "value": "AIM"}


@pytest.fixture(scope="module")
def db(demo_db, tmp_path_factory):
    return shutil.copytree(demo_db, tmp_path_factory.mktemp("edited") / "lexicon")


@pytest.fixture(scope="module")
def server(db):
    with serving(db, "--edit", "--author", "tester") as client:
        yield client


@pytest.fixture
def stored(db):
    """Gives the corrections that this test has left in the store.

    The tests share the lexicon, as a write takes a second. Each has verbs of its own.
    """
    with open_store(str(db)) as store:
        before = stored_corrections(store)
        yield lambda: [each for each in stored_corrections(store) if each not in before]


@pytest.fixture
def page(open_tab, server, stored):
    return open_tab(str(server.base_url))


def told(page, text="Saved."):
    expect(page.locator("#saved")).to_contain_text(text)
    expect(page.locator("html")).not_to_have_class(re.compile("saving"))


def click(item, name):
    item.hover()
    item.get_by_role("button", name=name, exact=True).first.click()


def choose(page, *, text=None, label=None):
    if label:
        page.locator("dialog select").select_option(label=label)
    elif text:
        page.locator("dialog [name=text]").fill(text)
    page.get_by_role("button", name="Save").click()
    told(page)


def set_functor(page, functor):
    click(page.locator("li.role").nth(1), "functor")
    page.locator("dialog select").select_option(functor)
    page.get_by_role("button", name="Save").click()


def test_a_functor_is_set_by_keys_alone_spreads_and_is_undone(page, stored):
    page.goto("/verb/cs/čekat?to=en")
    page.keyboard.type("jjjf")
    page.keyboard.type("AIM")
    page.keyboard.press("Tab")
    page.keyboard.type("as in the grammar\n")
    told(page)
    expect(page.locator(".roles .functor.manual")).to_have_text("AIM!")
    expect(page.locator("li.role").nth(1)).to_be_focused()
    expect(page.locator(".equivalents .a2 .functor.projected").first).to_have_text("AIM*")
    (saved,) = stored()
    assert vars(saved) | FUNCTOR == vars(saved)
    assert (saved.author, saved.note) == ("tester", "as in the grammar")
    page.goto("/verb/cs/čekat?by=frame")
    expect(page.locator(".slots .functor.manual").first).to_have_text("AIM!")
    page.keyboard.press("u")
    told(page, "Undone: functor of čekat")
    expect(page.locator(".functor.manual:not(.legend *)")).to_have_count(0)
    assert stored() == []


def test_undo_brings_back_the_correction_that_was_replaced(page, stored):
    page.goto("/verb/cs/hledat")
    for functor in ("AIM", "EFF"):
        set_functor(page, functor)
        expect(page.locator(".roles .functor.manual")).to_have_text(f"{functor}!")
        told(page)
    page.get_by_role("button", name="undo").click()
    told(page, "Undone")
    assert [each.value for each in stored()] == ["AIM"]


def test_a_cancelled_dialog_saves_nothing(page, stored):
    page.goto("/verb/cs/stavět")
    click(page.locator(".sense > header"), "gloss")
    page.keyboard.type("no use, jk")
    page.keyboard.press("Escape")
    page.keyboard.press("u")
    told(page, "nothing to undo")
    assert stored() == []


def test_a_form_becomes_an_adjunct_and_another_an_argument(page):
    page.goto("/verb/de/warten")
    click(page.locator("li.role").nth(1), "adjunct")
    choose(page)
    expect(page.locator(".role-forms", has_text="auf+Acc")).to_have_count(0)
    page.keyboard.press("p")
    choose(page, label="obl:in+Dat (1×)")
    expect(page.locator(".realisations")).to_contain_text("in+Dat")


def test_translations_are_rejected_accepted_and_added(page):
    page.goto("/verb/cs/říci?to=en")
    shown = page.locator(".equivalents li")
    click(shown.filter(has_text="tell"), "reject")
    told(page)
    expect(shown.locator(".equivalent")).to_have_text(["say"])
    shown.locator(".functor").first.click()
    page.keyboard.press("a")
    expect(shown.locator(".standing")).to_have_text(["manual"])
    told(page)
    page.keyboard.press("t")
    choose(page, text="en:write")
    assert sorted(page.locator("li.manual .equivalent").all_text_contents()) == ["say", "write"]
    page.keyboard.press("t")
    page.locator("dialog [name=text]").fill("write")
    page.keyboard.press("Enter")
    told(page, "Not saved: the item of `translation` must be a language and a headword")


def test_senses_are_merged_split_and_glossed(page):
    page.goto("/verb/en/wait?to=cs")
    senses = page.locator(".sense")
    click(senses.nth(1).locator("> header"), "merge")
    choose(page)
    expect(senses).to_have_count(1)
    click(senses.locator("> header"), "split")
    choose(page, text="obl:on")
    expect(senses).to_have_count(2)
    click(senses.nth(1).locator("> header"), "gloss")
    choose(page, text="<b>serve</b>")
    expect(senses.nth(1).locator(".gloss")).to_have_text("<b>serve</b>")
    expect(senses.nth(1).locator("> header .standing")).to_have_text("manual")
    expect(senses.nth(1).locator(".roles")).to_contain_text("waiter")


def test_an_example_is_moved(page):
    page.goto("/verb/en/give")
    page.locator(".sense").first.get_by_role("link", name="3 examples").click()
    click(page.locator("li", has_text="a key"), "move")
    choose(page)
    expect(page.locator(".group li")).to_have_count(2)
    expect(page.locator("main")).not_to_contain_text("a key")


def test_a_link_is_fixed_in_the_tree(page, stored):
    page.goto("/tree/en?corpus=demo&sent_id=s28&word=2&to=cs")
    expect(page.locator("h1 .word")).to_have_text(["buy", "koupit"])
    page.keyboard.press("2")
    told(page)
    expect(page.locator("h1 .word")).to_have_text(["buy", "napsat"])
    expect(page.locator(".headword .standing")).to_have_text("manual")
    page.keyboard.press("0")
    expect(page.locator("main")).to_contain_text("linked with no Czech verb")
    told(page)
    assert [(each.kind, each.value) for each in stored()] == [("link", "cs:none")]


def test_a_renamed_verb_is_followed_there_and_back(page):
    page.goto("/verb/de/bauen")
    page.keyboard.press("h")
    choose(page, text="erbauen")
    expect(page.locator("h1")).to_have_text("erbauen")
    click(page.locator(".corrections tbody tr"), "withdraw")
    expect(page.locator("h1")).to_have_text("bauen")


def test_the_queue_leads_through_the_verbs_and_drops_the_checked(page, server):
    def waiting():
        return answer(server, "/queue", lang="cs")["senses"]

    before = waiting()
    assert [r["priority"] for r in before] == pytest.approx(
        sorted((r["priority"] for r in before), reverse=True)
    )
    # A verb with guessed functors and no translation outranks a sure one that is twice as common.
    verbs = [row["sense"]["verb"] for row in before]
    assert verbs.index("muset") < verbs.index("stavět")
    page.goto("/verb/cs/čekat")
    with page.expect_navigation():
        page.keyboard.press("q")
    page.keyboard.type("j\n")
    expect(page.locator("h1")).to_have_text(verbs[0])
    page.wait_for_load_state()
    page.keyboard.press("v")
    told(page)
    expect(page.locator(".headword .standing")).to_have_text("✓ checked")
    assert [row["sense"]["verb"] for row in waiting()] == verbs[1:]
    page.keyboard.press("n")
    expect(page.locator("h1")).to_have_text(verbs[1])


def test_two_windows_lose_nothing(page, open_tab, server, stored):
    other = open_tab(str(server.base_url))
    for each in (page, other):
        each.goto("/verb/de/denken")
    set_functor(page, "AIM")
    told(page)
    set_functor(other, "EFF")
    told(other, "tester chose “AIM”")
    expect(other.locator(".roles .functor.manual")).to_have_text("AIM!")
    set_functor(other, "EFF")
    told(other)
    page.keyboard.press("u")
    told(page, "tester chose “EFF”")
    other.keyboard.press("v")
    click(page.locator(".sense > header"), "checked")
    for each in (page, other):
        told(each)
    assert sorted(each.value for each in stored()) == ["EFF", "yes", "yes"]


def test_a_correction_that_does_not_apply_is_kept_listed_and_noted(page, stored):
    page.goto("/verb/cs/pršet")
    page.keyboard.press("t")
    page.locator("dialog [name=text]").fill("en:tarry")
    page.keyboard.press("Enter")
    told(page, "Kept, but it does not apply")
    page.get_by_role("link", name="Corrections").click()
    expect(page.locator(".unapplied").first).to_contain_text("no verb 'tarry' in en")
    click(page.locator(".corrections tbody tr").first, "note")
    page.keyboard.type("archaic\n")
    expect(page.get_by_role("cell", name="archaic")).to_be_visible()
    assert [(each.item, each.note) for each in stored()] == [("en:tarry", "archaic")]


@pytest.fixture(scope="module")
def token(server):
    return re.search(r'name="token" content="(.+?)"', server.get("/").text)[1]


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"X-Token": ""}, 403),
        ({"Origin": "https://other.invalid"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "same-site"}, 403),
        ({"X-Forwarded-For": "192.0.2.1"}, 403),
        ({"Host": "other.invalid"}, 400),
        ({}, 200),
    ],
)
def test_only_our_own_pages_may_correct(server, token, stored, headers, status):
    headers = {"X-Token": token, **headers}
    sent = server.post(
        "/api/corrections", json={"add": [{**FUNCTOR, "verb": "myslet"}]}, headers=headers
    )
    assert (sent.status_code, len(stored())) == (status, int(status == 200))


@pytest.mark.parametrize(
    ("body", "status"),
    [
        (b"", 400),
        (b"[]", 400),
        (b'{"add": [{"kind": 1}]}', 400),
        (b'{"remove": ["\\ud800"]}', 400),
        (
            b'{"add": [{"kind": "gloss", "lang": "en", "verb": "wait", "item":"9", "value":"x"}]}',
            400,
        ),
        (b" " * 200_001, 413),
    ],
    ids=range(6),
)
def test_a_malformed_change_is_refused(server, token, stored, body, status):
    sent = server.post("/api/corrections", content=body, headers={"X-Token": token})
    assert (sent.status_code, stored()) == (status, [])
    assert sent.json()["error"]


def test_a_reader_has_no_means_of_editing(site):
    assert not re.search("token|data-change|edit.js", site.get("/verb/cs/čekat").text)
    assert site.post("/api/corrections", json={"add": [FUNCTOR]}).status_code == 404
    assert site.get("/queue").status_code == 404


@pytest.mark.parametrize("option", [("--host", "0.0.0.0"), ("--allow-host", "verbs.test")])
def test_editing_is_not_shared(valency, option):
    done = valency("serve", "--edit", *option, "--db", "nowhere", fails=True)
    assert "for this machine alone" in done.stderr

"""`export site`: its files, and a real Chromium on them."""

import re
import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from lexicon.apps.web.site import file_name
from tests.apps.web.samples import VERBS

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def folder(valency, site_db, tmp_path_factory):
    folder = tmp_path_factory.mktemp("published") / "verbs"
    valency("export", "site", "-o", folder, "--title", "Our <verbs>", "--db", site_db)
    return folder


@pytest.fixture(params=["folder", "server"])
def address(request, folder):
    """As it is opened from a disk, and as GitHub Pages serves it: under a sub-path."""
    if request.param == "folder":
        yield f"{folder.as_uri()}/"
        return

    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=folder.parent)) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{folder.name}/"
        server.shutdown()


def broken_links(folder):
    texts = {page.resolve(): page.read_text("utf-8") for page in folder.rglob("*.html")}
    links = [
        (page, (page.parent / path).resolve() if path else page, anchor)
        for page, text in texts.items()
        for path, anchor in re.findall(r' (?:href|src)="([^"#]*)#?([^"]*)"', text)
    ]
    assert links
    return [
        (page, target, anchor)
        for page, target, anchor in links
        if not target.is_file()
        or (f'id="{anchor}"' not in texts[target] if anchor else page is target)
    ]


def test_a_reader_finds_a_verb_in_any_language_and_form(open_tab, address):
    page = open_tab(address)
    page.goto("index.html")
    expect(page.locator("h1")).to_have_text("Our <verbs>")
    box = page.get_by_label("Find a verb")
    for typed, verb in [("CEK", "čekat cs"), ("wrote", "write en"), ("חיכתה", "חיכה he")]:
        box.fill(typed)
        expect(page.locator(".hit").first).to_have_text(verb)
    box.fill("<scr")
    expect(page.locator(".hit .word")).to_have_text([re.compile("^<script>.*</script>$")] * 2)
    box.fill("cekat")
    box.press("Enter")
    expect(page.locator("h1")).to_have_text("čekat")
    page.locator(".roles").get_by_role("button", name="vlak").click()
    expect(page.locator(":popover-open mark.a2")).to_have_text("vlak")
    page.keyboard.press("Escape")
    page.locator(".equivalents .inferred").get_by_role("link", name="warten").first.click()
    expect(page.locator(".sense:target h2")).to_have_text("warten")
    page.get_by_label("Find a verb").fill("gave up")
    expect(page.get_by_role("status")).to_have_text("No verb fits.")


def test_every_verb_has_a_page_and_no_link_is_broken(folder, site):
    assert len(list(folder.glob("verb/*/*.html"))) == site.get("/api/").json()["verbs"]
    assert broken_links(folder) == []
    assert (folder / "forms/cs/de.csv").read_bytes() == site.get("/csv/forms/cs/de").content


def test_file_names_are_plain_and_distinct():
    names = [*VERBS, "dát", "dat", "Dat", "bát se", "bat-se", "con", ""]
    files = [*map(file_name, names)]
    assert len(set(files)) == len(names)
    assert all(re.fullmatch("[a-z0-9_-]{1,50}", name) for name in files)
    assert (file_name("wait"), "con" in files) == ("wait", False)


def test_checked_and_min_score_replace_an_earlier_site_and_spare_other_files(
    valency, folder, demo_db, tmp_path
):
    site = shutil.copytree(folder, tmp_path / "site")
    db = shutil.copytree(demo_db, tmp_path / "lexicon")
    (site / "CNAME").write_text("verbs.test")
    export = "export", "site", "-o", site, "--checked", "--db", db
    assert "Nothing is checked" in valency(*export, fails=True).stderr
    assert (site / "verb/en/give.html").exists()

    checks = "kind\tlang\tverb\titem\tvalue\nchecked\ten\twait\t1\tyes\nchecked\tcs\tčekat\t\tyes\n"
    valency("correct", "-", "--db", db, stdin=checks)
    valency(*export)
    assert sorted(p.stem for p in site.glob("verb/*/*")) == [file_name("čekat"), "wait"]
    assert broken_links(site) == []
    assert (site / "CNAME").read_text() == "verbs.test"
    assert not any("waiter" in p.read_text("utf-8") for p in site.rglob("*.*"))
    assert 'class="equivalent"' in (site / "verb/en/wait.html").read_text("utf-8")
    valency(*export, "--min-score", 1)
    assert 'class="equivalent"' not in (site / "verb/en/wait.html").read_text("utf-8")


def test_the_files_of_another_site_are_not_replaced(valency, demo_db, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    done = valency("export", "site", "-o", tmp_path, "--db", demo_db, fails=True)
    assert "not of an earlier export" in done.stderr
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("index.html", "mine")]

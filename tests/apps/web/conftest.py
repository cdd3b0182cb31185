import re
from collections import defaultdict

import pytest
from playwright.sync_api import expect

from lexicon.apps.demo.tables import sample_tables
from lexicon.pipeline.changes import add_sources
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.stores import open_store
from tests.apps.export.hostile import CORPUS, CREDIT
from tests.apps.web.samples import HEBREW, awkward_treebank
from tests.apps.web.serving import serving

REFUSED = re.compile("status of 40[049]")

expect.set_options(timeout=60_000)


@pytest.fixture(scope="session")
def site_db(tmp_path_factory):
    """The demo, with a Hebrew sentence and a corpus of hostile strings."""
    folder = tmp_path_factory.mktemp("site")
    texts = {"he": HEBREW, "xa": awkward_treebank(), "xb": awkward_treebank()}
    for lang, text in texts.items():
        (folder / f"{lang}.conllu").write_text(text, encoding="utf-8")
    hebrew, *awkward = (f"{lang}={folder / lang}.conllu" for lang in texts)
    tables = sample_tables() + read_corpus([hebrew], name="hebrew")
    tables += read_corpus(awkward, name=CORPUS, licence=CREDIT, citation=CREDIT)
    with open_store(str(folder / "site.valency"), create=True) as store:
        add_sources(store, tables)
    return folder / "site.valency"


@pytest.fixture(scope="session")
def site(site_db):
    with serving(site_db) as client:
        yield client


@pytest.fixture(scope="session")
def idle_tabs():
    """The tabs that earlier tests have left, by address. A new one costs a process."""
    return defaultdict(list)


@pytest.fixture
def open_tab(browser, idle_tabs):
    """Opens a tab that may log no error, and load nothing but from under its address.

    A refused request is no error: the tests provoke some, and the page must show why.
    """
    opened, faults = [], []

    def open_tab(address):
        idle = idle_tabs[address]
        page = idle.pop() if idle else browser.new_page(base_url=address)
        page.set_default_timeout(60_000)
        page.set_viewport_size({"width": 1400, "height": 900})
        page.emulate_media(color_scheme="light")
        listeners = {
            "pageerror": lambda error: faults.append(error),
            "console": lambda said: REFUSED.search(said.text) or faults.append(said.text),
            "request": lambda asked: asked.url.startswith(address) or faults.append(asked),
        }
        for event, listener in listeners.items():
            page.on(event, listener)
        opened.append((address, page, listeners))
        return page

    yield open_tab
    for address, page, listeners in opened:
        page.evaluate("localStorage.clear(); sessionStorage.clear()")
        for event, listener in listeners.items():
            page.remove_listener(event, listener)
        idle_tabs[address].append(page)
    assert faults == []


@pytest.fixture
def page(open_tab, site):
    return open_tab(str(site.base_url))

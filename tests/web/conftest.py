import re

import pytest
from playwright.sync_api import expect

from lexicon.demo.tables import sample_tables
from lexicon.pipeline.changes import add_sources
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.stores import open_store
from tests.export.hostile import CORPUS, CREDIT
from tests.web.samples import HEBREW, awkward_treebank
from tests.web.serving import serving

REFUSED = re.compile("status of 40[049]")

expect.set_options(timeout=20_000)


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


@pytest.fixture
def open_tab(browser):
    """Opens a tab that may log no error, and load nothing but from under its address.

    A refused request is no error: the tests provoke some, and the page must show why.
    """
    contexts, faults = [], []

    def open_tab(address):
        context = browser.new_context(base_url=address, viewport={"width": 1400, "height": 900})
        context.set_default_timeout(60_000)
        contexts.append(context)
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda said: REFUSED.search(said.text) or faults.append(said.text))
        page.on(
            "request", lambda request: request.url.startswith(address) or faults.append(request)
        )
        return page

    yield open_tab
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(open_tab, site):
    return open_tab(str(site.base_url))

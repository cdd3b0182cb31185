import pytest

from lexicon.demo.tables import sample_tables
from lexicon.graph import open_store
from lexicon.pipeline.changes import add_sources
from lexicon.pipeline.corpus import read_corpus
from tests.export.hostile import CORPUS, CREDIT
from tests.web.samples import HEBREW, awkward_treebank
from tests.web.serving import serving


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

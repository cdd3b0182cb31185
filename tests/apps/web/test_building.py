"""The server while another process writes the lexicon."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from starlette.testclient import TestClient

from lexicon.apps.demo import TREEBANKS
from lexicon.apps.web.app import web_dictionary
from lexicon.pipeline.stores import open_store
from tests.apps.web.serving import answer, serving
from tests.storage.samples import write

pytestmark = pytest.mark.slow


def test_readers_see_the_old_lexicon_and_then_the_new(location, demo_tables, valency):
    with open_store(location, create=True) as store:
        write(store, demo_tables)
    built = threading.Event()

    def counts():
        """A verb's count: as its frames add up, as search remembers it, and as its sentences."""
        entry = answer(client, "/verb/cs/čekat", to="en")
        assert entry["count"] == sum(frame["count"] for frame in entry["entries"])
        groups = answer(client, "/sentences/cs", verb="čekat")["groups"]
        found = answer(client, "/search", q="čekat")["verbs"][0]
        assert found["count"] == sum(frame["count"] for frame in found["frames"])
        return [entry["count"], sum(len(group["sentences"]) for group in groups), found["count"]]

    def watch():
        seen = counts()
        while not built.wait(0.05):
            seen += counts()
        return seen

    with serving(location) as client, ThreadPoolExecutor() as pool:
        assert counts() == [4, 4, 4]
        assert client.get("/verb/pl/čekat").status_code == 404
        watching = pool.submit(watch)
        try:
            files = f"cs={TREEBANKS['cs']}", f"pl={TREEBANKS['sk']}"
            valency("build", *files, "--corpus", "more", "--jobs", 1, "--db", location)
        finally:
            built.set()
        seen = watching.result()
        assert set(seen) <= {4, 8}
        assert seen == sorted(seen)
        assert counts() == [8, 8, 8]
        assert "Polish" in client.get("/").text
        assert answer(client, "/verb/cs/čekat", to="pl")["entries"][0]["translations"]


def test_a_lexicon_with_no_corpus_says_so(tmp_path):
    with open_store(str(tmp_path / "empty"), create=True) as store:
        write(store, store.read())
        client = TestClient(web_dictionary(store), "http://localhost")
        assert "The lexicon has no corpus" in client.get("/").text
        assert "No verb fits" in client.get("/search?q=a&regex=1").text
        assert "No verb fits" in client.get("/search?q=a&form=Acc").text

import pytest

from lexicon.pipeline.stores import open_store
from tests.apps.export.hostile import CORPUS, CREDIT, treebank
from tests.reading.samples import write


@pytest.fixture(scope="session")
def hostile_db(valency, tmp_path_factory):
    folder = tmp_path_factory.mktemp("hostile")
    files = [write(folder / f"{lang}.conllu", treebank()) for lang in ("cs", "en")]
    credit = ("--corpus", CORPUS, "--licence", CREDIT, "--citation", CREDIT)
    valency("build", *files, *credit, "--db", folder / "db")
    return folder / "db"


@pytest.fixture(scope="module")
def demo(demo_db):
    with open_store(str(demo_db)) as store:
        yield store


@pytest.fixture(scope="module")
def hostile(hostile_db):
    with open_store(str(hostile_db)) as store:
        yield store

"""A lexicon of each format opens, whole, in both stores. The fixtures are never regenerated.

Each folder holds the demo with a small network and `relate cs sk`: as the embedded store's files,
as the nodes and edges that Neo4j held, and as the occurrences that were exported from it then.
Later ones also have a sense tag and seven corrections, and format 2's in Neo4j has a patch to one
table. make.py makes the fixture of a new format.
"""

import json
import shutil
from pathlib import Path

import polars as pl
import pytest

from lexicon.pipeline.derive import derive
from lexicon.pipeline.stores import open_store
from lexicon.storage.graph.embedded.folder import read_manifest
from lexicon.storage.tables.schema import FORMAT_VERSION, OBSERVED
from lexicon.storage.tables.values import schema_of
from tests.fixtures.stores import run_cypher
from tests.storage.neo4j_graphs import graph_of, plain_graph, restore
from tests.storage.samples import same, storable

pytestmark = pytest.mark.slow

HERE = Path(__file__).parent
FIXTURES = [1, 2, 3]
LOOKUP = ("lookup", "čekat", "--from", "cs", "--to", "de", "--db")


def assert_whole(location, fixture, valency, settled=True):
    """What was observed is there to the last row, and the rest is derived from it."""
    with open_store(location) as store:
        tables = store.read()
    files = sorted((fixture / "embedded" / "tables").iterdir())
    names = {file.name.partition("-")[0] for file in files}
    assert len(names) > 10
    for name in names.intersection(OBSERVED):
        then = pl.concat(pl.read_parquet(file) for file in files if file.match(f"{name}-*"))
        assert sorted(tables[name].select(then.columns).rows()) == sorted(then.rows()), name
    if settled:
        assert same(tables, storable(derive(tables)))

    # Better methods may give an occurrence another frame, but it stays where it was.
    exported = valency("export", "occurrences", "--lang", "de", "--db", location).stdout
    then, now = (
        pl.read_csv(text.encode(), separator="\t", infer_schema=False, quote_char=None)
        for text in ((fixture / "occurrences.tsv").read_text("utf-8"), exported)
    )
    assert now.columns[: then.width] == then.columns
    assert set(now.select(then.columns[:4]).rows()) == set(then.select(then.columns[:4]).rows())
    assert "warten" in valency(*LOOKUP, location).stdout
    if "://" in location:
        assert plain_graph(location) == graph_of(tables)


def install(version, location):
    fixture = HERE / str(version)
    if "://" in location:
        restore(location, fixture / "neo4j.json.gz")
    else:
        shutil.copytree(fixture / "embedded", location)
    return fixture


@pytest.mark.parametrize("version", FIXTURES)
def test_a_stored_lexicon_opens_whole(version, location, valency):
    fixture = install(version, location)
    # A format with today's columns keeps what was derived then, until it is derived again.
    assert_whole(location, fixture, valency, settled=version == 1)
    valency("project", "--db", location)
    assert_whole(location, fixture, valency)


def test_format_2_is_read_as_it_is_and_becomes_the_latest_at_a_write(location, valency):
    def version():
        if "://" in location:
            return run_cypher(location, "MATCH (h:ValencyLexicon) RETURN h.format_version")[0][0]
        return version_of(Path(location))

    install(2, location)
    with open_store(location) as store:
        before = store.read()
        assert version() == 2
        assert not any(Path(location).glob("index/migrated-*"))
        with store.writing() as writing:
            writing.commit(writing.stored)
        assert version() == FORMAT_VERSION
        assert same(store.read(), before)
    assert "warten" in valency(*LOOKUP, location).stdout


def test_the_schema_is_that_of_the_latest_fixture():
    """A change to the schema needs a new format, with a fixture of its own."""
    assert FIXTURES[-1] == FORMAT_VERSION
    folder = HERE / str(FORMAT_VERSION) / "embedded"
    assert read_manifest(folder).current
    for file in folder.glob("tables/*"):
        assert pl.read_parquet_schema(file) == schema_of(file.name.partition("-")[0])


@pytest.fixture
def old_folder(tmp_path):
    return shutil.copytree(HERE / "1" / "embedded", tmp_path / "old")


def version_of(folder):
    return json.loads((folder / "lexicon.json").read_text())["format_version"]


def test_a_reader_migrates_a_copy_once_and_a_writer_the_lexicon(old_folder, valency):
    valency(*LOOKUP, old_folder)
    [manifest] = old_folder.glob("index/migrated-*/lexicon.json")
    made = manifest.stat().st_mtime_ns
    valency(*LOOKUP, old_folder)
    assert (version_of(old_folder), manifest.stat().st_mtime_ns) == (1, made)
    valency("project", "--db", old_folder)
    assert (version_of(old_folder), manifest.exists()) == (FORMAT_VERSION, False)


def test_an_old_lexicon_opens_where_nothing_can_be_written(old_folder, valency):
    # Permissions would not stop a test that runs as root, but a lock that cannot be made does.
    (old_folder / "writer.lock").mkdir()
    before = sorted(old_folder.rglob("*"))
    assert "warten" in valency(*LOOKUP, old_folder).stdout
    assert sorted(old_folder.rglob("*")) == before


def test_a_table_that_a_manifest_has_lost_is_not_taken_for_a_new_one(old_folder, valency):
    content = json.loads((old_folder / "lexicon.json").read_text())
    del content["tables"]["verb_links"]
    (old_folder / "lexicon.json").write_text(json.dumps(content))
    assert "is damaged" in valency("project", "--db", old_folder, fails=True).stderr

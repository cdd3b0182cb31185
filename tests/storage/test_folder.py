"""What can befall the embedded store's files."""

import json
import re
import resource
import shutil
import subprocess
import sys
from errno import ENOSPC
from importlib.resources import files

import pytest

from lexicon.errors import LexiconError
from lexicon.pipeline.stores import open_store
from lexicon.storage.tables.partitions import scratch_folder
from tests.storage.samples import holds, put, sample

pytestmark = pytest.mark.slow


@pytest.fixture
def folder(tmp_path):
    put(tmp_path / "lexicon", sample(1))
    return tmp_path / "lexicon"


def contents(folder):
    paths = (path for path in folder.rglob("*") if path.is_file() and path.name != "writer.lock")
    return {path: path.read_bytes() for path in paths}


def scribble(path):
    content = bytearray(path.read_bytes())
    content[len(content) // 2] ^= 0xFF
    path.write_bytes(content)


@pytest.mark.parametrize("fault", ["scribbled", "cut", "gone", "stale"])
def test_the_index_is_rebuilt(fault, folder, tmp_path):
    [index] = folder.glob("index/*.lbug")
    if fault == "scribbled":
        scribble(index)
    elif fault == "cut":
        index.write_bytes(index.read_bytes()[:1000])
    else:
        shutil.rmtree(index.parent)
    if fault == "stale":
        put(tmp_path / "other", sample(2))
        shutil.copytree(tmp_path / "other" / "index", index.parent)
    assert holds(folder, sample(1))
    assert list(folder.glob("index/*.lbug")) == [index]


@pytest.mark.parametrize("fault", [scribble, lambda path: path.unlink()], ids=["damaged", "gone"])
def test_a_damaged_table_is_named_and_left(fault, folder, valency):
    fault(*folder.glob("tables/sentences-*"))
    before = contents(folder)
    assert "The table sentences" in valency("project", "--db", folder, fails=True).stderr
    assert contents(folder) == before


def test_a_damaged_derived_table_is_computed_again(demo_db, tmp_path, valency):
    folder = shutil.copytree(demo_db, tmp_path / "demo")
    scribble(*folder.glob("tables/frames-*"))
    export = ("export", "occurrences", "--lang", "cs", "--db")
    assert "valency project" in valency(*export, folder, fails=True).stderr
    valency("project", "--db", folder)
    assert valency(*export, folder).stdout == valency(*export, demo_db).stdout


@pytest.mark.parametrize(
    ("manifest", "message"),
    [(json.dumps({"format_version": 99}), "format version 99.*Upgrade"), ("{", "is damaged")],
)
def test_a_strange_manifest_is_named_and_left(manifest, message, folder):
    (folder / "lexicon.json").write_text(manifest)
    before = contents(folder)
    with pytest.raises(LexiconError, match=message):
        put(folder, sample(2))
    assert contents(folder) == before


def test_someone_elses_folder_is_left(tmp_path):
    (tmp_path / "thesis.txt").write_text("mine")
    with pytest.raises(LexiconError, match="not a lexicon"):
        put(tmp_path, sample(1))
    assert [path.name for path in tmp_path.iterdir()] == ["thesis.txt"]


def run_with_room(room, *command):
    """A limit on the size of files makes writes fail as a full disk does."""
    return subprocess.run(
        [sys.executable, "-B", "-m", "lexicon", *command],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
        capture_output=True,
        text=True,
        check=False,
    )


@pytest.mark.parametrize("room", [2_000, 200_000], ids=["for the tables", "for the index"])
def test_a_full_disk(room, folder, demo_db, valency):
    before, copy = contents(folder), ("copy", demo_db, folder, "--replace")
    done = run_with_room(room, *copy)
    assert (done.returncode, done.stderr[:6], done.stderr.count("\n")) == (1, "Error:", 1)
    assert contents(folder) == before
    valency(*copy)
    assert "čekat" in valency("lookup", "čekat", "--from", "cs", "--db", folder).stdout


def test_a_disk_that_fills_while_a_corpus_is_read(folder):
    before, treebank = contents(folder), files("lexicon.apps.demo") / "cs_sample.conllu"
    done = run_with_room(2_000, "build", f"cs={treebank}", "--db", folder)
    assert done.returncode == 1
    assert re.fullmatch(r"Error: \S+\.parquet: File too large\n", done.stderr)
    assert contents(folder) == before


def test_a_full_temporary_folder_points_to_tmpdir():
    with pytest.raises(LexiconError, match=r"is full.*Set TMPDIR"), scratch_folder() as scratch:
        raise OSError(ENOSPC, "No space left on device", str(scratch.folder / "rows.parquet"))


def test_syntax_that_only_the_server_knows_points_to_it(folder):
    with open_store(str(folder)) as store, pytest.raises(LexiconError, match="valency neo4j start"):
        store.cypher("MATCH (v:Verb) RETURN v {.headword}", {}, 30)

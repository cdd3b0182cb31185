"""A writer that dies at any stage leaves the old lexicon or the new, and the next one tidies up."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.fixtures.stores import run_cypher
from tests.storage.neo4j_graphs import graph_of, plain_graph, small
from tests.storage.samples import holds, put

pytestmark = pytest.mark.slow

# A function, whether at its call or its return, which one, and the seed of the lexicon left.
STAGES = {
    "embedded": {
        "among the tables": ("_replace", "call", 5, 1),
        "in the index": ("_definition", "call", 12, 1),
        "before the switch": ("write_manifest", "call", 1, 1),
        "after the switch": ("write_manifest", "return", 1, 2),
    },
    "neo4j": {
        "among the tables": ("store_files", "return", 1, 1),
        "in the index": ("_add", "call", 8, 1),
        "before the switch": ("switch", "return", 1, 1),
        "after the switch": ("sweep_files", "call", 1, 2),
    },
}


def interrupt(location, stage, signal):
    *moment, survivor = STAGES["neo4j" if "://" in location else "embedded"][stage]
    command = [
        sys.executable,
        "-m",
        "tests.storage.writer",
        location,
        "2",
        signal,
        *map(str, moment),
    ]
    done = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, check=False)
    assert done.returncode in (-9, -2), done.stderr
    return small(survivor)


def remains(location):
    if "://" in location:
        return run_cypher(location, "MATCH (n) RETURN count(n)")[0][0]
    return len([path for path in Path(location).rglob("*") if path.name != "writer.lock"])


@pytest.mark.parametrize("signal", ["SIGKILL", "SIGINT"])
@pytest.mark.parametrize("stage", STAGES["embedded"])
def test_old_or_new_and_then_complete(stage, signal, location):
    put(location, small(1))
    tidy = remains(location)
    survivor = interrupt(location, stage, signal)
    assert holds(location, survivor)
    if "://" in location:
        assert plain_graph(location) == graph_of(survivor)
    put(location, small(2))
    assert holds(location, small(2))
    assert remains(location) == tidy > 0


def test_a_first_write_can_be_run_again(location, valency):
    interrupt(location, "in the index", "SIGKILL")
    assert "no lexicon" in valency("stats", "--db", location, fails=True).stderr
    put(location, small(2))
    assert holds(location, small(2))

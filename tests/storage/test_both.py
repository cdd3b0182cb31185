"""What both stores promise."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor

import polars as pl
import pytest

from lexicon.errors import LexiconError
from lexicon.pipeline.stores import open_store
from lexicon.storage.graph.layout import EDGES, NODES
from tests.storage.neo4j_graphs import small
from tests.storage.samples import holds, put, same, sample

pytestmark = pytest.mark.slow


def test_every_table_comes_back_and_is_a_part_of_the_graph(location):
    put(location, sample(1, size=9))
    put(location, tables := sample(2))
    assert holds(location, tables)
    counts = [f"MATCH (n:{label}) RETURN count(*) AS n" for label in NODES] + [
        f"MATCH (:{e.source.label})-[:{name}]->(:{e.target.label}) RETURN count(*) AS n"
        for name, e in EDGES.items()
    ]
    expected = [6 * (1 + len(kind.further_tables)) for kind in NODES.values()] + [6] * len(EDGES)
    with open_store(location) as store:
        assert store.cypher(" UNION ALL ".join(counts), {}, 60) == [{"n": n} for n in expected]


def test_a_change_gets_the_stored_tables(location):
    put(location, tables := small(1))
    with open_store(location) as store, store.writing() as writing:
        assert same(writing.stored.read(), tables)
        writing.commit(new := writing.scratch.write_tables(small(2)))
        assert same(writing.stored.read(), tables) and same(new.read(), small(2))
    assert not writing.scratch.folder.exists()


def test_without_a_commit_nothing_changes(location):
    put(location, tables := small(1))
    with open_store(location) as store:
        state = store.state()
        with store.writing() as writing:
            writing.scratch.write_tables(small(2))
        assert store.state() == state
    assert holds(location, tables)


def test_no_lexicon_is_said_so(location, valency):
    assert "There is no lexicon" in valency("stats", "--db", location, fails=True).stderr


def test_rows_that_a_graph_would_lose_are_refused(location):
    put(location, tables := small(1))
    dangling = tables.having(frames=tables.frames.with_columns(verb=pl.lit("nobody")))
    with pytest.raises(LexiconError, match="frames has an unknown Verb"):
        put(location, dangling)
    assert holds(location, tables)


def test_a_second_writer_waits_while_readers_read(location):
    put(location, old := small(1))
    inside, go_on, seen = threading.Event(), threading.Event(), []

    def write(change):
        with open_store(location) as store, store.writing() as writing:
            writing.commit(writing.scratch.write_tables(change(writing.stored.read())))

    def slowly(_):
        inside.set()
        assert go_on.wait(120)
        return small(2)

    with ThreadPoolExecutor() as threads:
        first = threads.submit(write, slowly)
        assert inside.wait(120)
        second = threads.submit(write, lambda found: seen.append(found) or small(3))
        try:
            assert holds(location, old)
            assert not seen
        finally:
            go_on.set()
        first.result(), second.result()
    assert seen[0].sentences.equals(small(2).sentences)
    assert holds(location, small(3))


def test_readers_never_see_a_mix(location):
    states = [small(1), small(2)]
    put(location, states[0])
    with open_store(location) as store, ThreadPoolExecutor() as threads:
        writing = threads.submit(lambda: [put(location, states[n]) for n in (1, 0, 1)])
        while not writing.done():
            found = store.read()
            assert same(found, states[0]) or same(found, states[1])
        writing.result()
        assert same(store.read(), states[1])


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("MATCH (v:Verb) SET v.count = 0", "read-only"),
        ("MATCH (v:Verb) RETURN 1; MATCH (v) DETACH DELETE v", "one statement"),
        ("CHECKPOINT", "read-only"),
        ("CALL db.labels()", "read-only"),
        ("MATCH (v:Verb) WHERE v.lang = $lang RETURN 1", r"needs a value for \$lang"),
        ("UNWIND range(1, 99999) AS a UNWIND range(1, 99999) AS b RETURN sum(a % b)", "stopped"),
    ],
)
def test_a_users_cypher_only_reads_and_ends(statement, message, location):
    put(location, tables := small(1))
    with open_store(location) as store, pytest.raises(LexiconError, match=message):
        store.cypher(statement, {}, 1)
    assert holds(location, tables)


def test_copy_there_and_back(location, valency, demo_db, tmp_path):
    def lookup(db):
        return json.loads(
            valency("lookup", "čekat", "--from", "cs", "--format", "json", "--db", db).stdout
        )

    put(location, small(1))
    assert "--replace" in valency("copy", demo_db, location, fails=True).stderr
    valency("copy", demo_db, location, "--replace")
    valency("copy", location, tmp_path / "back")
    assert lookup(location) == lookup(demo_db)
    with open_store(str(demo_db)) as origin:
        assert holds(tmp_path / "back", origin.read())

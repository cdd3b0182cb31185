"""What users add to the graph in Neo4j outlives every write."""

from functools import partial
from pathlib import Path

import polars as pl
import pytest

from lexicon.model import KEYS_PER_SENTENCE
from lexicon.pipeline.stores import open_store
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.values import Tables
from tests.fixtures.stores import emptied, run_cypher
from tests.storage.neo4j_graphs import graph_of, plain_graph, restore, small
from tests.storage.samples import holds, node_id, put, sample, storable

WAIT = "(f:Frame {lang: 'en', headword: 'wait', label: 'nsubj obl:for'})"
CEKAT = "(g:Frame {lang: 'cs', headword: 'čekat', label: 'nsubj:Nom obl:na+Acc'})"
ANNOTATE = f"""
    MATCH {WAIT}-[t:TRANSLATES]->{CEKAT}, (v:Verb)-[h:HAS_FRAME]->(f)
    SET f.note = 'good', f:Checked, t.doubt = [1, 2], h.by = 'me'
    CREATE (f)-[:SEE_ALSO {{why: 'alike'}}]->(g), (:Note {{text: 'mine'}})-[:ABOUT]->(v),
           (f)-[:TRANSLATES {{by: 'hand'}}]->(g), (f)-[:EXTENDS]->(g)
    RETURN count(*)
"""
ANNOTATED = f"""
    MATCH {WAIT}-[t:TRANSLATES {{kind: 'attested'}}]->{CEKAT}, (v:Verb)-[h:HAS_FRAME]->(f:Checked),
          (f)-[s:SEE_ALSO]->(g), (n:Note)-[:ABOUT]->(v), (f)-[:TRANSLATES {{by: 'hand'}}]->(g),
          (f)-[:EXTENDS]->(g)
    RETURN f.note, t.doubt, h.by, s.why, n.text
"""
KEPT = [["good", [1, 2], "me", "alike", "mine"]]
RETIRED = "MATCH (k:ValencyRetired) RETURN k.valency_kind AS kind ORDER BY kind"


@pytest.fixture
def address(neo4j_server):
    return emptied(neo4j_server)


@pytest.fixture
def cypher(address):
    return partial(run_cypher, address)


@pytest.fixture
def annotated(address, cypher, demo_tables):
    put(address, demo_tables)
    assert cypher(ANNOTATE) == [[1]]


def test_additions_stay_while_our_values_change(annotated, address, cypher, demo_tables):
    more = {
        name: demo_tables[name].with_columns(pl.col("count") + 100)
        for name in ("frames", "translations")
    }
    put(address, tables := demo_tables.having(**more))
    assert cypher(ANNOTATED) == KEPT
    assert cypher("MATCH (f)-[t]->() WHERE t.doubt = [1, 2] RETURN f.count, t.count")[0] > [
        100,
        100,
    ]
    assert holds(address, storable(tables))
    assert cypher(RETIRED) == []


def test_what_loses_its_node_is_kept_reported_and_reattached(
    annotated, address, cypher, demo_tables, caplog
):
    put(address, Tables.empty())
    assert cypher("MATCH (n:Frame|Verb) RETURN count(n)") == [[0]]
    assert cypher("MATCH (f:Checked) RETURN f.headword, f.note") == [["wait", "good"]]
    assert cypher(RETIRED) == [["Frame"], ["Frame"], ["HAS_FRAME"], ["TRANSLATES"], ["Verb"]]
    assert "2 Frame ('wait', 'čekat'), 1 HAS_FRAME, 1 TRANSLATES, 1 Verb" in caplog.messages[-1]

    put(address, demo_tables)
    assert cypher(ANNOTATED) == KEPT
    assert cypher(RETIRED) == []
    assert "reattached: 2 Frame" in caplog.messages[-1]
    assert cypher("MATCH (f:Frame) RETURN count(f)") == [[demo_tables.frames.height]]


def test_a_note_follows_its_sentence_when_the_ids_shift(address, cypher, demo_tables):
    put(address, demo_tables)
    place = "(s:Sentence)<-[i:IN_SENTENCE]-(o:Occurrence)"
    choice = "WITH s, i, o ORDER BY o.id SKIP 3 LIMIT 1"
    [noted] = cypher(f"MATCH {place} {choice} SET s.n = 1, i.n = 1, o.n = 1 RETURN s.text, o.id")
    shifted = {
        name: demo_tables[name].with_columns(
            pl.col(column) + KEYS_PER_SENTENCE
            for column, kind in table.columns.items()
            if kind == "key"
        )
        for name, table in SCHEMA.items()
    }
    put(address, demo_tables.having(**shifted))
    found = cypher(f"MATCH {place} WHERE s.n = 1 AND i.n = 1 AND o.n = 1 RETURN s.text, o.id")
    assert found == [[noted[0], noted[1] + KEYS_PER_SENTENCE]]
    assert cypher("MATCH (x {n: 1}) RETURN count(*)") == [[2]]


def test_hand_made_edges_change_no_answer_and_copy_names_what_it_leaves(
    annotated, address, valency, demo_tables, tmp_path
):
    said = valency("copy", address, tmp_path / "copy").stderr
    for words in (
        "'note' on 1 Frame",
        "'Checked'",
        "'doubt' on 1 TRANSLATES",
        "1 hand-made 'ABOUT'",
    ):
        assert words in said
    for command in (["lookup", "wait", "--from", "en", "--format", "json"], ["stats"]):
        ours, copied = (valency(*command, "--db", db).stdout for db in (address, tmp_path / "copy"))
        assert ours.replace(address, "") == copied.replace(str(tmp_path / "copy"), "")


def test_other_data_is_never_touched_or_read(address, cypher):
    cypher("CREATE (:Verb {id: 'x', mine: 1})-[:HAS_FRAME]->(:Frame {mine: 2})")
    put(address, small(1))
    put(address, small(2))
    assert holds(address, small(2))
    mine = "MATCH (v:Verb {mine: 1})-->(f) RETURN labels(v), properties(v), properties(f)"
    assert cypher(mine) == [[["Verb"], {"id": "x", "mine": 1}, {"mine": 2}]]
    with open_store(address) as store:
        assert store.cypher("MATCH (v:Verb) RETURN count(*) AS n", {}, 30) == [{"n": 6}]
    assert cypher("MATCH (v:Verb) RETURN count(*)") == [[7]]


def test_a_users_edges_to_our_nodes_outlive_a_rebuild(address, cypher):
    put(address, sample(1, size=8))
    notes = "MATCH (v:Verb) WHERE v.id IN $ids CREATE (:Note)-[:ABOUT {by: 'me'}]->(v)"
    cypher(notes, ids=(ids := [node_id("Verb", 0), node_id("Verb", 7)]))
    put(address, small(2))
    found = cypher("MATCH (:Note)-[r]->(v) RETURN v.id, r.by, v:Verb ORDER BY v.id")
    assert found == [[ids[0], "me", True], [ids[1], "me", False]]


@pytest.fixture
def format_1(address):
    restore(address, Path(__file__).parents[1] / "formats" / "1" / "neo4j.json.gz")


def test_migration_from_format_1_keeps_them(format_1, address, cypher, valency, caplog):
    assert cypher(ANNOTATE) == [[1]]
    cypher("MATCH (v:Verb {headword: 'wait'}) SET v.forms = 'my own'")
    assert "warten" in valency("lookup", "wait", "--from", "en", "--db", address).stdout
    assert cypher(ANNOTATED) == KEPT
    assert cypher("MATCH (v:Verb {headword: 'wait'}) RETURN v.user_forms") == [["my own"]]
    assert "yours is now user_forms" in caplog.text
    assert cypher("MATCH (n:Valency1Verb|Valency2Verb) RETURN count(n)") == [[0]]


def test_what_a_killed_write_of_format_1_left_is_cleared(format_1, address, cypher):
    [[side]] = cypher("MATCH (f:Frame) RETURN DISTINCT 'Valency1Frame' IN labels(f)")
    spare = f"Valency{2 if side else 1}Frame"
    cypher(
        f"MATCH (f:Frame)-[t:TRANSLATES]->(g) CREATE (a:{spare})-[u:TRANSLATES]->(b:{spare}) "
        "SET a = properties(f), u = properties(t), b = properties(g)"
    )
    with open_store(address) as store:
        tables = store.read()
    assert plain_graph(address) == graph_of(tables)
    assert cypher(f"MATCH (n:{spare}|ValencyRetired) RETURN count(n)") == [[0]]

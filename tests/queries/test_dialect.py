"""A user's statement gets the same answer from both stores, or a warning."""

import pytest

from lexicon.errors import LexiconError
from lexicon.pipeline.stores import open_store
from lexicon.storage.graph.embedded import engine
from lexicon.storage.graph.embedded.dialect import doubts
from lexicon.storage.graph.embedded.isolation import run_as_neo4j
from tests.fixtures.stores import emptied
from tests.storage.samples import put

pytestmark = pytest.mark.slow

TWO_OBLIQUES = (
    "MATCH (a:Argument {deprel: 'obl'})<-[:HAS_ARGUMENT]-(f:Frame {lang: 'de'})"
    "-[:HAS_ARGUMENT]->(b:Argument {deprel: 'obl'}) RETURN count(DISTINCT f.id) AS frames"
)
START = "MATCH (f:Frame {headword: 'cs0'})"
THERE_AND_BACK = "(f)-[:TRANSLATES]->(:Frame)<-[:TRANSLATES]-(:Frame)"
STATEMENTS = [
    TWO_OBLIQUES,
    f"{START}-[:HAS_ARGUMENT]->(a:Argument), (f)-[x:HAS_ARGUMENT]->(b:Argument) // both\n"
    "WHERE a.form STARTS WITH 'N' OR b.deprel = 'obl' // or\nRETURN count(*)",
    f"{START}-->(:Argument)<--(g:Frame) RETURN count(g)",
    f"{START} OPTIONAL MATCH {THERE_AND_BACK} RETURN count(*), count(f)",
    f"{START} WHERE {THERE_AND_BACK} RETURN f.label ORDER BY f.label",
    f"{START} WHERE NOT EXISTS {{ MATCH {THERE_AND_BACK} }} RETURN count(*)",
    f"{START} WHERE COUNT {{ MATCH {THERE_AND_BACK} }} = 0 RETURN count(*)",
    f"{START}-[:EXTENDS*1..3]-(g:Frame) RETURN count(*)",
    f"{START}-[:EXTENDS*1..2]-(:Frame)-[:EXTENDS|TRANSLATES]-(:Frame) RETURN count(*)",
    f"{START}-[:EXTENDS*1..2]->(:Frame)<-[:EXTENDS*1..2]-(:Frame) RETURN count(*)",
    "MATCH (o:Occurrence {verb: 'cs0'})-[:ALIGNED_WITH]-(:Occurrence)-[:ALIGNED_WITH]-"
    "(p:Occurrence) RETURN p.lang, count(*) AS n ORDER BY p.lang",
    "MATCH (o:Occurrence {verb: 'cs0'}) RETURN o.dependent_form[0], o.dependent_form[1],"
    " o.dependent_form[-2], o.dependent_form[1..], last(o.dependent_lemma) ORDER BY o.id",
    "WITH [10, 20, 30] AS l UNWIND range(-4, 4) AS i RETURN i, l[i], l[i..], l[..i], l[1..i]"
    " ORDER BY i",
    "RETURN [[1, 2], [3]][0][1], head([7, 8]), tail([7, 8]), 2 IN [1, 2], range(5, 7)[2] - 1 AS n",
    "RETURN substring('čekat', 0, 2), substring('čekat', 3), log(1) + round(log(100)), toFloat(1)",
    "MATCH (f:Frame) WITH f ORDER BY f.count DESC, f.id LIMIT 5 RETURN sum(f.count)",
    "MATCH (f:Frame) WITH f ORDER BY f.id LIMIT 5 WHERE f.count > 0 RETURN collect(f.id)",
    "RETURN 'x[0] sum(1) -->' AS `l[0]`, {a: [1, 2][0]} AS m;",
    "MATCH (v:Verb {lang: 'xx'}) RETURN sum(v.count), collect(v.headword) AS verbs, count(*)",
    "MATCH (v:Verb) RETURN DISTINCT v.lang AS lang, sum(v.count) AS n ORDER BY n DESC, lang",
    "MATCH (v:Verb {headword: 'cs0'})-[r]->(:Frame) RETURN type(r), 'Verb' IN labels(v) AS verb,"
    " collect(v.lang)[0] AS lang",
]


@pytest.fixture(scope="module")
def folder(invented_tables, tmp_path_factory):
    put(path := tmp_path_factory.mktemp("dialect"), invented_tables)
    return path


@pytest.fixture(scope="module")
def ladybug(folder):
    """In this process, which saves starting one for each statement."""
    [index] = folder.glob("index/*.lbug")
    with engine.open_database(index) as database:
        yield lambda statement: run_as_neo4j(database, statement, {}, 60)


@pytest.fixture(scope="module")
def neo4j(invented_tables, neo4j_server):
    put(emptied(neo4j_server), invented_tables)
    with open_store(neo4j_server) as store:
        yield lambda statement: store.cypher(statement, {}, 120)


@pytest.mark.parametrize("statement", STATEMENTS, ids=range(len(STATEMENTS)))
def test_the_embedded_store_answers_as_neo4j(statement, ladybug, neo4j):
    assert ladybug(statement) == neo4j(statement) != []
    assert doubts(statement, recent=True) == []


def test_an_edge_is_not_used_twice(folder, invented_tables):
    obliques = invented_tables.arguments.filter(lang="de", deprel="obl")["frame"]
    with open_store(str(folder)) as store:
        [row] = store.cypher(TWO_OBLIQUES, {}, 60)
    assert 0 < row["frames"] == obliques.filter(obliques.is_duplicated()).n_unique()


def test_nameless_edges_get_no_column(ladybug):
    [row] = ladybug(f"{START}-[:EXTENDS]-(g:Frame)-[:EXTENDS]-(:Frame) RETURN * LIMIT 1")
    assert set(row) == {"f", "g"}


@pytest.mark.parametrize("statement", ["RETURN [1][0] AS", "MATCH (v:Verb RETURN v", "RETURN 1)"])
def test_a_mistake_is_quoted_as_it_was_typed(statement, ladybug):
    with pytest.raises((RuntimeError, LexiconError), match="Parser exception") as error:
        ladybug(statement)
    assert statement in str(error.value)


def test_what_may_still_differ_is_warned_of(folder, valency, caplog):
    valency("query", "--cypher", "MATCH (n) RETURN count(id(n))", "--db", folder)
    said = caplog.text
    assert "id() is the engine's own" in said and "without a label" in said

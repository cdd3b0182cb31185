"""Every question gives, on each store, the answer that networkx gives."""

from contextlib import closing
from pathlib import Path

import polars as pl
import pytest

from lexicon.apps.cli.questions import standalone
from lexicon.dictionary.questions import answer
from lexicon.pipeline.stores import open_store
from lexicon.storage.graph.embedded.engine import open_database
from lexicon.storage.graph.embedded.isolation import run_as_neo4j
from lexicon.storage.graph.library import load_query, query_names
from lexicon.storage.graph.neo4j.connection import Connection
from lexicon.storage.tables.values import with_blanks
from tests.fixtures.invented import as_graph
from tests.queries import answers
from tests.storage.samples import write

VALUES = [
    {"lang": "cs", "source": "cs", "target": "en", "via": "de", "verb": "cs0", "form": "na+Acc"}
    | {"functor": "PAT", "source_verb": "cs0", "target_verb": "en0", "sense": 1}
    | {"source_form": "Dat", "target_form": "obl", "roles": ["ADDR Dat", "ACT"], "filler": "word1"},
    {"lang": "en", "source": "en", "target": "de", "via": "cs", "verb": "en1", "form": "iobj:Dat"}
    | {"functor": "ACT", "source_verb": "en1", "target_verb": "de1", "sense": 1, "filler": "word2"}
    | {"source_form": "obl:for", "target_form": "Nom", "roles": ["ACT nsubj", "PAT clause"]},
]


@pytest.fixture(scope="module")
def tables(invented_tables):
    """With idioms, classes and clauses put in, which its random sentences do not give."""
    senses = invented_tables.senses
    kinds = {"0": "idiom", "1": "light verb"}
    members = senses.select(sense="id", synonym_class=pl.col.headword.str.slice(-1))
    classes = members.group_by(id="synonym_class").agg(size=pl.len()).with_columns(label="id")
    clause = (pl.col.lang == "en") & (pl.col.form == "Ins")
    return invented_tables.having(
        senses=senses.with_columns(
            kind=pl.col.headword.str.slice(2).replace_strict(kinds, default="plain")
        ),
        arguments=invented_tables.arguments.with_columns(
            deprel=pl.when(clause).then(pl.lit("ccomp")).otherwise(pl.col.deprel),
            functor=pl.when(clause).then(pl.lit("PAT")).otherwise(pl.col.functor),
        ),
        slots=invented_tables.slots.vstack(
            invented_tables.slots.filter(position=3).with_columns(
                pl.col.id + "b", pl.col.position + 1
            )
        ),
        classes=with_blanks("classes", classes),
        class_members=with_blanks("class_members", members),
    )


@pytest.fixture(scope="module")
def graph(tables):
    return as_graph(tables)


@pytest.fixture(scope="module")
def store(tables, module_location):
    with open_store(module_location, create=True) as opened:
        write(opened, tables)
        yield opened


def arguments(name, values):
    if name == "projection-paths":  # into the languages that have no Vallex
        lang = {"cs": "de", "en": "pl"}[values["lang"]]
        values = {"lang": lang, "verb": f"{lang}0"}
    return {key: values[key] for key in load_query(name).parameters if key != "limit"}


def unlimited(name):
    return {"limit": 10**6} if "limit" in load_query(name).parameters else {}


def assert_same(rows, expected):
    """In any order, and with figures that the question has rounded."""

    def ordered(some):
        return sorted(
            map(list, some), key=lambda row: repr([v for v in row if type(v) is not float])
        )

    expected = ordered(expected)
    assert len(rows) == len(expected) > 0
    for row, wanted in zip(ordered(row.values() for row in rows), expected, strict=True):
        for value, exact in zip(row, wanted, strict=True):
            if isinstance(exact, float):
                digits = next((n for n in (2, 3) if round(value, n) == value), 8)
                exact = pytest.approx(exact, abs=0.51 * 10**-digits)
            assert value == exact, (row, wanted)


@pytest.mark.parametrize("values", VALUES, ids=["cs", "en"])
@pytest.mark.parametrize("name", query_names())
def test_answer(name, values, store, graph):
    given = arguments(name, values)
    rows = store.ask(name, **given, **unlimited(name))
    assert_same(rows, getattr(answers, name.replace("-", "_"))(graph, **given))
    if unlimited(name):
        assert store.ask(name, **given, limit=2) == rows[:2]


def operators(plan):
    return {plan["operatorType"].partition("@")[0]}.union(*map(operators, plan.get("children", ())))


@pytest.fixture(scope="module")
def paste(store, module_location):
    """Runs a statement as `--cypher` or Neo4j Browser does; there it must use an index."""

    def profiled(transaction, text):
        result = transaction.run(f"PROFILE {text}")
        return result.data(), operators(result.consume().profile)

    def in_browser(text):
        rows, used = connection.read(lambda transaction: profiled(transaction, text))
        assert used & {"NodeIndexSeek", "NodeIndexScan"} and "AllNodesScan" not in used
        return rows

    if "://" in module_location:
        with closing(Connection(module_location)) as connection:
            yield in_browser
    else:
        [index] = Path(module_location).glob("index/*.lbug")
        with open_database(index) as database:
            yield lambda text: run_as_neo4j(database, text, {}, 60)


@pytest.mark.slow
@pytest.mark.parametrize("name", query_names())
def test_shown_text_runs_when_pasted(name, store, paste):
    given = arguments(name, VALUES[0])
    assert paste(standalone(load_query(name), given)) == store.ask(name, **given)


@pytest.mark.slow
@pytest.mark.parametrize("text", ["' OR 1=1 //", '"}) DETACH DELETE v //', "$lang \\", "a\nb"])
def test_parameters_stay_text(text, store):
    given = {"lang": "cs", "verb": text}
    assert store.ask("frames-of-verb", **given) == []
    assert store.cypher(standalone(load_query("frames-of-verb"), given), {}, 60) == []


def test_an_optional_filter_defaults_to_everything(store, graph):
    rows = store.ask("form-correspondences", source="de", target="pl", limit=1000)
    assert len({row["source_form"] for row in rows}) > 1
    assert_same(rows, answers.form_correspondences(graph, "de", "pl"))
    assert_same(store.ask("idioms", lang="cs"), answers.idioms(graph, "cs"))


def test_languages_without_a_corpus_are_joined_through_a_pivot(store, graph):
    given = {"source": "cs", "target": "pl", "source_form": "Dat", "target_form": "obj"}
    found = answer(store, "contrasting-verbs", given)
    assert_same(found.rows, answers.pivot_contrasting_verbs(graph, via="de", **given))
    assert "inferred through de" in found.note
    assert not any(row["parallel"] for row in found.rows)


def test_a_pivot_can_be_asked_for_beside_a_corpus(store, graph):
    given = {"source": "cs", "target": "en", "via": "de"}
    found = answer(store, "form-correspondences", given | {"limit": None})
    assert_same(found.rows, answers.pivot_form_correspondences(graph, **given))

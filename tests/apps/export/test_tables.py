"""The exports of occurrences and links, and all exports on both stores."""

import io

import pytest

from lexicon.apps.export.edition import Selection, read_edition
from lexicon.apps.export.formats import FORMATS
from lexicon.apps.export.graph import read_graph, write_graphml
from lexicon.apps.export.tables import LINK_TABLES, OCCURRENCE_TABLES, link_rows, occurrence_rows
from lexicon.pipeline.stores import open_store
from tests.apps.export.hostile import VERBS
from tests.apps.export.writing import as_text
from tests.storage.samples import write


@pytest.fixture(scope="module")
def export(valency, demo_db):
    def run(*arguments, db=demo_db):
        header, *lines = valency("export", *arguments, "--db", db).stdout[:-1].split("\n")
        return [dict(zip(header.split("\t"), line.split("\t"), strict=True)) for line in lines]

    return run


def test_occurrences_have_a_row_for_each_argument(export, demo):
    rows, tables = export("occurrences", "--lang", "cs"), demo.read()
    assert " ".join(rows[0]).startswith(
        "sent_id verb_word lemma verb frame argument_word deprel form functor functor_source"
    )
    frames = tables.frames.filter(lang="cs")["label", "count"].rows()
    assert len(rows) == sum(count * max(len(label.split()), 1) for label, count in frames)
    [sent_id] = tables.sentences.filter(text="Čekáme na dopis.")["sent_id"]
    assert [list(row.values())[1:10] for row in rows if row["sent_id"] == sent_id] == [
        ["1", "čekat", "čekat", "nsubj:Nom obl:na+Acc", "", "nsubj", "Nom", "ACT", "vallex"],
        ["1", "čekat", "čekat", "nsubj:Nom obl:na+Acc", "3", "obl", "na+Acc", "PAT", "vallex"],
    ]


def test_links_are_the_same_in_both_directions(export, demo):
    there, back = (export("links", "--from", a, "--to", b) for a, b in [("cs", "en"), ("en", "cs")])
    assert " ".join(there[0]).startswith("sent_id kind source_word target_word score")
    links = [(r["sent_id"], r["kind"], r["source_word"], r["target_word"]) for r in there]
    assert sorted(links) == sorted(
        (r["sent_id"], r["kind"], r["target_word"], r["source_word"]) for r in back
    )
    [sent_id] = demo.read().sentences.filter(text="We are waiting for a letter.")["sent_id"]
    assert [link[1:] for link in links if link[0] == sent_id] == [
        ("verb", "1", "3"),
        ("argument", "", "1"),
        ("argument", "3", "6"),
    ]


def test_hostile_text_is_not_quoted(export, hostile_db):
    rows = export("occurrences", "--lang", "cs", db=hostile_db)
    assert {row["lemma"] for row in rows} == {row["sent_id"] for row in rows} == set(VERBS)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [("occurrences --lang fi", "no language 'fi'"), ("links --from cs --to de", "through a pivot")],
)
def test_what_the_lexicon_lacks_is_named(valency, demo_db, arguments, words):
    assert words in valency("export", *arguments.split(), "--db", demo_db, fails=True).stderr


def all_exports(store):
    stream, edition = io.StringIO(), read_edition(store, "cs", ["en", "de"], examples=2)
    by_sense = read_edition(store, "cs", ["en", "de"], (), 2, Selection("sense", 0))
    for ending, form in FORMATS.items():
        stream.writelines(
            as_text({"frame": edition, "sense": by_sense}[u], ending) for u in form.units
        )
    write_graphml(read_graph(store, everything=True), edition.sources, stream)
    occurrences = occurrence_rows(store.read(OCCURRENCE_TABLES), "cs")
    links = link_rows(store.read(LINK_TABLES), "cs", "en")
    return stream.getvalue().split("\n"), occurrences.rows(), links.rows()


@pytest.mark.slow
def test_each_store_gives_the_same_files(demo, location):
    with open_store(location, create=True) as store:
        write(store, demo.read())
        assert all_exports(store) == all_exports(demo)

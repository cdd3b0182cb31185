"""The invented lexicon on each store: entries by sense, checked against their tables."""

import pytest

from lexicon import Lexicon
from lexicon.apps.evaluation.pivot import evaluate_pivot
from lexicon.dictionary.fetching.stored_senses import fetch_class
from lexicon.dictionary.lookup import Lookup, look_up_senses
from lexicon.dictionary.parameters import Limits

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def entries(invented_store):
    verbs = look_up_senses(
        invented_store, Lookup(None, "cs", ["en", "pl"]), Limits(min_score=0, examples=1)
    )
    return [entry for verb in verbs for entry in verb.senses]


def test_every_sense_has_its_roles_frames_and_fillers(entries, invented_tables):
    assert {e.sense.id for e in entries} == set(invented_tables.senses.filter(lang="cs")["id"])
    for entry in entries:
        roles = invented_tables.roles.filter(sense=entry.sense.id).sort("position")
        assert [role.functor for role in entry.sense.roles] == roles["functor"].to_list()
        assert sum(frame.count for frame in entry.frames) == entry.sense.count
        for role in entry.sense.roles:
            fillers = invented_tables.role_fillers.filter(role=role.id).sort("rank")
            assert [filler.lemma for filler in role.fillers] == fillers["lemma"].to_list()


def test_every_step_is_an_edge(entries, invented_tables):
    rows = invented_tables.meanings.select("source", "target", "count", "mapping").iter_rows()
    edges = {(source, target, count, tuple(mapping)) for source, target, count, mapping in rows}
    translations = [each for entry in entries for each in entry.translations]
    steps = [step for each in translations for step in each.path]
    assert {(s.source.id, s.target.id, s.count, s.mapping) for s in steps} <= edges
    assert {each.evidence for each in translations if each.target.lang == "pl"} == {"inferred"}


def test_the_sentences_of_an_example_translate_each_other(entries):
    examples = [each for e in entries for t in e.translations if t.attested for each in t.examples]
    assert examples
    assert all(len({(s.corpus, s.sent_id) for s in sentences}) == 1 for sentences in examples)


def test_a_class_has_its_members(entries, invented_store, invented_tables):
    classified = [entry for entry in entries if entry.class_id]
    assert classified
    for entry in classified:
        rows = invented_tables.class_members.filter(synonym_class=entry.class_id)
        members = fetch_class(invented_store, entry.class_id).members
        assert {m.sense.id: list(m.roles) for m in members} == dict(rows[["sense", "roles"]].rows())
    assert fetch_class(invented_store, "none") is None


def test_a_pivot_agrees_with_direct_links(invented_store):
    assert evaluate_pivot(invented_store, "cs", "de", ["en"], None).precision > 80


def test_a_query_warns_when_it_leaves_rows_out(invented_store):
    lexicon, asked = Lexicon(invented_store), {"lang": "de", "form": "Nom"}
    with pytest.warns(UserWarning, match="first 50 rows"):
        first = lexicon.query("verbs-with-form", **asked)
    assert len(lexicon.query("verbs-with-form", limit=None, **asked)) > len(first) == 50

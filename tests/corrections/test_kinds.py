"""Each kind of correction takes effect, outlasts a rebuild, and can be undone."""

import shutil
from contextlib import contextmanager

import pytest
from polars.testing import assert_frame_equal

from lexicon import LexiconError, open_lexicon
from lexicon.apps.demo import TREEBANKS
from lexicon.apps.demo.tables import sample_tables
from lexicon.corrections.records import Correction
from lexicon.pipeline.changes import add_sources, remove_source
from lexicon.pipeline.corrections import (
    add_corrections,
    stored_corrections,
    unapplied_corrections,
    undo_corrections,
)
from lexicon.pipeline.stores import open_store
from lexicon.storage.graph.store import Writing
from lexicon.storage.tables.partitions import scratch_folder
from lexicon.storage.tables.schema import SCHEMA

pytestmark = pytest.mark.slow

EVERY_KIND = [
    "functor|cs|čekat|obl:na+Acc|EFF",
    "status|de|warten|obl:in+Dat|argument",
    "translation|en|wait|de:bedienen|reject",
    "translation|cs|hledat|de:denken|accept",
    "link|cs|koupit|demo/s28#2|en:s28#6",
    "split|cs|dávat|1|obj=klíč",
    "gloss|cs|čekat|1|stay until it comes",
    "move|cs|pomáhat|demo/s20#2|new",
    "headword|cs|napsat||psát",
    "checked|cs|bát se||yes",
]


def parsed(*rows):
    return [Correction(*row.split("|")) for row in rows]


@pytest.fixture
def db(demo_db, tmp_path):
    return str(shutil.copytree(demo_db, tmp_path / "demo.valency"))


class Unwritten:
    """Holds tables as a store does, for tests that ask no query: writing is half of their time."""

    def __init__(self, tables):
        self.tables = tables

    def read(self, names=None):
        return self.tables

    @contextmanager
    def writing(self):
        with scratch_folder() as scratch:
            yield Writing(scratch.write_tables(self.tables), scratch, self._commit)

    def _commit(self, partitions):
        self.tables = partitions.read()


@pytest.fixture
def store(request, demo_tables):
    if "db" not in request.fixturenames:
        yield Unwritten(demo_tables)
        return
    with open_store(request.getfixturevalue("db")) as opened:
        yield opened


def correct(store, *rows):
    assert add_corrections(store, parsed(*rows)) == []
    return store.read()


def senses(tables, verb):
    return tables.senses.filter(headword=verb).sort("number")


def targets(db, verb, source, target):
    with open_lexicon(db) as lexicon:
        return {each.target.verb for each in lexicon.translate(verb, source, target)}


def test_a_functor_beats_the_vallex_and_is_projected(store):
    tables = correct(store, "functor|cs|čekat|obl:na+Acc|EFF")
    arguments = tables.arguments.join(tables.frames, left_on="frame", right_on="id")
    found = set(arguments.select("headword", "form", "functor", "functor_source").iter_rows())
    assert found >= {
        ("čekat", "na+Acc", "EFF", "manual"),
        ("wait", "for", "EFF", "projected"),
        ("warten", "auf+Acc", "EFF", "projected"),
    }
    for verb in ("čekat", "warten"):
        assert "EFF" in tables.roles.filter(sense=senses(tables, verb)["id"][0])["functor"]


def test_a_status_changes_the_frames(store):
    rows = "status|de|warten|obl:in+Dat|argument", "status|de|warten|obl:auf+Acc|adjunct"
    tables = correct(store, *rows)
    assert set(tables.frames.filter(headword="warten")["label"]) == {
        "nsubj:Nom",
        "nsubj:Nom obl:in+Dat",
    }
    assert tables.fillers.filter(reason="manual").height == 4


def test_a_rejected_link_carries_no_pivot(store, db):
    assert "warten" in targets(db, "čekat", "cs", "de")
    correct(store, "translation|de|warten|en:wait|reject")
    assert "warten" not in targets(db, "čekat", "cs", "de") | targets(db, "wait", "en", "de")


def test_a_pivot_pair_is_rejected_and_then_accepted_from_its_other_side(store, db):
    correct(store, "translation|cs|čekat|de:warten|reject")
    assert "warten" not in targets(db, "čekat", "cs", "de")
    assert "warten" in targets(db, "wait", "en", "de")
    correct(store, "translation|de|warten|cs:čekat|accept")
    assert "warten" in targets(db, "čekat", "cs", "de")
    assert len(stored_corrections(store)) == 1


def test_a_translation_is_added_as_manual(store, valency, db):
    correct(store, "translation|cs|hledat|de:denken|accept")
    lines = valency("lookup", "hledat", "--from", "cs", "--to", "de", "--db", db).stdout
    assert any("denken" in line and "manual" in line for line in lines.splitlines())


def test_a_link_takes_the_place_of_its_rivals(store, db):
    tables = correct(store, "link|cs|koupit|s28#2|en:s28#6", "link|en|rain|demo/s26#3|de:none")
    verb = dict(tables.occurrences.select("id", "verb").iter_rows())
    links = [(verb[a], verb[b]) for a, b in tables.verb_links.select("source", "target").rows()]
    pairs = [("koupit", "write"), ("koupit", "buy"), ("napsat", "write"), ("regnen", "rain")]
    assert [links.count(pair) for pair in pairs] == [1, 1, 2, 1]
    manual = tables.dependent_links.join(tables.manual_links, on=["source", "target"])
    assert manual.height == 2
    assert "write" in targets(db, "koupit", "cs", "en")


def test_senses_are_split_glossed_and_merged_again(store):
    tables = correct(store, "split|cs|dávat|1|obj=klíč")
    assert senses(tables, "dávat").select("count", "manual").rows() == [(2, False), (1, True)]
    tables = correct(store, "gloss|cs|dávat|2|hand over", "checked|cs|dávat|1|yes")
    assert senses(tables, "dávat").select("gloss", "checked").rows() == [
        ("", True),
        ("hand over", False),
    ]
    tables = correct(store, "move|cs|dávat|demo/s08#2|2")
    assert senses(tables, "dávat").select("count", "gloss").rows() == [(2, "hand over"), (1, "")]
    tables = correct(store, "merge|cs|dávat|1|2")
    assert senses(tables, "dávat").select("count", "gloss").rows() == [(3, "")]


def test_a_file_that_merges_by_number_may_be_applied_twice(store):
    correct(store, "move|cs|dávat|demo/s08#2|new", "move|cs|dávat|demo/s09#2|new")
    for _ in range(2):
        assert senses(correct(store, "merge|cs|dávat|2|1"), "dávat").height == 2
    assert undo_corrections(store, parsed("merge|cs|dávat|2|1")) == 1
    assert senses(store.read(), "dávat").height == 3


def test_a_merge_still_applies_when_its_examples_are_split_off_again(store):
    correct(store, "merge|en|wait|2|1")
    correct(store, "split|en|wait|1|obl:on")
    assert unapplied_corrections(store) == []


def test_a_sense_that_is_not_there_changes_nothing(store):
    with pytest.raises(LexiconError, match="'čekat' has no sense 7"):
        correct(store, "checked|cs|bát se||yes", "gloss|cs|čekat|7|x")
    assert stored_corrections(store) == []


def test_a_gloss_finds_its_sense_when_the_vallex_goes(store):
    before = senses(correct(store, "gloss|cs|čekat|1|stay"), "čekat")
    remove_source(store, "sample-vallex")
    after = senses(store.read(), "čekat")
    assert after["id"][0] != before["id"][0]
    assert after["gloss"][0] == "stay"


def test_corrections_follow_a_renamed_verb(store, db):
    correct(store, "gloss|cs|čekat|1|stay", "translation|de|bedienen|cs:čekat|accept")
    tables = correct(store, "headword|cs|čekat||počkat")
    assert tables.verbs.filter(headword="čekat").is_empty()
    assert senses(tables, "počkat")["gloss"].to_list() == ["stay"]
    assert targets(db, "počkat", "cs", "de") >= {"warten", "bedienen"}
    assert unapplied_corrections(store) == []


def test_one_that_no_longer_applies_is_listed_and_returns(store):
    correct(store, *EVERY_KIND)
    remove_source(store, "demo")
    assert [each.correction for each in unapplied_corrections(store)] == stored_corrections(store)
    add_sources(store, sample_tables())
    assert len(stored_corrections(store)) == len(EVERY_KIND)
    assert unapplied_corrections(store) == []


def test_the_reason_is_given(store):
    reasons = {
        "functor|de|schlafen|obj|PAT": "no verb 'schlafen' in de",
        "functor|de|warten|obl:in+Dat|LOC": "it is an adjunct until",
        "status|de|warten|obl:um+Acc|adjunct": "never occurs with obl:um+Acc",
        "translation|cs|čekat|fr:attendre|accept": "no verb 'attendre' in fr",
        "link|cs|čekat|demo/s01#2|en:s01#1": "no single verb stands at en:s01#1",
        "move|cs|čekat|demo/s04#2|new": "no single example at demo/s04#2",
        "split|cs|čekat|1|obj=pes": "split off by obj=pes",
        "gloss|cs|čekat|abcdefabcdef|x": "no sense abcdefabcdef",
    }
    found = add_corrections(store, parsed(*reasons))
    for reason, unapplied in zip(reasons.values(), found, strict=True):
        assert reason in str(unapplied)


def assert_same(found, expected):
    for name in SCHEMA:
        assert_frame_equal(found[name], expected[name], categorical_as_str=True)


def test_they_outlast_a_rebuild_and_a_copy_and_are_undone(location, valency, db, tmp_path):
    file = tmp_path / "corrections.tsv"
    rows = ["kind|lang|verb|item|value", *EVERY_KIND]
    file.write_text("\n".join(rows).replace("|", "\t"), "utf-8")

    def settled(place):
        valency("project", "--db", place)
        with open_store(place) as store:
            return store.read()

    original = settled(db)
    assert "10 of 10 corrections" in valency("correct", file, "--author", "M", "--db", db).stderr
    corrected = settled(db)
    valency("copy", db, location)
    valency("demo", "--db", location)
    assert_same(settled(location), corrected)
    assert "Undid 10 of" in valency("correct", file, "--undo", "--db", location).stderr
    assert_same(settled(location), original)


def test_an_export_corrects_another_lexicon_alike(store, valency, db, tmp_path):
    corrected = correct(store, *EVERY_KIND)
    file, other = tmp_path / "corrections.csv", str(tmp_path / "other")
    valency("export", "corrections", "-o", file, "--db", db)
    valency("build", *TREEBANKS.values(), "--corpus", "demo", "--pivot", "en", "--db", other)
    assert "10 of 10 corrections" in valency("correct", file, "--db", other).stderr
    assert valency("export", "corrections", "--unapplied", "--db", other).stdout.count("\n") == 1
    with open_store(other) as second:
        glosses = second.read().senses.filter(headword="čekat")["gloss"]
    assert glosses.to_list() == senses(corrected, "čekat")["gloss"].to_list()

import json

import polars as pl
import pytest

from lexicon.apps.demo import TREEBANKS
from lexicon.linking.related import compare_frames, count_similar, kinship
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.derive import derive

pytestmark = pytest.mark.slow

CS_SK = ("cs", "sk")


def corpus(*langs):
    return read_corpus([f"{lang}={TREEBANKS[lang]}" for lang in langs], name="-".join(langs))


def headwords(tables, kind):
    names = dict(tables.frames.select("id", "headword").rows())
    rows = tables.translations.filter(pl.col("kind") == kind)
    return {(names[source], names[target]) for source, target in rows["source", "target"].rows()}


@pytest.fixture(scope="module")
def related():
    return derive(corpus("cs") + corpus("sk") + kinship("sk", "cs"))


def test_links_cognates_both_ways_and_marks_them(related):
    assert {("čekat", "čakať"), ("čakať", "čekat")} <= headwords(related, "similar")
    assert not headwords(related, "attested")
    assert related.translations["count"].max() == 0
    assert related.translations["confidence"].is_between(0, 1, closed="right").all()


def test_each_mapped_argument_has_a_correspondence(related):
    mapped = {
        (f"{source}.{position}", f"{target}.{other}")
        for source, target, mapping in related.translations["source", "target", "mapping"].rows()
        for position, other in enumerate(mapping, 1)
        if other
    }
    assert mapped
    assert mapped == set(related.correspondences["source", "target"].rows())


def test_parallel_text_comes_first():
    tables = derive(corpus("cs", "sk") + kinship("cs", "sk"))
    assert ("čekat", "čakať") in headwords(tables, "attested") - headwords(tables, "similar")


def test_waits_for_a_language_that_is_gone():
    assert count_similar(derive(corpus("cs") + kinship("cs", "sk")), "cs", "sk") == 0


def test_shapes_match_arguments_by_form():
    source = "nsubj:Nom obj:Dat obl:pro+Acc"
    targets = ["nsubj:Nom iobj:Dat obl:pre+Acc", "nsubj:Nom obl:s+Ins", "ccomp:že+Fin", ""]
    pairs = pl.DataFrame({"source_label": [*[source] * 4, ""], "target_label": [*targets, ""]})
    shapes, matches = compare_frames(pairs, CS_SK)
    shape = {(left, right): value for left, right, value in shapes.rows()}
    assert shape[source, targets[0]] > 0.9
    assert [shape[source, target] for target in targets[1:]] == [0.4, 0, 0]
    assert shape["", ""] == 1
    best = matches.filter(pl.col("target_label") == targets[0])
    assert best["source_position", "target_position"].rows() == [(1, 1), (2, 2), (3, 3)]


def test_a_kinship_is_a_step_of_a_path_until_it_is_removed(valency, tmp_path):
    db = ("--db", tmp_path / "lexicon")
    valency("build", f"cs={TREEBANKS['cs']}", f"en={TREEBANKS['en']}", *db)
    assert "no language 'sk'" in valency("relate", "cs", "sk", *db, fails=True).stderr
    valency("build", f"sk={TREEBANKS['sk']}", *db)
    assert "valency remove cs~sk" in valency("relate", "sk", "cs", *db).stderr

    lookup = ("lookup", "čakať", "--from", "sk", "--to", "en", *db)
    found = json.dumps(json.loads(valency(*lookup, "--format", "json").stdout))
    assert '"wait"' in found
    assert '"similar"' in found
    valency("remove", "cs~sk", *db)
    valency(*lookup, fails=True)

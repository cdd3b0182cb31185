"""Sense-tagged sentences, as training data and as a gold standard."""

import json
import shutil

import polars as pl
import pytest

from lexicon.apps.evaluation.gold_senses import compare, score_senses
from lexicon.pipeline.derive import derive
from lexicon.pipeline.stores import open_store
from lexicon.senses.tags import as_stored, place_tags, read_tags
from loaders.errors import InputError
from tests.frames.functors.samples import corpus, vallex
from tests.senses.reading import sense_of

DRAWING = corpus(*["en draw nsubj obj=picture", "en draw nsubj obj=money"] * 16)


def tags(*names):
    rows = [("", f"s{n}", 1, name, "") for n, name in enumerate(names)]
    return pl.DataFrame(rows, ["corpus", "sent_id", "word", "tag", "lemma"], orient="row").cast(
        {"word": pl.Int32}
    )


def trained(tables, lang, given):
    return derive(tables.having(sense_tags=as_stored(place_tags(tables, lang, given))))


def test_untagged_occurrences_follow_the_tagged():
    tables = trained(DRAWING, "en", tags("sketch", "withdraw"))
    assert [sense_of(tables, name, "en")["key"] for name in ("s30", "s31")] == [
        "tag:sketch",
        "tag:withdraw",
    ]


@pytest.mark.slow
def test_a_tag_may_name_a_vallex_entry():
    entries = vallex("vést ACT(Nom) PAT(Acc)", "vést ACT(Nom) PAT(Acc)")
    tables = corpus(*["cs vést nsubj:Nom obj:Acc"] * 2) + entries
    assert sense_of(derive(tables), "s1")["entry"] == "e1"
    sense = sense_of(trained(tables, "cs", tags("e2")), "s1")
    assert (sense["key"], sense["entry"], sense["vallex_entry"]) == ("entry:e2", "e2", "e2")


def test_the_measures():
    rows = pl.DataFrame(
        {"lemma": "a", "tag": [*"x" * 20, *"y" * 20], "group": [*"p" * 30, *"q" * 10]}
    )
    precision, recall = (20 * 20 / 30 + 10 * 10 / 30 + 10) / 40, (20 + 10) / 40
    chance = 380 * 480 / 780
    assert compare(rows) == pytest.approx(
        (2 * precision * recall / (precision + recall), (280 - chance) / (430 - chance))
    )


@pytest.mark.slow
def test_what_was_learnt_from_the_gold_is_not_scored():
    gold = tags(*["sketch", "withdraw"] * 16)
    rows = score_senses(trained(DRAWING, "en", gold), "en", gold, folds=4)
    assert {row["method"]: (row["b_cubed"], row["rand"], row["entry"]) for row in rows} == {
        "senses": (66.7, 0, None),
        "one a headword": (66.7, 0, None),
        "frames": (66.7, 0, None),
        "trained": (100, 100, 100),
        "commonest tag": (66.7, 0, 50),
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sent_id\tverb_word\ns1\t1\n", "no header names"),
        ("sent_id\tverb_word\tsense\ns1\tone\ta\n", "verb_word is 'one'"),
        ("sent_id\tverb_word\tsense\ns1\t1\ta\ns1\t1\tb\n", "line 2 gives it 'a'"),
        ("sent_id\tverb_word\tsense\ns1\t1\t\n", "no row has a sense"),
    ],
)
def test_bad_files_are_refused(tmp_path, text, message):
    (tmp_path / "tags.tsv").write_text(text)
    with pytest.raises(InputError, match=message):
        read_tags(tmp_path / "tags.tsv")


@pytest.mark.slow
def test_the_commands(valency, demo_db, tmp_path):
    db, file = shutil.copytree(demo_db, tmp_path / "db"), tmp_path / "tags.tsv"
    options = ("--lang", "en", "--db", db)

    def keys():
        with open_store(str(db)) as store:
            return sorted(store.read(["senses"]).senses.filter(headword="wait")["key"])

    header, *lines = valency("export", "occurrences", *options).stdout.splitlines()
    assert header.endswith("\tsense\tvallex_entry\targument_lemma")
    file.write_text("\n".join([header, *lines]))
    scored = valency("evaluate", "senses", file, "--format", "json", *options).stdout
    b_cubed = {row["method"]: row["b_cubed"] for row in json.loads(scored)}
    assert b_cubed["senses"] == 100 > b_cubed["frames"]
    sent_id, word = next(line for line in lines if "\twait\t" in line).split("\t")[:2]
    file.write_text(f"sent_id\tverb_word\tsense\n{sent_id}\t{word}\tstay\nnone\t1\tgo\n")
    said = valency("train", file, *options).stderr
    assert "1 verb from 1 tag" in said
    assert "Left out 1 tag" in said
    assert "tag:stay" in keys()
    assert "Removed 1 tag" in valency("train", "--forget", *options).stderr
    assert "tag:stay" not in keys()
    file.write_text("sent_id\tverb_word\tsense\nnone\t1\tgo\n")
    assert "none of the tagged verbs" in valency("train", file, *options, fails=True).stderr

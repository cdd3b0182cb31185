import json

import pytest

from lexicon.apps.annotation.methods import method_for
from lexicon.apps.evaluation.functors import read_gold, score_functors
from lexicon.apps.evaluation.match_rates import match_rates
from lexicon.errors import LexiconError
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.derive import derive
from lexicon.pipeline.vallexes import load_vallex
from loaders.errors import InputError
from tests.frames.functors.samples import lexicon, vallex

HEADER = "sent_id\tverb_word\targument_word\tfunctor\n"
CZECH = vallex("dát ACT(Nom) PAT(Acc) ADDR(Dat) ?ORIG(z+Gen)", "dát ACT(Nom) PAT(Inf)", "spát")


def scores(tables, lang, gold):
    rows = score_functors(tables, lang, gold, method_for(tables, None, unexpressed=False))
    return {(row["functors"], row["source"]): tuple(row.values())[2:] for row in rows}


@pytest.mark.slow
def test_scores_by_kind_and_by_hops():
    chain = "cs dát nsubj:Nom obj:Acc obl:Dat | en give nsubj obj iobj | de geben nsubj obj iobj"
    tables = lexicon([chain, "de lesen nsubj obj"], CZECH)
    gold = {("s0", 1, 2): "ACT", ("s0", 1, 4): "BEN", ("s1", 1, 3): "PAT", ("s1", 1, 9): "EFF"}
    assert scores(tables, "de", gold) == {
        ("actants", "all"): (3, 66.7, 66.7, 66.7),
        ("actants", "default"): (1, 100, None, None),
        ("actants", "projected, 2 hops"): (2, 50, None, None),
        ("marked", "all"): (1, 0, 0, 0),
        ("marked", "projected, 2 hops"): (1, 0, None, None),
    }
    with pytest.raises(LexiconError, match="none of the gold's sentences"):
        scores(tables, "de", {("other", 1, 2): "ACT"})


@pytest.mark.slow
def test_match_rates():
    frames = ["obj:Acc obl:Dat", "obj:Acc obl:Dat obl:z+Gen", "obj:Acc", "ccomp:že+Fin"]
    tables = lexicon([*(f"cs dát nsubj:Nom {frame}" for frame in frames), "cs jít"], CZECH)
    assert [tuple(row.values()) for row in match_rates(tables, "cs")] == [
        ("verbs", 2, 1, 50, 1, 2, 1, 50),
        ("frames, one to one", 4, 1, 25, 1, 2, 1, 50),
        ("frames, many to many", 4, 2, 50, 2, 2, 1, 50),
        ("frames, allowing ellipsis", 4, 3, 75, 3, 2, 1, 50),
    ]


def test_a_faulty_gold_row_is_located(tmp_path):
    (tmp_path / "gold.tsv").write_text(f"{HEADER}a\t1\t\tACT\na\tone\t2\tPAT\n", "utf-8")
    with pytest.raises(InputError, match=r"gold\.tsv:3: "):
        read_gold(tmp_path / "gold.tsv")


def test_the_command(valency, demo_db, tmp_path):
    gold = tmp_path / "gold.tsv"
    gold.write_text(f"{HEADER}s01\t2\t1\tACT\ns01\t2\t4\tEFF\n", "utf-8")
    command = ("evaluate", "functors", "--db", demo_db, "--format", "json", "--lang")
    assert json.loads(valency(*command, "cs", gold).stdout)[0]["f1"] == 50
    assert json.loads(valency(*command, "cs").stdout)[0]["what"] == "verbs"
    assert "no Vallex for de" in valency(*command, "de", fails=True).stderr


@pytest.mark.parametrize(
    ("files", "lang", "gold", "floors"),
    [
        (["cs_faust-dev"], "cs", "cs_faust", (92, 84)),
        (["cs_pud-ud-test", "en_pud-ud-test"], "en", "en_pud", (90.5, 58)),
    ],
)
def test_accuracy_on_real_treebanks(data, files, lang, gold, floors):
    corpus = read_corpus([str(data / "ud" / f"{name}.conllu") for name in files])
    tables = derive(corpus + load_vallex(data / "vallex" / "pdt-vallex.tsv", "cs", lambda _: None))
    found = scores(tables, lang, read_gold(data / "gold" / f"functors.{gold}.tsv"))
    assert found["actants", "all"][-1] >= floors[0]
    assert found["marked", "all"][-1] >= floors[1]

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import binom

from lexicon.frames.parameters import SIGNIFICANCE
from lexicon.frames.pruning.methods import binomial, merge_extensions, prune
from lexicon.frames.pruning.settings import PruningSettings
from lexicon.frames.pruning.subframes import Hierarchy
from lexicon.frames.pruning.vallex_thresholds import Listed, Trial, train
from tests.extraction.notation import conllu_of

METHODS = ["hierarchy", "binomial", "two-stage", "union"]
EAT = {"nsubj obj": 60, "nsubj": 30, "nsubj obj obl:with": 1}


@pytest.mark.parametrize("method", METHODS)
def test_a_stray_argument_goes_and_both_real_frames_stay(method):
    reduced = prune({"eat": EAT}, {}, PruningSettings(prune=method))["eat"]
    assert reduced == {
        "nsubj obj": "nsubj obj",
        "nsubj": "nsubj",
        "nsubj obj obl:with": "nsubj obj",
    }


@pytest.mark.parametrize("method", METHODS)
def test_a_lone_use_and_a_listed_frame_stay(method):
    rare = frozenset(["nsubj obj obl:with"])
    reference = {"eat": Listed((rare,), rare, (), frozenset())}
    reduced = prune(
        {"eat": EAT, "rely": {"nsubj obl:on": 1}}, reference, PruningSettings(prune=method)
    )
    assert reduced["eat"]["nsubj obj obl:with"] == "nsubj obj obl:with"
    assert reduced["rely"] == {"nsubj obl:on": "nsubj obl:on"}


@given(st.integers(1, 40), st.integers(1, 400), st.sampled_from([0.005, 0.03, 0.2]))
def test_the_binomial_test_is_formula_6(count, others, rate):
    accepted = binomial({"v": {"nsubj": count, "nsubj obj": others}}, {}, rate)["v"]
    assert ("nsubj" in accepted) == (binom.sf(count - 1, count + others, rate) <= SIGNIFICANCE)


def test_training_moves_a_threshold_only_where_it_clearly_gains():
    wrong_below = [Trial("a", n / 10, 2 if n > 4 else -2) for n in range(10)]
    assert train(wrong_below, 0.05)("a") == pytest.approx(0.45)
    assert train([Trial("a", 0.2, -0.5)], 0.05)("a") == 0.05


def test_a_frames_total_counts_each_superframe_once():
    hierarchy = Hierarchy({"nsubj": 1, "nsubj obj": 2, "nsubj obl:to": 4, "nsubj obj obl:to": 8})
    assert [hierarchy.total(frame) for frame in hierarchy.counts] == [15, 10, 12, 8]
    assert hierarchy.subframes["nsubj obj obl:to"] == ["nsubj obj", "nsubj obl:to"]


def test_frdc_merges_a_rarer_extension():
    assert set(merge_extensions(EAT, 1).values()) == {"nsubj", "nsubj obj"}


@pytest.mark.slow
def test_an_occurrence_keeps_its_observed_frame(valency, location, tmp_path):
    plain = "We PRON 2 nsubj; eat VERB 0 root Fin; soup NOUN 2 obj"
    trees = [plain] * 40 + [f"{plain}; us PRON 2 iobj"]
    (path := tmp_path / "en.conllu").write_text("".join(map(conllu_of, trees, range(41))))
    valency("build", path, "--prune", "union", "--db", location)
    [entry] = json.loads(
        valency(
            "lookup", "eat", "--from", "en", "--by", "frame", "--format", "json", "--db", location
        ).stdout
    )
    assert (entry["label"], entry["count"]) == ("nsubj obj", 41)
    lines = valency("frames", "eat", "--db", location).stdout.splitlines()
    assert [" ".join(line.split()) for line in lines[2:]] == [
        "41 40 nsubj obj",
        "1 1 nsubj obj iobj → nsubj obj",
    ]


def test_pruning_beats_none_on_held_out_verbs(valency, data):
    done = valency(
        *("evaluate", "lexicon", *(data / "ud").glob("pl_pdb*"), "--errors", "0.2"),
        *("--vallex", f"pl={data}/vallex/swidzinski-pl.tsv", "--format", "json"),
    )
    f1 = {(row["method"], row["thresholds"]): row["f1"] for row in json.loads(done.stdout)}
    assert f1["two-stage", "trained"] > f1["none", ""]


@pytest.mark.slow
def test_a_corpus_with_no_verbs_may_be_pruned_beside_another(valency, tmp_path):
    verbless, plain = tmp_path / "cs.conllu", tmp_path / "en.conllu"
    verbless.write_text(conllu_of("Ano PART 0 root", 0))
    plain.write_text(conllu_of("We PRON 2 nsubj; eat VERB 0 root Fin", 0))
    valency("build", plain, "--db", tmp_path / "db")
    valency("build", verbless, "--prune", "hierarchy", "--db", tmp_path / "db")
    assert (
        "nsubj"
        in valency("lookup", "eat", "--from", "en", "--by", "frame", "--db", tmp_path / "db").stdout
    )

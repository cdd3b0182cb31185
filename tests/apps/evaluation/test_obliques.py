"""`evaluate obliques`, and the figures that it gives on public treebanks."""

import json

import pytest

from lexicon.apps.demo import TREEBANKS
from tests.extraction.notation import conllu_of

TREES = [
    "blafá VERB 0 root; psovi NOUN 1 obl:arg Dat @1:obl:arg",
    "mlátí VERB 0 root; v ADP 3 case; lese NOUN 1 obl:arg Loc @1:obl:arg",
    "hraje VERB 0 root; v ADP 3 case; parku NOUN 1 obl Loc",
    "věrný ADJ 0 root; psovi NOUN 1 obl:arg Dat",
]


def scores(valency, *arguments):
    rows = json.loads(valency("evaluate", "obliques", *arguments, "--format", "json").stdout)
    return {row["method"]: (row["precision"], row["recall"], row["f1"]) for row in rows}


def test_the_labels_are_hidden_and_only_verbs_count(valency, tmp_path):
    path = tmp_path / "cs_tiny.conllu"
    path.write_text("".join(conllu_of(tree, n) for n, tree in enumerate(TREES)), encoding="utf-8")
    found = scores(valency, path)
    assert found["evidence"] == (100, 50, 66.7)
    assert found["always-actants"] == (66.7, 100, 80)
    assert found["always-adjuncts"] == (0, 0, 0)


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ([TREEBANKS["en"]], "has no obl:arg"),
        ([TREEBANKS["cs"], f"cs={TREEBANKS['sk']}"], "all of the cs text"),
    ],
)
def test_what_cannot_be_scored(valency, files, cause):
    assert cause in valency("evaluate", "obliques", *files, fails=True).stderr


@pytest.mark.parametrize(
    ("treebanks", "with_vallex", "floor"),
    [
        (["cs_pud-ud-test"], True, 80),
        (["pl_pud-ud-test", "cs_pud-ud-test"], True, 72),
        (["sk_snk-ud-dev"], False, 82),
    ],
)
def test_accuracy_does_not_slip(valency, data, treebanks, with_vallex, floor):
    vallex = ["--vallex", data / "vallex" / "pdt-vallex.tsv"] if with_vallex else []
    found = scores(valency, *(data / "ud" / f"{name}.conllu" for name in treebanks), *vallex)
    assert found["evidence"][2] >= floor


@pytest.mark.parametrize(
    ("treebank", "floor"),
    [("nl_alpino-ud-test", 74), ("fr_gsd-ud-dev", 70), ("lt_alksnis-ud-test", 84)],
)
def test_accuracy_in_other_languages(valency, data, treebank, floor):
    assert scores(valency, data / "languages" / f"{treebank}.conllu.xz")["evidence"][2] >= floor

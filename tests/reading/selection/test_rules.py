import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.settings import load_settings
from lexicon.reading.selection.rules.parser import parse_script
from lexicon.reading.selection.rules.script import TOO_COSTLY
from lexicon.reading.selection.sentences import script_for
from loaders.errors import InputError
from tests.extraction.notation import conllu_of, sentences_of


def flat(words):
    """A tree of words written as `form UPOS features`; the rules do not read the heads."""
    described = (word.split() for word in words.split(";"))
    return ";".join(
        " ".join([form, upos, *(("1", "dep") if n else ("0", "root")), *features])
        for n, (form, upos, *features) in enumerate(described)
    )


def rejection(rules, words):
    return parse_script(rules.splitlines(), "rules").rejection(*sentences_of(flat(words)))


PATTERNS = st.recursive(
    st.sampled_from(["a", "b", "."]),
    lambda inner: (
        st.tuples(inner, st.sampled_from("?*+")).map("({0[0]}){0[1]}".format)
        | st.tuples(inner, st.sampled_from([" ", "|"]), inner).map("({0[0]}{0[1]}{0[2]})".format)
    ),
    max_leaves=6,
)


@given(PATTERNS, st.text("ab", min_size=1, max_size=6))
def test_patterns_match_as_regular_expressions_do(pattern, letters):
    rules = f'let a = "a"\nlet b = "b"\nkeep "differs": ^ {pattern} $'
    kept = not rejection(rules, ";".join(f"{letter} X" for letter in letters))
    assert kept == bool(re.fullmatch(pattern.replace(" ", ""), letters))


@pytest.mark.parametrize(
    ("words", "rejected_by"),
    [
        ("velký ADJ Nom; dům NOUN Case=Acc,Nom", ""),
        ("velký ADJ Acc; dům NOUN Case=Acc,Nom", "not nominative"),
        ("velkému ADJ Dat; dům NOUN Case=Acc,Nom", "unreduced"),
    ],
)
def test_a_reduction_needs_agreement_and_keeps_what_was_agreed(words, rejected_by):
    rules = """reduce "phrase": a:[upos=ADJ] n:[upos=NOUN] -> n  if a n agree in Case
reject "unreduced": . .
keep "not nominative": [Case=Nom]"""
    assert rejection(rules, words) == rejected_by


def test_matching_is_bounded():
    assert rejection('reduce "all ways": (a:. | b:.)* -> a', ";".join(["x X"] * 60)) == TOO_COSTLY


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ('reject "x": noun', "'noun' is not defined"),
        ('reject "x": [pos=NOUN]', "no attribute 'pos'"),
        ('reject "x": ("a"', "expected a closing"),
        ('reduce "x": "a" -> n', "no label 'n'"),
        ('refuse "x": .', "starts no rule"),
        ('reject "x": ' + "(" * 2000, "nested too deeply"),
    ],
)
def test_a_fault_in_the_rules_is_located(rule, cause):
    with pytest.raises(InputError, match=f"rules:2: .*{cause}"):
        parse_script(["# a comment", rule], "rules")


SIMPLE = "Petr PROPN Nom; čte VERB Fin; novou ADJ Acc; knihu NOUN Acc"
DOUBTFUL = f"{SIMPLE}; o ADP; Praze PROPN Loc"


@pytest.mark.parametrize("lang", ["cs", "sk"])
def test_the_shipped_rules(lang):
    trees = map(flat, (SIMPLE, DOUBTFUL, f"{SIMPLE}; – PUNCT"))
    found = map(script_for("simple", lang).rejection, sentences_of(*trees))
    assert list(found) == ["", "verb, noun, prepositional phrase", "a dash"]


def test_a_cause_is_dropped_and_the_sentence_kept(tmp_path):
    tree = (
        "Eva PROPN 2 nsubj Nom; pláče=plakat VERB 0 root Fin; kvůli ADP 4 case; psu NOUN 2 obl Dat"
    )
    (path := tmp_path / "cs.conllu").write_text(conllu_of(tree), "utf-8")
    found = (
        read_corpus([str(path)], settings=load_settings(None, [f"induction.select={select}"]))
        for select in ("all", "simple")
    )
    assert [tables.dependents["form"].to_list() for tables in found] == [
        ["Nom", "kvůli+Dat"],
        ["Nom"],
    ]


def test_select_writes_what_it_keeps_and_takes_changed_rules(valency, tmp_path):
    simple, doubtful = conllu_of(flat(SIMPLE), 1), conllu_of(flat(DOUBTFUL), 2)
    (corpus := tmp_path / "cs.conllu").write_text(simple + doubtful, "utf-8")
    kept, rules = tmp_path / "kept.conllu", tmp_path / "my.rules"
    report = json.loads(valency("select", corpus, "-o", kept, "--format", "json").stdout)
    assert kept.read_text("utf-8") == simple
    assert [row["filter"] for row in report if row["rejected"]] == [
        "verb, noun, prepositional phrase"
    ]

    shipped = valency("select", "--print-rules", "cs").stdout
    rules.write_text(shipped.replace('reject "verb, noun,', "# "), "utf-8-sig", newline="\r\n")
    valency("select", corpus, "--rules", rules, "-o", kept)
    assert kept.read_text("utf-8") == simple + doubtful

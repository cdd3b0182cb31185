"""Sentences of `conllu` and Udapi, and the Udapi block."""

import os
import subprocess
import sys
from pathlib import Path

import conllu
import pytest
from udapi.core.document import Document

from lexicon import InputError, LexiconError, extract
from tests.extraction.notation import conllu_of, sentences_of

AFRAID = (
    "Otec NOUN 3 nsubj Nom; se PRON 3 expl:pv; bojí=bát VERB 0 root Fin; psů NOUN 3 obl:arg Gen"
)
READS = "Čtu=číst VERB 0 root Fin 1; knihu NOUN 1 obj Acc"
TEXT = conllu_of(AFRAID, 0) + conllu_of(READS, 1)


def document(text):
    loaded = Document()
    loaded.from_conllu_string(text)
    return loaded


def test_uses_name_their_sentence_and_words():
    first, second = extract(conllu.parse(TEXT), "cs")
    assert (first.word, first.lemma, first.verb) == (3, "bát", "bát se")
    assert (second.sentence, second.sent_id, second.frame) == (1, "1", "nsubj:Nom obj:Acc")
    assert [filler.word for filler in second.arguments] == [None, 2]


@pytest.mark.slow
def test_all_kinds_of_sentence_give_the_same():
    ours = extract(sentences_of(AFRAID, READS), "cs")
    assert extract(conllu.parse(TEXT), "cs") == extract(document(TEXT), "cs") == ours
    assert extract(conllu.parse(TEXT)[0], "cs") == extract(document(TEXT)[0], "cs") == ours[:1]
    assert extract([], "cs") == []


@pytest.mark.slow
def test_other_zones_are_left_out():
    text = conllu_of(READS, "1/cs") + conllu_of("I PRON 2 nsubj; read VERB 0 root", "1/en")
    assert [use.verb for use in extract(document(text), "en")] == ["read"]


def test_the_libraries_agree_on_a_real_treebank(data):
    text = "\n\n".join(
        (data / "ud" / "en_pud-ud-test.conllu").read_text("utf-8").split("\n\n")[:300]
    )
    assert extract(conllu.parse(text), "en") == extract(document(text + "\n\n"), "en") != []


def test_bad_input_is_explained():
    with pytest.raises(LexiconError, match=r"use conllu\.parse"):
        extract(TEXT, "cs")
    with pytest.raises(LexiconError, match="not a language code"):
        extract([], "Czech language")
    sentences = conllu.parse(TEXT)
    sentences[1][1]["head"] = 9
    with pytest.raises(InputError, match="sentence 1: "):
        extract(sentences, "cs")


@pytest.mark.slow
def test_the_block_runs_in_a_udapy_scenario():
    done = subprocess.run(
        [sys.executable, "-m", "udapi.cli", "-s", ".lexicon.extraction.Frames", "lang=cs"],
        input=TEXT,
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "PYTHONPATH": str(Path(__file__).parents[2]), "PYTHONUTF8": "1"},
        check=True,
    )
    misc = [token["misc"] for token in conllu.parse(done.stdout)[0]]
    assert misc[2] == {"Frame": "nsubj:Nom;obl:Gen", "Verb": "bát_se"}
    assert misc[3] == {"Argument": "3:obl:Gen"}

"""A hand-written Vallex may use the forms that the product prints."""

import pytest

from lexicon.model import join_form
from loaders.vallex import read_vallex


def read(tmp_path, text):
    (path := tmp_path / "mine.tsv").write_text(text, encoding="utf-8")
    vallex = read_vallex(path)
    (slot,) = vallex.entries[0].slots
    return [join_form(*form) for form in slot.forms], list(slot.words), list(vallex.unread)


def table(functor, forms):
    return f"frame_id\tlemma\tfunctor\tstatus\tforms\nf1\tverb\t{functor}\tobligatory\t{forms}\n"


@pytest.mark.parametrize(
    ("written", "forms"),
    [
        ("Nom", "Nom"),
        ("Acc; na+Acc; že+Fin", "Acc na+Acc že+Fin"),
        ("4; na+4; ↓že; .f", "Acc na+Acc že+Fin Inf"),
        ("at; in front of; out_of; to+Inf; Quote", "at in_front_of out_of to+Inf Quote"),
        ("Ill, Par", "Ill Par"),
        ("dat; k + dat", "Dat k+Dat"),
        ("obj; obl:for; ccomp:that+Fin", "Acc for that+Fin"),
        ("ने; に; к+Dat; per", "ने に к+Dat per"),
        ("*", "*"),
    ],
)
def test_forms_in_a_table(tmp_path, written, forms):
    assert read(tmp_path, table("PAT", written)) == (forms.split(), [], [])


@pytest.mark.parametrize("written", ["Datt", "na+Akk", "na+", "DAT", "Nom Acc", "obl:", "na+9"])
def test_what_is_not_understood_is_reported(tmp_path, written):
    assert read(tmp_path, table("PAT", f"Gen; {written}")) == (["Gen"], [], [f"form {written!r}"])


@pytest.mark.parametrize(
    ("written", "forms", "words"),
    [
        ("Acc: slib, naděje", ["Acc"], ["slib", "naděje"]),
        ("into: account", ["into"], ["account"]),
        ("place", ["Adv", ""], ["place"]),
        ("ruka:S4", ["Acc"], ["ruka"]),
    ],
)
def test_the_words_of_a_phraseme(tmp_path, written, forms, words):
    assert read(tmp_path, table("DPHR", written)) == (forms, words, [])


def test_forms_in_vallex_notation(tmp_path):
    text = "id\tlemma\tframe\n1\tverb\tPAT(Dat,na+Acc,že+Fin,at,Datt;obl)\n"
    forms = ["Dat", "na+Acc", "že+Fin", "at+Fin", "at"]
    assert read(tmp_path, text) == (forms, [], ["form 'Datt'"])


def test_an_entry_counts_the_frames_that_it_replaced(tmp_path):
    (path := tmp_path / "mine.tsv").write_text(
        "frame_id\tlemma\tfunctor\tstatus\tforms\tsubstituted_with\n"
        "f1\tverb\tACT\tobl\t1\tf3\nf2\tverb\tACT\tobl\t1\tf3 f4\n"
        "f3\tverb\tACT\tobl\t1\t\nf4\tverb\tACT\tobl\t1\t\n"
    )
    assert [(e.id, e.revisions) for e in read_vallex(path).entries] == [("f3", 2), ("f4", 1)]

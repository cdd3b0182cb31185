import pytest

from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.derive import derive
from lexicon.pipeline.settings import load_settings
from lexicon.reading.selection.em import Forest, em_selection
from loaders.errors import InputError
from tests.extraction.notation import conllu_of


def test_clear_uses_decide_an_unclear_one_verb_by_verb():
    unclear = {verb: Forest(verb, ("Acc", "Dat")) for verb in ("help", "see")}
    clear = {Forest("help", ("Dat",)): 3, Forest("see", ("Acc",)): 3}
    chances = em_selection(clear | dict.fromkeys(unclear.values(), 1))
    assert chances[unclear["help"]]["Dat"] > 0.8 < chances[unclear["see"]]["Acc"]


def frames(tmp_path, trees, ids, *overrides):
    (path := tmp_path / "cs.conllu").write_text("".join(map(conllu_of, trees, ids)), "utf-8")
    tables = derive(read_corpus([str(path)], settings=load_settings(None, overrides)))
    return sorted(tables.frames.select("label", "count").rows())


def test_an_open_case_is_settled(tmp_path):
    tree = "Eva PROPN 2 nsubj Nom; pomáhá=pomáhat VERB 0 root Fin; paní NOUN 2 obj Case={}"
    trees = [tree.format(case) for case in ("Dat", "Dat", "Dat,Gen")]
    assert frames(tmp_path, trees, range(3)) == [("nsubj:Nom obl:Dat", 3)]


def test_one_of_several_parses_is_chosen(tmp_path):
    tree = "Eva PROPN 2 nsubj Nom; vidí=vidět VERB 0 root Fin; dům NOUN 2 {} Acc"
    trees = [tree.format(deprel) for deprel in ("obj", "obj", "iobj", "obj")]
    ids = [1, 2, 3, 3]
    found = frames(tmp_path, trees, ids, "induction.alternatives=true")
    assert found == [("nsubj:Nom obj:Acc", 3)]
    with pytest.raises(InputError, match=r"induction\.alternatives"):
        frames(tmp_path, trees, ids)

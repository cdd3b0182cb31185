import json
import shutil

import pytest
from starlette.testclient import TestClient

from lexicon.apps.web.app import web_dictionary
from lexicon.dictionary.functor_explanation import explain
from lexicon.dictionary.lookup import Lookup, look_up_frames
from lexicon.dictionary.parameters import Limits
from lexicon.frames.families.networks import network_tables
from lexicon.pipeline.changes import add_sources
from lexicon.pipeline.stores import open_store
from loaders.derivations import Derivation, Lexeme
from tests.extraction.notation import conllu_of
from tests.frames.functors.samples import argument, corpus, lexicon, vallex

pytestmark = pytest.mark.slow


def network(*pairs, origin="listed"):
    """Pairs such as `vydat vydávat`; a capital letter makes a noun."""
    edges = (
        Derivation(*(Lexeme(word, "NOUN" if word.istitle() else "VERB") for word in pair.split()))
        for pair in pairs
    )
    return network_tables(origin, "cs", "sample", dict.fromkeys(edges, (origin, 1.0)))


VALLEX = vallex("vzít ACT(Nom) PAT(Acc) ORIG(Dat)", "ukrást ACT(Nom) PAT(Acc) ORIG(Dat)")
FAMILY = network("ukrást ukrádat", "vzít převzít", "ukrást Ukradení", "ukrádat ukrádávat")


def test_a_verb_borrows_over_a_suffix_and_not_over_a_prefix():
    clauses = [f"cs {verb} nsubj:Nom obj:Acc iobj:Dat" for verb in ("ukrádat", "převzít")]
    tables = lexicon(clauses, VALLEX, FAMILY)
    found = [argument(tables, verb, "iobj:Dat") for verb in ("ukrádat", "převzít")]
    assert [(a["functor"], a["functor_source"]) for a in found] == [
        ("ORIG", "family"),
        ("ADDR", "default"),
    ]
    assert tables.matches.is_empty()


def test_a_link_comes_before_a_relative():
    clauses = ["cs ukrádat nsubj:Nom obj:Acc iobj:Dat | sk kradnúť nsubj:Nom obj:Acc iobj:Dat"]
    slovak = vallex("kradnúť ACT(Nom) PAT(Acc) ADDR(Dat)", lang="sk")
    found = argument(lexicon(clauses, VALLEX, slovak, FAMILY), "ukrádat", "iobj:Dat")
    assert (found["functor"], found["functor_source"]) == ("ADDR", "projected")


def test_an_entry_shows_its_family(location, valency):
    inferred = network("ukrádat Ukrádání", "ukrást ukrádat", origin="extended")
    clauses = corpus("cs ukrádat nsubj:Nom obj:Acc iobj:Dat", "cs ukrást nsubj:Nom")
    with open_store(location, create=True) as store:
        add_sources(store, clauses + VALLEX + FAMILY + inferred)
        [entry] = look_up_frames(store, Lookup("ukrádat", "cs"), Limits(examples=1))
        [explanation] = explain(store, "ukrádat", "cs")
        page = TestClient(web_dictionary(store), "http://localhost").get("/verb/cs/ukrádat").text
    assert [(each.relation, each.lemma, each.inferred) for each in entry.family] == [
        ("base", "ukrást", False),
        ("derivative", "ukrádávat", False),
        ("derivative", "Ukrádání", True),
        ("sister", "Ukradení", False),
    ]
    assert "ukrást" in explanation.arguments[2].relatives
    assert 'href="/verb/cs/ukr%C3%A1st"' in page
    assert "Ukradení" in page
    printed = valency("lookup", "ukrádat", "--from", "cs", "--by", "frame", "--db", location).stdout
    assert "ORIG family" in printed
    assert "base ukrást; derivative ukrádávat, Ukrádání?; sister Ukradení" in printed


@pytest.fixture
def db(demo_db, tmp_path):
    return shutil.copytree(demo_db, tmp_path / "demo.valency")


def test_add_transfer_and_remove(valency, db, tmp_path):
    def networks():
        stats = json.loads(valency("stats", "--format", "json", "--db", db).stdout)
        return [(row["name"], row["lang"], row["licence"]) for row in stats["networks"]]

    for lang, verbs in {"cs": ("dát", "dávat"), "sk": ("dať", "dávať")}.items():
        trees = [f"Eva PROPN 2 nsubj; {verb} VERB 0 root" for verb in verbs]
        (tmp_path / f"{lang}.conllu").write_text("".join(map(conllu_of, trees, "12")), "utf-8")
    transfer = ("families", "transfer", tmp_path / "cs.conllu", tmp_path / "sk.conllu")
    assert "families add cs=FILE" in valency(*transfer, "--db", db, fails=True).stderr
    (path := tmp_path / "words.tsv").write_text("dát\tdávat\tV:V\t-\n", encoding="utf-8")
    assert "language" in valency("families", "add", path, "--db", db, fails=True).stderr

    valency("families", "add", f"cs={path}", "--licence", "MIT", "--db", db)
    assert "for cs" in valency("families", "add", f"de={path}", "--db", db, fails=True).stderr
    valency(*transfer, "--no-extend", "--db", db)
    assert networks() == [("sk-from-cs", "sk", "MIT"), ("words", "cs", "MIT")]
    assert "base dať?" in valency("lookup", "dávať", "--from", "sk", "--db", db).stdout

    valency("remove", "sk-from-cs", "--db", db)
    assert "family" not in valency("lookup", "dávať", "--from", "sk", "--db", db).stdout

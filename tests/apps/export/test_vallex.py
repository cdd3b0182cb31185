"""`export vallex` writes PDT-Vallex XML that reads back."""

import io

import polars as pl
import pytest
from lxml import etree

from lexicon.apps.demo.tables import sample_tables
from lexicon.apps.export.vallex import Element, WrittenEntry, vallex_entries, write_vallex
from lexicon.pipeline.derive import derive
from lexicon.pipeline.vallexes import load_vallex
from lexicon.storage.tables.values import Tables
from loaders.vallex import read_vallex
from tests.loaders.vallex.samples import described, write

AWKWARD = '<a_b> & "c"-1'
FORMS = [
    ("nsubj", "", "Nom"),
    ("obj", "", "Acc"),
    ("obj", "Acc,Gen", "Acc Gen"),
    ("obl", "for", "for"),
    ("obl", "in_front_of", "in_front_of"),
    ("obl", "kanssa+Ela", "kanssa+Ela"),
    ("obl", "Abl", "Abl"),
    ("ccomp", "dass+Fin", "dass+Fin"),
    ("ccomp", "Fin", "Fin"),
    ("ccomp", "Quote", "Quote"),
    ("xcomp", "zu+Inf", "zu+Inf"),
    ("xcomp", "Ger", "Ger"),
    ("advmod", "", "Adv"),
]


def exported(entries, lang):
    stream = io.StringIO()
    write_vallex(entries, lang, [], stream)
    return stream.getvalue()


def made_up(lang, functor="PAT", words=()):
    elements = [Element(functor, d, form, True, words, "default", 0.5) for d, form, _ in FORMS]
    return exported({AWKWARD: [WrittenEntry("1", 1, "</example>\x01", elements)]}, lang)


@pytest.fixture(scope="module")
def german(valency, demo_db, tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "german.xml"
    valency("export", "vallex", "--lang", "de", "--db", demo_db, "-o", path)
    return path


def test_projected_entries_with_their_sources_credit(german):
    vallex = read_vallex(german)
    assert (vallex.source.lang, vallex.unread) == ("de", {})
    assert "sample-vallex: MIT" in vallex.source.licence
    assert "warten: ACT(Nom;obl) PAT(auf+Acc;obl)" in described(vallex)
    # The Czech Vallex's ORIG is optional.
    assert "kaufen: ACT(Nom;obl) PAT(Acc;obl) ORIG(von+Dat;opt)" in described(vallex)


@pytest.mark.slow
def test_the_export_gives_the_same_functors_as_a_source(german, demo_tables):
    empty, sample = Tables.empty(), sample_tables()
    bare = sample.having(**{name: empty[name] for name in ("vallexes", "vallex_frames", "slots")})
    again = derive(bare + load_vallex(german, None, pytest.fail)).arguments.filter(lang="de")
    before = demo_tables.arguments.filter(lang="de")
    assert dict(again["id", "functor"].rows()) == dict(before["id", "functor"].rows())
    assert again.filter(pl.col("functor_source") != "vallex").is_empty()


@pytest.mark.parametrize("lang", ["fi", "la"])
@pytest.mark.parametrize(("functor", "words"), [("PAT", []), ("DPHR", ["one", "two"])])
def test_every_kind_of_form_reads_back(tmp_path, lang, functor, words):
    tables = load_vallex(write(tmp_path, made_up(lang, functor, words)), None, pytest.fail)
    assert tables.vallex_frames["lang", "headword"].rows() == [(lang, AWKWARD)]
    assert tables.slots["forms"].to_list() == [read.split() for *_, read in FORMS]
    assert tables.slots["words"].to_list() == [words] * len(FORMS)


def test_valid_against_the_dtd(data, demo_tables):
    dtd = etree.DTD(data / "vallex" / "pdt-vallex.dtd")
    documents = [exported(vallex_entries(demo_tables, lang), lang) for lang in ("cs", "de", "en")]
    documents += [made_up("fi", functor, ["word"]) for functor in ("DPHR", "RCMP", "NEW")]
    for document in documents:
        dtd.assertValid(etree.fromstring(document.encode()))
    assert not dtd.validate(etree.fromstring(documents[0].replace('"ACT"', '"NEW"').encode()))


def test_an_unknown_language(valency, demo_db):
    done = valency("export", "vallex", "--lang", "xx", "--db", demo_db, fails=True)
    assert "It has: cs, de, en, sk" in done.stderr

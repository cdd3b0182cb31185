"""Each format is recognised by its content, and gives the same plain records."""

import pytest

from lexicon.model import join_form
from loaders.vallex import read_vallex
from loaders.vallex.pdt_table import read_slot
from tests.loaders.vallex import samples
from tests.loaders.vallex.samples import described, write

ASKS = "ADDR(Gen;obl) PAT(na+Acc,zda+Fin,Fin;opt)"
LENDS = "ACT(Nom;obl) PAT(Acc,Inf;obl) ORIG(od+Gen;opt) DIR(*;typ)"
BETS = "ACT(Nom;obl) PAT(Acc;opt) EFF(na+Acc;obl)"
EXPECTED = {
    "PDT_TABLE": (
        "PDT-Vallex table",
        "cs",
        ["bát se: ACT(Nom;obl) PAT(Gen,Inf;obl)", "čekat: ACT(Nom;obl) PAT(Acc,na+Acc,že+Fin;opt)"],
        {},
    ),
    "PDT_XML": (
        "PDT-Vallex XML",
        "cs",
        ["věřit: ACT(Nom;obl) PAT(v+Acc,že+Fin;opt) MANN(*;alt) CRIT(*;alt)"],
        {},
    ),
    "ENGVALLEX": (
        "PDT-Vallex XML",
        "en",
        ["look forward: ACT(*;obl) PAT(to,to+Ger,Acc,to+Inf;obl)"],
        {"form 'odd'": 1},
    ),
    "VALLEX_XML": (
        "VALLEX XML",
        "cs",
        [f"ptát se: {ASKS}", f"zeptat se: {ASKS}", "ptát se: LOC(*;typ)"],
        {"form '<odd>'": 1},
    ),
    "VALLEX_TABLE": ("VALLEX table", "cs", [f"půjčit: {LENDS}", f"půjčit si: {LENDS}"], {}),
    "VALLEX_TEXT": (
        "VALLEX text",
        "cs",
        [f"{verb}: {BETS}" for verb in ("sázet", "sazet", "vsadit", "vsadit si")],
        {"unit without a lemma or a frame": 1},
    ),
    "SWIDZINSKI": (
        "Świdziński's frames",
        "pl",
        [
            "czekać: (Nom;obl) (na+Acc;obl) (aż+Fin;obl)",
            "czekać: (Nom;obl)",
            "brakować: (Dat;obl) (Gen;obl)",
        ],
        {"form 'odd(x)'": 1},
    ),
}


@pytest.mark.parametrize("name", EXPECTED)
def test_entries(tmp_path, name):
    vallex = read_vallex(write(tmp_path, samples.ALL[name]))
    assert (vallex.format, vallex.source.lang, described(vallex), vallex.unread) == EXPECTED[name]


def test_pairs_in_a_table_name_the_frame_that_is_current(tmp_path):
    vallex = read_vallex(write(tmp_path, samples.PAIRS_TABLE))
    assert vallex.pairs == [
        (("v-w1f2", "čekat", "ACT"), ("ev-w1f1", "wait up", "ACT")),
        (("v-w1f2", "čekat", "PAT"), ("ev-w1f1", "wait up", "")),
    ]
    assert vallex.unread == {"pair of slots 'odd'": 1}


def test_pairs_in_xml_need_no_slots(tmp_path):
    vallex = read_vallex(write(tmp_path, samples.PAIRS_XML))
    assert [(cs.entry, cs.functor, en.functor) for cs, en in vallex.pairs] == [
        ("v-w1f2", "PAT", "ADDR"),
        ("v-w2f1", "", ""),
    ]
    assert vallex.unread.total() == 1


@pytest.mark.parametrize(
    ("notation", "forms", "words"),
    [
        ("↓c; .s; .a7; *", "Fin Quote Ins *", ""),
        ("4[{jako,jakožto}:/AuxY]", "jako+Acc jakožto+Acc", ""),
        ("na-1[koleno.P4]", "na+Acc", "koleno"),
        ("{slib,rada,...}.4", "Acc", "slib rada"),
        ("najevo", "Adv", "najevo"),
        ("k-1[mání]", "k", "mání"),
    ],
)
def test_form_trees(notation, forms, words):
    slot, problems = read_slot("DPHR", "obl", notation)
    assert [join_form(*form) for form in slot.forms] == forms.split()
    assert (list(slot.words), problems) == (words.split(), [])


def test_what_is_not_understood_costs_no_more_than_itself():
    slot, problems = read_slot("PAT", "maybe", "4; na[; 3")
    assert [form.category for form in slot.forms] == ["Acc", "Dat"]
    assert problems == ["status 'maybe'", "form 'na['"]


def test_a_frame_keeps_the_rank_of_the_one_that_it_replaced(tmp_path):
    rows = "v-w3f2\tšeptat\t\tACT\tobl\t1\nv-w3f9\tšeptat\t\tACT\tobl\t1\n"
    text = samples.PDT_TABLE.replace("\tv-w3f2\t", "\tv-w3f9\t") + rows
    entries = read_vallex(write(tmp_path, text)).entries
    assert [entry.id for entry in entries if entry.headword == "šeptat"] == ["v-w3f9", "v-w3f2"]


@pytest.mark.parametrize("name", ["PDT_TABLE", "PDT_XML", "VALLEX_TABLE", "VALLEX_TEXT"])
def test_a_users_own_lexicon_is_not_credited_to_others(tmp_path, name):
    own = samples.ALL[name].replace("v-w", "mine").replace("blu-", "mine")
    assert read_vallex(write(tmp_path, samples.ALL[name])).source.licence
    assert read_vallex(write(tmp_path, own)).source == ("", "", "")


@pytest.mark.parametrize(
    ("name", "lang", "frames", "pairs", "unread"),
    [
        ("pdt-vallex.tsv", "cs", 14_690, 0, 5),
        ("vallex-excerpt.tsv", "cs", 3_811, 0, 0),
        ("latin-vallex.xml", "la", 3_023, 0, 0),
        ("swidzinski-pl.tsv", "pl", 6_396, 0, 0),
        ("czengvallex-pairs.tsv", "cs", 0, 20_185, 0),
        ("czengvallex-frames_pairs.noslots.xml", "cs", 0, 21_857, 29),
    ],
)
def test_published_lexicons(data, name, lang, frames, pairs, unread):
    vallex = read_vallex(data / "vallex" / name)
    assert (vallex.source.lang, vallex.unread.total()) == (lang, unread)
    assert len({entry.id for entry in vallex.entries}) == frames
    assert len({(cs.entry, en.entry) for cs, en in vallex.pairs}) == pairs

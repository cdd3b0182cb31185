"""Each rule on the whole corpus gives the frame that a linguist expects, from its evidence alone.

All the languages are coded xx, so that no file can help.
"""

from itertools import product

import pytest

from tests.extraction.notation import settled

STEMS = ["".join(letters) for letters in product("bdfklmnprs", "aeiou", "bdklm")]
"""250 made-up stems, for the rules that ask for a corpus of some size."""
FILLER = [f"{stem}il={stem}it VERB 0 root" for stem in STEMS]


def transitive(verb, case="", subject=""):
    return f"S NOUN 2 nsubj {subject}; {verb} VERB 0 root Fin; O NOUN 2 obj {case}"


def with_oblique(verb, marker, passive=False):
    subject = "nsubj:pass" if passive else "nsubj"
    return f"S NOUN 2 {subject}; {verb} VERB 0 root; {marker} ADP 4 case; N NOUN 2 obl"


def with_infinitive(verb, marker):
    return f"{verb} VERB 0 root Fin; {marker} ADP 3 mark; ir VERB 1 xcomp Inf"


def with_pronoun(verb, pronoun, relation, feats=""):
    return f"S NOUN 3 nsubj; {pronoun} PRON 3 {relation} {feats}; {verb} VERB 0 root"


def speech(verb):
    return f"Ana PROPN 2 nsubj; {verb} VERB 0 root; : PUNCT 4 punct; sí INTJ 2 parataxis"


def relative(verb):
    return f"casa NOUN 0 root; Ana PROPN 3 nsubj; {verb} VERB 1 acl:relcl Fin"


# Unit, what is extracted from the first tree, and the trees.
CORPORA = [
    ("lder", "babit: nsubj obj", [
        *(f"{stem}ený ADJ 2 amod Part Pass; N NOUN 0 root" for stem in STEMS[:3]), *FILLER]),
    ("nega", "galėti: nsubj", [
        "negali=negalėti VERB 0 root Neg", "nenori=nenorėti VERB 0 root Neg",
        "gali=galėti VERB 0 root Pos"]),
    ("cstv", "öldür: nsubj", [
        "öldürdü=öl VERB 0 root Voice=Cau", "öldü=öl VERB 0 root", "gördü=gör VERB 0 root"]),
    ("junk", "babit: nsubj", ["babil VERB 0 root", *FILLER, FILLER[0], FILLER[0]]),
    ("cprt", "opbellen: nsubj", [
        "belt=bellen VERB 0 root; op ADP 1 compound:prt", "opgebeld=opbellen VERB 0 root"]),
    ("refl", "întâmpla se: nsubj", [
        with_pronoun("întâmpla", pronoun, "expl:pv") for pronoun in ("s-", "se", "se")]),
    ("refl", "trovare si: nsubj", [with_pronoun("trovare", "si", "expl", "3")]),
    ("robj", "ägna sig: nsubj", [with_pronoun("ägna", "sig", "obj", "Acc")] * 2),
    ("robj", "dostat se: nsubj", [
        with_pronoun("dostat", "se", relation, "Reflex=Yes") for relation in ("obj", "expl:pv")]),
    ("robj", "konat se: nsubj", [
        "S NOUN 3 nsubj:pass; se PRON 3 expl:pass; konat VERB 0 root",
        *[with_pronoun("konat", "se", "expl:pv")] * 3]),
    ("robj", "týkat se: nsubj", [
        "týkat VERB 0 root", *[with_pronoun("týkat", "se", "expl:pv")] * 9]),
    ("upas", "babit: nsubj obj", [
        *(f"S NOUN 2 nsubj; {stem}it VERB 0 root; reru AUX 2 aux" for stem in STEMS[:5]),
        *(transitive(f"{stem}it") for stem in STEMS[:5])]),
    ("impe", "haber: obj", [
        *["haber VERB 0 root 3 Sing; N NOUN 1 obj"] * 6,
        *["S NOUN 2 nsubj; venir VERB 0 root 3 Sing"] * 20]),
    ("dobj", "turėti: nsubj:Nom obj:Acc", [
        "turėti VERB 0 root Neg; N NOUN 1 obl:arg Gen", transitive("turėti", "Acc", "Nom")]),
    ("depo", "finnas: nsubj", [
        "S NOUN 2 nsubj; finns=finnas VERB 0 root Fin Pass", "finnas VERB 0 root Inf Pass"]),
    ("depo", "arrivare: nsubj", [
        "N NOUN 0 root; arrivati=arrivare VERB 1 acl Part Past", *["arrivare VERB 0 root"] * 3]),
    ("agnt", "fare: obj nsubj", [
        *(with_oblique(verb, "da", passive=True) for verb in ("fare", "dire", "usare")),
        *(with_oblique(verb, "in", passive) for verb in "abc" for passive in (True, False))]),
    ("uniq", "play: nsubj obj", [transitive("play") + "; key NOUN 2 obj",
        *[transitive("play")] * 4]),
    ("auxf", "sagen: nsubj ccomp:dass+Fin", [
        f"sagen VERB 0 root; dass SCONJ 3 mark; gehen VERB 1 ccomp {form}; es PRON 3 nsubj"
        for form in ["Inf"] + ["Fin"] * 20]),
    ("purp", "babit: nsubj ?obl:para+Inf", [
        *(with_infinitive(f"{stem}it", "para") for stem in STEMS[:40]), *FILLER]),
    ("datv", "dare: nsubj obl:a", [
        with_pronoun("dare", "gli", "iobj", "Acc"), with_oblique("dare", "a"),
        with_oblique("stare", "in"), transitive("avere")]),
    ("case", "odpovídat: nsubj:Nom ?obl:la+Acc", [
        f"odpovídat VERB 0 root; la ADP 3 case; N NOUN 1 obl Case={case}"
        for case in ("Acc,Nom", "Acc")]),
    ("dobj", "ver: nsubj obj", [
        "ver VERB 0 root; a ADP 3 case; Ana PROPN 1 obj", transitive("ver")]),
    ("dobj", "lukea: nsubj:Nom obj:Acc", [
        transitive("lukea", case, "Nom") for case in ("Case=Par", "Case=Par", "Gen", "Acc")]),
    ("nomi", "qāla: nsubj:Nom", [
        *(f"inna SCONJ 3 mark; S NOUN 3 nsubj Acc; {verb} VERB 0 root Fin"
          for verb in ("qāla", "jāa", "rāa")),
        *[transitive("kataba", "Acc", "Nom")] * 3]),
]  # fmt: skip


@pytest.mark.parametrize(("unit", "expected", "trees"), CORPORA, ids=[c[0] for c in CORPORA])
def test_unit(unit, expected, trees):
    assert settled("xx", *trees)[0] == expected
    assert settled("xx", *trees, off=(unit,))[0] != expected


# What is extracted from the first tree, where a rule must hold back or has no switch.
OTHERS = {
    "a quirky subject stays": ("líka: nsubj:Dat obj:Acc", [
        transitive("líka", "Acc", "Dat"), *[transitive("sjá", "Acc", "Nom")] * 3]),
    "an elided subject is as quirky": ("líka: nsubj:Dat", [
        "líka VERB 0 root", transitive("líka", "Acc", "Dat"),
        *[transitive("sjá", "Acc", "Nom")] * 3]),
    "a nominalisation has the usual subject": ("gel: nsubj:Nom", [
        "Ali PROPN 2 nsubj Gen; gel VERB 0 root Acc VerbForm=Vnoun",
        transitive("gör", "Acc", "Nom")]),
    "an annotated object keeps its case": ("write: nsubj:Erg obj:Nom", [
        transitive("write", "Nom", "Erg"), transitive("write", "Dat", "Nom"),
        transitive("see", "Nom", "Erg"), transitive("fear", "Gen", "Dat")]),
    "a governed object stays apart": ("sakna: nsubj:Nom obj:Gen", [
        *[transitive("sakna", "Gen", "Nom")] * 2, *[transitive("sjá", "Acc", "Nom")] * 3]),
    "a verb keeps a rare case that it always has": ("szukać: nsubj:Nom obj:Gen", [
        transitive("szukać", "Gen", "Nom"), transitive("mieć", "Gen", "Nom"),
        *[transitive("mieć", "Acc", "Nom")] * 14]),
    "a second reflexive stays apart": ("myslieť si: nsubj", [
        *[with_pronoun("myslieť", "si", "expl:pv")] * 3,
        *[with_pronoun("báť", "sa", "expl:pv")] * 4]),
    "bare indirect nouns need no adposition": ("ge: nsubj iobj", [
        with_pronoun("ge", "honom", "iobj", "Gender=Masc"), with_oblique("ge", "till"),
        "ge VERB 0 root; Anna PROPN 1 iobj"]),
    "a verb that often has two objects keeps them": ("call: nsubj obj iobj", [
        transitive("call") + "; fool NOUN 2 obj", transitive("call")]),
    "a true reflexive object stays": ("mýt: nsubj obj", [
        with_pronoun("mýt", "se", "obj", "Reflex=Yes"), transitive("mýt"), transitive("mýt")]),
    "an expletive that can be a subject is no reflexive": ("regenen:", [
        "het PRON 2 expl 3; regenen VERB 0 root", "het PRON 2 nsubj 3; werken VERB 0 root"]),
    "a governed infinitive stays": ("empezar: nsubj xcomp:a+Inf", [
        *[with_infinitive("empezar", "a")] * 40, *FILLER]),
    "a transitive verb has a gap": ("comprare: obj nsubj", [
        relative("comprare"), transitive("comprare")]),
    "an intransitive verb has none": ("vivere: nsubj", [relative("vivere"), "vivere VERB 0 root"]),
    "a verb of speaking keeps its quotation": ("decir: nsubj ccomp:Quote", [
        speech("decir"), "decir VERB 0 root; ir VERB 1 ccomp Fin"]),
    "another verb has none": ("dormir: nsubj", [speech("dormir"), "dormir VERB 0 root"]),
    "a particle of any verb is grammar": ("babit: nsubj", [
        f"wa PART 2 compound:prt; {stem}it VERB 0 root" for stem in STEMS[:10]]),
}  # fmt: skip


@pytest.mark.parametrize(("expected", "trees"), OTHERS.values(), ids=OTHERS)
def test_evidence(expected, trees):
    assert settled("xx", *trees)[0] == expected


def test_two_spellings_are_one_verb():
    verbs = ("organize", "organise", "organise", "realize", "advise")
    found = settled("en", *(f"{verb} VERB 0 root" for verb in verbs))
    assert found == ["organise: nsubj"] * 3 + ["realize: nsubj", "advise: nsubj"]


def test_a_word_that_no_verb_could_be_is_left_out():
    found = settled("cs", "Tesco VERB 0 root", "babili VERB 0 root", *FILLER, *(
        f"{stem}ili={stem}it VERB 0 root" for stem in STEMS[1:4]
    ))  # fmt: skip
    assert found[:2] == ["babit: nsubj:Nom"] * 2
    assert "tesco: nsubj:Nom" not in found


@pytest.mark.parametrize(
    ("words", "fault"),
    [
        (["{0}a={0}+ta", "{0}o={0}+to"], "500 verb forms have 500 lemmas"),
        (["{0}a={0}", "{0}o={0}", "{0}mek={0}m"], "are another lemma with an ending left on"),
        (["{0}a={0}it", "{0}o={0}it", "{0}o={0}at", "{0}u={0}it"], "have several lemmas"),
        (["{0}a={0}it", "{0}o={0}it"], None),
        (["{0}"], None),  # a language without inflection
    ],
)
def test_unusable_lemmas_are_reported(words, fault):
    warnings = []
    trees = [f"{word.format(stem)} VERB 0 root" for stem in STEMS for word in words]
    settled("eo", *trees, warn=warnings.append)
    assert [fault in warning for warning in warnings] == [True] * bool(fault)

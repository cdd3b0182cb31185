"""What only a whole corpus decides, and what must hold on any tree."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon import extract
from lexicon.extraction.catalogue import all_units
from lexicon.extraction.extractor import extractor
from lexicon.extraction.settings import ExtractionSettings
from lexicon.languages.catalogue import described_languages
from lexicon.model import ARGUMENT_ORDER
from lexicon.syntax.language import words
from loaders.conllu import read_sentences
from tests.extraction.notation import FEATURES, described, frames, sentences_of, settled


def test_cases_of_pronouns_alone_split_no_frame():
    found = frames(
        "sv",
        "Hon PRON 2 nsubj Nom; ser=se VERB 0 root; honom PRON 2 obj Acc",
        "Anna PROPN 2 nsubj Nom; ser=se VERB 0 root; huset NOUN 2 obj Nom",
        "Barnet NOUN 2 nsubj; ser=se VERB 0 root; bilen NOUN 2 obj",
    )
    assert found == ["se: nsubj obj"] * 3


def test_an_indeclinable_word_takes_the_case_that_its_verb_governs():
    found = frames(
        "cs",
        "Čeká=čekat VERB 0 root; na ADP 3 case; vlak NOUN 1 obl:arg Acc",
        "Trvá=trvat VERB 0 root; na ADP 3 case; ceně NOUN 1 obl:arg Loc",
        "Čeká=čekat VERB 0 root; na ADP 3 case; taxi NOUN 1 obl:arg",
        "Trvá=trvat VERB 0 root; na ADP 3 case; menu NOUN 1 obl:arg",
    )
    assert found == ["čekat: nsubj:Nom obl:na+Acc", "trvat: nsubj:Nom obl:na+Loc"] * 2


def test_an_elided_subject_of_an_ergative_language_follows_its_verb():
    found = frames(
        "eu",
        "Nik PRON 3 nsubj Erg; ogia NOUN 3 obj Abs; jan VERB 0 root",
        "Sagarra NOUN 2 obj Abs; jan VERB 0 root",
        "Ni PRON 2 nsubj Abs; etorri VERB 0 root",
        "Etorri VERB 0 root",
    )
    assert found == ["jan: nsubj:Erg obj:Abs"] * 2 + ["etorri: nsubj:Abs"] * 2


@pytest.mark.slow
def test_an_unmarked_object_joins_the_accusative_ones():
    found = frames(
        "tr",
        "Kitabı NOUN 2 obj Acc; okudu=oku VERB 0 root",
        "Kitap NOUN 2 obj Nom; okudu=oku VERB 0 root",
    )
    assert found == ["oku: nsubj:Nom obj:Acc"] * 2


@pytest.mark.slow
def test_a_participle_goes_under_a_verb_that_the_corpus_has():
    participle = "videný ADJ 2 amod Part Pass; film NOUN 0 root Nom"
    use, _ = extract(sentences_of(participle, "Vidí=vidieť VERB 0 root"), "sk")
    assert (use.lemma, use.verb) == ("vidieť", "vidieť")


@pytest.mark.slow
def test_a_fronted_object_is_shared_only_with_a_verb_known_to_take_one():
    def shared_with(verb):
        return f"Dopis NOUN 2 obj Acc; píšu=psát VERB 0 root; a CCONJ 4 cc; {verb} VERB 2 conj"

    found = frames(
        "cs", shared_with("čtu=číst"), shared_with("spím=spát"), "číst VERB 0 root; to PRON 1 obj"
    )
    assert (found[1], found[3]) == ("číst: nsubj:Nom obj:Acc", "spát: nsubj:Nom")


def test_a_variety_uses_its_languages_file():
    tree = "holt=holen VERB 0 root; ab ADP 1 compound:prt"
    assert described("de-ch", tree) == "abholen: nsubj:Nom"


def test_a_very_deep_tree():
    chain = ";".join(f"try VERB {head} xcomp Inf" for head in range(1, 3000))
    (sentence,) = sentences_of(f"try VERB 0 root;{chain}")
    assert len(extractor("en", ExtractionSettings())(sentence)) == 3000


RELATIONS = words("""nsubj nsubj:pass csubj obj iobj obl obl:arg obl:agent ccomp xcomp conj acl
    acl:relcl advcl amod aux aux:pass cop mark case fixed expl expl:pv expl:pass compound
    compound:prt parataxis advmod nummod:gov cc""")
WORDS = st.tuples(
    st.sampled_from(
        ["se", "it", "il", "y", "can", "muset", "say", "pršet", "在", "by", "«", "nie"]
    ),
    st.sampled_from(["VERB", "VERB", "VERB", "NOUN", "PRON", "PRON", "ADJ", "AUX", "ADP"]),
    st.integers(0, 20),
    st.sampled_from(sorted(RELATIONS)),
    st.lists(
        st.sampled_from([*FEATURES.values(), "Reflex=Yes"]),
        max_size=4,
        unique_by=lambda f: f.split("=")[0],
    ),
)


TREES = st.lists(WORDS, min_size=1, max_size=12).map(
    lambda tree: ";".join(
        f"{form} {upos} {f'{head % n + 1} {deprel}' if n else '0 root'} {' '.join(feats)}"
        for n, (form, upos, head, deprel, feats) in enumerate(tree)
    )
)


@given(TREES, st.sets(st.sampled_from(sorted(all_units()))))
def test_any_tree_gives_well_formed_occurrences(tree, off):
    (sentence,) = sentences_of(tree)
    settings = ExtractionSettings(on=tuple(all_units().keys() - off), off=tuple(off))
    for lang in (*described_languages(), "xx"):
        for use in extractor(lang, settings)(sentence):
            assert use.verb
            assert all(each.deprel in ARGUMENT_ORDER for each in use.dependents)
            assert all(each.word != use.word and " " not in each.form for each in use.dependents)


@pytest.mark.slow
@given(st.lists(TREES, min_size=1, max_size=12), st.sampled_from(["eo", "cs", "en", "ko"]))
def test_any_corpus_gives_verbs_one_subject_and_one_object_at_most(trees, lang):
    for clause in settled(lang, *trees, warn=lambda _: None):
        relations = [label.partition(":")[0] for label in clause.partition(":")[2].split()]
        assert relations.count("nsubj") + relations.count("csubj") <= 1
        assert relations.count("obj") <= 1


@pytest.mark.parametrize(
    ("lang", "verbs", "occurrences", "commonest"),
    [("cs", 942, 2022, "nsubj:Nom obj:Acc"), ("en", 739, 2131, "nsubj obj")],
)
def test_pud_is_near_faryads_counts(data, lang, verbs, occurrences, commonest):
    uses = extract(read_sentences(data / "ud" / f"{lang}_pud-ud-test.conllu"), lang)
    labels = [use.frame for use in uses]
    assert len({use.verb for use in uses}) == pytest.approx(verbs, rel=0.1)
    assert len(uses) == pytest.approx(occurrences, rel=0.1)
    assert max(set(labels), key=labels.count) == commonest

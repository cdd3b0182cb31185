"""Pivots between senses, on a lexicon with one planted case for each kind of evidence."""

import pytest

from lexicon.dictionary.lookup import Lookup, look_up_frames, look_up_senses
from lexicon.dictionary.parameters import Limits
from lexicon.pipeline.derive import derive
from lexicon.pipeline.stores import open_store
from lexicon.pipeline.vallexes import load_vallex
from lexicon.senses.parameters import MIN_SCORE
from tests.dictionary.planted import corpus, times
from tests.storage.samples import write

CZECH = [
    *times(3, "začít a# b# | begin a# b#"),
    *times(3, "začít a# b# | start a# b#"),
    *times(4, "získat a# b# | get a# b#"),
    *times(1, "hrát a# šach | play a# chess"),
    *times(3, "propustit a# vězeň# | release a# prisoner#"),
    *times(4, "učinit a# rozhodnutí | make a# decision"),
    *times(4, "učinit a# b# | do a# b#"),
    *times(4, "líbit iobj=a# nsubj=b# | like a# b#"),
    *times(30, "vařit a# b# | cook a# b#"),
    "vařit a b | do a b",
    *times(30, "dělat a# b# | do a# b#"),
    *times(3, "psát - b# | write a# b#"),
    *times(3, "psát a# b# | write - b#"),
]
GERMAN = [
    *times(3, "begin c# d# | anfangen c# d#"),
    *times(3, "start c# d# | anfangen c# d#"),
    *times(6, "start c# d# | zünden c# d#"),
    *times(3, "get c# d# | erlangen c# d#"),
    *times(3, "get c# d# | tun c# d#"),
    *times(90, "do c# d# | tun c# d#"),
    *times(2, "play c# chess | spielen c# Schach"),
    *times(2, "play c# record | auflegen c# Platte"),
    *times(3, "release a# prisoner# | entlassen a# Häftling#"),
    *times(3, "release c# film# | zeigen c# Film#"),
    *times(2, "make c# decision | treffen c# Entscheidung"),
    *times(8, "make c# cake# | backen c# Kuchen#"),
    *times(3, "cook c# d# | kochen c# d#"),
    *times(4, "like c# d# | mögen c# d#"),
]
VALLEX = """frame_id\tlemma\tsubstituted_with\tslot_no\tfunctor\tstatus\tforms
u1\tučinit\t\t1\tACT\tobl\t1
u1\tučinit\t\t2\tPAT\tobl\t4
u2\tučinit\t\t1\tACT\tobl\t1
u2\tučinit\t\t2\tCPHR\tobl\t{rozhodnutí,krok}.4
"""


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("planted")
    (folder / "vallex.tsv").write_text(VALLEX, encoding="utf-8")
    sources = corpus("first", "cs en", CZECH) + corpus("second", "en de", GERMAN)
    tables = derive(sources + load_vallex(folder / "vallex.tsv", "cs", pytest.fail))
    with open_store(str(folder / "db"), create=True) as opened:
        write(opened, tables)
        yield opened


def translations(store, label, source="cs", target="de"):
    """Of the senses with this label, best first."""
    [verb] = look_up_senses(store, Lookup(label, source, [target]), Limits(examples=1, min_score=0))
    own = (t for entry in verb.senses if entry.sense.label == label for t in entry.translations)
    found = sorted(own, key=lambda each: each.score)
    return dict(reversed({each.target.label: each for each in found}.items()))


def test_what_two_pivots_agree_on_comes_first(store):
    found = translations(store, "začít")
    assert found["anfangen"].score > found["zünden"].score
    assert set(found["anfangen"].pivots) == {("en", "begin"), ("en", "start")}
    assert (found["anfangen"].evidence, found["anfangen"].via) == ("inferred", ("en",))


def test_a_verb_that_mostly_translates_something_else_loses(store):
    found = translations(store, "získat")
    assert found["erlangen"].score > MIN_SCORE > found["tun"].score


def test_a_filler_of_the_pivot_breaks_a_tie(store):
    found = translations(store, "hrát")
    assert found["spielen"].score > found["auflegen"].score


def test_a_shared_sentence_is_evidence_and_the_example(store):
    found = translations(store, "propustit")
    assert found["entlassen"].score > found["zeigen"].score + 0.2
    assert found["entlassen"].shared == 3
    [sentences] = found["entlassen"].examples
    assert [each.lang for each in sentences] == ["cs", "en", "de"]
    assert len({each.text[-1] for each in sentences}) == 1
    assert found["zeigen"].examples == ()


def test_a_phrase_keeps_its_noun_through_a_light_verb(store):
    assert translations(store, "učinit rozhodnutí", target="en")["make"].text == "make + decision"
    found = translations(store, "učinit rozhodnutí")
    assert found["treffen"].score > MIN_SCORE > found["backen"].score
    assert found["treffen"].text == "treffen + …"


def test_a_verb_alone_does_not_lead_to_a_phrase(store):
    found = translations(store, "treffen", "de", "cs")
    assert found["učinit rozhodnutí"].score < MIN_SCORE


def test_a_phrase_lends_its_verb_no_translation(store):
    assert [*translations(store, "učinit", target="en")] == ["do"]
    [verb] = look_up_senses(store, Lookup("učinit", "cs", ["en"]), Limits(examples=1))
    assert [each.label for each in verb.equivalents] == ["do"]


def test_roles_may_swap_on_the_way(store):
    roles = translations(store, "líbit")["mögen"].roles
    assert {(a.forms[0].text, b.forms[0].text) for a, b in roles} == {
        ("Dat", "Nom"),
        ("Nom", "Acc"),
    }


def test_roles_that_no_sentence_links_are_paired_by_functor(store):
    roles = translations(store, "psát", target="en")["write"].roles
    assert [(a.functor, b.functor) for a, b in roles] == [("ACT", "ACT"), ("PAT", "PAT")]


def test_doubtful_translations_are_hidden_and_counted(store):
    [verb] = look_up_senses(store, Lookup("získat", "cs", ["de"]), Limits(examples=1))
    [entry] = verb.senses
    assert ([each.target.label for each in entry.translations], entry.hidden) == (["erlangen"], 1)


def test_frames_are_ranked_as_their_senses_are(store):
    [entry] = look_up_frames(store, Lookup("propustit", "cs", ["de"]), Limits(examples=1))
    assert [each.target.verb for each in entry.translations] == ["entlassen", "zeigen"]


def test_noise_is_left_out_by_frame_unless_it_is_asked_for(store):
    def targets(**options):
        [entry] = look_up_frames(
            store, Lookup("vařit", "cs", ["de"]), Limits(examples=1, **options)
        )
        return [each.target.verb for each in entry.translations]

    assert targets() == ["kochen"]
    assert targets(min_score=0) == ["kochen", "tun"]


def test_a_lookup_is_a_part_of_the_whole_dictionary(store):
    whole = look_up_senses(store, Lookup(None, "cs", ["de"]), Limits(examples=1))
    assert whole == [
        look_up_senses(store, Lookup(verb.verb, "cs", ["de"]), Limits(examples=1))[0]
        for verb in whole
    ]


def test_verbs_that_share_a_translation_are_synonyms(store):
    [verb] = look_up_senses(store, Lookup("begin", "en"), Limits(examples=1))
    assert verb.senses[0].synonyms == ("start",)

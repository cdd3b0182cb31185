"""Each kind of evidence decides a case of its own. Made-up verbs keep the word lists out of it."""

import polars as pl
import pytest

from lexicon.errors import LexiconError
from lexicon.frames.obliques.settings import ObliqueSettings
from lexicon.frames.obliques.weights import terms
from lexicon.frames.vallex.adpositions import CASES, MEANINGS, meanings_of
from lexicon.languages.catalogue import described_languages, language_of
from lexicon.pipeline.derive import worked_out
from lexicon.weights import load_weights
from tests.frames.obliques.clauses import corpus, decisions, linked, vallex, verdicts


@pytest.mark.parametrize(
    ("lang", "clauses", "expected"),
    [
        ("cs", ["blafat Dat v+Loc"], "+form -form"),
        ("fi", ["blafata Dat Ine"], "+form -form"),
        ("en", ["blick with/animate", "block with/time"], "+noun -noun"),
        ("en", ["rely on", "blick on"], "+verb -form"),
        ("de", ["sich~freuen auf+Acc obj:Acc"], "+verb"),
        ("en", ["blick about about"], "+form -repeated"),
        ("cs", ["blafat na+Acc"], "+form"),
        ("cs", ["blafat na+Acc", "blafat do+Gen", "blafat z+Gen"], "-adverbial -adverbial -verb"),
        ("xx", ["blick ka", *["blick"] * 19], "-verb"),
        ("xx", ["blick ka"] * 5, "+verb " * 5),
        ("cs", ["blafat Ins", "mlat obj:Acc Ins/opening"], "+form -clause"),
    ],
)
def test_one_language_alone(lang, clauses, expected):
    assert verdicts(corpus(lang, *clauses)) == expected.split()


def test_thorough_labels_settle_the_unlabelled_too():
    assert verdicts(corpus("cs", "blafat !v+Loc", "mlat o+Loc")) == ["+label", "-label"]


def test_labels_on_bare_cases_say_nothing_of_prepositions():
    tables = corpus("de", "blicken !Dat", "blocken !Gen", "warten auf+Acc")
    assert verdicts(tables) == ["+label", "+label", "+verb"]


def test_labels_carry_over_to_another_corpus():
    plain = corpus("cs", "blafat s+Ins")
    for mark, expected in (("!", "+"), ("", "-")):
        clauses = [f"blafat {mark}s+Ins", *["blafat"] * 9, "mlat !o+Loc"] * 4
        assert verdicts(plain + corpus("cs", *clauses, name="other"))[0] == f"{expected}elsewhere"


@pytest.mark.parametrize(
    ("entry", "clause", "expected"),
    [
        ("blafat: PAT(na+6;obl)", "blafat na+Loc", "+vallex"),
        ("blafat: PAT(na+6;obl)", "blafat~se na+Loc", "+vallex"),
        ("blafat: PAT(na+6;obl)", "blafat s+Ins", "-vallex"),
        ("blafat: PAT(4,na+4;obl)", "blafat obj:Acc na+Acc", "-vallex"),
        ("blafat: PAT(že,na+4;obl)", "blafat ccomp:že+Fin na+Acc", "-vallex"),
        ("blafat: PAT(4;obl)", "blafat Acc", "-form"),
        ("blafat: DPHR(v kout;obl)", "blafat v+Loc=kout", "+phraseme"),
        ("blafat: DPHR(v kout;obl)", "blafat v+Loc=les", "-form"),
    ],
)
def test_a_vallex(tmp_path, entry, clause, expected):
    assert verdicts(corpus("cs", clause) + vallex(tmp_path, "cs", entry)) == [expected]


def test_latin_is_matched_in_either_spelling(tmp_path):
    tables = corpus("la", "uiuo in+Abl") + vallex(tmp_path, "la", "vivo: PAT(in+6;obl)")
    assert list(worked_out(tables, "witnesses")["candidates"]["expected"]) == [1]


def test_a_required_direction_counts_in_the_listed_languages(tmp_path):
    tables = corpus("cs", "blafat do+Gen") + vallex(tmp_path, "cs", "blafat: DIR3(;obl)")
    assert verdicts(tables) == ["-adverbial"]
    assert verdicts(tables, adverbials=("cs",)) == ["+adverbial"]


def test_a_translation_shows_a_required_place(tmp_path):
    czech, polish = corpus("cs", "blafat v+Loc"), corpus("pl", "blafać w+Loc")
    tables = polish + czech + vallex(tmp_path, "cs", "blafat: LOC(;obl)")
    assert verdicts(tables)[0] == "-form"
    assert verdicts(tables + linked(czech, polish))[0] == "+adverbial"


def test_a_verdict_travels_over_two_links():
    czech, english = corpus("cs", "blafat obj:Acc"), corpus("en", "blick against")
    german = corpus("de", "blocken gegen+Acc")
    tables = czech + english + german + linked(german, english)
    near, far = (
        decisions(own)["confidence"][1:] for own in (tables, tables + linked(czech, english))
    )
    assert (far > near).to_list() == [True, True]


def test_the_label_of_a_translation_decides():
    english = corpus("en", "blick against")
    for clause, expected in (("blafat !proti+Dat", "+"), ("blafat proti+Dat", "-")):
        czech = corpus("cs", clause, "mlat !o+Loc")
        assert verdicts(english + czech + linked(czech, english))[0] == f"{expected}counterpart"


def test_a_listed_verb_overrides_what_its_form_means():
    assert verdicts(corpus("en", "result in", "blick in")) == ["+verb", "-form"]


def test_the_threshold():
    tables = corpus("en", "blick for")
    (confidence,) = decisions(tables)["confidence"]
    assert verdicts(tables, threshold=confidence)[0][0] == "+"
    assert verdicts(tables, threshold=confidence + 0.01)[0][0] == "-"
    with pytest.raises(LexiconError, match=r"obliques\.threshold"):
        ObliqueSettings(threshold=0)


@pytest.mark.parametrize("clause", ["blick", "blick obj:Acc"])
def test_a_corpus_with_no_obliques(tmp_path, clause):
    assert verdicts(corpus("en", clause) + vallex(tmp_path, "en", "blick: PAT(4;obl)")) == []


@pytest.mark.parametrize(
    ("lang", "verb", "form"),
    [
        ("cs", "čekat", "na+Acc"),
        ("sk", "čakať", "na+Acc"),
        ("de", "warten", "auf+Acc"),
        *(("en", *pair.split()) for pair in ("wait for", "wait on", "look for", "look after")),
        ("en", "give", "to"),
    ],
)
def test_the_demo_has_its_prepositional_objects(demo_tables, lang, verb, form):
    labels = demo_tables.frames.filter(lang=lang, headword=verb)["label"]
    assert any(f"obl:{form}" in label.split() for label in labels)


def test_the_demo_has_no_places_or_times_in_frames(demo_tables):
    assert not {"v+Loc", "v+Acc", "in", "in+Dat"} & set(demo_tables.arguments["form"])
    assert demo_tables.frames.filter(headword="take off")["label"].to_list() == ["nsubj"]


def test_the_order_of_rows_does_not_matter(demo_tables):
    def decided(tables):
        return sorted(tables.dependents.hstack(decisions(tables)).rows())

    names = ("occurrences", "dependents", "dependent_links", "slots")
    shuffled = {name: demo_tables[name].select(pl.all().shuffle(1)) for name in names}
    assert decided(demo_tables.having(**shuffled)) == decided(demo_tables)


def test_word_lists_and_weights_use_the_same_meanings():
    listed = set(CASES).union(*(language_of(lang).meanings for lang in described_languages()))
    assert listed | {"circumstance", "unknown"} == {*MEANINGS, "unknown"}
    assert meanings_of("de", "in+Acc,Dat") == ("into", "in")


def test_every_sign_has_a_shipped_weight():
    assert {group: set(own) for group, own in load_weights("obliques").items()} == {
        group: set(own) for group, own in terms().items()
    }


def test_links_teach_what_a_form_means():
    unlisted = corpus("xx", *[f"verb{n} ka" for n in range(6)])
    english = corpus("en", *[f"verb{n} during" for n in range(6)])
    assert verdicts(unlisted + english)[:6] == ["+form"] * 6
    # The last clause has no translation of its own.
    tables = unlisted + english + linked(unlisted, english, clauses=5)
    assert verdicts(tables)[5] == "-form"


@pytest.mark.parametrize(("unlabelled", "expected"), [(2, "-label"), (30, "+form")])
def test_labels_as_erratic_as_a_parsers_are_only_evidence(unlabelled, expected):
    tables = corpus("cs", *["blafat o+Loc"] * unlabelled, *["blafat !o+Loc"] * 60, "mlat v+Loc")
    found = verdicts(tables)
    assert (found[0], found[-1]) == (expected, "-label")

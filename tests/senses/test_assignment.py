"""Which occurrences are one sense: by entry, by construction and translation, and by phrase."""

import polars as pl
import pytest

from lexicon.pipeline.derive import derive
from lexicon.storage.tables.values import from_rows
from tests.frames.functors.samples import corpus, functors, lexicon, vallex
from tests.senses.reading import role, sense_of, senses, varied

pytestmark = pytest.mark.slow


def counts(tables, verb):
    return [count for count, _ in senses(tables, verb)]


def test_forms_choose_the_entry():
    entries = vallex("jít ACT(Nom) PAT(za+Ins)", "jít ACT(o+Acc)")
    tables = lexicon(["cs jít nsubj:Nom obl:za+Ins", "cs jít obl:o+Acc"], entries)
    assert [sense_of(tables, name)["entry"] for name in ("s0", "s1")] == ["e1", "e2"]
    assert sorted(tables.listings["vallex_frame"]) == ["cs-vallex/e1", "cs-vallex/e2"]


PAYING = vallex("platit ACT(Nom) ?PAT(pro+Acc)", "platit ACT(Nom) ?PAT(za+Acc)")
TELLING = [
    *varied("cs platit nsubj:Nom=zákon obl:pro+Acc=věc# | en apply nsubj obl:to", 12),
    *varied("cs platit nsubj:Nom=host obl:za+Acc=věc# | en pay nsubj obl:for", 12),
]


@pytest.mark.parametrize(
    ("clause", "entry"),
    [
        ("cs platit nsubj:Nom", "e1"),
        ("cs platit nsubj:Nom | en pay nsubj", "e2"),
        ("cs platit nsubj:Nom | en apply nsubj", "e1"),
    ],
)
def test_translations_choose_where_forms_cannot(clause, entry):
    assert sense_of(lexicon([clause, *TELLING], PAYING), "s0")["entry"] == entry


def test_a_bilingual_vallex_chooses_by_the_translation():
    pair = ("p1", "cs-vallex", "cs", "e2", "platit", "ACT", "en", "x", "pay", "ACT")
    paired = PAYING.having(slot_pairs=from_rows("slot_pairs", [pair]))
    lines = ["cs platit nsubj:Nom | en pay nsubj"]
    assert [sense_of(lexicon(lines, each), "s0")["entry"] for each in (PAYING, paired)] == [
        "e1",
        "e2",
    ]


def untranslated(lines):
    return lexicon([line.split("|")[0] for line in lines])


def test_translations_split_what_syntax_would_not():
    lines = ["en know nsubj ccomp:that+Fin | de wissen nsubj:Nom"] * 8
    lines += varied("en know nsubj obj=thing# | de kennen nsubj:Nom", 6)
    assert (counts(lexicon(lines), "know"), counts(untranslated(lines), "know")) == ([8, 6], [14])


def test_translations_join_what_syntax_would_split():
    lines = [f"en think nsubj obl:{form} | cs myslet nsubj:Nom" for form in ("of", "about")] * 7
    assert (counts(lexicon(lines), "think"), counts(untranslated(lines), "think")) == ([14], [7, 7])


def test_prepositions_that_stand_together_are_one_sense():
    forms = ("obl:to", "obl:about", "obl:to obl:about")
    assert counts(lexicon([f"en talk nsubj {form}" for form in forms] * 6), "talk") == [18]


def test_stray_translations_split_nothing():
    lines = ["en know nsubj ccomp:that+Fin | de wissen nsubj:Nom"] * 20
    lines += varied("en know nsubj obj=thing# | de verb# nsubj:Nom", 6)
    assert counts(lexicon(lines), "know") == [26]


def test_a_bare_clause_follows_its_translation():
    lines = ["en look nsubj obl:for | cs hledat nsubj:Nom"] * 9
    lines += ["en look nsubj obl:at | cs hledět nsubj:Nom"] * 8
    lines += [f"en look nsubj | cs {verb} nsubj:Nom" for verb in ("hledat", "hledět", "hledět")]
    tables = lexicon(lines)
    found = [sense_of(tables, f"s{n}", "en")["id"] for n in (0, 17, 9, 18)]
    assert found[0] == found[1] != found[2] == found[3]


def test_a_frequent_object_with_its_own_translation_is_a_sense():
    lines = varied("en run nsubj obj=race# | cs běžet nsubj:Nom obj:Acc", 12)
    lines += ["en run nsubj obj=firm | cs řídit nsubj:Nom obj:Acc"] * 6
    lines += varied("en sell# nsubj obj=firm", 80)
    tables = lexicon(lines)
    assert counts(tables, "run") == [12, 6]
    assert sense_of(tables, "s12", "en")["key"] == "form:obj=firm"


def test_a_secondary_predicate_is_a_sense_without_translations():
    lines = varied("en find nsubj obj=thing#", 20) + varied("en find nsubj obj=it# xcomp=easy#", 6)
    assert counts(lexicon(lines), "find") == [20, 6]


def test_the_main_sense_keeps_its_id_when_another_appears():
    lines = varied("en find nsubj obj=thing#", 20)
    more = lines + varied("en find nsubj obj=it# xcomp=easy#", 6)
    assert sense_of(lexicon(lines), "s0", "en")["id"] == sense_of(lexicon(more), "s0", "en")["id"]


def written(tables, words):
    """The corpus with real words in place of the labels that its sentences are made of."""
    return tables.having(
        sentences=tables.sentences.with_columns(pl.col("tokens", "text").str.replace_many(words))
    )


TAKING = [
    *varied("en take nsubj obj=thing# | de nehmen nsubj:Nom obj:Acc", 60),
    *varied("en take obj=advantage nsubj=firm# obl:of=law# | de nutzen - nsubj:Nom obj:Acc", 8),
    *["en take obj=bus nsubj | de nehmen obj:Acc nsubj:Nom"] * 8,
]


@pytest.fixture(scope="module")
def taking():
    return derive(written(corpus(*TAKING), {"obj=advantage": "advantage"}))


def test_an_idiom_is_a_sense_whose_word_is_no_actant(taking):
    idiom = sense_of(taking, "s60", "en")
    assert (idiom["label"], idiom["kind"], idiom["count"]) == ("take advantage", "idiom", 8)
    assert functors(taking, "s60", "en") == "DPHR ACT PAT"
    fixed = role(taking, "take", "DPHR", number=2)
    assert (fixed["word"], fixed["functor_source"]) == ("advantage", "phrase")


def test_a_repeated_sentence_makes_no_idiom(taking):
    assert sense_of(taking, "s68", "en")["kind"] == "plain"


@pytest.mark.parametrize(("gap", "kind"), [(0, "plain"), (10, "idiom")])
def test_what_one_passage_repeats_is_no_phrase(gap, kind):
    lines = varied("en take nsubj obj=thing#", 1800)
    for number, line in enumerate(varied("en take obj=advantage nsubj=firm#", 6)):
        lines.insert(60 + number * (1 + gap), line)
    tables = derive(written(corpus(*lines), {"obj=advantage": "advantage"}))
    assert sense_of(tables, "s60", "en")["kind"] == kind


def test_a_phrase_is_cited_in_the_order_and_spelling_of_its_language():
    lines = varied("de stellen obj:Acc=Ding# nsubj:Nom", 60)
    lines += varied("de stellen obl:zu+Dat=Verfügung obj:Acc=Geld# nsubj:Nom", 12)
    tables = corpus(*lines)
    is_phrase = pl.col("text").str.contains("Verfügung")
    number = pl.col("sent_id")
    tables = tables.having(
        sentences=tables.sentences.with_columns(
            tokens=pl.when(is_phrase).then("zu\tder\tVerfügung\t" + number).otherwise("tokens"),
            text=pl.when(is_phrase).then("Er will zur Verfügung " + number).otherwise("text"),
            heads=pl.lit("3\t3\t0\t3"),
            relations=pl.lit("case\tdet\troot\tdep"),
        ),
        occurrences=tables.occurrences.with_columns(word=9),
        dependents=tables.dependents.with_columns(pl.col("word") + 1),
    )
    assert sense_of(derive(tables), "s60", "de")["label"] == "zur Verfügung stellen"


def test_an_entry_with_a_fixed_word_is_a_light_verb():
    entries = vallex("dát ACT(Nom) PAT(Acc)", "dát ACT(Nom) CPHR(Acc:slib)")
    tables = corpus("cs dát nsubj:Nom obj:Acc=slib", "cs dát nsubj:Nom obj:Acc=dar") + entries
    tables = derive(written(tables, {"obj:Acc=slib": "slib"}))
    found = [sense_of(tables, name) for name in ("s0", "s1")]
    assert [(sense["label"], sense["kind"], sense["pattern"]) for sense in found] == [
        ("dát slib", "light verb", "ACT Nom  CPHR slib"),
        ("dát", "plain", "ACT Nom  PAT Acc"),
    ]


def test_an_adverbial_clause_in_a_listed_form_speaks_for_its_entry():
    tables = corpus("cs čekat nsubj:Nom") + vallex(
        "čekat ACT(Nom) PAT(Acc)", "čekat ACT(Nom) PAT(až+Fin)"
    )
    tree = {
        "tokens": "čeká\ton\taž\tpřijde",
        "heads": "0\t1\t4\t1",
        "relations": "root\tnsubj\tmark\tadvcl",
    }
    sentences = tables.sentences.with_columns(
        pl.lit(text).alias(name) for name, text in tree.items()
    )
    found = [
        sense_of(derive(each), "s0")["entry"]
        for each in (tables, tables.having(sentences=sentences))
    ]
    assert found == ["e1", "e2"]


def test_an_idiom_whose_word_is_no_dependent_is_cited_from_its_entry():
    entries = vallex("dát ACT(Nom) PAT(Acc)", "dát ACT(Nom) DPHR(Adv:najevo) PAT(Acc)")
    tables = corpus("cs dát nsubj:Nom obj:Acc") + entries
    tree = {
        "tokens": "dal\ton\tto\tnajevo",
        "heads": "0\t1\t1\t1",
        "relations": "root\tnsubj\tobj\tadvmod",
    }
    sentences = tables.sentences.with_columns(
        pl.lit(text).alias(name) for name, text in tree.items()
    )
    sense = sense_of(derive(tables.having(sentences=sentences)), "s0")
    assert (sense["label"], sense["kind"]) == ("dát najevo", "idiom")


def test_a_fixed_word_in_two_relations_is_cited_once():
    entries = vallex("dát ACT(Nom) CPHR(Acc:slib)")
    tables = lexicon(["cs dát nsubj:Nom obj:Acc=slib", "cs dát nsubj:Nom obl:Acc=slib"], entries)
    assert counts(tables, "dát") == [2]


def test_aspect_pairs_come_from_alternations_and_translations():
    stems = ("zisk", "odpov", "predel", "vyzk")
    perfective = [*(f"{stem}at" for stem in stems), "napsat", "koupit"]
    imperfective = [*(f"{stem}avat" for stem in stems), "psat", "brat"]
    lines = [f"cs {verb} nsubj:Nom" for verb in perfective[:4] + imperfective[:4]]
    lines += [f"cs {verb} nsubj:Nom | en write nsubj" for verb in ("napsat", "psat")] * 2
    lines += [f"cs {verb} nsubj:Nom | en get nsubj" for verb in ("koupit", "brat")] * 2
    tables = corpus(*lines)
    aspects = dict.fromkeys(perfective, "Perf") | dict.fromkeys(imperfective, "Imp")
    aspect = pl.col("verb").cast(pl.String).replace_strict(aspects, default="")
    tables = derive(tables.having(occurrences=tables.occurrences.with_columns(aspect=aspect)))
    names = dict(tables.verbs["id", "headword"].rows())
    found = {(names[a], names[b], aspect) for a, b, aspect, _ in tables.aspect_pairs.rows()}
    pairs = list(zip(perfective[:5], imperfective[:5], strict=True))
    assert found == {(a, b, "Imp") for a, b in pairs} | {(b, a, "Perf") for a, b in pairs}

"""Four languages in a chain of three corpora that share no sentence: cs-en, en-de, de-pl."""

import json

import pytest

from lexicon.apps.demo import VALLEX

pytestmark = pytest.mark.slow

# Model-labelled sentences, each as: subject verb/lemma object/case.
CORPORA = {
    "first": {
        "cs": ["Jana pomáhá/pomáhat Petrovi/Dat", "Jana staví/stavět dům/Acc"],
        "en": ["Jana helps/help Petr/", "Jana builds/build houses/"],
    },
    "second": {
        "en": ["Otto helps/help Eva/", "Otto builds/build bridges/"],
        "de": ["Otto hilft/helfen Eva/Dat", "Otto baut/bauen Brücken/Acc"],
    },
    "third": {
        "de": ["Marek hilft/helfen Ewa/Dat", "Marek baut/bauen Hotels/Acc"],
        "pl": ["Marek pomaga/pomagać Ewie/Dat", "Marek buduje/budować hotele/Acc"],
    },
}


def conllu(lang, sentences):
    text = ""
    for n, sentence in enumerate(sentences * 4):  # one link a step would weigh too little
        subject, (form, lemma), (noun, case) = (word.split("/") for word in sentence.split())
        words = [
            (subject[0], subject[0], "PROPN", "_" if lang == "en" else "Case=Nom", 2, "nsubj"),
            (form, lemma, "VERB", "Mood=Ind|VerbForm=Fin", 0, "root"),
            (noun, noun, "NOUN", f"Case={case}" if case else "_", 2, "obj"),
        ]
        text += f"# sent_id = {n}\n# text = {' '.join(word[0] for word in words)}\n"
        for k, (form, lemma, upos, feats, head, deprel) in enumerate(words, 1):
            text += f"{k}\t{form}\t{lemma}\t{upos}\t_\t{feats}\t{head}\t{deprel}\t_\t_\n"
        text += "\n"
    return text


@pytest.fixture
def build(valency, location, tmp_path):
    def run(name):
        for lang, sentences in CORPORA[name].items():
            (tmp_path / f"{name}.{lang}").write_text(conllu(lang, sentences), encoding="utf-8")
        files = [f"{lang}={tmp_path / name}.{lang}" for lang in CORPORA[name]]
        valency("build", *files, "--corpus", name, "--db", location)

    return run


def test_a_frame_and_its_functors_travel_down_the_chain(valency, build, location):
    lookup = ("lookup", "pomáhat", "--from", "cs", "--to", "pl", "--db", location)
    build("third")
    build("first")
    assert "pairs cs or en with pl or de" in valency(*lookup, fails=True).stderr

    build("second")
    valency("project", "--vallex", f"cs={VALLEX}", "--db", location)
    [entry] = json.loads(valency(*lookup, "--format", "json").stdout)
    [translation] = entry["translations"]
    target = translation["target"]
    assert (target["verb"], translation["via"]) == ("pomagać", ["en", "de"])
    assert not translation["attested"]
    assert translation["arguments"] == [{"source": 1, "target": 1}, {"source": 2, "target": 2}]
    assert [step["examples"][0]["source"]["corpus"] for step in translation["path"]] == [*CORPORA]
    ours, theirs = entry["arguments"][1], target["arguments"][1]
    assert (ours["functor"], ours["functor_source"]) == ("ADDR", "vallex")
    assert (theirs["form"], theirs["functor"]) == ("Dat", "ADDR")
    assert (theirs["functor_source"], len(theirs["functor_path"])) == ("projected", 4)
    assert theirs["functor_confidence"] < ours["functor_confidence"]

    named = valency(*lookup, "--via", "en", "--via", "de", "--format", "json")
    assert json.loads(named.stdout) == [entry]
    assert "missing: en-pl" in valency(*lookup, "--via", "en", fails=True).stderr

    valency("remove", "second", "--db", location)
    assert "A parallel corpus is missing" in valency(*lookup, fails=True).stderr
    stats = json.loads(valency("stats", "--format", "json", "--db", location).stdout)
    assert list(stats["languages"]["pl"]["functors"]) == ["default"]

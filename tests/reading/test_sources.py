"""Which files are read, and in which language."""

import gzip
import io
from pathlib import Path
from types import SimpleNamespace

import pytest

from lexicon.errors import LexiconError
from lexicon.pipeline.corpus import corpus_name
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.treebanks import read_treebanks
from loaders.errors import InputError
from tests.reading.samples import sentences, write


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def ids(*specs):
    treebanks = read_treebanks(specs, "test", Settings(), warn=print)
    return {lang: each.sentences["sent_id"].to_list() for lang, each in treebanks.items()}


@pytest.mark.parametrize(
    ("name", "spec", "lang"),
    [
        ("cs_pud-ud-test.conllu", "{}", "cs"),
        ("GRC_perseus-ud-dev.conllu", "{}", "grc"),
        ("sk.conllu", "{}", "sk"),
        ("cs_pud-ud-test.conllu", "SK={}", "sk"),
        ("a=b.conllu", "pt-BR={}", "pt-br"),
        ("de_x=y.conllu", "{}", "de"),
        ("de-en.en.conllu", "{}", "en"),
        ("News.de-en.de.conllu.gz", "{}", "de"),
        ("news.cs.conllu", "{}", "cs"),
        ("cs-train.v2.conllu", "{}", "cs"),
        ("my.conllu", "{}", "my"),
        ("a.conllu", "ces={}", "cs"),
        ("a.conllu", "Czech={}", "cs"),
        ("a.conllu", "Ancient Greek={}", "grc"),
    ],
)
def test_the_language_is_named_or_in_the_name(name, spec, lang):
    write(Path(name), sentences("1"))
    assert ids(spec.format(name)) == {lang: ["1"]}


@pytest.mark.parametrize(
    "name",
    [
        "dev.conllu",
        "new_data.conllu",
        "czech.conllu",
        "my_corpus.conllu",
        "de-en.conllu",
        "en_a.de.conllu",
    ],
)
def test_a_name_that_tells_no_language(name):
    write(Path(name), sentences("1"))
    with pytest.raises(InputError, match=f"as in cs={name}"):
        ids(name)


def test_a_doubtful_language_is_not_taken_in_silence(capsys):
    for name in ("it_support.conllu", "german.conllu"):
        write(Path(name), sentences("1"))
    assert ids("it_support.conllu", "cz=german.conllu").keys() == {"cz", "it"}
    said = capsys.readouterr().out
    assert "it_support.conllu is read as Italian" in said
    assert "Did you mean cs (Czech)?" in said
    with pytest.raises(InputError, match=r"as in de=german\.conllu"):
        ids("german.conllu")
    with pytest.raises(LexiconError, match=r"'Germn' .* Did you mean de"):
        ids("Germn=german.conllu")


@pytest.mark.parametrize("spec", ["de=news", "de=news/*/*.conllu", "de=news/**/*", "de=n*/200[56]"])
def test_subfolders_and_patterns(spec):
    for year in ("2005", "2006"):
        write(Path("news", year, "day.conllu"), sentences(year))
    for other in ("2005/README", ".git/a.conllu", "2005/not-to-release/a.conllu"):
        write(Path("news", other), "no treebank")
    if "**" in spec:
        Path("news/2005/not-to-release/a.conllu").unlink()
    assert ids(spec) == {"de": ["2005", "2006"]}


def test_a_corpus_from_a_pattern_is_named_for_its_folder():
    assert corpus_name(["de=news/*/*.conllu"]) == "de_news"


def test_one_file_cannot_be_two_languages():
    write(Path("a.conllu"), sentences("1"))
    with pytest.raises(InputError, match=r"those of cs=a\.conllu"):
        ids("cs=a.conllu", "sk=a.conllu")
    assert ids("cs=a.conllu", "cs-parsed=a.conllu").keys() == {"cs", "cs-parsed"}


def test_ids_that_restart_get_the_name_of_their_document():
    first, second = ("# newdoc id = " + name + "\n" for name in "ab")
    write(Path("cs.conllu"), first + sentences("1", "2") + second + sentences("1"))
    write(Path("en.conllu"), first + sentences("1", "2") + second + sentences("3"))
    write(
        Path("both.conllu"), first + sentences("1/de", "1/fr") + second + sentences("1/de", "1/fr")
    )
    assert ids(".") == {
        "cs": ["a/1", "a/2", "b/1"],
        "en": ["1", "2", "3"],
        **{lang: ["a/1", "b/1"] for lang in ("de", "fr")},
    }


def test_a_folder_is_read_as_train_dev_and_test():
    for name in ("test.conllu", "dev.conllu", "train.conllu.gz"):
        write(Path(f"ud/cs_x-ud-{name}"), gzip.compress(sentences(name[:3]).encode()))
    for other in ("README.md", "._cs_x-ud-test.conllu", "cs_x-ud-test.txt"):
        write(Path("ud", other), "no treebank")
    assert ids("ud") == {"cs": ["tra", "dev", "tes"]}


def test_a_file_named_twice_is_read_once(capsys):
    write(Path("ud/cs.conllu"), sentences("1"))
    assert ids("ud", "cs=ud/cs.conllu") == {"cs": ["1"]}
    assert "named twice" in capsys.readouterr().out


def test_standard_input(monkeypatch):
    packed = io.BytesIO(gzip.compress(sentences("1").encode()))
    monkeypatch.setattr("sys.stdin", SimpleNamespace(buffer=packed))
    assert ids("cs=-") == {"cs": ["1"]}
    with pytest.raises(LexiconError, match="only once"):
        ids("cs=-", "en=-")


def test_missing_files():
    Path("empty").mkdir()
    with pytest.raises(InputError, match="no file matches"):
        ids("cs=*.conllu")
    with pytest.raises(InputError, match="no such file"):
        ids("cs=absent.conllu")
    with pytest.raises(InputError, match=r"holds no \.conllu files"):
        ids("empty")


def test_bundles_give_their_zones():
    write(Path("both.conllu"), sentences("1/cs", "1/EN", "2/cs", "2/en_auto"))
    assert ids("both.conllu") == {"cs": ["1", "2"], "en": ["1", "2"]}
    assert ids("en=both.conllu") == {"en": ["1", "2"]}
    with pytest.raises(InputError, match="no sentences in de"):
        ids("de=both.conllu")


def test_the_default_zone_has_the_language_of_the_file():
    for name in ("cs.conllu", "both.conllu"):
        write(Path(name), sentences("1", "1/en"))
    assert ids("cs.conllu") == {"cs": ["1"], "en": ["1"]}
    with pytest.raises(InputError, match=":1: the sentence has no zone"):
        ids("both.conllu")


def test_a_slash_in_an_id_is_not_always_a_zone():
    write(Path("cs.conllu"), sentences("news/a1", "news/bc"))
    assert ids("cs.conllu") == {"cs": ["news/a1", "news/bc"]}


def test_a_named_language_replaces_a_single_zone():
    write(Path("one.conllu"), sentences("1/ces", "2/ces"))
    assert ids("cs=one.conllu") == {"cs": ["1", "2"]}

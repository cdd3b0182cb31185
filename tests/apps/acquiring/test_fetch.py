"""Downloads, from a server on loopback that is laid out as GitHub is."""

import pytest

from lexicon.apps.acquiring import downloads
from lexicon.apps.acquiring.treebanks import Repository, download, repository_of
from lexicon.errors import LexiconError
from tests.reading.samples import CLEAN, README, archive

CZECH = Repository("UD_Czech-PUD", "master")
WHOLE = archive({"cs_pud-ud-test.conllu": CLEAN, "README.md": README})


def files(folder):
    return sorted(path.name for path in folder.rglob("*") if not path.is_dir())


@pytest.mark.slow
def test_treebanks_are_fetched_once_and_can_be_read(valency, mirror, tmp_path):
    mirror.files = {
        "/UD_Czech-PUD/archive/r2.15.tar.gz": WHOLE,
        "/UD_English-PUD/archive/r2.15.tar.gz": archive({"en_pud-ud-test.conllu": CLEAN}),
    }
    options = ("--release", "2.15", "--mirror", mirror.url, "--cache", tmp_path)
    first = valency("fetch", "pud", "CS", "english", *options)
    assert "UD_Czech-PUD: downloaded. Licence: CC BY-SA 3.0\n" in first.stderr
    assert "UD_English-PUD: downloaded. Licence: not stated" in first.stderr
    assert "cs-en: 2 sentence pairs" in valency("check", *first.stdout.splitlines()).stdout
    mirror.files.clear()
    again = valency("fetch", "pud", "cs", "en", *options)
    assert "UD_Czech-PUD: already here. Licence: CC BY-SA 3.0\n" in again.stderr
    assert again.stdout == first.stdout


def test_only_plain_files_at_the_top_are_unpacked(mirror, tmp_path):
    names = ("cs.conllu", "LICENSE.txt", "../up.conllu", "not-to-release/old.conllu", "run.sh")
    mirror.files["/UD_Czech-PUD/archive/master.tar.gz"] = archive(
        dict.fromkeys(names, CLEAN), "link.conllu"
    )
    download(CZECH, mirror.url, tmp_path)
    assert files(tmp_path) == files(CZECH.folder(tmp_path)) == ["LICENSE.txt", "cs.conllu"]


FAILURES = {
    "There is no UD_Czech-PUD": 404,
    "could not be downloaded: Service Unavailable": 503,
    "whole archive": WHOLE[:-5],
    "the connection broke off": (WHOLE[:-5], len(WHOLE)),
    "did not give a whole": b"<html>Sign in to use this network</html>",
    r"holds no \.conllu files": archive({"README.md": README}),
}


@pytest.mark.parametrize("message", FAILURES)
def test_a_failed_download_leaves_nothing(mirror, tmp_path, message):
    mirror.files["/UD_Czech-PUD/archive/master.tar.gz"] = FAILURES[message]
    with pytest.raises(LexiconError, match=message):
        download(CZECH, mirror.url, tmp_path)
    assert not files(tmp_path)
    assert not CZECH.folder(tmp_path).exists()


def test_a_download_without_end_is_stopped(mirror, tmp_path, monkeypatch):
    monkeypatch.setattr(downloads, "_MAX_BYTES", 10)
    mirror.files["/UD_Czech-PUD/archive/master.tar.gz"] = WHOLE
    with pytest.raises(LexiconError, match="is over"):
        download(CZECH, mirror.url, tmp_path)


def test_a_mirror_is_a_web_address(tmp_path):
    with pytest.raises(LexiconError, match="--mirror takes"):
        download(CZECH, tmp_path.as_uri(), tmp_path)


@pytest.mark.parametrize(
    ("treebank", "language", "name"),
    [
        ("ParTUT", "it", "UD_Italian-ParTUT"),
        ("proiel", "grc", "UD_Ancient_Greek-PROIEL"),
        ("profiterole", "old french", "UD_Old_French-PROFITEROLE"),
        ("ytb", "Yoruba", "UD_Yoruba-YTB"),
        ("stb", "Xibe", "UD_Xibe-STB"),
        ("x", "Ga", "UD_Ga-X"),
        ("x", "gaa", "UD_Ga-X"),
        ("idt", "ga", "UD_Irish-IDT"),
        ("aha", "soi", "UD_Soi-AHA"),
        ("pud", "ces", "UD_Czech-PUD"),
        ("nsc", "pcm", "UD_Naija-NSC"),
        ("iu", "K'iche'", "UD_Kiche-IU"),
        ("giella", "se", "UD_North_Sami-GIELLA"),
        ("abnc", "Abkhazian", "UD_Abkhaz-ABNC"),
        ("pud", "pt-BR", "UD_Portuguese-PUD"),
        ("new", "zu", "UD_Zulu-NEW"),
    ],
)
def test_names_of_repositories(treebank, language, name):
    assert repository_of(treebank, language, None) == Repository(name, "master")


@pytest.mark.parametrize(
    "request_",
    [("../pud", "cs", None), ("pud", "qq", None), ("pud", "../cs", None), ("pud", "cs", "..")],
)
def test_names_that_are_none(request_):
    with pytest.raises(LexiconError):
        repository_of(*request_)


@pytest.mark.parametrize("language", ["cz", "Czeck"])
def test_a_mistaken_language_gets_a_suggestion(language):
    with pytest.raises(LexiconError, match=r"Did you mean cs \(Czech\)"):
        repository_of("pud", language, None)


def test_treebanks_without_lemmas_are_pointed_out(valency, mirror, tmp_path):
    partly = CLEAN.replace("\tspát\t", "\t_\t")
    texts = {"Czech": CLEAN, "Slovak": partly, "Polish": partly.replace("\tčekat\t", "\t_\t")}
    for name, text in texts.items():
        mirror.files[f"/UD_{name}-PUD/archive/master.tar.gz"] = archive({"a.conllu": text})
    said = valency("fetch", "pud", *texts, "--cache", tmp_path).stderr.splitlines()
    assert [line for line in said if "no lemmas" in line] == [
        "UD_Slovak-PUD has no lemmas for 50% of its verbs.",
        "UD_Polish-PUD has no lemmas, so no lexicon can be built from it.",
    ]
    assert "Slovak" in said[-1]
    assert "Polish" not in said[-1]

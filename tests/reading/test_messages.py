"""Faults in a file get a message with the file, the line, the cause and a remedy."""

import gzip
import lzma
import re

import pytest

from lexicon.pipeline.settings import Settings, load_settings
from lexicon.pipeline.treebanks import read_treebanks
from loaders import text as text_loader
from loaders.conllu import chunks
from loaders.errors import InputError
from loaders.trees import MAX_WORDS
from tests.reading.samples import CLEAN, SLEEPS, WAITS, numbered, read, rows, sentence, write


def broken(old, new):
    """The clean file with a fault in its second sentence, whose words are on lines 11 and 12."""
    assert old in SLEEPS
    return WAITS + SLEEPS.replace(old, new)


FAULTS = {
    "spaces": (broken("\t", "    "), 11, "separated by spaces"),
    "too few columns": (broken("root\t_\t_", "root\t_"), 12, "9 columns, not 10"),
    "too many columns": (broken("root\t_", "root\t_\tx"), 12, "11 columns, not 10"),
    "a cell on the wrong row": (broken("\t_\n2", "\n2\t_"), 11, "9 columns"),
    "not parsed": (broken("2\tnsubj", "_\t_"), 11, "has not been parsed"),
    "head too high": (broken("2\tnsubj", "3\tnsubj"), 11, "HEAD '3' is out of range"),
    "negative head": (broken("2\tnsubj", "-1\tnsubj"), 11, "HEAD '-1' is out of range"),
    "huge head": (broken("2\tnsubj", "9" * 5000 + "\tnsubj"), 11, "out of range"),
    "cycle": (broken("0\troot", "1\troot"), 11, "cycle"),
    "own head": (broken("2\tnsubj", "1\tnsubj"), 11, "cycle through word 1"),
    "gap in ids": (broken("2\tspí", "3\tspí"), 12, "'3' where 2 is due"),
    "range made a date": (broken("2\tspí", "02-Mar\tspí"), 12, "spreadsheet"),
    "repeated sent_id": (broken("= b", "= a"), 9, "'a' was already used on line 1"),
    "UD v1": (broken("nsubj", "dobj"), 11, "'dobj' is not of Universal Dependencies v2, which"),
    "Penn tags": (broken("VERB", "VBZ"), 12, "part of speech 'VBZ'"),
    "no words": (WAITS + "# sent_id = b\n\n", 9, "has no words"),
    "plain text": ("A cat sleeps.\n", 1, "valency parse"),
    "code page": (WAITS.encode() + SLEEPS.encode("cp1250"), 10, "--encoding"),
    "UTF-16 without a mark": (CLEAN.encode("utf-16-le"), 1, "--encoding utf-16-le"),
    "UTF-16 cut short": (CLEAN.encode("utf-16")[:-1], 13, "not utf-16 text"),
    "Plus without trees": ("# global.columns = ID FORM\n1\ta\n", 1, "lacks HEAD, DEPREL"),
}


def fault(folder, content, **options):
    with pytest.raises(InputError) as raised:
        read(folder, cs=content, **options)
    assert raised.value.path == str(folder / "cs.conllu")
    return raised.value


@pytest.mark.parametrize("chunk_bytes", [1, 10_000])
@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_is_located(tmp_path, name, chunk_bytes):
    content, line, words = FAULTS[name]
    error = fault(tmp_path, content, chunk_bytes=chunk_bytes)
    assert str(error).startswith(f"{tmp_path / 'cs.conllu'}:{line}: ")
    assert words in str(error)
    assert error.remedy


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_lines_are_counted_across_blocks(tmp_path, monkeypatch, end):
    monkeypatch.setattr(text_loader, "MB", 101)
    text = "\n\n" + numbered(30).replace("\n\n", "\n\n \n") + "1\tbroken\n"
    assert fault(tmp_path, text.replace("\n", end), chunk_bytes=500).line == text.count("\n")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "holds no sentences"),
        (b"# a comment\n\n", "holds no sentences"),
        (gzip.compress(CLEAN.encode())[:-9], "damaged or cut short"),
        (lzma.compress(CLEAN.encode())[:-9], "damaged or cut short"),
        (b"PK\x03\x04", "zip archive"),
    ],
)
def test_a_fault_of_the_whole_file(tmp_path, content, words):
    assert words in str(fault(tmp_path, content))


@pytest.mark.parametrize("name", ["czech", "base64"])
def test_an_unknown_encoding(tmp_path, name):
    assert "no encoding called" in str(fault(tmp_path, numbered(1), encoding=name))


def test_skipping_counts_the_broken_sentences_and_keeps_the_others(tmp_path):
    path = write(tmp_path / "cs.conllu", WAITS + "1\tbroken\n\n" * 7 + WAITS + SLEEPS)
    with pytest.raises(InputError, match="give --skip-invalid"):
        read_treebanks([str(path)], "c", Settings(), warn=print)
    said = []
    found = read_treebanks([str(path)], "c", Settings(), skip_invalid=True, warn=said.append)["cs"]
    assert found.sentences.select("sent_id", "position").rows() == [("a", 0), ("b", 9)]
    assert found.occurrences["verb"].to_list() == ["čekat", "spát"]
    assert (found.words.height, found.dependents.height) == (7, 3)
    assert said[0].startswith(f"Skipped {path}:9: ")
    assert said[5:] == ["Skipped 8 invalid sentences; valency check lists them."]


def test_skipping_everything_is_an_error(tmp_path):
    error = fault(tmp_path, CLEAN.replace("nsubj", "SBJ"), on_invalid=print)
    assert "none of the 2 sentences is valid" in str(error)


def test_a_verb_without_a_lemma_costs_that_verb_alone(tmp_path, capsys):
    found = read(tmp_path, cs=CLEAN.replace("spát", "_"))["cs"]
    assert (found.sentences.height, found.occurrences["verb"].to_list()) == (2, ["čekat"])
    assert re.search(r"left out 1 of 2 verbs .*cs\.conllu:9", capsys.readouterr().out)


def test_a_treebank_without_lemmas_is_refused_even_if_sentences_may_be_skipped(tmp_path):
    error = fault(tmp_path, re.sub("čekat|spát", "_", CLEAN), on_invalid=print)
    assert (error.line, error.cause) == (1, "no verb has a lemma")


def test_settings_in_a_code_page(tmp_path):
    path = write(tmp_path / "a.toml", "[linking]\n# přísně\n".encode("cp1250"))
    with pytest.raises(InputError, match=r"a\.toml:2: the text is not UTF-8\. Save"):
        load_settings(path)


def test_a_treebank_without_verbs_is_not_read_in_silence(tmp_path, capsys):
    read(tmp_path, cs=CLEAN.replace("VERB", "_"))
    assert "no verbs were found" in capsys.readouterr().out


def test_the_longest_sentence_is_read_and_a_longer_one_refused(tmp_path):
    assert read(tmp_path, cs=sentence(length=MAX_WORDS))["cs"].words.height == MAX_WORDS
    assert "the limit is 5,000" in str(fault(tmp_path, sentence(length=MAX_WORDS + 1)))


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["cs", "en"])
@pytest.mark.parametrize(
    "link", ["VERB _ VerbForm=Inf {} xcomp", "VERB _ _ {} conj", "NOUN _ _ {} obl"]
)
def test_the_deepest_tree_needs_no_recursion(tmp_path, lang, link):
    chain = (f"{n} x x {link.format(n - 1)} _ _" for n in range(2, MAX_WORDS + 1))
    text = rows("\n".join(["1 x x VERB _ VerbForm=Fin 0 root _ _", *chain]))
    assert read(tmp_path, **{lang: text})[lang].words["head"].to_list() == [*range(MAX_WORDS)]


def test_a_line_without_end_is_refused(tmp_path):
    endless = gzip.compress(CLEAN.encode() + b"x" * (17 << 20), 1)
    assert ":14: the line is longer than 16 MB" in str(fault(tmp_path, endless))


def test_a_sentence_without_end_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(chunks, "MAX_LINE_BYTES", 1000)
    assert "no blank line follows" in str(fault(tmp_path, "# x\n" * 1000, chunk_bytes=100))


@pytest.mark.parametrize("limit", ["_TRUSTED_BYTES", "MAX_UNPACKED_BYTES"])
def test_an_archive_that_grows_too_much_is_refused(tmp_path, monkeypatch, limit):
    monkeypatch.setattr(text_loader, limit, 1000)
    assert "unpacks to over" in str(fault(tmp_path, gzip.compress(b"\n" * (1 << 20))))


def test_the_first_fault_is_reported_however_far_the_files_are_read_ahead(tmp_path):
    assert fault(tmp_path, WAITS + "1\tbroken\n", en=b"PK\x03\x04").line == 9

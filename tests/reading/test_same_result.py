"""Files that differ from a clean one only in how they were saved or laid out."""

import bz2
import codecs
import csv
import gzip
import io
import lzma
import re
import unicodedata

import pytest

from lexicon.apps.demo import TREEBANKS
from lexicon.pipeline import treebanks
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.workers import start_workers
from tests.reading.samples import CLEAN, SLEEPS, WAITS, assert_same, read, rows

BOM = "\ufeff"


def through_a_spreadsheet(text):
    saved = io.StringIO()
    padded = ([*line.split("\t"), *[""] * 9][:10] for line in text.split("\n")[:-1])
    csv.writer(saved, dialect="excel-tab").writerows(padded)
    return saved.getvalue()


def as_plus(text, columns):
    standard = ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"]

    def reorder(row):
        cells = dict(zip(standard, row[0].split("\t"), strict=True))
        return "\t".join(cells.get(column, "*") for column in columns.split())

    return f"# global.columns = {columns}\n" + re.sub(r"(?m)^\d.*", reorder, text)


SAVED = {
    "byte-order mark": BOM + CLEAN,
    "marks of joined files": BOM + WAITS + BOM + SLEEPS,
    "a mark within a lemma": CLEAN.replace("\tspát", f"\t{BOM}spát"),
    "spaCy's ROOT": CLEAN.replace("root", "ROOT"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CRLF converted twice": CLEAN.replace("\n", "\r\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "mixed line ends": WAITS.replace("\n", "\r\n") + SLEEPS,
    "UTF-16 LE": codecs.BOM_UTF16_LE + CLEAN.replace("\n", "\r\n").encode("utf-16-le"),
    "UTF-16 BE": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "UTF-16 joined": WAITS.encode("utf-16") + SLEEPS.encode("utf-16"),
    "UTF-32": CLEAN.encode("utf-32"),
    "gzip": gzip.compress(CLEAN.encode()),
    "gzip joined": gzip.compress(WAITS.encode()) + gzip.compress(SLEEPS.encode()),
    "gzip of UTF-16": gzip.compress(CLEAN.encode("utf-16")),
    "xz": lzma.compress(CLEAN.encode()),
    "bzip2": bz2.compress(CLEAN.encode(), 1),
    "NFD": unicodedata.normalize("NFD", CLEAN),
    "no blank line at the end": CLEAN[:-1],
    "no line end at the end": CLEAN[:-2],
    "end-of-file mark of DOS": CLEAN + "\x1a",
    "several blank lines": "\n\n" + CLEAN.replace("\n\n", "\n\n\n\n"),
    "blank lines with spaces": CLEAN.replace("\n\n", "\n \t \n"),
    "joined without a blank line": WAITS[:-1] + SLEEPS,
    "trailing spaces": CLEAN.replace("\n", "  \n"),
    "trailing tabs": CLEAN.replace("\n", "\t\n"),
    "padded cells": CLEAN.replace("\t", " \t "),
    "a space before a cell": CLEAN.replace("\tčekat", "\t čekat"),
    "empty cells": CLEAN.replace("\t_\t", "\t\t"),
    "spreadsheet": through_a_spreadsheet(CLEAN),
    "a licence at the top": "# Free to use.\n\n" + CLEAN,
    "other comments": CLEAN.replace("# text", "# newpar\n# text_en = Other.\n# text"),
    "tight comments": CLEAN.replace("# ", "#").replace(" = ", "="),
    "old sent_id": CLEAN.replace("sent_id = ", "sent_id "),
    "no text": re.sub("# text.*\n", "", CLEAN),
    "range": CLEAN.replace("3\tna", rows("3-4 nadítě _ _ _ _ _ _ _ _")[:-1] + "3\tna"),
    "range of one": CLEAN.replace("3\tna", rows("3-3 na _ _ _ _ _ _ _ _")[:-1] + "3\tna"),
    "empty node first": CLEAN.replace("1\tŽ", rows("0.1 x x VERB _ _ _ _ _ _")[:-1] + "1\tŽ"),
    "empty node last": WAITS[:-1] + rows("5.1 x x VERB _ _ _ _ _ _") + SLEEPS,
    "empty node in a range": CLEAN.replace(
        "3\tna", rows("3-4 nadítě _ _ _ _ _ _ _ _")[:-1] + "3\tna"
    ).replace("4\tdítě", rows("3.1 x x VERB _ _ _ _ _ _")[:-1] + "4\tdítě"),
    "odd MISC": CLEAN.replace("SpaceAfter=No", "Gloss=a=b|Note|Note|SpaceAfter=No"),
    "Plus": as_plus(CLEAN, "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC PARSEME:MWE"),
    "Plus reordered": as_plus(CLEAN, "FORM ID UPOS LEMMA HEAD DEPREL FEATS MISC"),
}


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    return read(tmp_path_factory.mktemp("clean"), cs=CLEAN)


def test_the_clean_file(clean):
    treebank = clean["cs"]
    assert treebank.read("sentences", "sent_id", "line", "length").rows() == [
        ("a", 1, 5),
        ("b", 9, 2),
    ]
    assert treebank.texts["text"].to_list() == ["Žena čeká na dítě.", "Kočka spí"]
    assert treebank.words["head"].to_list() == [2, 0, 4, 2, 2, 2, 0]
    assert treebank.texts.select("heads", "relations").row(1) == ("2\t0", "nsubj\troot")
    assert treebank.occurrences["verb"].to_list() == ["čekat", "spát"]


@pytest.mark.parametrize("chunk_bytes", [1, 10_000])
@pytest.mark.parametrize("name", SAVED)
def test_a_file_reads_as_the_clean_one(tmp_path, clean, name, chunk_bytes):
    assert SAVED[name] != CLEAN
    assert_same(read(tmp_path, cs=SAVED[name], chunk_bytes=chunk_bytes), clean)


@pytest.mark.parametrize("encoding", ["cp1250", "ISO-8859-2", "utf-16-le"])
def test_a_named_encoding(tmp_path, clean, encoding):
    assert_same(read(tmp_path, cs=CLEAN.encode(encoding), encoding=encoding), clean)


@pytest.mark.parametrize("saved", ["utf-8", "utf-8-sig", "utf-16"])
def test_unicode_is_not_spoilt_by_the_code_page_of_another_file(tmp_path, clean, saved):
    assert_same(read(tmp_path, cs=CLEAN.encode(saved), encoding="cp1250"), clean)


@pytest.mark.parametrize("save", [str, through_a_spreadsheet])
@pytest.mark.parametrize(
    "form", ["_", "#", '"', '"a"', "10 000", "a\u2028b", "a\x85b", "a\x0cb", "=1+1", "\\n"]
)
def test_an_odd_form_is_kept(tmp_path, form, save):
    text = CLEAN.replace("\tKočka", f"\t{form}").replace("= Kočka", f"= x={form}")
    last = read(tmp_path, cs=save(text))["cs"].texts.row(-1, named=True)
    assert (last["tokens"], last["text"]) == (f"{form}\tspí", f"x={form} spí")


def test_text_is_rebuilt_from_surface_tokens(tmp_path):
    text = rows("""
        1 Geht gehen VERB _ _ 0 root _ _
        2-3 zum _ _ _ _ _ _ _ _
        2 zu zu ADP _ _ 4 case _ _
        3 dem der DET _ _ 4 det _ _
        3.1 x x VERB _ _ _ _ _ _
        4 Arzt Arzt NOUN _ _ 1 obl _ SpaceAfter=No
        5 ! ! PUNCT _ _ 1 punct _ _
    """)
    assert read(tmp_path, de=text)["de"].texts["text"].to_list() == ["Geht zum Arzt!"]


@pytest.mark.parametrize("older", ["obj", "iobj"])
def test_older_czech_annotation_gives_the_same_argument(tmp_path, clean, older):
    found = read(tmp_path, cs=CLEAN.replace("obl:arg", older))["cs"].dependents
    assert found.select("deprel", "form").equals(clean["cs"].dependents.select("deprel", "form"))


@pytest.mark.slow
def test_languages_are_settled_alike_in_other_processes(monkeypatch):
    specs = [f"{lang}={path}" for lang, path in TREEBANKS.items()]
    here = treebanks.read_treebanks(specs, "c", Settings(), warn=print)
    monkeypatch.setattr(treebanks, "_SIDE_BY_SIDE", range(100))
    with start_workers(2) as workers:
        assert_same(treebanks.read_treebanks(specs, "c", Settings(), workers, warn=print), here)

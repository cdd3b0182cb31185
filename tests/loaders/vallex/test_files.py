"""Lexicons as editors and spreadsheets save them, and as they get broken."""

import csv
import gzip
import io
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from loaders.errors import InputError
from loaders.vallex import read_vallex
from tests.loaders.vallex import samples
from tests.loaders.vallex.samples import write

SAVED = {
    "Notepad": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "CR": lambda text: text.replace("\n", "\r"),
    "NFD": lambda text: unicodedata.normalize("NFD", text),
    "gzip": lambda text: gzip.compress(text.encode()),
    "blank lines": lambda text: f"\n \n{text}\n\n",
    "no last line end": str.rstrip,
}
TABLES = ["PDT_TABLE", "VALLEX_TABLE", "PAIRS_TABLE", "SWIDZINSKI"]


def read(folder, content, encoding=None):
    return read_vallex(write(folder, content), encoding)


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize("name", samples.ALL)
def test_however_a_file_is_saved(tmp_path, name, way):
    text = samples.ALL[name]
    assert read(tmp_path, SAVED[way](text)) == read(tmp_path, text)


@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("name", TABLES)
def test_tables_from_a_spreadsheet(tmp_path, name, separator, quoting):
    text, saved = samples.ALL[name], io.StringIO()
    rows = [[*line.split("\t"), "", ""] for line in text.splitlines()]
    csv.writer(saved, delimiter=separator, quoting=quoting).writerows([*rows, ["", "", ""]])
    assert read(tmp_path, saved.getvalue()) == read(tmp_path, text)


def test_a_title_and_a_repeated_header(tmp_path):
    header = samples.PDT_TABLE.partition("\n")[0]
    text = f"My verbs\n{samples.PDT_TABLE.replace('frame_id', 'Frame ID')}{header}\n"
    assert read(tmp_path, text) == read(tmp_path, samples.PDT_TABLE)


def test_code_pages(tmp_path):
    declared = samples.PDT_XML.replace("utf-8", "iso-8859-2").encode("iso-8859-2")
    assert read(tmp_path, declared) == read(tmp_path, samples.PDT_XML)
    legacy = samples.VALLEX_TABLE.encode("cp1250")
    assert read(tmp_path, legacy, "cp1250") == read(tmp_path, samples.VALLEX_TABLE)


DEEP = "v-w9f1\tjít\t\tPAT\tobl\t" + "a[" * 5000
BROKEN = {
    "empty": ("", None, "no valency lexicon"),
    "treebank": ("1\tJde\tjít\tVERB\t_\t_\t0\troot\t_\t_\n", None, "no valency lexicon"),
    "other XML": ("<html><body/></html>", None, "no valency lexicon"),
    "only a header": ("ID\tLEMMA\tFRAME\n", None, "holds no current frame"),
    "cut short": (samples.PDT_XML.replace("</frame_elements>", "", 1), 15, "not well formed"),
    "no lemma": (samples.PDT_TABLE + "v-w9f1\t\t\tACT\tobl\t1\n", 8, "lacks its frame_id or lemma"),
    "too many cells": (samples.VALLEX_TABLE + "a\tb\tc\td\n", 3, "4 cells"),
    "open quote": (samples.VALLEX_TABLE + 'a\t"b\tc\n', 3, "quotation marks"),
    "code page": (samples.VALLEX_TABLE.encode("cp1250"), 2, "--encoding"),
    "deep": (samples.PDT_TABLE + DEEP, None, "nested too deeply"),
}


@pytest.mark.parametrize("name", BROKEN)
def test_errors_name_the_place_and_the_cause(tmp_path, name):
    content, line, cause = BROKEN[name]
    with pytest.raises(InputError, match=cause) as raised:
        read(tmp_path, content)
    assert (raised.value.path, raised.value.line) == (str(tmp_path / "lexicon.txt"), line)


def test_an_entity_reads_no_other_file(tmp_path):
    other = write(tmp_path, "private", "other.txt")
    doctype = f'<!DOCTYPE valency_lexicon [<!ENTITY e SYSTEM "{other.as_uri()}">]>\n'
    with pytest.raises(InputError, match="declares an entity"):
        read(tmp_path, doctype + samples.ENGVALLEX.replace("<body>", "<body>&e;"))


@pytest.mark.parametrize("name", samples.ALL)
@given(place=st.integers(0, 1000), cut=st.integers(0, 9), typed=st.text('\t\n"(),;+[]{}<>↓.4a'))
def test_a_slip_of_the_hand_is_read_or_refused(tmp_path_factory, name, place, cut, typed):
    text = samples.ALL[name]
    place %= len(text)
    try:
        vallex = read(tmp_path_factory.getbasetemp(), text[:place] + typed + text[place + cut :])
    except InputError as error:
        assert error.cause
    else:
        assert vallex.entries or vallex.pairs
        assert all(entry.id and entry.headword for entry in vallex.entries)

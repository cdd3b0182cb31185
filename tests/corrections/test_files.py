import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexicon.corrections.files import read_corrections, write_corrections
from lexicon.corrections.records import Correction, new_headwords, validated
from loaders.errors import InputError

HEADER = "kind\tlang\tverb\titem\tvalue\n"
WARTEN = Correction("functor", "de", "warten", "obl:auf+Acc", "PAT")


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "c.tsv").write_bytes(text.encode(encoding))
    return read_corrections(tmp_path / "c.tsv")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (HEADER + "functor\tde\twarten\tobl:auf+Acc\tPAT", "utf-8"),
        (HEADER + "# later\n\nFunctor\tDE\t warten \tobl:auf+Acc\tpat\r\n", "utf-16"),
        ("Mine\nValue;Kind;Lang;Verb;Item\nPAT;functor;German;warten;obl:auf+Acc\n", "utf-8-sig"),
    ],
)
def test_files_as_people_save_them(tmp_path, text, encoding):
    assert read(tmp_path, text, encoding) == [WARTEN]


def test_a_quotation_mark_typed_in_an_editor_is_text(tmp_path):
    [gloss] = read(tmp_path, HEADER + 'gloss\tde\twarten\t1\t"bleiben" bis etwas kommt\n')
    assert gloss.value == '"bleiben" bis etwas kommt'


def test_a_line_break_in_a_cell_parts_its_words(tmp_path):
    [gloss] = read(tmp_path, HEADER + 'gloss\tde\twarten\t1\t"stay\nuntil"\n')
    assert gloss.value == "stay until"


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("funktor\tde\twarten\tobj\tPAT", "no kind 'funktor'"),
        ("functor\tde\twarten\tobj\tPATT", "did you mean PAT"),
        ("functor\tde\twarten\tauf+Acc\tPAT", "such as obj or obl:auf"),
        ("status\tde\t\tobj\tadjunct", "names no verb"),
        ("status\tde\tgehen\tobj\tno", "argument or adjunct"),
        ("translation\tcs\tdostat\tbekommen\taccept", "such as de:warten"),
        ("translation\tcs\tdostat\tcs:získat\taccept", "another language"),
        ("link\tcs\tdostat\ts1\ten:none", "SENT_ID#WORD"),
        ("headword\tcs\tříct\t\t", "the new headword"),
    ],
)
def test_a_wrong_row_is_named(tmp_path, row, cause):
    with pytest.raises(InputError, match=rf"c\.tsv:3: .*{cause}"):
        read(tmp_path, f"{HEADER}\n{row}\n")


def test_a_file_without_a_header(tmp_path):
    with pytest.raises(InputError, match="no header names the columns kind, lang"):
        read(tmp_path, "functor\tde\twarten\tobj\tPAT\n")


@pytest.mark.slow
@given(st.text("a=+-@'\";,#\\<č ", min_size=1).filter(str.strip), st.sampled_from("\t,"))
def test_what_is_written_is_read_back(tmp_path_factory, text, separator):
    correction = validated(Correction("gloss", "cs", text, "1", text, text, "2026-01-02", text))
    stream = io.StringIO()
    write_corrections([correction], stream, separator)
    assert read(tmp_path_factory.getbasetemp(), stream.getvalue()) == [correction]


@pytest.mark.parametrize(
    ("renamings", "names"),
    [("ab bc", {"a": "c", "b": "c"}), ("ab ba", {"b": "a"}), ("ac bc", {"a": "c", "b": "c"})],
)
def test_a_headword_may_be_renamed_again(renamings, names):
    corrections = [Correction("headword", "cs", old, "", new) for old, new in renamings.split()]
    assert new_headwords(corrections) == {("cs", old): new for old, new in names.items()}

import csv
import io
import json
import re
from dataclasses import replace

import pytest
from lxml import etree, html

from lexicon.apps.export.edition import GENERATOR, Selection, read_edition
from lexicon.apps.export.formats import FORMATS
from lexicon.dictionary.articles import frame_hierarchies
from lexicon.model import split_label
from loaders.vallex import read_vallex
from tests.apps.export.hostile import CONTROLS, CORPUS, CREDIT, VERBS, sentence_text
from tests.apps.export.writing import as_bytes, as_text

CLEANED = [verb.replace(CONTROLS, "a\ufffd[31m\ufffd\ufffd") for verb in VERBS]


@pytest.fixture(scope="module")
def edition(demo):
    return read_edition(demo, "cs", ["en", "de"], examples=2)


@pytest.fixture(scope="module")
def odd(hostile):
    return read_edition(hostile, "cs", ["en"], examples=1)


def written(edition, ending):
    return as_bytes(edition, ending).decode()


def table(edition, ending):
    dialect = {"delimiter": "\t", "quoting": csv.QUOTE_NONE} if ending == ".tsv" else {}
    text = written(edition, ending).removeprefix("\ufeff")
    return list(csv.DictReader(io.StringIO(text), **dialect))


def pairs(edition):
    """What every format must give back."""
    return sorted(
        (t.source.verb, t.target.verb, t.score, t.attested, len(t.arguments))
        for entry in edition.entries
        for t in entry.translations
    )


@pytest.mark.parametrize("targets", [[], ["en", "de"]])
@pytest.mark.parametrize(
    ("ending", "by"), [(ending, by) for ending, form in FORMATS.items() for by in form.units]
)
def test_every_format_has_every_verb_and_its_provenance(demo, ending, by, targets):
    edition = read_edition(demo, "cs", targets, (), 1, Selection(by))
    text = as_text(edition, ending)
    for expected in (GENERATOR, "demo", "sample-vallex", "MIT", "bát se", "čekat"):
        assert expected in text
    assert ("warten" in text) == bool(targets)


@pytest.mark.parametrize("ending", [".tsv", ".csv"])
def test_tables_round_trip(edition, ending):
    rows = table(edition, ending)
    assert " ".join(rows[0]).startswith(
        "source_lemma source_verb source_frame target_lemma target_verb target_frame"
        " arguments score via"
    )
    assert pairs(edition) == sorted(
        (
            *(row["source_verb"], row["target_verb"], float(row["score"])),
            *(row["evidence"] == "attested", row["arguments"].count("->")),
        )
        for row in rows
    )
    assert {(row["target_lang"], row["via"]) for row in rows} == {("en", ""), ("de", "en")}


def test_json_round_trips(edition):
    found = json.loads(written(edition, ".json"))
    assert (found["from"], found["to"]) == ("cs", ["en", "de"])
    assert pairs(edition) == sorted(
        (entry["verb"], t["target"]["verb"], t["score"], t["attested"], len(t["arguments"]))
        for entry in found["entries"]
        for t in entry["translations"]
    )


def test_xml_round_trips(edition):
    root = etree.fromstring(written(edition, ".xml").encode())
    assert pairs(edition) == sorted(
        (
            *(word.get("lemma"), pair.get("en_lemma") or pair.get("de_lemma")),
            *(float(pair.get("score")), pair.get("evidence") == "attested"),
            sum("---" not in slot.values() for slot in pair.iter("slot")),
        )
        for word in root.iter("valency_word")
        for pair in word.iter("frame_pair")
    )


def test_english_to_czech_xml_is_read_as_czengvallex(demo, tmp_path):
    edition = read_edition(demo, "en", ["cs"])
    (tmp_path / "pairs.xml").write_text(written(edition, ".xml"), encoding="utf-8")
    slots = read_vallex(tmp_path / "pairs.xml").pairs
    expected = {
        (t.target.id, czech.functor, t.source.id, english.functor)
        for entry in edition.entries
        for t in entry.translations
        for english, czech in t.arguments
    }
    found = {(cs.entry, cs.functor, en.entry, en.functor) for cs, en in slots}
    assert {pair for pair in found if all(pair)} == expected != set()


def test_text_marks_arguments_and_nests_frames(edition):
    text = written(edition, ".txt")
    article = next(part for part in text.split("\n\n") if part.startswith("čekat ["))
    for line in (
        r"čekat \[2 frames\] \(4 occurs\)",
        r" {4}1\] 1 args \(1 occurs\)",
        r" {8}2\] 2 args \(3 occurs\)",
        r" {12}\{1\}nsubj:Nom ACT  \{2\}obl:na\+Acc PAT",
        r" {16}\d\) Čekáme\{V\} na dopis\{2\}\. \[\{1\}\]",
        r" {16}en wait : \{1\}nsubj ACT\*  \{2\}obl:for PAT\*  \(0\.\d\d, attested 3×\)",
        r" {16}de warten : .*\{2\}obl:auf\+Acc PAT\*  \(0\.\d\d, inferred via en wait\)",
    ):
        assert re.search(f"^{line}$", article, re.MULTILINE), line


def test_swapped_arguments_keep_the_numbers_of_the_headword(edition):
    assert re.search(r"en like : \{2\}nsubj \S+  \{1\}obj", written(edition, ".txt"))


def test_a_frame_stands_under_its_commonest_nearest_subframe(edition):
    entry = next(entry for entry in edition.entries if entry.frame.arguments)

    def framed(label, count):
        arguments = tuple(
            replace(entry.frame.arguments[0], deprel=deprel, form=form)
            for deprel, form in map(split_label, label.split())
        )
        return replace(entry, frame=replace(entry.frame, arguments=arguments, count=count))

    counts = {"nsubj obj obl": 9, "nsubj obj": 2, "nsubj obl": 3, "nsubj": 1, "csubj": 4}
    [(_, frames)] = frame_hierarchies(framed(*each) for each in counts.items())
    assert [(depth, each.frame.label) for depth, each in frames] == [
        *[(0, "csubj"), (0, "nsubj"), (1, "nsubj obl")],
        *[(2, "nsubj obj obl"), (1, "nsubj obj")],
    ]


def test_tsv_and_json_keep_hostile_text(odd):
    assert {row["source_verb"] for row in table(odd, ".tsv")} == set(VERBS)
    found = json.loads(written(odd, ".json"))
    assert {entry["verb"] for entry in found["entries"]} == set(VERBS)
    assert found["sources"] == [
        {"kind": "corpus", "name": CORPUS, "licence": CREDIT, "citation": CREDIT}
    ]


@pytest.mark.parametrize("delimiter", ",;")
def test_no_cell_of_a_csv_is_a_formula(odd, delimiter):
    text = written(odd, ".csv")
    assert text.startswith("\ufeff")
    cells = [cell for row in csv.reader(io.StringIO(text), delimiter=delimiter) for cell in row]
    assert not [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))]
    verbs = {row["source_verb"].replace("'", "") for row in table(odd, ".csv")}
    assert verbs == {verb.replace("'", "") for verb in VERBS}


def test_xml_keeps_hostile_text(odd):
    root = etree.fromstring(written(odd, ".xml").encode())
    assert set(root.xpath("//@lemma")) == set(CLEANED)
    assert set(root.xpath("//example/text()")) == set(map(sentence_text, CLEANED))
    assert root.xpath("//source/@name | //source/@citation") == [CORPUS, CREDIT]


def test_hostile_text_makes_no_lines_or_controls(odd):
    heading, *parts = written(odd, ".txt").split("\n\n")
    assert all(line.startswith("# ") for line in heading.split("\n"))
    assert {part.partition(" [")[0] for part in parts} == set(CLEANED)


def test_html_keeps_hostile_text_and_needs_no_other_file(odd):
    page = html.fromstring(written(odd, ".html"))
    assert set(page.xpath("//main/details/summary/bdi/text()")) >= set(VERBS) - {CONTROLS}
    assert CREDIT in page.get_element_by_id("sources").text_content()
    assert len(page.xpath("//script")) == 1
    assert not page.xpath("//img | //i | //link | //*[@src or @href]")


def test_the_command_takes_the_format_from_the_ending(valency, demo_db, edition, tmp_path):
    command = ("export", "dictionary", "--from", "CS", "--to", "en", "--to", "de", "--db", demo_db)
    valency(*command, "--by", "frame", "-o", tmp_path / "d.HTML")
    assert (tmp_path / "d.HTML").read_text(encoding="utf-8") == written(edition, ".html")
    assert valency(*command).stdout == written(edition, ".tsv")
    assert ".tsv, .csv" in valency(*command, "-o", tmp_path / "d.docx", fails=True).stderr
    assert [path.name for path in tmp_path.iterdir()] == ["d.HTML"]

import csv
import io
import json
import re
import shutil

import pytest
from lxml import etree, html

from lexicon.apps.export.edition import Selection, read_edition
from lexicon.apps.export.formats import FORMATS
from tests.apps.export.hostile import CONTROLS, VERBS
from tests.apps.export.writing import as_bytes, as_text, workbook

pytestmark = pytest.mark.slow

TEI = {"t": "http://www.tei-c.org/ns/1.0"}


@pytest.fixture(scope="module")
def edition(demo):
    return read_edition(demo, "cs", ["en", "de"], (), 2, Selection("sense", 0))


@pytest.fixture(scope="module")
def odd(hostile):
    return read_edition(hostile, "cs", ["en"], (), 1, Selection("sense", 0))


@pytest.fixture(scope="module")
def corrected_db(demo_db, valency, tmp_path_factory):
    db = shutil.copytree(demo_db, tmp_path_factory.mktemp("corrected") / "db")
    rows = (
        "kind,lang,verb,item,value",
        "checked,cs,čekat,,yes",
        "gloss,cs,čekat,1,stay until it comes",
        "functor,cs,čekat,obl:na+Acc,EFF",
        "translation,cs,čekat,de:suchen,accept",
    )
    valency("correct", "-", "--db", db, stdin="\n".join(rows))
    return db


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text), delimiter="\t", quoting=csv.QUOTE_NONE))


def pairs(edition):
    entries = (entry for verb in edition.verbs for entry in verb.senses)
    return sorted((t.source.id, t.target.id, t.score) for e in entries for t in e.translations)


def test_a_row_is_a_pair_of_senses_in_the_columns_of_frames(edition, demo):
    rows = rows_of(as_text(edition, ".tsv"))
    by_frame = rows_of(as_text(read_edition(demo, "cs", ["de"]), ".tsv"))
    assert list(rows[0]) == [*by_frame[0], "source_sense", "target_sense"]
    found = sorted((r["source_sense"], r["target_sense"], float(r["score"])) for r in rows)
    assert found == pairs(edition) != []
    [warten] = (r for r in rows if (r["source_verb"], r["target_verb"]) == ("čekat", "warten"))
    assert "obl:na+Acc->obl:auf+Acc" in warten["arguments"]
    assert (warten["via"], warten["evidence"]) == ("en", "inferred")
    assert warten["source_functor_sources"] == "vallex vallex"
    assert warten["target_functor_sources"] == "projected projected"


def test_json_has_senses_with_their_roles(edition):
    verbs = json.loads(as_text(edition, ".json"))["entries"]
    senses = [sense for verb in verbs for sense in verb["senses"]]
    found = [(s["id"], t["target"]["id"], t["score"]) for s in senses for t in s["translations"]]
    assert sorted(found) == pairs(edition)
    [wait] = (sense for sense in senses if sense["verb"] == "čekat")
    assert [role["functor"] for role in wait["roles"]] == ["ACT", "PAT"]


def test_text_numbers_the_roles_that_correspond(edition):
    text = as_text(edition, ".txt")
    assert re.search(r"^čekat \[1 sense\] \(4 occurs\)$", text, re.MULTILINE)
    assert re.search(r"de warten : \{1\}ACT\* Nom  \(?\{2\}PAT\* auf\+Acc.* via en wait", text)
    assert re.search(r"en like : \{\d\}\S+ nsubj", text)


def test_excel_holds_the_table_and_no_formula(edition, odd):
    header, *rows = workbook(edition)["Dictionary"].values
    columns = [header.index(name) for name in ("source_sense", "target_sense", "score")]
    assert sorted(tuple(row[n] for n in columns) for row in rows) == pairs(edition)
    cells = [cell for sheet in workbook(odd) for row in sheet for cell in row]
    assert {cell.value for cell in cells} >= set(VERBS) - {CONTROLS}
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert as_bytes(edition, ".xlsx") == as_bytes(edition, ".xlsx")


def test_tei_has_each_translation_and_tells_guesses(edition):
    root = etree.fromstring(as_bytes(edition, ".tei.xml"))
    found = root.xpath("//t:cit[@type='translationEquivalent']", namespaces=TEI)
    assert sorted(float(each.get("cert")) for each in found) == sorted(p[2] for p in pairs(edition))
    functors = root.xpath("//t:gram[@type='valency']", namespaces=TEI)
    assert {(each.get("subtype"), each.get("cert")) for each in functors} >= {
        ("vallex", "high"),
        ("projected", "medium"),
    }


def test_tei_is_valid_lex_0(data, edition, odd, demo, corrected_db, valency, tmp_path):
    schema = etree.RelaxNG(file=str(data / "schemas" / "TEILex0.rng"))
    nothing = read_edition(demo, "cs", selection=Selection("sense", checked=True))
    files = [as_bytes(each, ".tei.xml") for each in (edition, odd, nothing)]
    out = tmp_path / "d.tei.xml"
    valency("export", "dictionary", "--from", "cs", "--to", "de", "-o", out, "--db", corrected_db)
    for content in (*files, out.read_bytes()):
        schema.assertValid(etree.fromstring(content))


def test_hostile_text_stays_text(odd):
    page = html.fromstring(as_text(odd, ".html"))
    assert set(page.xpath("//main/details/summary/bdi/text()")) >= set(VERBS) - {CONTROLS}
    assert len(page.xpath("//script")) == 1
    assert not page.xpath("//img | //i | //*[@src or @href]")
    root = etree.fromstring(as_bytes(odd, ".tei.xml"))
    assert set(root.xpath("//t:orth/text()", namespaces=TEI)) >= set(VERBS) - {CONTROLS}
    assert "\x1b" not in as_text(odd, ".txt")


@pytest.mark.parametrize("by", ["sense", "frame"])
def test_min_score(valency, demo_db, by):
    def scores(least):
        command = ("export", "dictionary", "--from", "cs", "--to", "de", "--to", "en", "--by", by)
        text = valency(*command, "--min-score", least, "--db", demo_db).stdout
        return sorted(float(row["score"]) for row in rows_of(text))

    every = scores(0)
    assert scores(every[-1]) == [score for score in every if score == every[-1]] != every


@pytest.mark.parametrize("ending", sorted(FORMATS.keys() - {".xlsx"}))
def test_every_format_keeps_to_what_is_checked_and_marks_what_is_manual(
    valency, corrected_db, ending, tmp_path
):
    out = tmp_path / f"d{ending}"
    command = ("export", "dictionary", "--from", "cs", "--to", "de", "--checked", "-o", out)
    valency(*command, "--db", corrected_db)
    text = out.read_text("utf-8")
    assert "warten" in text
    assert "fürchten" not in text
    assert re.search("EFF!|manual", text)


def test_cldf_and_vallex_keep_to_what_is_checked(valency, corrected_db, tmp_path):
    valency("export", "cldf", "--from", "cs", "--checked", "-o", tmp_path, "--db", corrected_db)
    entries = csv.DictReader(io.StringIO((tmp_path / "entries.csv").read_text("utf-8")))
    assert [row["Headword"] for row in entries] == ["čekat"]
    xml = valency("export", "vallex", "--lang", "cs", "--checked", "--db", corrected_db).stdout
    assert etree.fromstring(xml.encode()).xpath("//word/@lemma") == ["čekat"]


def test_what_people_read_goes_by_sense(valency, demo_db, tmp_path):
    command = ("export", "dictionary", "--from", "cs", "--db", demo_db, "-o")
    valency(*command, tmp_path / "d.txt")
    assert "čekat [1 sense]" in (tmp_path / "d.txt").read_text("utf-8")
    done = valency(*command, tmp_path / "d.tei.xml", "--by", "frame", fails=True)
    assert "by sense alone" in done.stderr

import csv
import json

import pytest

from lexicon.storage.graph.library import load_query, query_names


def test_alone_it_lists_the_questions_and_needs_no_lexicon(valency):
    listing = valency("query").stdout
    assert len(query_names()) >= 15
    assert all(name in listing and load_query(name).question in listing for name in query_names())
    assert "lang=… verb=…" in listing


def test_the_list_as_json_describes_the_parameters(valency):
    queries = {q["name"]: q for q in json.loads(valency("query", "--format", "json").stdout)}
    assert [p["name"] for p in queries["synonyms"]["parameters"]] == ["lang", "verb", "limit"]


def test_formats_hold_the_same_rows(valency, demo_db):
    ask = ("query", "frames-of-verb", "--param", "lang=en", "-p", "verb=wait", "--db", demo_db)
    rows = json.loads(valency(*ask, "--format", "json").stdout)
    header, *lines = valency(*ask, "--format", "tsv").stdout.splitlines()
    assert {"verb": "wait", "frame": "nsubj obl:for", "occurrences": 3} in rows
    assert header.split("\t") == list(rows[0])
    assert [line.split("\t") for line in lines] == [list(map(str, row.values())) for row in rows]
    assert len(valency(*ask).stdout.splitlines()) == len(rows) + 2


def test_a_full_page_says_that_there_may_be_more(valency, demo_db):
    done = valency("query", "commonest-frames", "-p", "lang=cs", "-p", "limit=2", "--db", demo_db)
    assert "first 2 rows" in done.stderr


@pytest.fixture
def ask(valency, demo_db):
    def run(name, **values):
        parameters = (f"--param={key}={value}" for key, value in values.items())
        done = valency("query", name, *parameters, "--format", "json", "--db", demo_db)
        return json.loads(done.stdout), done.stderr

    return run


def test_a_page_that_holds_everything_says_nothing(ask):
    rows, _ = ask("commonest-frames", lang="cs", limit="all")
    assert ask("commonest-frames", lang="cs", limit=len(rows)) == (rows, "")


def test_languages_and_functors_are_taken_as_lookup_takes_them(ask):
    rows, _ = ask("verbs-with-functor", lang="cs", functor="ADDR")
    assert rows and ask("verbs-with-functor", lang="Czech", functor="addr")[0] == rows


def test_right_values_may_find_nothing(ask):
    assert ask("verbs-with-functor", lang="cs", functor="HER") == ([], "No rows.\n")
    rows, said = ask("swapped-arguments", source="cs", target="de")
    assert rows == [] and "No corpus joins cs and de" in said


def test_forms_correspond_through_a_pivot(ask):
    [first, *_], said = ask("form-correspondences", source="cs", target="de", form="na+Acc")
    assert (first["target_form"], first["evidence"], first["via"]) == ("auf+Acc", "inferred", "en")
    assert "inferred through en" in said


@pytest.mark.parametrize("roles", ["ADDR=Dat,PAT=Acc", "ADDR Dat PAT obj", '["PAT", "ADDR Dat"]'])
def test_roles_are_read_however_they_are_parted(roles, ask):
    assert "dávat" in {row["verb"] for row in ask("verbs-with-roles", lang="cs", roles=roles)[0]}


@pytest.mark.slow
def test_a_files_ending_chooses_its_format(valency, demo_db, tmp_path):
    text = "RETURN 'a, \"b\"' AS text, '=1+1' AS formula, -1 AS number"
    for name in ("y.csv", "y.json", "y.tsv"):
        valency("query", "--cypher", text, "-o", tmp_path / name, "--db", demo_db)
    [row] = csv.DictReader((tmp_path / "y.csv").read_text("utf-8-sig").splitlines())
    assert row == {"text": 'a, "b"', "formula": "'=1+1", "number": "-1"}
    assert json.loads((tmp_path / "y.json").read_text())[0]["number"] == -1
    assert (tmp_path / "y.tsv").read_text().startswith("text\tformula")


def test_own_cypher_takes_typed_parameters_and_standard_input(valency, demo_db):
    text = "MATCH (v:Verb) WHERE v.count >= $n AND v.lang = $lang RETURN v.headword AS verb"
    given = ("-p", "n=6", "-p", "lang=en", "--format", "json", "--db", demo_db)
    done = valency("query", "--cypher", "-", *given, stdin=text)
    assert json.loads(done.stdout) == [{"verb": "wait"}]


def test_show_writes_the_values_in(valency):
    text = valency("query", "synonyms", "-p", "lang=cs", "--show").stdout
    assert '"cs"' in text and "LIMIT 50" in text and "$verb" in text and "$lang" not in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["nothing"], "no query 'nothing'"),
        (["synonyms", "-p", "lang=cs"], "needs the parameter verb"),
        (["synonyms", "-p", "lang"], "KEY=VALUE"),
        (["commonest-frames", "-p", "lang=cs", "-p", "limit=many"], "whole number"),
        (["commonest-frames", "-p", "lang=cs", "-p", "limit=-1"], "limit"),
        (["commonest-frames", "-p", "lang=cs", "-p", "colour=red"], "no parameter 'colour'"),
        (["synonims"], "Did you mean: synonyms"),
        (["commonest-frames", "-p", "lang=cz"], "Did you mean cs"),
        (["synonyms", "-p", "lang=en", "-p", "verb=wiat"], "no verb 'wiat' in en. Did you mean"),
        (["synonyms", "-p", "lang=en", "-p", "verb=Wait"], "Did you mean: wait?"),
        (["verbs-with-form", "-p", "lang=cs", "-p", "form=na+acc"], "Did you mean: na+Acc"),
        (["verbs-with-functor", "-p", "lang=cs", "-p", "functor=ADR"], "Did you mean: ADDR"),
        (["verbs-with-roles", "-p", "lang=cs", "-p", "roles=ADDR Dta"], "form 'Dta'"),
        (["verbs-with-roles", "-p", "lang=cs", "-p", "roles="], "at least one role"),
        (["form-correspondences", "-p", "source=cs", "-p", "target=cs"], "both 'cs'"),
        (["synonyms", "--cypher", "RETURN 1"], "not both"),
        (["--cypher", "MATCH (v:Verb) DETACH DELETE v"], "read-only"),
    ],
)
def test_mistakes_are_named(arguments, message, valency, demo_db):
    assert message in valency("query", *arguments, "--db", demo_db, fails=True).stderr

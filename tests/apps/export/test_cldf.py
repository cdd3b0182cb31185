import pytest
from pycldf import Dataset

from tests.apps.export.hostile import CORPUS, CREDIT, VERBS, sentence_text

pytestmark = pytest.mark.slow


@pytest.fixture
def export(valency, tmp_path):
    def run(db, *options):
        valency("export", "cldf", "-o", tmp_path / "cldf", "--db", db, *options)
        dataset = Dataset.from_metadata(tmp_path / "cldf" / "Dictionary-metadata.json")
        # Without a log, the first fault is raised.
        assert dataset.validate()
        return dataset

    return run


def column(dataset, table, name):
    return {row[name] for row in dataset[table]}


def test_the_whole_lexicon_round_trips(export, demo, demo_db):
    dataset, tables = export(demo_db), demo.read()
    assert dataset.module == "Dictionary"
    verbs = {row["ID"]: (row["Language_ID"], row["Headword"]) for row in dataset["EntryTable"]}
    senses = [(*verbs[s["Entry_ID"]], s["ID"], s["Count"]) for s in dataset["SenseTable"]]
    assert sorted(senses) == sorted(tables.frames.select("lang", "headword", "id", "count").rows())
    arguments = [(a["Sense_ID"], a["Position"], a["Functor"]) for a in dataset["arguments.csv"]]
    assert sorted(arguments) == sorted(
        tables.arguments.select("frame", "position", "functor").rows()
    )
    attested = {
        (row["Source_Sense_ID"], row["Target_Sense_ID"])
        for row in dataset["translations.csv"]
        if row["Evidence"] == "attested"
    }
    assert attested == set(tables.translations.filter(kind="attested")["source", "target"].rows())


def test_a_pivot_dictionary_replaces_an_earlier_export(export, demo_db):
    assert column(export(demo_db, "--from", "cs"), "LanguageTable", "Name") == {"Czech"}
    dataset = export(demo_db, "--from", "cs", "--to", "de", "--via", "en")
    forms = {row["ID"]: row["Form"] for row in dataset["arguments.csv"]}
    translations = list(dataset["translations.csv"])
    assert all(row["Evidence"] == "inferred" and row["Via_Sense_IDs"] for row in translations)
    assert ("na+Acc", "auf+Acc") in {
        (forms[source], forms[target])
        for row in translations
        for source, target in zip(
            row["Source_Argument_IDs"], row["Target_Argument_IDs"], strict=True
        )
    }


def test_hostile_text_is_kept(export, hostile_db):
    dataset = export(hostile_db)
    assert column(dataset, "EntryTable", "Headword") == set(VERBS)
    assert column(dataset, "ExampleTable", "Primary_Text") == set(map(sentence_text, VERBS))
    [source] = dataset["ContributionTable"]
    assert (source["Name"], source["Licence"], source["Citation"]) == (CORPUS, CREDIT, CREDIT)


def test_a_users_own_file_is_not_overwritten(valency, demo_db, tmp_path):
    (tmp_path / "examples.csv").write_text("mine")
    done = valency("export", "cldf", "-o", tmp_path, "--db", demo_db, fails=True)
    assert "examples.csv is not of an earlier export" in done.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]

"""From files to the lexicon's nodes."""

import polars as pl
import pytest

from lexicon.errors import LexiconError
from lexicon.pipeline.sources import with_sources
from lexicon.pipeline.stores import open_store
from lexicon.pipeline.vallexes import load_vallex
from lexicon.storage.tables.partitions import Scratch
from loaders.errors import InputError
from tests.loaders.vallex import samples
from tests.loaders.vallex.samples import write

OWN = "id\tlemma\tframe\n1\tcareo\tACT(1;obl) PAT(6;obl)\n"


def test_the_language_must_be_known(tmp_path):
    with pytest.raises(InputError, match="--vallex cs="):
        load_vallex(write(tmp_path, OWN), None, pytest.fail)


@pytest.mark.parametrize(("lang", "case"), [("la", "Abl"), ("cs", "Loc")])
def test_the_sixth_case(tmp_path, lang, case):
    slots = load_vallex(write(tmp_path, OWN), lang, pytest.fail).slots
    assert slots["forms"].to_list() == [["Nom"], [case]]


def test_lemmas_that_share_a_unit_get_a_node_each(tmp_path):
    tables = load_vallex(write(tmp_path, samples.VALLEX_TABLE, "v.tsv"), None, pytest.fail)
    assert tables.vallex_frames["id"].to_list() == ["v/blu-v-1/půjčit", "v/blu-v-1/půjčit si"]
    assert tables.slots["id"].n_unique() == 8


def test_all_that_is_left_out_is_counted(tmp_path):
    warnings = []
    load_vallex(write(tmp_path, OWN + "1\tcareo\tACT(9;obl) PAT(9;obl)\n"), "la", warnings.append)
    (warning,) = warnings
    assert "3 not understood and left out: form '9' (2×), frame whose id is taken (1×)" in warning


def test_a_namesake_replaces_only_a_vallex_of_its_language(tmp_path):
    latin, czech = (load_vallex(write(tmp_path, OWN), lang, pytest.fail) for lang in ("la", "cs"))
    scratch = Scratch(tmp_path)
    latin, czech = map(scratch.write_tables, (latin, czech))
    assert with_sources(latin, latin, scratch).height("slots") == 2
    with pytest.raises(LexiconError, match="valency remove lexicon"):
        with_sources(latin, czech, scratch)


@pytest.mark.slow
def test_several_lexicons_with_their_credits(valency, tmp_path):
    db = tmp_path / "db"
    czech, english, pairs, own = (
        write(tmp_path, text, f"{number}.txt")
        for number, text in enumerate([samples.PDT_XML, samples.ENGVALLEX, samples.PAIRS_XML, OWN])
    )
    said = valency("build", "--vallex", czech, "--vallex", english, "--vallex", pairs, "--db", db)
    assert f"{english}: read as PDT-Vallex XML, 1 frames in en" in said.stderr
    valency("build", "--vallex", f"la={own}", "--licence", "CC0", "--citation", "Me", "--db", db)
    with open_store(str(db)) as store:
        tables = store.read()
    credits = tables.vallexes.select("lang", pl.col("citation").str.extract(r"^([^.]*)")).rows()
    assert credits == [
        ("cs", "PDT-Vallex"),
        ("en", "EngVallex"),
        ("cs", "CzEngVallex"),
        ("la", "Me"),
    ]
    assert tables.vallexes["licence"][3] == "CC0"
    assert (len(tables.vallex_frames), len(tables.slot_pairs)) == (3, 2)

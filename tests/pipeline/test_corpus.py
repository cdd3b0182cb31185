"""A corpus is written as files, which do not depend on the pieces in which it was worked on."""

from functools import partial

import polars as pl
import pytest
from polars.testing import assert_frame_equal

from lexicon.errors import LexiconError
from lexicon.pipeline import treebanks
from lexicon.pipeline.corpus import read_corpus, write_corpus
from lexicon.storage.tables.partitions import Scratch
from lexicon.storage.tables.values import in_order, schema_of
from tests.extraction.notation import conllu_of
from tests.linking.bitexts import invented
from tests.reading.samples import rows, sentences, write

pytestmark = pytest.mark.slow

PAIRS = 60


@pytest.fixture(scope="module")
def specs(tmp_path_factory):
    """`bb` runs backwards and repeats an id. `bb-x` translates each sentence twice."""
    left, right, _ = invented(PAIRS)

    def tree(trees, n, ending=""):
        return f"# parallel_id = c/{n}{ending}\n" + conllu_of(trees[n], f"s{n}{ending}")

    texts = {
        "aa": [tree(left, n) for n in range(PAIRS)],
        "bb": [tree(right, n) for n in (PAIRS - 1, *reversed(range(PAIRS)))],
        "bb-x": [tree(right, n, f"/alt{alt}") for alt in (1, 2) for n in range(PAIRS)],
    }
    folder = tmp_path_factory.mktemp("corpus")
    return [f"{lang}={write(folder / lang, ''.join(own))}" for lang, own in texts.items()]


def written(specs, folder):
    folder.mkdir()
    said = []
    corpus = write_corpus(specs, Scratch(folder), pivot="aa", skip_invalid=True, warn=said.append)
    files = corpus.files
    assert set(folder.iterdir()) == {each.path for own in files.values() for each in own}
    return {table: [each.scan().collect() for each in own] for table, own in files.items()}, said


@pytest.fixture(scope="module")
def whole(specs, tmp_path_factory):
    return written(specs, tmp_path_factory.mktemp("whole") / "[a]=b")


def test_each_language_and_pair_has_one_file_of_a_table(whole):
    tables, said = whole
    assert {table: [rows.height // PAIRS for rows in own] for table, own in tables.items()} == {
        "corpora": [0],
        "sentences": [1, 1, 2],
        "occurrences": [2, 2, 4],
        "dependents": [4, 4, 8],
        "verb_links": [2, 4],
        "dependent_links": [4, 8],
    }
    assert tables["sentences"][1]["sent_id"].to_list() == [f"s{n}" for n in range(PAIRS)][::-1]
    assert "Skipped 1 invalid sentence." in said
    for table, own in tables.items():
        for part in own:
            assert part.schema == schema_of(table)
            assert_frame_equal(part, in_order(table, part))


def test_many_pieces_give_the_same_files(specs, whole, tmp_path, monkeypatch):
    monkeypatch.setattr(treebanks, "Reader", partial(treebanks.Reader, chunk_bytes=2000))
    monkeypatch.setattr("lexicon.reading.assembly._SHARDS_AT_ONCE", 3)
    # A run of odd length parts the two translations of a sentence.
    monkeypatch.setattr("lexicon.linking.corpus._PAIRS_AT_ONCE", 25)
    monkeypatch.setattr("lexicon.linking.pairing.resemblance._PASSAGES_AT_ONCE", 7)
    tables, said = written(specs, tmp_path / "pieces")
    assert said == whole[1]
    for table, expected in whole[0].items():
        for found, part in zip(tables[table], expected, strict=True):
            assert_frame_equal(found, part, check_exact=True)


def test_a_corpus_in_memory_has_the_rows_of_the_files(specs, whole):
    tables = read_corpus(specs, pivot="aa", skip_invalid=True)
    for table, expected in whole[0].items():
        assert_frame_equal(tables[table], pl.concat(expected))


def test_a_language_without_verbs_has_empty_files(tmp_path):
    nouns = rows("# sent_id = a\n1 thing thing NOUN _ _ 0 root _ _")
    specs = [f"aa={write(tmp_path / 'aa', sentences('a'))}", f"bb={write(tmp_path / 'bb', nouns)}"]
    tables, _ = written(specs, tmp_path / "out")
    assert [part.height for part in tables["occurrences"]] == [1, 0]
    assert [part.schema for part in tables["verb_links"]] == [schema_of("verb_links")]


def test_a_refusal_leaves_no_files(specs, tmp_path):
    with pytest.raises(LexiconError, match="The pivot 'zz'"):
        write_corpus(specs, Scratch(tmp_path), pivot="zz", skip_invalid=True)
    assert not list(tmp_path.iterdir())

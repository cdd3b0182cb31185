"""The reader against the UD validator's cases, and against two other readers."""

import unicodedata

import conllu
import pytest
import udapi

from lexicon.linking.external import aligned_words
from lexicon.linking.pairing.methods import pair_sentences
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.treebanks import read_treebanks
from loaders.conllu import read_sentences
from loaders.errors import InputError


@pytest.fixture(scope="module")
def treebanks(data, tmp_path_factory):
    """Every tenth sentence of each, since the other readers are slow."""
    folder = tmp_path_factory.mktemp("samples")
    for path in (data / "ud").glob("*.conllu"):
        blocks = path.read_bytes().strip().split(b"\n\n")
        (folder / path.name).write_bytes(b"\n\n".join(blocks[::10]) + b"\n\n")
    files = sorted(folder.iterdir())
    assert files
    return files


def composed(path):
    return unicodedata.normalize("NFC", path.read_text(encoding="utf-8"))


def ours(path):
    return [
        (
            sentence.sent_id,
            [
                (w.id, w.form, w.lemma, w.upos, w.feats, w.head, w.deprel, len(w.children))
                for w in sentence.words
            ],
        )
        for sentence in read_sentences(path)
    ]


def of_conllu(sentence):
    words = [token for token in sentence if isinstance(token["id"], int)]
    heads = [word["head"] for word in words]
    return (
        sentence.metadata["sent_id"],
        [
            (
                *(w["id"], w["form"], w["lemma"], w["upos"], w["feats"] or {}),
                *(w["head"], w["deprel"], heads.count(w["id"])),
            )
            for w in words
        ],
    )


def of_udapi(tree):
    return (
        tree.address(),
        [
            (n.ord, n.form, n.lemma, n.upos, dict(n.feats), n.parent.ord, n.deprel, len(n.children))
            for n in tree.descendants
        ],
    )


def test_the_reader_agrees_with_conllu_and_udapi(treebanks):
    for path in treebanks:
        found, text, document = ours(path), composed(path), udapi.Document()
        assert found == list(map(of_conllu, conllu.parse(text))), path
        document.from_conllu_string(text)
        assert found == list(map(of_udapi, document.trees)), path
        texts = [tree.get_sentence() for tree in document.trees]
        assert [sentence.text for sentence in read_sentences(path)] == texts, path


def test_valid_cases_load(data):
    cases = sorted((data / "conllu-cases").glob("valid*/*.conllu"))
    assert cases
    for path in cases:
        expected = conllu.parse(composed(path))
        assert len(list(read_sentences(path))) == len(expected), path
        if expected:
            assert read_treebanks([f"xx={path}"], "c", Settings(), warn=print), path


def test_invalid_cases_load_or_get_a_located_error(data):
    refused = 0
    for path in sorted((data / "conllu-cases").glob("invalid*/*.conllu")):
        try:
            read_treebanks([f"xx={path}"], "c", Settings(), warn=print)
        except InputError as error:
            assert error.path == str(path)
            assert 1 <= error.line <= path.read_bytes().count(b"\n") + 1, error
            refused += 1
    assert refused


def test_udapi_bundles_pair_and_their_faulty_alignment_is_refused(data):
    bundles, links = (data / "ud" / f"acquis_cs_en.{ending}" for ending in ("conllu", "align"))
    cs, en = read_treebanks([str(bundles)], "c", Settings(), warn=print).values()
    pairs = pair_sentences(cs, en).pairs
    assert pairs.height == 100
    # The published file aligns the Czech side with itself.
    with pytest.raises(InputError, match=":7: link 16-16 is out of range"):
        aligned_words(links, cs, en, pairs)


@pytest.mark.parametrize(
    ("pattern", "summary"),
    [
        ("[ef][nr]_partut*", "en-fr: 803 sentence pairs, by sent_id, without the treebanks' names"),
        ("*_proiel*", "in 367 groups, by verse"),
    ],
)
def test_public_parallel_treebanks_pair_with_no_options(data, pattern, summary):
    treebanks = read_treebanks([str(data / "parallel" / pattern)], "c", Settings(), warn=print)
    assert pair_sentences(*treebanks.values()).summary().endswith(summary)

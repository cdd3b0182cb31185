import pytest

from lexicon.errors import LexiconError
from lexicon.linking.external import aligned_words
from lexicon.linking.pairing.methods import pair_sentences
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.treebanks import read_treebanks
from loaders.errors import InputError
from tests.reading.samples import read, sentence, sentences, write

BROKEN = "1\tbroken\n\n"


def positions(treebank, ids):
    place = dict(treebank.sentences.select("id", "position").rows())
    return [place[key] for key in ids]


def paired(treebanks, by="auto"):
    """Pairs of positions in the Czech and the English files."""
    cs, en = treebanks["cs"], treebanks["en"]
    pairing = pair_sentences(cs, en, by)
    for warning in pairing.warnings():
        print(warning)
    pairs = pairing.pairs
    return list(zip(positions(cs, pairs["source"]), positions(en, pairs["target"]), strict=True))


def parallel(prefix, *ids):
    return "".join(sentence(f"{prefix}{n}", f"c/{name}") for n, name in enumerate(ids))


def document(name, *ids):
    return f"# newdoc{f' id = {name}' * bool(name)}\n" + sentences(*ids)


def verses(sent_id, *refs, name="Ref"):
    """A sentence with a word in each of the verses."""
    lines = sentence(sent_id, length=len(refs)).rstrip().split("\n")
    words = (f"{row[:-1]}Gloss=x|{name}={ref}" for row, ref in zip(lines[1:], refs, strict=True))
    return "\n".join([lines[0], *words]) + "\n\n"


CASES = {
    "the treebanks' names": (
        sentences("cs_x-ud-1", "cs_x-ud-3"),
        sentences("en_x-ud-3", "en_x-ud-2", "en_x-ud-1"),
        [(0, 2), (1, 0)],
    ),
    "a name at the end, on one side": (
        sentences("s01-cs", "s02-cs"),
        sentences("s2", "s1"),
        [(0, 1), (1, 0)],
    ),
    "both languages in the names": (
        sentences("cs-en.cs-1", "cs-en.cs-3"),
        sentences("cs-en.en-3", "cs-en.en-1"),
        [(0, 1), (1, 0)],
    ),
    "from 0 on one side": (sentences(0, 1, 2), sentences(1, 2, 3), [(0, 0), (1, 1), (2, 2)]),
    "from 0, with gaps": (sentences(0, 4, 7), sentences(1, 5, 9), [(0, 0), (1, 1)]),
    "0 is merely missing": (sentences(0, 1, 2), sentences(1, 2), [(1, 0), (2, 1)]),
    "counters that end early": (sentences(1, 2, 3), sentences(1, 2), [(0, 0), (1, 1)]),
    "documents in another order": (
        document("a", 1, 2) + document("b", 1),
        document("b", 1) + document("a", 1, 2),
        [(0, 1), (1, 2), (2, 0)],
    ),
    "documents without names": (
        document("", 1, 2) + document("", 1),
        document("", 1) + document("", 1),
        [(0, 0), (2, 1)],
    ),
    "documents with translated names": (
        document("psi", 1, 2) + document("kočky", 1),
        document("dogs", 1) + document("cats", 1),
        [(0, 0), (2, 1)],
    ),
    "a broken sentence opens a document": (
        document("a", 1) + "# newdoc id = b\n" + BROKEN + sentences(2),
        document("a", 1, 2) + document("b", 1, 2),
        [(0, 0), (2, 3)],
    ),
    "verses that overlap sentences": (
        verses(71, "A_1", "A_2") + verses(72, "A_2") + verses(73, "A_3"),
        verses(5, "A_1", name="ref") + verses(6, "A_2", name="ref") + verses(9, "A_3", name="ref"),
        [(0, 0), (0, 1), (1, 1), (2, 2)],
    ),
    "verses over counters": (
        verses(1, "A_1") + verses(2, "A_2"),
        verses(1, "A_1") + verses(2, "A_1") + verses(3, "A_2"),
        [(0, 0), (0, 1), (1, 2)],
    ),
    "ids that verses bear out": (*[verses("a", "A_1") + verses("b", "A_1")] * 2, [(0, 0), (1, 1)]),
    "sections of other works": (
        verses(1, "1.20") + verses(2, "A_1"),
        verses(8, "1.20") + verses(9, "A_1"),
        [(1, 1)],
    ),
    "another order": (sentences("a", "b"), sentences("b", "a"), [(0, 1), (1, 0)]),
    "missing sentences": (sentences("a", "b", "c"), sentences("c", "x"), [(2, 0)]),
    "no ids": (sentences(None, None), sentences(None, None), [(0, 0), (1, 1)]),
    "ids on one side": (sentences("2", "1"), sentences(None, None), [(0, 0), (1, 1)]),
    "a gap in the ids": (sentences("a", None), sentences("a", "b"), [(0, 0), (1, 1)]),
    "a gap, and another order": (sentences("a", "b", None), sentences("b", "c", "d"), [(1, 0)]),
    "a broken sentence": (BROKEN + sentence(), sentences(None, None), [(1, 1)]),
    "parallel_id": (parallel("cs", 1, 2), parallel("en", 2, 1), [(0, 1), (1, 0)]),
    "parallel_id over sent_id": (parallel("s", 1, 2), parallel("s", 2, 3), [(1, 0)]),
    "parallel_id on one side": (parallel("s", 1, 2), sentences("s1", "s0"), [(0, 1), (1, 0)]),
    "parallel_id on some": (
        parallel("cs", 1) + sentence("x"),
        sentence("x") + parallel("en", 1),
        [(0, 1), (1, 0)],
    ),
    "alternatives": (parallel("cs", 1), parallel("en", "1/alt1", "1/alt2"), [(0, 0), (0, 1)]),
    "parts": (parallel("cs", "1/part1", "1/part2"), parallel("en", 1), [(0, 0), (1, 0)]),
    "parts of alternatives": (parallel("cs", 1), parallel("en", "1/alt1part1"), [(0, 0)]),
    "parts on both sides": (
        parallel("cs", "1/part1", "1/part2"),
        parallel("en", "1/part1", "1/part2"),
        [(0, 0), (1, 1)],
    ),
    "one parallel_id for all": (parallel("s", 1, 1), parallel("s", 1, 1), [(0, 0), (1, 1)]),
}


@pytest.mark.parametrize("name", CASES)
def test_pairs(tmp_path, name):
    cs, en, expected = CASES[name]
    assert paired(read(tmp_path, cs=cs, en=en, on_invalid=print)) == expected


def test_ids_that_restart_in_each_file_pair_within_their_split(tmp_path):
    for name in ("cs-train", "cs-test", "en-dev", "en-test"):
        write(tmp_path / f"{name}.conllu", sentences("1", "2"))
    assert paired(read_treebanks([str(tmp_path)], "c", Settings(), warn=print)) == [(2, 2), (3, 3)]


def test_files_of_one_name_correspond_though_one_is_missing(tmp_path):
    for name in ("cs_monday", "cs_tuesday", "en_tuesday"):
        write(tmp_path / f"{name}.conllu", sentences("a", "b"))
    assert paired(read_treebanks([str(tmp_path)], "c", Settings(), warn=print)) == [(2, 0), (3, 1)]


@pytest.mark.parametrize(
    ("name", "summary"),
    [
        ("another order", "2 sentence pairs, by sent_id"),
        ("no ids", "2 sentence pairs, by position"),
        ("the treebanks' names", "2 sentence pairs, by sent_id, without the treebanks' names"),
        ("from 0 on one side", "3 sentence pairs, by sent_id, which counts from 0 in cs"),
        ("documents in another order", "3 sentence pairs, by document and sent_id"),
        ("parts", "2 sentence pairs in 1 group, by parallel_id"),
        ("alternatives", "2 sentence pairs, by parallel_id"),
        ("parallel_id on some", "2 sentence pairs, by parallel_id, or else sent_id"),
        ("verses that overlap sentences", "4 sentence pairs in 2 groups, by verse"),
    ],
)
def test_the_way_of_pairing_is_told(tmp_path, name, summary):
    cs, en, _ = CASES[name]
    assert pair_sentences(*read(tmp_path, cs=cs, en=en).values()).summary() == f"cs-en: {summary}"


def test_a_chapter_that_sentences_chain_together_is_cut_into_groups(tmp_path):
    cs = "".join(verses(f"c{n}x", f"A_{n}", f"A_{n + 1}") for n in range(30))
    en = "".join(verses(f"{n}e", f"A_{n}") for n in range(31))
    pairs = pair_sentences(*read(tmp_path, cs=cs, en=en).values()).pairs
    assert pairs["group"].n_unique() == 4
    assert pairs["source"].n_unique() == pairs.select("source", "group").n_unique() == 30


@pytest.mark.slow
def test_the_user_may_choose_the_way(valency, tmp_path):
    cs, en, _ = CASES["parallel_id"]
    treebanks = read(tmp_path, cs=cs, en=en)
    assert paired(treebanks, "position") == paired(treebanks, "sent_id") == [(0, 0), (1, 1)]
    with pytest.raises(LexiconError, match="no sentences that pair by verse"):
        paired(treebanks, "verse")
    built = valency("build", ".", "--pair-by", "sent-id", cwd=tmp_path)
    assert "cs-en: 2 sentence pairs, by sent_id" in built.stderr
    refused = valency("check", ".", "--pair-by", "luck", cwd=tmp_path, fails=True)
    assert "one of auto, parallel_id, sent_id, verse, position, alignment" in refused.stderr


def test_sentences_without_a_counterpart_are_counted(tmp_path, capsys):
    paired(read(tmp_path, cs=sentences("a", "b", "c"), en=sentences("a")))
    assert capsys.readouterr().out == (
        "cs: 2 of 3 sentences have no counterpart in en (the first is 'b').\n"
    )


@pytest.mark.parametrize(("ids", "warned"), [((1, 2), True), ((1, 3), False), ((1, 2, 3), False)])
def test_counters_too_few_to_check_are_pointed_out(tmp_path, capsys, ids, warned):
    paired(read(tmp_path, cs=sentences(1, 2, 3), en=sentences(*ids)))
    assert ("may be out of step" in capsys.readouterr().out) == warned


@pytest.mark.parametrize(
    ("en", "words"),
    [(sentences("x", "y"), "share no sentence ids"), (sentence(), "have 2 and 1")],
)
def test_files_that_cannot_be_paired(tmp_path, en, words):
    with pytest.raises(LexiconError, match=rf"cs\.conllu.*en\.conllu.*{words}"):
        paired(read(tmp_path, cs=sentences("a", "b"), en=en))


@pytest.mark.parametrize(("period", "warned"), [(5, False), (7, True)])
def test_unrelated_files_with_the_same_ids_are_noticed(tmp_path, capsys, period, warned):
    cs, en = ("".join(sentence(n, length=2 + n % p) for n in range(105)) for p in (5, period))
    paired(read(tmp_path, cs=cs, en=en))
    assert ("do not look parallel" in capsys.readouterr().out) == warned


def align(folder, links, cs=sentences("a", "b", "c"), en=sentences("a", "b", "c")):  # noqa: B008
    """The links of a Pharaoh file: the Czech sentence's position, and two CoNLL-U ids."""
    cs, en = read(folder, cs=cs, en=en, on_invalid=print).values()
    found = aligned_words(write(folder / "links", links), cs, en, pair_sentences(cs, en).pairs)
    words = found["source_word"], found["target_word"]
    return list(zip(positions(cs, found["source"]), *words, strict=True))


@pytest.mark.parametrize(
    "links",
    [
        "0-0 1-0\n\n0-1\n",
        "1>0 0=0\n\n0<1",
        "0-0\t1-0 1-0 \r\n \r\n0-1\r\n\r\n",
        "0-0 1-0\n\n0-1\n".encode("utf-16"),
    ],
)
def test_alignments(tmp_path, links):
    assert align(tmp_path, links) == [(0, 1, 1), (0, 2, 1), (2, 1, 2)]


def test_alignments_without_any_link(tmp_path):
    assert align(tmp_path, "\n\n\n") == []


@pytest.mark.parametrize("links", ["0-0\n0-1\n", "0-0\n7-7\n0-1\n"])
def test_a_skipped_sentence_does_not_shift_the_alignment(tmp_path, links):
    cs = sentence("a") + BROKEN + sentence("c")
    assert align(tmp_path, links, cs=cs) == [(0, 1, 1), (2, 1, 2)]


@pytest.mark.parametrize(
    ("links", "message"),
    [
        ("0-0\n0-5\n0-0\n", ":2: link 0-5 is out of range for sentences of 2 and 2 words"),
        ("1-1\n2-2\n1-2\n", ":2: .* count from 1"),
        ("0-0\n0-0\n", ":3: the file has 2 lines for 3 sentence pairs"),
        ("0-0\n" * 4, ":4: the file has 4 lines for 3"),
        ("0-0\n0:0\n0-0\n", ":2: '0:0' is not a link"),
    ],
)
def test_faulty_alignments(tmp_path, links, message):
    with pytest.raises(InputError, match=f"links{message}"):
        align(tmp_path, links)


def test_indices_from_one_are_noticed_even_within_range(tmp_path):
    both = sentences(*range(20))
    with pytest.raises(InputError, match="no link has a 0"):
        align(tmp_path, "1-1\n" * 20, both, both)

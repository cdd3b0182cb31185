import json
import tomllib

import pytest

from lexicon.apps.demo import TREEBANKS, VALLEX
from lexicon.apps.evaluation.czengvallex import against_czengvallex
from lexicon.apps.evaluation.links import against_gold, linked_lexicon, read_gold
from lexicon.apps.evaluation.tuning import tune
from lexicon.errors import LexiconError
from lexicon.linking.external import token_lines
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.vallexes import load_vallex
from lexicon.storage.tables.values import Tables
from loaders.errors import InputError
from tests.linking.bitexts import bitext_of, invented, write

ENGLISH = "Eva PROPN 2 nsubj; reads VERB 0 root; Kafka PROPN 2 obj"
CZECH = "Kafku=kafka PROPN 3 obj Acc; teď ADV 3 advmod; čte VERB 0 root; Eva PROPN 3 nsubj Nom"


def gold_file(folder, *rows):
    path = folder / "gold.tsv"
    lines = ["sent_id source_word target_word", *rows]
    path.write_text("\n".join(lines).replace(" ", "\t"), encoding="utf-8")
    return path


def scores(bitext, gold, source):
    lexicon = linked_lexicon(bitext, Settings(), Tables.empty())
    found = against_gold(lexicon, read_gold(gold, bitext, source, pytest.fail))
    return {kind: (round(m.precision), round(m.recall)) for kind, m in found.items()}


@pytest.fixture
def specs(tmp_path):
    return write(tmp_path, en=[ENGLISH] * 3, cs=[CZECH] * 3)


@pytest.fixture(scope="module")
def shuffled(tmp_path_factory):
    """Treebanks whose clauses change places, and their true links."""
    folder, (left, right, truth) = tmp_path_factory.mktemp("shuffled"), invented(200)
    rows = [
        f"s{n} {i} {j}"
        for n, trees in enumerate(zip(left, right, strict=True), 1)
        for i, source in enumerate(trees[0].split(";"), 1)
        for j, target in enumerate(trees[1].split(";"), 1)
        if (source.split()[0], target.split()[0]) in truth
    ]
    return write(folder, aa=left, bb=right), gold_file(folder, *rows)


def test_judges_only_the_words_that_the_gold_mentions(specs, tmp_path):
    gold = gold_file(tmp_path, "s1 1 4", "s1 2 3", "s1 3 1", "s2 1 1", "s2 2 3", "s3 2 0")
    assert scores(bitext_of(specs), gold, "en") == {"verbs": (67, 100), "arguments": (67, 67)}


@pytest.mark.parametrize(
    ("row", "error", "message"),
    [
        ("s1 4 1", InputError, r"gold.tsv:2.*out of range.*--from"),
        ("s1 two 3", InputError, r"gold.tsv:2.*not a CoNLL-U id"),
        ("other 2 3", LexiconError, "no row for a paired sentence"),
        ("s1 1 4", LexiconError, "links no two verbs"),
    ],
)
def test_refuses_a_gold_that_does_not_fit(specs, tmp_path, row, error, message):
    with pytest.raises(error, match=message):
        read_gold(gold_file(tmp_path, row), bitext_of(specs), "en", pytest.fail)


@pytest.mark.slow
def test_scores_against_czengvallex(tmp_path):
    vallex = load_vallex(VALLEX, "cs", pytest.fail)
    entry = dict(vallex.vallex_frames["headword", "entry"].rows())
    pairs = tmp_path / "pairs.csv"
    pairs.write_text(
        "cs_frame_id,en_frame_id,en_lemma,slots_cs_to_en\n"
        f"{entry['koupit']},e1,buy,ACT->PAT PAT->ACT\n{entry['pomáhat']},e2,write,ACT->ACT\n"
        "other,e3,help,ACT->ACT\n",
        encoding="utf-8",
    )
    bitext = bitext_of([f"{lang}={TREEBANKS[lang]}" for lang in ("cs", "en")])
    with pytest.raises(LexiconError, match="--vallex twice"):
        against_czengvallex(linked_lexicon(bitext, Settings(), vallex), bitext)
    lexicon = linked_lexicon(bitext, Settings(), vallex + load_vallex(pairs, None, pytest.fail))
    found = against_czengvallex(lexicon, bitext)
    # It lists two uses of `koupit` with their arguments crossed, and denies two of `pomáhat`.
    assert (found["verbs"].precision, found["verbs"].recall) == (50, 100)
    assert found["arguments"].f1 == 0


@pytest.mark.slow
def test_tuning_finds_the_better_scorer_on_held_out_sentences(shuffled):
    specs, path = shuffled
    bitext = bitext_of(specs, scorers={"order": 1})
    lexicon = linked_lexicon(bitext, Settings(), Tables.empty())
    tuned = tune(bitext, lexicon, read_gold(path, bitext, "aa", pytest.fail), ["model"], 2)
    assert tuned.settings.scorers["model"] > tuned.settings.scorers.get("order", 0)
    assert all(before["verbs"].f1 < 70 < 90 < after["verbs"].f1 for before, after in tuned.folds)


@pytest.mark.slow
def test_tune_writes_a_config_that_evaluate_takes(valency, shuffled, tmp_path):
    specs, gold = shuffled
    config, start = tmp_path / "tuned.toml", ("--set", "linking.scorers={order=1}")
    done = valency("tune", *specs, "--gold", gold, *start, "--scorer", "model", "-o", config)
    assert "mean" in done.stderr
    assert list(tomllib.loads(config.read_text())) == ["linking"]
    evaluate = ("evaluate", "links", *specs, "--gold", gold)
    verbs, _ = json.loads(valency(*evaluate, "--config", config, "--format", "json").stdout)
    assert verbs["f1"] > 90
    assert "is an input" in valency(*evaluate, "-o", gold, fails=True).stderr


def test_tokens_keep_their_indices(tmp_path):
    specs = write(tmp_path, en=["10_000 NUM 2 nsubj; left=leave VERB 0 root"], cs=["||| X 0 root"])
    path = tmp_path / "en.conllu"
    path.write_text(path.read_text().replace("10_000", "10 000"))
    bitext = bitext_of(specs)
    source, target = bitext.source, bitext.target
    assert list(token_lines(source, target, bitext.pairs)) == ["¦¦¦ ||| 10_000 left\n"]
    assert list(token_lines(target, source, bitext.turned().pairs, lemmas=True)) == [
        "10_000 leave ||| ¦¦¦\n"
    ]


@pytest.mark.slow
def test_an_alignment_of_the_exported_tokens_becomes_the_links(valency, specs, tmp_path):
    assert (
        valency("export", "tokens", *specs).stdout == "Eva reads Kafka ||| Kafku teď čte Eva\n" * 3
    )
    (tmp_path / "links").write_text("\n0-0 1-2\n\n")
    db, only = ("--db", tmp_path / "lexicon"), ("--set", "linking.scorers={alignment=1}")
    valency("build", *specs, "--alignment", f"en-cs={tmp_path / 'links'}", *only, *db)
    rows = valency("export", "links", "--from", "en", "--to", "cs", *db).stdout.splitlines()[1:]
    assert [row.split("\t")[:4] for row in rows] == [
        ["s2", "verb", "2", "3"],
        ["s2", "argument", "1", "1"],
    ]


@pytest.mark.parametrize(("lang", "verbs", "arguments"), [("fr", 94, 95), ("zh", 86, 88)])
def test_accuracy_on_real_treebanks(data, lang, verbs, arguments):
    bitext = bitext_of([str(data / "ud" / f"{each}_pud-ud-test.conllu") for each in ("en", lang)])
    gold = read_gold(data / "gold" / f"links.en-{lang}.tsv", bitext, "en", pytest.fail)
    found = against_gold(linked_lexicon(bitext, Settings(), Tables.empty()), gold)
    assert found["verbs"].f1 > verbs
    assert found["arguments"].f1 > arguments

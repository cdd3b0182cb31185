from lexicon.pipeline.check import MAX_LISTED, check_files
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.treebanks import Reader
from tests.reading.samples import CLEAN, SLEEPS, WAITS, sentences, write


def findings(folder, pivot=None, **texts):
    files = [str(write(folder / f"{name}.conllu", text)) for name, text in texts.items()]
    return list(check_files(files, Reader("check", Settings()), pivot).findings())


def test_clean_files_are_counted_and_nothing_is_built(valency, tmp_path):
    write(tmp_path / "en.conllu", SLEEPS)
    lines = valency("check", "cs=-", "en.conllu", cwd=tmp_path, stdin=CLEAN).stdout.splitlines()
    assert lines[2].split() == ["cs", "2", "0", "7", "2", "standard", "input"]
    assert lines[4:] == [
        "cs-en: 1 sentence pair, by sent_id",
        "Warning: cs: 1 of 2 sentences have no counterpart in en (the first is 'a').",
        "No problems.",
    ]
    assert [path.name for path in tmp_path.iterdir()] == ["en.conllu"]


def test_every_problem_is_listed_as_text(valency, tmp_path):
    write(tmp_path / "cs.conllu", "\x1b[2J\n\n" + WAITS + WAITS)
    done = valency("check", "cs.conllu", cwd=tmp_path, fails=True)
    assert "Problem: cs.conllu:1: '\\x1b[2J' is neither" in done.stdout
    assert "Problem: cs.conllu:11: sent_id 'a' was already used on line 3" in done.stdout
    assert "2 problems would stop a build" in done.stderr


def test_the_list_of_problems_is_bounded(tmp_path):
    found = findings(tmp_path, cs=WAITS + "1\tbroken\n\n" * (MAX_LISTED + 3))
    assert found[MAX_LISTED:] == ["... and 3 more problems."]


def test_pairing_is_tried_for_each_pair_or_with_the_pivot(tmp_path):
    texts = {"cs": CLEAN, "de": sentences("x"), "en": CLEAN + sentences("x")}
    assert "share no sentence ids" in findings(tmp_path, **texts)[-1]
    with_pivot = findings(tmp_path, "en", **texts)
    assert with_pivot[:2] == [
        "cs-en: 2 sentence pairs, by sent_id",
        "de-en: 1 sentence pair, by sent_id",
    ]
    assert with_pivot[-1] == "No problems."


def test_a_file_of_no_known_language_is_still_checked(tmp_path):
    warning, problem = findings(tmp_path, corpus=WAITS + "1\tbroken\n")
    assert "does not tell the language" in warning
    assert "corpus.conllu:9: " in problem


def test_a_file_that_cannot_be_read_does_not_hide_the_others(tmp_path):
    found = findings(tmp_path, cs=b"PK\x03\x04", de="", en=WAITS + "1\tbroken\n", sk=WAITS)
    assert found[0] == "en-sk: 1 sentence pair, by sent_id"
    for words in ("zip archive", "holds no sentences", "en.conllu:9: "):
        assert sum(words in line for line in found) == 1
    assert "zip archive" in findings(tmp_path, "cs", cs=b"PK\x03\x04", en=WAITS)[0]


def test_sentences_that_a_build_may_skip_are_no_problem(valency, tmp_path):
    write(tmp_path / "cs.conllu", WAITS + "1\tbroken\n")
    said = valency("check", "cs.conllu", "--skip-invalid", cwd=tmp_path).stdout
    assert "Warning: Skipped cs.conllu:9: " in said
    assert said.endswith("No problems.\n")


def test_a_copy_of_a_treebank_is_a_problem(tmp_path):
    found = findings(tmp_path, cs_a=CLEAN, cs_b=SLEEPS + WAITS)
    assert found[-1].startswith(f"Problem: {tmp_path}/cs_b.conllu: its sentences are those of cs=")

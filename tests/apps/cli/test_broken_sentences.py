"""Every command that reads treebanks treats a broken sentence alike."""

import shutil

import pytest

from tests.conftest import ROOT
from tests.reading.samples import write

pytestmark = pytest.mark.slow

DEMO = ROOT / "lexicon/apps/demo"
BOTH = "cs.conllu sk.conllu"
COMMANDS = {
    "build": f"{BOTH} --db new",
    "check": BOTH,
    "select": "cs.conllu",
    "annotate": "cs.conllu --vallex cs=vallex.tsv",
    "tune": f"{BOTH} --gold links.tsv --folds 2 --scorer order",
    "export tokens": BOTH,
    "families transfer": f"{BOTH} --db demo",
    "evaluate links": f"{BOTH} --gold links.tsv",
    "evaluate frames": "frames.tsv cs.conllu",
    "evaluate obliques": "cs.conllu",
    "evaluate lexicon": "cs.conllu --vallex cs=vallex.tsv --errors 0.1",
    "evaluate families": f"{BOTH} --network cs.tsv --gold sk.tsv",
}


@pytest.fixture
def folder(tmp_path):
    """A Czech treebank that is broken on its second line, and all else that the commands need."""
    czech = (DEMO / "cs_sample.conllu").read_text("utf-8")
    ids = [line.split()[-1] for line in czech.splitlines() if line.startswith("# sent_id")]
    files = {
        "cs.conllu": f"# sent_id = broken\n1\tbroken\n\n{czech}",
        "sk.conllu": (DEMO / "sk_sample.conllu").read_bytes(),
        "vallex.tsv": (DEMO / "sample-vallex.tsv").read_bytes(),
        "links.tsv": "sent_id\tsource_word\ttarget_word\n"
        + "".join(f"{each}\t2\t2\n" for each in ids[:4]),
        "frames.tsv": "sent_id\tverb_word\tverb\targument_word\tdeprel\tform\n"
        f"{ids[0]}\t2\tčekat\t1\tnsubj\tNom\n",
        "cs.tsv": "čekat\tčekání\tV\tN\tní\tsuffix\n",
        "sk.tsv": "čakať\tčakanie\tV\tN\tnie\tsuffix\n",
    }
    for name, content in files.items():
        write(tmp_path / name, content)
    return tmp_path


@pytest.mark.parametrize("name", COMMANDS)
def test_a_broken_sentence_is_named_and_can_be_skipped(valency, folder, request, name):
    if name == "families transfer":
        shutil.copytree(request.getfixturevalue("demo_db"), folder / "demo")
        valency("families", "add", "cs=cs.tsv", "--db", "demo", cwd=folder)
    command = f"{name} {COMMANDS[name]}".split()
    refused = valency(*command, cwd=folder, fails=True)
    assert " cs.conllu:2: the row has 2 columns" in refused.stdout + refused.stderr
    # The sample has no two words of one family, and so nothing to transfer.
    done = valency(*command, "--skip-invalid", cwd=folder, fails=name == "families transfer")
    assert " cs.conllu:2: " in done.stdout + done.stderr
    assert "give --skip-invalid" not in done.stderr

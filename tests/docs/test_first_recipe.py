"""The README's first recipe, run as it is typed, with a local mirror in the place of GitHub."""

import re
import shlex

import pytest

from tests.conftest import ROOT
from tests.reading.samples import README, archive

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("treebanks", ["demo", pytest.param("public", marks=pytest.mark.data)])
def test_the_first_recipe_of_the_readme_works_as_typed(
    valency, mirror, tmp_path, request, treebanks
):
    folder = request.getfixturevalue("data") / "ud" if treebanks == "public" else None
    for lang, name in {"cs": "Czech", "en": "English", "de": "German"}.items():
        file = f"{lang}_pud-ud-test.conllu"
        path = folder / file if folder else ROOT / f"lexicon/apps/demo/{lang}_sample.conllu"
        files = {file: path.read_text("utf-8"), "README.md": README}
        mirror.files[f"/UD_{name}-PUD/archive/master.tar.gz"] = archive(files)
    readme = (ROOT / "README.md").read_text("utf-8")
    recipe = re.search(r"^valency fetch .*?(?=^```)", readme, re.MULTILINE | re.DOTALL)[0]
    printed = {}
    for line in recipe.splitlines():
        _, command, *words = shlex.split(line, comments=True)
        words = [each for word in words for each in expanded(word, tmp_path)]
        # The server would run for ever; tests/apps/web has it.
        done = valency(command, *words, *["--help"] * (command == "serve"), cwd=tmp_path)
        printed[command] = done.stdout + done.stderr
        assert "No rows" not in printed[command]
        if "-o" in words:
            assert "sagen" in (tmp_path / words[words.index("-o") + 1]).read_text("utf-8")
    assert "sagen" in printed["lookup"]
    assert "inferred" in printed["query"]


def expanded(word, folder):
    """As a shell would."""
    return sorted(folder.glob(word)) if "*" in word else [word]

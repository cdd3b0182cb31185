"""The manual's examples run, and its links lead somewhere.

Each page gets a folder of its own that holds the demo's lexicon. In a `console` block, every
`$ valency` command must succeed and print the lines shown; `...` stands for anything. A page's
`python` blocks are one program, and a comment `# → text` shows what a `print` prints. A `tsv` block
is saved as a file with the page's name.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, kind):
    return re.findall(rf"^```{kind}\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


def pages(kind):
    return [pytest.param(page, id=page.name) for page in PAGES if blocks(page, kind)]


@pytest.fixture
def folder(demo_db, tmp_path, monkeypatch):
    shutil.copytree(demo_db, tmp_path / "demo.valency")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def assert_shows(shown, printed):
    printed = " ".join(printed.split())
    for line in shown:
        for part in line.split("..."):
            assert " ".join(part.split()) in printed


@pytest.mark.slow
@pytest.mark.parametrize("page", pages("console"))
def test_commands(page, folder, valency):
    for block in blocks(page, "tsv"):
        (folder / f"{page.stem}.tsv").write_text(block, "utf-8")
    for block in blocks(page, "console"):
        for example in re.split(r"^\$ ", block.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
            command, *shown = example.splitlines()
            program, *arguments = shlex.split(command, comments=True)
            assert program == "valency", "other programs belong in a block marked sh"
            fails = any(line.startswith("Error:") for line in shown)
            done = valency(*arguments, cwd=folder, env={"VALENCY_DB": "demo.valency"}, fails=fails)
            assert_shows(shown, done.stdout + done.stderr)


@pytest.mark.slow
@pytest.mark.parametrize("page", pages("python"))
def test_programs(page, folder, capsys):
    program = "\n".join(blocks(page, "python"))
    exec(compile(program, page.name, "exec"), {})
    assert_shows(re.findall(r"# → (.*)", program), capsys.readouterr().out)


@pytest.mark.slow
@pytest.mark.parametrize("page", pages("cypher"))
def test_statements(page, demo_db, valency):
    for statement in blocks(page, "cypher"):
        assert valency("query", "--cypher", statement, "--db", demo_db).stdout, statement


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", page.read_text("utf-8")):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link
    assert page == PAGES[0] or f"(docs/{page.name})" in PAGES[0].read_text("utf-8")

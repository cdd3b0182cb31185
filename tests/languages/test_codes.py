"""One resolver serves every way of naming a language."""

import subprocess
import sys

import pytest

from lexicon.errors import LexiconError
from lexicon.languages.catalogue import adverbial_languages, described_languages, language_of
from lexicon.languages.codes import held_code, is_known, language_code, language_name, suggestion


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (" CS ", "cs"),
        ("ces", "cs"),
        ("cze", "cs"),
        ("Czech", "cs"),
        ("Greek", "el"),
        ("Ancient_Greek", "grc"),
        ("tgl", "tl"),
        ("pt-BR", "pt-br"),
        ("deu-ch", "de-ch"),
        ("cz", "cz"),
    ],
)
def test_code(text, code):
    assert language_code(text) == code


def test_names():
    names = map(language_name, ("cs", "grc", "de-ch", "xx"))
    assert list(names) == ["Czech", "Ancient Greek", "German (ch)", "xx"]


def test_a_country_or_a_misspelling_suggests_a_language():
    assert not is_known("cz")
    assert [suggestion(text) for text in ("cz", "jp", "Germn")] == ["cs", "ja", "de"]
    assert suggestion("my") is None  # Burmese, although it is also the code of Malaysia


def test_a_lexicons_own_codes_come_first():
    assert held_code("Czech", ["cs", "en"]) == "cs"
    assert held_code("cs", ["ces", "en"]) == "ces"
    with pytest.raises(LexiconError, match=r"Did you mean cs \(Czech\)\? It has: cs, en"):
        held_code("cz", ["cs", "en"])


def test_a_usual_code_loads_no_table():
    program = (
        "import sys; from lexicon.languages.codes import *;"
        "language_code('cs'), held_code('grc', ['grc']); sys.exit('langcodes' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


@pytest.mark.parametrize("code", ["pl-pl", "PL_pdb", "pol", "Polish"])
def test_every_spelling_of_a_code_finds_the_whole_file(code):
    assert language_of(code) is described_languages()["pl"]


def test_the_default_of_adverbials_comes_from_the_files():
    assert adverbial_languages() == ("la", "pl")

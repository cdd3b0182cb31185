import gzip

import pytest

from loaders.derivations import Derivation, Lexeme, read_network
from loaders.errors import InputError

TEACH, TEACHER = Lexeme("učit", "VERB"), Lexeme("učitel", "NOUN")
FILES = {
    "MorphyNet": "učit\tučitel\tV\tN\ttel\tsuffix\n",
    "UniMorph": "učit\tučitel\tV:N\t-tel\n",
    "DeriNet 1": "0\tučit\tučit_:T\tVU\t\n1\tučitel\tučitel\tN\t0\n",
    # Universal Derivations has this format, with UD's tags.
    "DeriNet 2": (
        "0.0\tučit#VERB\tučit\tVERB\t\t\t\t\t\t{}\n"
        "0.1\tučitel#NOUN\tučitel\tNOUN\tGender=Masc\t\t0.0\tType=Derivation\t\t{}\n\n"
    ),
}
SAVED = {
    "plain": str.encode,
    "notepad": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "spreadsheet": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "trimmed": lambda text: "\n".join(line.rstrip() for line in text.splitlines()).encode(),
    "packed": lambda text: gzip.compress(text.encode()),
}


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("form", FILES)
def test_each_format_however_it_is_saved(form, saved, tmp_path):
    (path := tmp_path / "network").write_bytes(SAVED[saved](FILES[form]))
    network = read_network(path)
    assert (network.format, network.derivations) == (form, {Derivation(TEACH, TEACHER)})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("just words\n", "network:1: this is no row"),
        (FILES["MorphyNet"] + "a\tb\n", "network:2: a row of MorphyNet has at least 4"),
        (FILES["DeriNet 1"] + "2\tx\tx\tN\t7\n", "network:3: no row has the parent's id '7'"),
        (FILES["DeriNet 1"] + "1\tx\tx\tN\t0\n", "network:3: the id '1' was already used"),
    ],
)
def test_a_fault_is_located(text, message, tmp_path):
    (path := tmp_path / "network").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        read_network(path)


def test_the_published_networks_load(data):
    sizes = [len(read_network(path).derivations) for path in (data / "derivations").glob("*.tsv")]
    assert len(sizes) == 3
    assert min(sizes) > 25_000

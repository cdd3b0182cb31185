"""`valency parse`, with a tiny UDPipe model trained on the demo's Czech."""

import gzip

import pytest

from lexicon.acquiring import parsing
from lexicon.acquiring.parsing import find_texts, parse_text
from lexicon.errors import LexiconError
from lexicon.pipeline.workers import start_workers
from lexicon.work import in_process
from loaders.conllu import parse_sentences, read_sentences
from loaders.errors import InputError
from loaders.tmx import read_units
from tests.conftest import ROOT
from tests.input.samples import write

TMX = """<?xml version="1.0" encoding="{}"?>
<!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4"><header srclang="cs"/><body>
<tu><tuv xml:lang="CS"><seg>Petr <bpt i="1">&lt;b></bpt>čeká<ept i="1">&lt;/b></ept>.</seg></tuv>
    <tuv xml:lang="sk-SK"><seg>Peter <hi>čaká</hi>.</seg></tuv></tu>
<tu><tuv lang="sk"><seg>Prší.</seg></tuv></tu>
<tu><tuv xml:lang="sk"><seg>Anna
  spí.</seg></tuv><tuv xml:lang="cs"><seg>Anna spí.</seg></tuv></tu>
</body></tmx>
"""


@pytest.fixture(scope="module")
def model(missing, tmp_path_factory):
    try:
        from ufal import udpipe
    except ImportError:
        missing("the udpipe extra is not installed")
    reader, trees = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentences()
    reader.setText((ROOT / "lexicon/demo/cs_sample.conllu").read_text(encoding="utf-8"))
    while reader.nextSentence(tree := udpipe.Sentence()):
        trees.append(tree)
    options = ("epochs=1;dimension=16", "iterations=2", "iterations=8;hidden_layer=20")
    trained = udpipe.Trainer.train("morphodita_parsito", trees, udpipe.Sentences(), *options)
    return write(tmp_path_factory.mktemp("model") / "tiny.udpipe", trained)


@pytest.fixture
def parse(valency, model, tmp_path):
    def run(*files):
        models = ("--model", f"cs={model}", "--model", f"sk={model}")
        valency("parse", *files, *models, "-o", "out", cwd=tmp_path)
        return {
            path.name: {tree.sent_id: tree.text for tree in read_sentences(path)}
            for path in (tmp_path / "out").iterdir()
        }

    return run


def test_lines_stay_paired_across_empty_ones(valency, parse, tmp_path):
    write(
        tmp_path / "Law.cs-sk.cs", "Petr čeká. Anna spí.\r\n\r\n# x\tč\u2028\r\n".encode("utf-16")
    )
    write(tmp_path / "b.txt.gz", gzip.compress("Peter čaká.\nPrší.\nAnna spí.\n\n".encode()))
    assert parse("Law.cs-sk.cs", "sk=b.txt.gz") == {
        "cs_Law.cs-sk.conllu": {"1": "Petr čeká. Anna spí.", "3": "# x č"},
        "sk_b.conllu": {"1": "Peter čaká.", "2": "Prší.", "3": "Anna spí."},
    }
    valency("build", "out", "--skip-invalid", cwd=tmp_path)
    assert "cs-sk: 2 sentence pairs" in valency("check", "out", cwd=tmp_path).stdout


def test_tmx(parse, tmp_path):
    write(tmp_path / "memory.tmx", TMX.format("utf-8"))
    assert parse("memory.tmx") == {
        "cs_memory.conllu": {"1": "Petr čeká.", "3": "Anna spí."},
        "sk_memory.conllu": {"1": "Peter čaká.", "2": "Prší.", "3": "Anna spí."},
    }


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "windows-1250"])
def test_tmx_is_read_in_its_declared_encoding(tmp_path, encoding):
    path = write(tmp_path / "m.tmx", ("\n" + TMX.format(encoding)).encode(encoding))
    first = {"cs": "Petr čeká.", "sk": "Peter čaká.", "sk-sk": "Peter čaká."}
    assert next(read_units(path)) == first


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n<tmx>\n<tu></tmx>", ":3: the XML is not well formed"),
        ('<!DOCTYPE tmx [\n<!ENTITY a "b">]><tmx>&a;</tmx>', ":2: the XML declares an entity"),
    ],
)
def test_faulty_tmx(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        list(read_units(write(tmp_path / "m.tmx", text)))


def test_processes_parse_alike_and_an_endless_line_is_left_out(model, tmp_path, monkeypatch):
    monkeypatch.setattr(parsing, "_LINES_PER_SHARD", 1)
    path = write(tmp_path / "a.cs", f"Petr čeká.\n{'a ' * 3000}\nAnna spí.\n")
    [text], said = find_texts([str(path)], [f"cs={model}"], None), []
    parsed = "".join(parse_text(text, in_process, said.append))
    assert [tree.sent_id for tree in parse_sentences(parsed)] == ["1", "3"]
    assert said == [f"{path}: left out sentence 2: over 5000 characters."]
    with start_workers(2) as workers:
        assert "".join(parse_text(text, workers, print)) == parsed


@pytest.mark.parametrize(
    ("files", "models", "message"),
    [
        ("a.cs a.sk", "cs={0} sk={0}", "a.cs has 1, a.sk has 2"),
        ("a.cs a.sk", "cs={0}", "a.sk: no model is given"),
        ("a.cs cs=a.sk", "cs={0}", "Two files are in cs"),
        ("a.cs", "{0}", "--model takes LANG=FILE"),
        ("a.cs", "cs=a.sk", "not a UDPipe 1 model"),
        ("cs=empty", "cs={0}", "holds no text"),
        ("m.tmx", "de={0}", "no text in de. Its languages are: cs, sk"),
        ("m.tmx a.cs", "cs={0}", "one at a time"),
    ],
)
def test_mistakes_are_found_before_parsing(model, tmp_path, monkeypatch, files, models, message):
    monkeypatch.chdir(tmp_path)
    texts = {"a.cs": "a\n", "a.sk": "a\nb\n", "empty": "\n", "m.tmx": TMX.format("utf-8")}
    for name, text in texts.items():
        write(tmp_path / name, text)
    with pytest.raises((InputError, LexiconError), match=message):
        find_texts(files.split(), [spec.format(model) for spec in models.split()], None)

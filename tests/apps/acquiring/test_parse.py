"""`valency parse`, with a tiny UDPipe model trained on the demo's Czech."""

import gzip
from pathlib import Path

import pytest

from lexicon.apps.acquiring import parsing
from lexicon.apps.acquiring.parsing import parse_lines
from lexicon.apps.acquiring.texts import Text, paragraphs
from lexicon.pipeline.workers import start_workers
from lexicon.reading.sources import language_in_name
from lexicon.work import in_process
from loaders.conllu import read_sentences
from loaders.errors import InputError
from loaders.tmx import read_units
from tests.conftest import ROOT
from tests.loaders.texts import parse_sentences
from tests.reading.samples import write

pytestmark = pytest.mark.slow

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
    reader.setText((ROOT / "lexicon/apps/demo/cs_sample.conllu").read_text(encoding="utf-8"))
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


def test_a_placeholder_parts_words_but_formatting_does_not(tmp_path):
    segment = "waits<ph>&lt;br/></ph>for <bpt>&lt;b></bpt>t<ept>&lt;/b></ept>rains"
    memory = f'<tmx><body><tu><tuv xml:lang="en"><seg>{segment}</seg></tuv></tu></body></tmx>'
    assert list(read_units(write(tmp_path / "m.tmx", memory))) == [{"en": "waits for trains"}]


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


def test_processes_parse_alike_and_an_endless_line_is_left_out(model, monkeypatch):
    monkeypatch.setattr(parsing, "_CHARACTERS_PER_SHARD", 1)
    text, said = Text("cs", Path("a.cs"), 3, lambda: ["Petr čeká.", "a " * 3000, "Anna spí."]), []
    parsed = "".join(parse_lines(text, model, in_process, said.append))
    assert [tree.sent_id for tree in parse_sentences(parsed)] == ["1", "3"]
    assert said == ["a.cs: left out sentence 2: over 5000 characters."]
    with start_workers(2) as workers:
        assert "".join(parse_lines(text, model, workers, print)) == parsed


def published(name):
    return f"{name}-ud-2.5-191206.udpipe"


@pytest.mark.parametrize("files", ["news.cs.txt Law.cs-sk.sk", "m.tmx"])
def test_a_language_gets_its_model_once(valency, model, mirror, tmp_path, files):
    names = [published("czech-pdt"), published("slovak-snk")]
    mirror.files = {f"/{name}": model.read_bytes() for name in names}
    for name in files.split():
        write(tmp_path / name, TMX.format("utf-8") if name == "m.tmx" else "Anna spí.\n")
    command = ("parse", *files.split(), "--cache", "models", "-o", "out")
    first = valency(*command, cwd=tmp_path).stderr
    assert all(f"{name}: downloading. Licence: CC BY-NC-SA 4.0" in first for name in names)
    assert sorted(path.name for path in (tmp_path / "models").iterdir()) == names
    assert sorted(map(language_in_name, (tmp_path / "out").iterdir())) == ["cs", "sk"]
    mirror.files.clear()
    assert valency(*command, cwd=tmp_path).stderr.count("already here. Licence: CC") == 2


def test_a_model_and_the_languages_of_a_memory_may_be_chosen(valency, model, mirror, tmp_path):
    mirror.files[f"/{published('czech-cac')}"] = model.read_bytes()
    write(tmp_path / "m.tmx", TMX.format("utf-8"))
    options = ("--lang", "Czech", "--model", "cs=czech-cac", "--cache", "models")
    valency("parse", "m.tmx", *options, "-o", "out", cwd=tmp_path)
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["cs_m.conllu"]


@pytest.mark.parametrize(
    ("answer", "message"), [(404, "There is no czech-pdt"), (b"<html>", "not give a whole model")]
)
@pytest.mark.usefixtures("model")
def test_a_failed_download_leaves_no_model(valency, mirror, tmp_path, answer, message):
    mirror.files[f"/{published('czech-pdt')}"] = answer
    write(tmp_path / "a.cs", "a\n")
    done = valency("parse", "a.cs", "--cache", "models", "-o", "out", cwd=tmp_path, fails=True)
    assert message in done.stderr
    assert not list((tmp_path / "models").iterdir())


def test_running_text_need_not_be_aligned(parse, tmp_path):
    write(tmp_path / "a.cs", "Petr čeká\nna vlak.\n\n\nAnna spí.\n")
    write(tmp_path / "a.sk", "Peter čaká.\n")
    parsed = parse("a.cs", "a.sk", "--unaligned")["cs_a.conllu"]
    assert list(parsed) == [str(n + 1) for n in range(len(parsed))]
    assert "".join(parsed.values()).replace(" ", "") == "Petrčekánavlak.Annaspí."


def test_wrapped_lines_are_joined_but_a_heading_is_not():
    long = "Der Zug, auf den wir seit dem frühen Morgen warten, kommt aus"
    lines = ["Warten", long, "Berlin. Er ist", "spät.", "Wir gehen.", "", "ende"]
    expected = ["Warten", f"{long} Berlin. Er ist spät.", "Wir gehen.", "ende"]
    assert list(paragraphs(lines)) == expected


@pytest.mark.parametrize(
    ("lang", "name"), [("cs", "a.txt"), ("grc", "a-b.txt"), ("my", "a.txt"), ("cs", "a.en.txt")]
)
def test_the_name_of_a_treebank_tells_its_language(lang, name):
    assert language_in_name(Path(Text(lang, Path(name), 0, list).treebank_name)) == lang


@pytest.mark.parametrize(
    ("files", "models", "message"),
    [
        ("a.cs a.sk", "cs={0} sk={0}", "a.sk has 2. Leave a line empty"),
        ("a.cs notes", "cs={0}", "notes: the name does not tell the language"),
        ("mt=a.cs", "cs={0}", "No UDPipe model with lemmas is known for Maltese"),
        ("a.cs cs=a.sk", "cs={0}", "Two files are in cs"),
        ("a.cs", "{0}", "--model takes LANG=FILE"),
        ("a.cs", "cs=a.sk", "not a UDPipe 1 model"),
        ("cs=empty", "cs={0}", "holds no text"),
        ("m.tmx", "de={0}", "no text in de. Its languages are: cs, sk"),
        ("m.tmx a.cs", "cs={0}", "one at a time"),
    ],
)
@pytest.mark.usefixtures("mirror")
def test_mistakes_are_found_before_parsing(valency, model, tmp_path, files, models, message):
    texts = {"a.cs": "a\n", "a.sk": "a\nb\n", "notes": "a\n", "empty": "\n"}
    for name, text in (texts | {"m.tmx": TMX.format("utf-8")}).items():
        write(tmp_path / name, text)
    options = (f"--model={spec.format(model)}" for spec in models.split())
    done = valency("parse", *files.split(), *options, "-o", "out", cwd=tmp_path, fails=True)
    assert message in done.stderr
    assert not (tmp_path / "out").exists()

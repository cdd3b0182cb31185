"""Small treebanks for the reader's tests. The sentences are model-labelled."""

import io
import tarfile

from polars.testing import assert_frame_equal

from lexicon.pipeline.settings import Settings
from lexicon.pipeline.treebanks import Reader
from lexicon.reading.sources import find_sources


def rows(text):
    """CoNLL-U from rows whose cells are separated by spaces."""
    lines = (line.strip() for line in text.strip().split("\n"))
    return (
        "\n".join(line if line[:1] == "#" else "\t".join(line.split()) for line in lines) + "\n\n"
    )


WAITS = rows("""
    # sent_id = a
    # text = Žena čeká na dítě.
    1 Žena žena NOUN _ Case=Nom 2 nsubj _ _
    2 čeká čekat VERB _ VerbForm=Fin 0 root _ _
    3 na na ADP _ _ 4 case _ _
    4 dítě dítě NOUN _ Case=Acc 2 obl:arg _ SpaceAfter=No
    5 . . PUNCT _ _ 2 punct _ _
""")
SLEEPS = rows("""
    # sent_id = b
    # text = Kočka spí
    1 Kočka kočka NOUN _ Case=Nom 2 nsubj _ _
    2 spí spát VERB _ VerbForm=Fin 0 root _ _
""")
CLEAN = WAITS + SLEEPS


def sentence(sent_id=None, parallel_id=None, *, length=2):
    """A verb and its objects."""
    notes = {"sent_id": sent_id, "parallel_id": parallel_id}
    comments = "".join(
        f"# {name} = {value}\n" for name, value in notes.items() if value is not None
    )
    objects = "".join(f"{n} věc věc NOUN _ Case=Acc 1 obj _ _\n" for n in range(2, length + 1))
    return rows(f"{comments}1 má mít VERB _ VerbForm=Fin 0 root _ _\n{objects}")


def sentences(*ids):
    return "".join(map(sentence, ids))


def numbered(count):
    return "".join(sentence(f"s{n}", length=2 + n % 4) for n in range(count))


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def refuse(error):
    raise error


def read(folder, *, on_invalid=refuse, **given):
    """The treebanks of texts given by language (two letters); other keywords go to the reader."""
    texts = {lang: given.pop(lang) for lang in [*given] if len(lang) == 2}
    specs = [f"{lang}={write(folder / f'{lang}.conllu', text)}" for lang, text in texts.items()]
    return Reader("test", Settings(), **given).read(find_sources(specs, print), on_invalid, print)


def assert_same(found, expected):
    assert found.keys() == expected.keys()
    for lang, treebank in expected.items():
        for name in ("sentences", "texts", "words", "occurrences", "dependents"):
            both = (
                getattr(each, name).drop("line", strict=False) for each in (found[lang], treebank)
            )
            assert_frame_equal(*both)


README = "# Summary\r\n\r\n=== Machine-readable metadata ===\r\nLicense: CC BY-SA 3.0\r\n"


def archive(files, link=None):
    """A repository of UD, packed as GitHub packs it."""
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz", compresslevel=1) as tar:
        for name, text in files.items():
            member = tarfile.TarInfo(f"repository-master/{name}")
            member.size = len(text.encode())
            tar.addfile(member, io.BytesIO(text.encode()))
        if link:
            member = tarfile.TarInfo(f"repository-master/{link}")
            member.type, member.linkname = tarfile.SYMTYPE, "README.md"
            tar.addfile(member)
    return packed.getvalue()

import codecs
import gzip
import io
import re
import unicodedata

import conllu
import pytest
from udapi.core.document import Document

from lexicon.apps.annotation.annotate import Annotator
from lexicon.apps.demo import TREEBANKS, VALLEX
from lexicon.apps.export.tables import occurrence_rows
from lexicon.pipeline.stores import open_store
from lexicon.storage.tables.sense_tables import sense_id
from lexicon.storage.tables.values import Tables
from loaders.errors import InputError
from tests.storage.samples import write

pytestmark = pytest.mark.slow

TEXT = """\
# sent_id = a
# text = Učiteli čaj dává.
1 Učiteli učitel NOUN _ Case=Dat 3 obl:arg _ Gloss=to=teacher|Odd
2 čaj čaj NOUN _ Case=Acc 3 obj _ _
3 dává dávat VERB _ Person=3|VerbForm=Fin 0 root _ SpaceAfter=No
4 . . PUNCT _ _ 3 punct _ _

# sent_id = b
# text = Eva napíše
1 Eva Eva PROPN _ Case=Nom 2 nsubj _ _
2 napíše napsat VERB _ Person=3|VerbForm=Fin 0 root _ _

"""
TEXT = re.sub(r"(?m)^\d.*", lambda row: row[0].replace(" ", "\t"), TEXT)
GIVES = "Frame=nsubj:Nom,obj:Acc,obl:Dat|FrameVerb=dávat|FrameWords=ACT:3.1,PAT:2,ADDR:1"
GIVE, WRITE = sense_id("cs", "dávat", "entry:sample-4"), sense_id("cs", "napsat", "entry:sample-5")
ANNOTATED = (
    TEXT.replace("|Odd", "|Odd|Functor=ADDR|FunctorSource=vallex")
    .replace("obj\t_\t_", "obj\t_\tFunctor=PAT|FunctorSource=vallex")
    .replace("nsubj\t_\t_", "nsubj\t_\tFunctor=ACT|FunctorSource=vallex")
    .replace(
        "=No\n",
        f"=No|{GIVES}|VallexFrame=sample-4|FrameSense={GIVE}\n"
        "3.1\t_\t_\t_\t_\t_\t_\t_\t3:nsubj\tFunctor=ACT|FunctorSource=vallex\n",
    )
    .replace(
        "root\t_\t_\n",
        "root\t_\tFrame=nsubj:Nom|FrameVerb=napsat|FrameWords=ACT:1,PAT:2.1|VallexFrame=sample-5"
        f"|FrameSense={WRITE}\n"
        "2.1\t_\t_\t_\t_\t_\t_\t_\t2:obj\tFunctor=PAT|FunctorSource=vallex\n",
    )
)


@pytest.fixture
def annotate(demo_tables, tmp_path):
    """Text gives text, and bytes give bytes."""

    def run(content, lang="cs", **options):
        path, stream = tmp_path / "input.conllu", io.TextIOWrapper(io.BytesIO())
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        Annotator(demo_tables, Tables.empty(), run.said.append, **options).write(path, lang, stream)
        written = stream.buffer.getvalue()
        return written if isinstance(content, bytes) else written.decode()

    run.said = []
    return run


def without_notes(text):
    text = re.sub(r"(?m)^\d+\.\d+\t.*FunctorSource=.*\n", "", text)
    ours = r"(Frame(Verb|Words|Sense|Phrase)?|VallexFrame|Functor|FunctorSource)=[^|\n]*"
    return re.sub(rf"\t{ours}", "\t_", re.sub(rf"\|{ours}", "", text))


def test_the_whole_output(annotate):
    assert annotate(TEXT) == ANNOTATED
    assert annotate.said == [
        "Verbs with a frame: 2. Words with a functor: 3. Empty nodes added: 2."
    ]


SHAPES = {
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "mark within": lambda text: text.replace("# sent_id = b", "\ufeff# sent_id = b").encode(),
    "utf-16-le": lambda text: f"\ufeff{text}".encode("utf-16-le"),
    "utf-16-be": lambda text: f"\ufeff{text}".encode("utf-16-be"),
    "no final newline": lambda text: text.rstrip().encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n\n", "\n \n\n\t\n")).encode(),
    "no blank line": lambda text: text.replace("\n\n", "\n").encode(),
    "no comments": lambda text: re.sub("#.*\n", "", text).encode(),
    "licence": lambda text: f"# A note\u2028on\x85top\n\n{text}# The end".encode(),
    "decomposed": lambda text: text.replace("čaj", unicodedata.normalize("NFD", "čaj")).encode(),
    "trailing tabs": lambda text: re.sub(r"(?m)^\d\t.*Case.*", "\\g<0> \t", text).encode(),
    "ranges": lambda text: text.replace("\n4\t", "\n4-4\t.\t_\t_\t_\t_\t_\t_\t_\t_\n4\t").encode(),
    "zones": lambda text: re.sub("(sent_id = .)", r"\1/cs", text).encode(),
    "other columns": lambda text: (
        "# global.columns = MISC ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS\n"
        + re.sub(r"(?m)^(\d.*)\t(.*)", r"\2\t\1", text)
    ).encode(),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_a_file_keeps_its_shape_and_can_be_annotated_again(annotate, shape):
    expected = SHAPES[shape](ANNOTATED)
    assert annotate(SHAPES[shape](TEXT)) == expected
    assert annotate(expected) == expected


def test_a_code_page_is_kept(annotate):
    assert annotate(TEXT.encode("cp1250"), encoding="cp1250") == ANNOTATED.encode("cp1250")


def test_an_archive_is_unpacked(annotate):
    assert annotate(gzip.compress(TEXT.encode())) == ANNOTATED.encode()


def test_earlier_notes_are_replaced(annotate):
    bare = annotate(ANNOTATED.replace("Functor=ADDR", "Functor=ORIG"), empty_nodes=False)
    assert bare == annotate(TEXT, empty_nodes=False)
    assert "FrameWords=PAT:2,ADDR:1|" in bare
    assert not re.search(r"\d\.\d", bare)


def test_the_users_own_functor_stays(annotate):
    written = annotate(TEXT.replace("|Odd", "|Functor=BEN"))
    assert "teacher|Functor=BEN\n" in written
    assert GIVES in written
    assert annotate.said[-1] == "Words that kept the file's own Functor: 1."
    assert annotate(written) == written


@pytest.mark.parametrize(("edge", "subject"), [("3:nsubj", "3.1"), ("3:conj", "3.2")])
def test_the_users_own_empty_nodes_are_used_or_passed(annotate, edge, subject):
    node = f"3.1\ton\ton\tPRON\t_\t_\t_\t_\t{edge}\t_\n"
    text = TEXT.replace("=No\n", f"=No\n{node}")
    written = annotate(text)
    assert f"FrameWords=ACT:{subject}," in written
    assert f"FrameSense={GIVE}\n{node}" in written
    assert without_notes(written) == text


def test_a_broken_sentence_stops_the_work_or_is_copied(annotate):
    broken = b"# sent_id = x\n1\t\xff\tspat\tVERB\t_\t_\t7\troot\t_\t_\n\n"
    with pytest.raises(InputError, match=r"input\.conllu:2: "):
        annotate(broken + TEXT.encode())
    assert annotate(broken + TEXT.encode(), skip_invalid=True) == broken + ANNOTATED.encode()


def test_a_file_without_misc_is_refused(annotate):
    header = "# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS\n"
    with pytest.raises(InputError, match="no MISC column"):
        annotate(header + re.sub(r"(?m)^(\d.*)\t.*", r"\1", TEXT))


def test_a_file_without_verbs_is_copied(annotate):
    text = "1\tAno\tano\tPART\t_\t_\t0\troot\t_\t_\n\n"
    assert annotate(text) == text


def test_a_lemma_cannot_break_misc(annotate):
    assert r"|FrameVerb=\pb_c|" in annotate(TEXT.replace("napsat", "|b c"))


def test_a_language_that_no_vallex_reaches_is_pointed_out(annotate):
    assert set(re.findall(r"FunctorSource=(\w+)", annotate(TEXT, "uk"))) == {"default"}
    assert annotate.said[0].startswith("No Vallex reaches uk")


def test_new_sentences_get_projected_functors(annotate):
    text = TREEBANKS["de"].read_text("utf-8").replace("sent_id = ", "sent_id = new-")
    sentence = next(s for s in conllu.parse(annotate(text, "de")) if s.filter(lemma="warten"))
    functors = [word["misc"] for word in sentence.filter(deprel="obl")]
    assert [(each["Functor"], each["FunctorSource"]) for each in functors] == [("PAT", "projected")]


@pytest.mark.parametrize("lang", TREEBANKS)
def test_a_corpus_of_the_lexicon_is_annotated_as_it_is_exported(annotate, demo_tables, lang):
    text = TREEBANKS[lang].read_text("utf-8")
    written = annotate(text, lang)
    assert without_notes(written) == text
    found = {
        (sentence.metadata["sent_id"], word["id"], *role.split(":"))
        for sentence in conllu.parse(written)
        for word in sentence
        for role in (word["misc"] or {}).get("FrameWords", ".").split(",")
        if "." not in role
    }
    rows = occurrence_rows(demo_tables, lang).drop_nulls("argument_word")
    exported = rows.select("sent_id", "verb_word", "functor", "argument_word").iter_rows()
    assert found == {(*row[:3], str(row[3])) for row in exported}


def test_udapi_reads_the_empty_nodes(annotate):
    document = Document()
    document.from_conllu_string(annotate(TEXT))
    node = document.bundles[0].get_tree().empty_nodes[0]
    assert (node.misc["Functor"], node.deps[0]["parent"].form) == ("ACT", "dává")


def test_the_command_needs_only_a_vallex_and_takes_a_pipe(valency, tmp_path):
    done = valency("annotate", "cs=-", "--vallex", f"cs={VALLEX}", stdin=TEXT, cwd=tmp_path)
    assert done.stdout == ANNOTATED
    assert not list(tmp_path.iterdir())


def test_the_command_on_each_store(valency, demo_tables, location, tmp_path):
    with open_store(location, create=True) as store:
        write(store, demo_tables)
    (tmp_path / "in.conllu").write_text(TEXT, "utf-8")
    options = ("--lang", "cs", "--variant", "bcd", "-o", "out.conllu", "--db", location)
    valency("annotate", "in.conllu", *options, cwd=tmp_path)
    assert "FrameWords=PAT:2,ADDR:1,ACT:3.1" in (tmp_path / "out.conllu").read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["cs=in.conllu", "-o", "./in.conllu"], "is an input"),
        (["cs=in.conllu", "--variant", "e"], "letters from a to d"),
        (["cs=in.conllu", "--lang", "de"], "given twice"),
        (["cs=."], "this is a folder"),
        (["cs=-", "-o", "in.conllu"], "standard input:1: "),
    ],
)
def test_mistakes(valency, demo_db, tmp_path, arguments, message):
    (tmp_path / "in.conllu").write_text(TEXT, "utf-8")
    done = valency("annotate", *arguments, "--db", demo_db, cwd=tmp_path, stdin="x\n", fails=True)
    assert message in done.stderr
    assert (tmp_path / "in.conllu").read_text("utf-8") == TEXT


def test_real_treebanks_are_otherwise_unchanged(annotate, data):
    for lang in ("cs", "en"):
        text = (data / "ud" / f"{lang}_pud-ud-test.conllu").read_text("utf-8")
        written = annotate(text, lang)
        assert written.count("FrameVerb=") > 1500
        assert without_notes(written) == text

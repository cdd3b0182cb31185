"""Trees and frames in a line each. All sentences here are model-written and model-labelled.

A word is `form[=lemma] UPOS head deprel`, then any features. A feature is a bare value, such as
`Acc`, or `Name=Value`; `%...` is XPOS, `@...` DEPS and `#...` MISC. Semicolons separate the words.
"""

from pathlib import Path
from tempfile import TemporaryDirectory

from lexicon import extract
from lexicon.extraction.extractor import extractor
from lexicon.extraction.settings import ExtractionSettings
from lexicon.model import argument_label
from lexicon.pipeline.settings import Settings
from lexicon.pipeline.treebanks import read_treebanks
from tests.loaders.texts import parse_sentences

VALUES = {
    "Case": "Nom Gen Dat Acc Loc Ins Abl Erg Abs",
    "VerbForm": "Fin Inf Part Ger Conv",
    "Voice": "Act Pass",
    "Tense": "Past Pres",
    "Number": "Sing Plur",
    "Gender": "Masc Fem Neut",
    "Person": "1 2 3",
    "PronType": "Rel Int",
    "Polarity": "Pos Neg",
}
FEATURES = {value: f"{name}={value}" for name, listed in VALUES.items() for value in listed.split()}


def conllu_of(tree, sent_id="s"):
    rows = [f"# sent_id = {sent_id}"]
    for number, word in enumerate(tree.split(";"), 1):
        spelling, upos, head, deprel, *rest = word.split()
        form, _, lemma = spelling.partition("=")
        feats = "|".join(sorted(FEATURES.get(item, item) for item in rest if item[0] not in "%@#"))
        xpos, deps, misc = (
            "|".join(item[1:] for item in rest if item[0] == sign) for sign in "%@#"
        )
        cells = (
            str(number),
            form,
            lemma or form.lower(),
            upos,
            xpos,
            feats,
            head,
            deprel,
            deps,
            misc,
        )
        rows.append("\t".join(cell or "_" for cell in cells))
    return "\n".join(rows) + "\n\n"


def sentences_of(*trees):
    return list(parse_sentences("".join(conllu_of(tree, n) for n, tree in enumerate(trees))))


def described(lang, tree, **units):
    """`verb: label=word ...` for each verb. A mere candidate begins with `?`."""
    (sentence,) = sentences_of(tree)
    clauses = []
    for use in extractor(lang, ExtractionSettings(**units))(sentence):
        parts = [f"{use.verb}:"]
        for each in use.dependents:
            doubt = "?" * (each.standing in ("oblique", "adverb"))
            filler = f"={sentence.words[each.word - 1].form}" if each.word else ""
            parts.append(doubt + argument_label(each.deprel, each.form) + filler)
        clauses.append(" ".join(parts))
    return "; ".join(clauses)


def settled(lang, *trees, warn=print, **units):
    """`verb: label ...` for each verb of the trees, after the rules on the whole corpus."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "corpus.conllu")
        path.write_text("".join(conllu_of(tree, n) for n, tree in enumerate(trees)), "utf-8")
        settings = Settings(extraction=ExtractionSettings(**units))
        treebank = read_treebanks([f"{lang}={path}"], "test", settings, warn=warn)[lang]
    clauses = {key: f"{verb}:" for key, verb in treebank.occurrences.select("id", "verb").rows()}
    for each in treebank.dependents.iter_rows(named=True):
        doubt = "?" * (each["standing"] in ("oblique", "adverb"))
        clauses[each["occurrence"]] += f" {doubt}{argument_label(each['deprel'], each['form'])}"
    return list(clauses.values())


def frames(lang, *trees):
    """The headword and frame of each verb, with the trees taken as a corpus."""
    return [f"{use.verb}: {use.frame}" for use in extract(sentences_of(*trees), lang)]

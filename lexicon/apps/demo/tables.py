"""The sample, read as a build would read it."""

from lexicon.apps.demo import TREEBANKS, VALLEX
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.vallexes import credited, load_vallex
from lexicon.storage.tables.values import Tables

_LICENCE = "MIT"
_CITATION = "The model-labelled sample of valency-lexicon"


def sample_tables() -> Tables:
    """The observed tables of the sample, each language linked to English alone."""
    specs = [f"{lang}={path}" for lang, path in TREEBANKS.items()]
    corpus = read_corpus(specs, name="demo", pivot="en", licence=_LICENCE, citation=_CITATION)
    return corpus + credited(load_vallex(VALLEX, "cs", lambda _: None), _LICENCE, _CITATION)

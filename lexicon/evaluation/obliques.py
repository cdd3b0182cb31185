"""Score the choice of oblique arguments against a treebank's own `obl:arg`, hidden from it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import get_args

from lexicon.errors import LexiconError
from lexicon.evaluation.copies import as_conllu
from lexicon.evaluation.measures import Measures, measure
from lexicon.model import KEYS_PER_SENTENCE, first_sentence_id
from lexicon.obliques.decision import choose_arguments
from lexicon.obliques.settings import Method
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.settings import Settings
from lexicon.reading.sources import find_sources
from lexicon.selection.cases import resolve_cases
from lexicon.tables.values import Tables
from loaders.conllu import read_sentences
from loaders.trees import Sentence

_CORPUS = "evaluation"
_JUDGED = ("obl", "obl:mod", "obl:arg")

Dependency = tuple[int, int]
"""A verb's word key, and the CoNLL-U id of its dependent."""


def evaluate_obliques(
    labelled: str,
    beside: Sequence[str],
    vallexes: Tables,
    settings: Settings,
    encoding: str | None,
    warn: Callable[[str], None],
) -> dict[Method, Measures]:
    """Each method's scores on the `labelled` treebank, built with its translations `beside` it."""
    lang, sentences = _read(labelled, encoding, warn)
    judged = dict(_judged(sentences, first_sentence_id(_CORPUS, lang)))
    gold = {dependency for dependency, argument in judged.items() if argument}
    if not gold:
        raise LexiconError(f"{labelled} has no obl:arg under a verb, so there is nothing to score.")
    with TemporaryDirectory() as folder:
        hidden = Path(folder, "labels-hidden.conllu")
        hidden.write_text("".join(map(_without_labels, sentences)), encoding="utf-8")
        tables = vallexes + read_corpus(
            [f"{lang}={hidden}", *beside],
            name=_CORPUS,
            settings=settings,
            encoding=encoding,
            warn=warn,
        )
    read = tables.sentences["lang"].eq(lang).sum()
    if read > len(sentences) or (read < len(sentences) and settings.induction.select == "all"):
        raise LexiconError(f"The scored treebank must hold all of the {lang} text, and no other.")
    tables = replace(tables, dependents=resolve_cases(tables))

    def score(method: Method) -> Measures:
        decisions = choose_arguments(tables, replace(settings.obliques, method=method))
        taken = tables.dependents.filter(decisions["argument"]).select("occurrence", "word")
        return measure(judged.keys() & taken.rows(), gold)

    return {method: score(method) for method in get_args(Method)}


def _read(
    spec: str, encoding: str | None, warn: Callable[[str], None]
) -> tuple[str, list[Sentence]]:
    sources = find_sources([spec], warn)
    lang, *others = {source.lang or source.guess for source in sources}
    if others or not lang:
        raise LexiconError(f"Name the one language of the scored treebank, as in cs={spec}.")
    return lang, [tree for source in sources for tree in read_sentences(source.path, encoding)]


def _judged(sentences: Sequence[Sentence], first: int) -> Iterator[tuple[Dependency, bool]]:
    """Each oblique under a verb, and whether it is labelled an argument."""
    for number, sentence in enumerate(sentences):
        for word in sentence.words:
            if word.deprel in _JUDGED and word.parent and word.parent.upos == "VERB":
                verb = first + number * KEYS_PER_SENTENCE + word.head
                yield (verb, word.id), word.deprel == "obl:arg"


def _without_labels(sentence: Sentence) -> str:
    """The sentence as CoNLL-U, less the enhanced dependencies, which repeat the labels."""
    words = [
        replace(word, deprel="obl" if word.deprel in _JUDGED else word.deprel, raw_deps="_")
        for word in sentence.words
    ]
    return as_conllu(replace(sentence, words=words))

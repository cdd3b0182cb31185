"""Score the choice of oblique arguments against a treebank's own labels, hidden from it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple, get_args

import polars as pl

from lexicon.apps.evaluation.measures import Measures, measure
from lexicon.errors import LexiconError
from lexicon.frames.obliques.decision import choose_arguments
from lexicon.frames.obliques.settings import Method, ObliqueSettings
from lexicon.model import KEYS_PER_SENTENCE, first_sentence_id
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.derive import worked_out
from lexicon.pipeline.settings import Settings
from lexicon.reading.invalid import InvalidSentences
from lexicon.reading.sources import find_sources
from lexicon.storage.tables.values import Tables
from lexicon.syntax.clause import OBJECT_LABELS
from loaders.conllu import as_conllu, read_sentences
from loaders.text import unpacked
from loaders.trees import Sentence

_CORPUS = "evaluation"
_JUDGED = ("obl", "obl:mod", *OBJECT_LABELS)


class HiddenLabels(NamedTuple):
    """A corpus that was read without the labels of one treebank's obliques."""

    tables: Tables
    labels: pl.DataFrame
    """For each `occurrence` and oblique `word`, whether it was labelled an argument (`gold`)."""

    def score(self, taken: pl.DataFrame) -> Measures:
        """Of the dependents that are taken for arguments."""
        judged = self.labels.select("occurrence", "word")
        found = judged.join(taken, on=judged.columns, how="semi")
        return measure(set(found.rows()), set(judged.filter(self.labels["gold"]).rows()))


def hide_labels(
    labelled: str,
    beside: Sequence[str],
    settings: Settings,
    *,
    encoding: str | None = None,
    skip_invalid: bool = False,
    warn: Callable[[str], None],
) -> HiddenLabels:
    """Read the `labelled` treebank, with its translations `beside` it."""
    sources = find_sources([labelled], warn)
    lang, *others = {source.lang or source.guess for source in sources}
    if others or not lang:
        raise LexiconError(f"Name the one language of the scored treebank, as in cs={labelled}.")
    invalid = InvalidSentences(skip_invalid, warn)
    sentences = [s for source in sources for s in read_sentences(source.path, encoding, invalid)]
    invalid.report()
    labels = pl.DataFrame(
        list(_judged(sentences, first_sentence_id(_CORPUS, lang))),
        {"occurrence": pl.Int64, "word": pl.Int32, "gold": pl.Boolean},
        orient="row",
    )
    if not labels["gold"].any():
        raise LexiconError(f"{labelled} has no obl:arg under a verb, so there is nothing to score.")
    with TemporaryDirectory() as folder:
        # Messages name the copy, so it takes the name of the user's file.
        hidden = Path(folder, unpacked(sources[0].path).name)
        hidden.write_text("".join(map(_without_labels, sentences)), encoding="utf-8")
        tables = read_corpus(
            [f"{lang}={hidden}", *beside],
            name=_CORPUS,
            settings=settings,
            encoding=encoding,
            skip_invalid=skip_invalid,
            warn=lambda message: warn(message.replace(str(hidden), str(sources[0].path))),
        )
    read = tables.sentences["lang"].eq(lang).sum()
    if read > len(sentences) or (read < len(sentences) and settings.induction.select == "all"):
        raise LexiconError(f"The scored treebank must hold all of the {lang} text, and no other.")
    return HiddenLabels(tables, labels)


def evaluate_obliques(
    hidden: HiddenLabels, vallexes: Tables, settings: ObliqueSettings
) -> dict[Method, Measures]:
    """Each method's scores."""
    tables = worked_out(vallexes + hidden.tables, "candidates", "form_scores")

    def score(method: Method) -> Measures:
        decisions = choose_arguments(tables, replace(settings, method=method))
        return hidden.score(tables.dependents.filter(decisions["argument"]))

    return {method: score(method) for method in get_args(Method)}


def _judged(sentences: Sequence[Sentence], first: int) -> Iterator[tuple[int, int, bool]]:
    """Each oblique under a verb, and whether it is labelled an argument."""
    for number, sentence in enumerate(sentences):
        for word in sentence.words:
            if word.deprel in _JUDGED and word.parent and word.parent.upos == "VERB":
                verb = first + number * KEYS_PER_SENTENCE + word.head
                yield verb, word.id, word.deprel in OBJECT_LABELS


def _without_labels(sentence: Sentence) -> str:
    """The sentence as CoNLL-U, less the enhanced dependencies, which repeat the labels."""
    words = [
        replace(word, deprel="obl" if word.deprel in _JUDGED else word.deprel, raw_deps="_")
        for word in sentence.words
    ]
    return as_conllu(replace(sentence, words=words))

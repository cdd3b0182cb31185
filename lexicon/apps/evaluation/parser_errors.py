"""Spoil a treebank with the errors that parsers and taggers make, repeatably."""

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.settings import Settings
from lexicon.reading.invalid import InvalidSentences
from lexicon.reading.sources import find_sources
from lexicon.storage.tables.values import Tables
from loaders.conllu import as_conllu, read_sentences
from loaders.text import unpacked
from loaders.trees import Sentence, Word

_NOMINAL = ("nsubj", "obj", "iobj", "obl", "nmod")
_CLAUSAL = ("csubj", "ccomp", "xcomp", "advcl")
_CASE = re.compile(r"(?<![^|])Case=[^|]*")
_LOOK_ALIKE = {
    "Nom": ("Acc", "Gen"),
    "Acc": ("Nom", "Gen"),
    "Gen": ("Acc", "Dat"),
    "Dat": ("Loc", "Gen"),
    "Loc": ("Acc", "Dat"),
    "Ins": ("Dat", "Gen"),
}
_CONFUSED = {
    "nsubj": "obj",
    "obj": "obl:arg",
    "iobj": "obl",
    "obl": "obl:arg",
    "csubj": "ccomp",
    "ccomp": "advcl",
    "xcomp": "advcl",
    "advcl": "ccomp",
}

Error = Callable[[Word, Sentence, Random], bool]
"""Changes the word and returns True, if such an error can befall it."""


def read_spoilt(
    specs: Sequence[str],
    rate: float,
    seed: int,
    settings: Settings,
    encoding: str | None,
    skip_invalid: bool = False,
    warn: Callable[[str], None] = lambda _: None,
) -> Tables:
    """The observed tables of a corpus, as if from a parser that errs at this rate."""
    if not rate:
        return read_corpus(
            specs, settings=settings, encoding=encoding, skip_invalid=skip_invalid, warn=warn
        )
    random, copies, invalid = Random(seed), [], InvalidSentences(skip_invalid, warn)
    with TemporaryDirectory() as folder:
        for number, source in enumerate(find_sources(specs, lambda _: None)):
            # The name may tell the language.
            copy = Path(folder, str(number), unpacked(source.path).name)
            copy.parent.mkdir()
            with copy.open("w", encoding="utf-8", newline="\n") as file:
                for sentence in read_sentences(source.path, encoding, invalid):
                    spoil(sentence, rate, random)
                    file.write(as_conllu(sentence))
            copies.append(f"{source.lang}={copy}" if source.lang else str(copy))
        invalid.report()
        return read_corpus(copies, settings=settings, skip_invalid=skip_invalid, warn=warn)


def spoil(sentence: Sentence, rate: float, random: Random) -> None:
    """Give an error to this share of the nominal and clausal dependents. It stays a tree."""
    for word in sentence.words:
        word.raw_deps = "_"  # parsers rarely give enhanced dependencies
        if word.parent and word.udeprel in (*_NOMINAL, *_CLAUSAL) and random.random() < rate:
            for error in random.sample(_ERRORS, len(_ERRORS)):
                if error(word, sentence, random):
                    word.udeprel = word.deprel.partition(":")[0]
                    break


def _wrong_head(word: Word, sentence: Sentence, _: Random) -> bool:
    """The nearest other verb takes the phrase, or the noun before it does."""
    on_verb = word.parent is not None and word.parent.upos == "VERB"
    nominal = word.udeprel in _NOMINAL
    may_modify = on_verb and word.udeprel in ("obl", "obj", "iobj")
    heads = [
        head
        for head in sentence.words
        if (head.upos == "VERB" or (may_modify and head.upos == "NOUN" and head.id < word.id))
        and head is not word.parent
        and word not in _path_up(head)
    ]
    if not heads:
        return False
    word.parent = min(heads, key=lambda head: abs(head.id - word.id))
    word.head = word.parent.id
    if word.parent.upos == "NOUN":
        word.deprel = "nmod"
    elif nominal and word.udeprel == "nmod":
        word.deprel = "obl" if any(child.udeprel == "case" for child in word.children) else "obj"
    return True


def _path_up(word: Word | None) -> Iterator[Word]:
    while word:
        yield word
        word = word.parent


def _wrong_relation(word: Word, _: Sentence, __: Random) -> bool:
    """An argument is taken for an adjunct or for another argument, or the reverse."""
    if word.udeprel not in _CONFUSED:
        return False
    word.deprel = "obl" if word.deprel == "obl:arg" else _CONFUSED[word.udeprel]
    return True


def _wrong_case(word: Word, _: Sentence, random: Random) -> bool:
    """The case is one that often has the same ending."""
    if not (others := _LOOK_ALIKE.get(word.feats.get("Case", ""))):
        return False
    word.raw_feats = _CASE.sub(f"Case={random.choice(others)}", word.raw_feats)
    return True


_ERRORS: tuple[Error, ...] = (_wrong_head, _wrong_relation, _wrong_case)

"""Frames for sentences that a program already holds."""

import re
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from lexicon.apps.export.tables import occurrence_rows
from lexicon.errors import LexiconError
from lexicon.languages.codes import is_code, language_code
from lexicon.pipeline.corpus import read_corpus
from lexicon.pipeline.derive import derive
from lexicon.pipeline.settings import Settings
from lexicon.reading.foreign import Tree, trees_of
from lexicon.storage.tables.values import Tables
from loaders.errors import InputError


@dataclass(frozen=True)
class Filler:
    """An argument as one sentence fills it."""

    word: int | None
    """Its CoNLL-U id, or None if it is elided."""
    deprel: str
    form: str


@dataclass(frozen=True)
class VerbUse:
    """One occurrence of a verb, with its frame."""

    sentence: int
    """The sentence's place among those given, from 0."""
    sent_id: str
    word: int
    lemma: str
    verb: str
    frame: str
    arguments: tuple[Filler, ...]


def extract(sentences: object, lang: str, *, settings: Settings | None = None) -> list[VerbUse]:
    """The verb occurrences of the sentences, in order, as `valency build` would find them.

    `sentences` is a `conllu` token list, a Udapi document, bundle or tree, a `loaders` sentence,
    or an iterable of those. Give a whole corpus at once: which obliques are arguments, and which
    case an indeclinable word has, are decided from all the sentences together.
    """
    lang = language_code(lang)
    if not is_code(lang):
        raise LexiconError(f"{lang!r} is not a language code, such as cs or en.")
    trees = list(trees_of(sentences, lang))
    if not any(tree.rows for tree in trees):
        return []
    tables = derive(_read(trees, lang, settings or Settings()))
    verbs: dict[tuple[int, int, str, str, str], list[Filler]] = {}
    for row in occurrence_rows(tables, lang).iter_rows(named=True):
        key = (int(row["sent_id"]), row["verb_word"], row["lemma"], row["verb"], row["frame"])
        fillers = verbs.setdefault(key, [])
        if row["deprel"]:
            fillers.append(Filler(row["argument_word"], row["deprel"], row["form"]))
    return [
        VerbUse(place, trees[place].sent_id, word, lemma, verb, frame, tuple(fillers))
        for (place, word, lemma, verb, frame), fillers in verbs.items()
    ]


def _read(trees: list[Tree], lang: str, settings: Settings) -> Tables:
    """Through a file, so that the trees meet the same checks and rules as any corpus."""
    text = "".join(f"# sent_id = {n}\n{tree.rows}\n" for n, tree in enumerate(trees) if tree.rows)
    with TemporaryDirectory() as folder:
        path = Path(folder, "sentences.conllu")
        path.write_bytes(text.encode(errors="replace"))
        try:
            return read_corpus([f"{lang}={path}"], settings=settings)
        except InputError as error:
            before = "\n".join(text.split("\n")[: error.line or 1])
            place = int(re.findall(r"^# sent_id = (\d+)", before, re.MULTILINE)[-1])
            name = f"sentence {trees[place].sent_id or place}"
            raise InputError(name, None, error.cause) from None

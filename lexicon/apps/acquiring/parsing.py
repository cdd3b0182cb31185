"""Parse text with UDPipe."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from lexicon.apps.acquiring.models import ModelCache, chosen_model, load_model
from lexicon.apps.acquiring.texts import Text, paragraphs
from lexicon.errors import LexiconError
from lexicon.reading.sources import split_spec
from lexicon.work import Workers, progress
from loaders.errors import InputError
from loaders.trees import MAX_WORDS

_CHARACTERS_PER_SHARD = 6000
"""Some fifty sentences, or half a second's work, so that even a short text fills all cores."""
_MAX_CHARACTERS = MAX_WORDS
"""A longer line is no sentence, and might make more words than the reader takes."""

_Passage = tuple[int, str]
"""A line or a paragraph, with its number."""
_Division = Callable[[Iterable[str]], Iterable[_Passage]]


def given_models(specs: Sequence[str]) -> dict[str, Path]:
    """The values of `--model`, by language."""
    models = {}
    for spec in specs:
        lang, path = split_spec(spec)
        if lang is None:
            raise LexiconError(f"--model takes LANG=FILE, such as cs=czech.udpipe, not {spec!r}.")
        models[lang] = path
    return models


def models_for(texts: Sequence[Text], given: Mapping[str, Path], cache: ModelCache) -> list[Path]:
    """A model for each text. The user's own are tried before anything is downloaded."""
    chosen = [chosen_model(text.lang, given.get(text.lang)) for text in texts]
    for model in chosen:
        if isinstance(model, Path):
            _parse_shard(model, True, [(1, "a")])
    return [model if isinstance(model, Path) else cache.file_of(model) for model in chosen]


def parse_lines(
    text: Text, model: Path, workers: Workers, warn: Callable[[str], None]
) -> Iterator[str]:
    """A CoNLL-U sentence for each line, whose number is its id. An empty line uses up its id."""

    def sentences(lines: Iterable[str]) -> Iterator[_Passage]:
        for number, line in enumerate(lines, 1):
            if len(line) > _MAX_CHARACTERS:
                warn(f"{text.path}: left out sentence {number}: over {_MAX_CHARACTERS} characters.")
            elif sentence := " ".join(line.split()):
                yield number, sentence

    for number, tree in _parse(text, sentences, model, workers, whole=True):
        yield f"# sent_id = {number}\n{tree}"


def parse_document(text: Text, model: Path, workers: Workers) -> Iterator[str]:
    """The CoNLL-U sentences of running text, as the model divides it, numbered from 1."""
    parsed = _parse(text, lambda lines: enumerate(paragraphs(lines)), model, workers, whole=False)
    for number, (_, tree) in enumerate(parsed, 1):
        yield f"# sent_id = {number}\n{tree}"


def _parse(
    text: Text, divide: _Division, model: Path, workers: Workers, *, whole: bool
) -> Iterator[tuple[int, str]]:
    """The trees of the passages into which the text's lines are divided."""
    with progress(f"Parsing {text.lang}", text.length) as advance:

        def lines() -> Iterator[str]:
            for line in text.lines():
                advance(1)
                yield line

        for trees in workers(partial(_parse_shard, model, whole), _shards(divide(lines()))):
            yield from trees


def _shards(passages: Iterable[_Passage]) -> Iterator[list[_Passage]]:
    shard, size = [], 0
    for passage in passages:
        shard.append(passage)
        size += len(passage[1])
        if size >= _CHARACTERS_PER_SHARD:
            yield shard
            shard, size = [], 0
    if shard:
        yield shard


def _parse_shard(path: Path, whole: bool, passages: list[_Passage]) -> list[tuple[int, str]]:
    """The trees, each with its passage's number. A passage that is `whole` is one sentence."""
    udpipe, model = load_model(path)
    segmenting = f"{model.TOKENIZER_PRESEGMENTED};" if whole else ""
    tokenizer = model.newTokenizer(f"{segmenting}normalized_spaces")
    if tokenizer is None:
        raise InputError(str(path), None, "the model has no tokenizer", "Use a complete model.")
    writer, error = udpipe.OutputFormat.newConlluOutputFormat(), udpipe.ProcessingError()

    def annotated(tree: Any, text: str) -> str:
        if not (model.tag(tree, model.DEFAULT, error) and model.parse(tree, model.DEFAULT, error)):
            raise InputError(str(path), None, error.message.rstrip(".!"), "Use a complete model.")
        tree.comments.clear()
        tree.setText(text)
        return str(writer.writeSentence(tree))

    trees = []
    for number, passage in passages:
        tokenizer.setText(passage)
        while tokenizer.nextSentence(tree := udpipe.Sentence(), error):
            trees.append((number, annotated(tree, passage if whole else tree.getText())))
    return trees

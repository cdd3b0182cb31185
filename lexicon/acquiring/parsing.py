"""Parse sentence-aligned text with UDPipe. A sentence's id is its line, so pairs stay pairs."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import islice
from pathlib import Path
from typing import Any

from lexicon.errors import LexiconError, missing_extra
from lexicon.reading.sources import split_spec
from lexicon.work import Workers, progress
from loaders.errors import InputError
from loaders.text import count_lines, read_lines
from loaders.tmx import read_units
from loaders.trees import MAX_WORDS

_LINES_PER_SHARD = 200
_MAX_CHARACTERS = MAX_WORDS
"""A longer line is no sentence, and might make more words than the reader takes."""
_PACKED = re.compile(r"\.(gz|xz|bz2)$")


@dataclass(frozen=True)
class Text:
    """One language of an aligned corpus."""

    lang: str
    path: Path
    model: Path
    length: int
    lines: Callable[[], Iterable[str]]

    @property
    def treebank_name(self) -> str:
        """A file name that tells `valency build` the language."""
        stem = _unpacked(self.path).stem
        if len(self.lang) != 2:
            return f"{self.lang}_{stem.replace('-', '_')}-ud-parsed.conllu"
        return f"{self.lang}.conllu" if stem == self.lang else f"{self.lang}_{stem}.conllu"


def find_texts(specs: Sequence[str], models: Sequence[str], encoding: str | None) -> list[Text]:
    """The texts of one TMX file or of a plain file for each language, checked before any work."""
    by_lang = dict(map(_model_spec, models))
    given = [split_spec(spec) for spec in specs]
    if not any(_unpacked(path).suffix.lower() == ".tmx" for _, path in given):
        texts = _plain_texts(given, by_lang, encoding)
    elif len(given) == 1:
        texts = _tmx_texts(given[0][1], by_lang, encoding)
    else:
        raise LexiconError("A TMX file holds all its languages: parse one at a time, by itself.")
    for text in texts:
        _parse_shard(text.model, [(1, "a")])
    return texts


def _unpacked(path: Path) -> Path:
    return Path(_PACKED.sub("", path.name))


def _model_spec(spec: str) -> tuple[str, Path]:
    lang, path = split_spec(spec)
    if lang is None:
        raise LexiconError(f"--model takes LANG=FILE, such as cs=czech.udpipe, not {spec!r}.")
    return lang, path.resolve(strict=True)


def _plain_texts(
    given: Sequence[tuple[str | None, Path]], models: Mapping[str, Path], encoding: str | None
) -> list[Text]:
    texts: dict[str, Text] = {}
    counts = {}
    for named, path in given:
        # OPUS ends its files' names with the language: Europarl.cs-en.cs.
        in_name = [part for part in _unpacked(path).name.lower().split(".") if part in models]
        lang = named or next(reversed(in_name), None)
        if lang is None or lang not in models:
            remedy = f"Write LANG={path} and --model LANG=FILE, with one code for LANG."
            raise InputError(str(path), None, "no model is given for its language", remedy)
        if lang in texts:
            raise LexiconError(f"Two files are in {lang}. Parse one file for each language.")
        counts[path] = count = count_lines(path, encoding)
        if not count.start:
            raise InputError(str(path), None, "the file holds no text")
        texts[lang] = Text(lang, path, models[lang], count[-1], partial(read_lines, path, encoding))
    if max(count[0] for count in counts.values()) > min(count[-1] for count in counts.values()):
        sizes = ", ".join(f"{path} has {count[-1]:,}" for path, count in counts.items())
        raise LexiconError(
            f"Aligned files must have equally many lines, but {sizes}."
            " Leave a line empty where a sentence has no translation."
        )
    return list(texts.values())


def _tmx_texts(path: Path, models: Mapping[str, Path], encoding: str | None) -> list[Text]:
    def lines(lang: str) -> Iterator[str]:
        return (unit.get(lang, "") for unit in read_units(path, encoding))

    present, length = set[str](), 0
    for unit in read_units(path, encoding):
        present.update(unit)
        length += 1
    if absent := sorted(models.keys() - present):
        remedy = f"Its languages are: {', '.join(sorted(present)) or 'none'}."
        raise InputError(str(path), None, f"the file has no text in {', '.join(absent)}", remedy)
    return [Text(lang, path, model, length, partial(lines, lang)) for lang, model in models.items()]


def parse_text(text: Text, workers: Workers, warn: Callable[[str], None]) -> Iterator[str]:
    """The text as pieces of CoNLL-U. An empty line gives no sentence, and uses up its id."""

    def sentences() -> Iterator[tuple[int, str]]:
        for number, line in enumerate(text.lines(), 1):
            advance(1)
            if len(line) > _MAX_CHARACTERS:
                warn(f"{text.path}: left out sentence {number}: over {_MAX_CHARACTERS} characters.")
            elif sentence := " ".join(line.split()):
                yield number, sentence

    with progress(f"Parsing {text.lang}", text.length) as advance:
        remaining = sentences()
        shards = iter(lambda: list(islice(remaining, _LINES_PER_SHARD)), [])
        yield from workers(partial(_parse_shard, text.model), shards)


@lru_cache(maxsize=1)
def _load(path: Path) -> tuple[Any, Any]:
    try:
        from ufal import udpipe
    except ImportError as error:
        raise LexiconError(f"Parsing needs UDPipe; {missing_extra('udpipe')}") from error
    model = udpipe.Model.load(str(path))
    if model is None:
        remedy = "Give a .udpipe file; the models of UDPipe 2 do not run here."
        raise InputError(str(path), None, "this is not a UDPipe 1 model", remedy)
    return udpipe, model


def _parse_shard(path: Path, lines: list[tuple[int, str]]) -> str:
    udpipe, model = _load(path)
    tokenizer = model.newTokenizer(f"{model.TOKENIZER_PRESEGMENTED};normalized_spaces")
    if tokenizer is None:
        raise InputError(str(path), None, "the model has no tokenizer", "Use a complete model.")
    writer, error = udpipe.OutputFormat.newConlluOutputFormat(), udpipe.ProcessingError()
    pieces = []
    for number, line in lines:
        tree = udpipe.Sentence()
        tokenizer.setText(line)
        if not tokenizer.nextSentence(tree, error):
            continue
        if not (model.tag(tree, model.DEFAULT, error) and model.parse(tree, model.DEFAULT, error)):
            raise InputError(str(path), None, error.message.rstrip(".!"), "Use a complete model.")
        tree.comments.clear()
        tree.setSentId(str(number))
        tree.setText(line)
        pieces.append(writer.writeSentence(tree))
    return "".join(pieces)

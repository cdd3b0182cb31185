"""Read CoNLL-U and CoNLL-U Plus, as a stream."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from loaders.conllu.chunks import Chunk, cut
from loaders.conllu.parser import Invalid, parse_chunk
from loaders.errors import InputError
from loaders.text import name_of, read_blocks
from loaders.trees import Sentence

__all__ = ["parse_sentences", "read_sentences"]


def parse_sentences(text: str) -> Iterator[Sentence]:
    """The trees of a CoNLL-U text. The first broken one raises `InputError`."""
    return _valid(cut([(1, text.replace("\r\n", "\n").encode() + b"\n")], "text"))


def read_sentences(
    path: Path, encoding: str | None = None, on_invalid: Callable[[InputError], None] | None = None
) -> Iterator[Sentence]:
    """The trees of a CoNLL-U file. A broken one raises `InputError`, or goes to `on_invalid`."""
    return _valid(cut(read_blocks(path, encoding), name_of(path)), on_invalid)


def _valid(
    chunks: Iterable[Chunk], on_invalid: Callable[[InputError], None] | None = None
) -> Iterator[Sentence]:
    for chunk in chunks:
        for sentence in parse_chunk(chunk):
            if not isinstance(sentence, Invalid):
                yield sentence
            elif on_invalid:
                on_invalid(sentence.error)
            else:
                raise sentence.error

"""Read CoNLL-U and CoNLL-U Plus, as a stream."""

from collections.abc import Callable, Iterator
from pathlib import Path

from loaders.conllu.chunks import cut
from loaders.conllu.parser import Invalid, parse_chunk
from loaders.errors import InputError
from loaders.text import name_of, read_blocks
from loaders.trees import Sentence


def read_sentences(
    path: Path, encoding: str | None = None, on_invalid: Callable[[InputError], None] | None = None
) -> Iterator[Sentence]:
    """The trees of a CoNLL-U file. A broken one raises `InputError`, or goes to `on_invalid`."""
    for chunk in cut(read_blocks(path, encoding), name_of(path)):
        for sentence in parse_chunk(chunk):
            if not isinstance(sentence, Invalid):
                yield sentence
            elif on_invalid:
                on_invalid(sentence.error)
            else:
                raise sentence.error


def as_conllu(sentence: Sentence) -> str:
    """The sentence's words, ids and text. Its other comments and rows are not kept."""
    comments = {name: getattr(sentence, name) for name in ("sent_id", "parallel_id", "text")}
    lines = [f"# {name} = {value}" for name, value in comments.items() if value]
    for w in sentence.words:
        cells = w.form, w.lemma, w.upos, w.xpos, w.raw_feats, w.head, w.deprel, w.raw_deps
        lines.append("\t".join(map(str, (w.id, *cells, w.raw_misc))))
    return "\n".join(lines) + "\n\n"

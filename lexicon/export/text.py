"""The dictionary as indented text, after appendix D of Faryad's thesis."""

from collections.abc import Iterator
from typing import TextIO

from lexicon.dictionary.entries import Entry, Frame
from lexicon.export import outline
from lexicon.export.edition import GENERATOR, Edition
from lexicon.export.markup import legal
from lexicon.export.outline import Numbers, Quotation

_INDENT = "    "
_LEGEND = (
    "{V} is the verb, {1} an argument and its counterparts, [{1}] an elided argument.",
    "A functor is from a Vallex; with * it is inferred from another frame, with ? a default.",
)


def write_text(edition: Edition, stream: TextIO) -> None:
    for depth, line in _lines(edition):
        stream.write(f"{_INDENT * depth}{legal(' '.join(line.splitlines()))}\n")


def _lines(edition: Edition) -> Iterator[tuple[int, str]]:
    for note in (edition.title, f"Made by {GENERATOR} from:", *edition.sources, *_LEGEND):
        yield 0, f"# {note}"
    for article in outline.articles(edition.entries):
        yield 0, ""
        yield 0, f"{article.verb} [{len(article.frames)} frames] ({article.count} occurs)"
        for number, (depth, entry) in enumerate(article.frames, 1):
            frame = entry.frame
            yield depth + 1, f"{number}] {len(frame.arguments)} args ({frame.count} occurs)"
            yield from ((depth + 2 + deeper, line) for deeper, line in _entry(entry))


def _entry(entry: Entry) -> Iterator[tuple[int, str]]:
    own = outline.own_numbers(entry.frame)
    if own:
        yield 0, _arguments(entry.frame, own)
    for number, example in enumerate(entry.examples, 1):
        yield 1, f"{number}) {_quotation(outline.quote(example, own))}"
    for translation in entry.translations:
        target = translation.target
        arguments = _arguments(target, outline.numbers_along(translation)[-1])
        support = f"{translation.score:.2f}, {outline.evidence(translation)}"
        yield 1, f"{target.lang} {target.verb} : {arguments}  ({support})"
        for number, pair in enumerate(outline.parallel_quotations(translation), 1):
            for start, quotation in zip((f"{number})", ""), pair, strict=True):
                yield 2, f"{start:<2} {quotation.example.lang}: {_quotation(quotation)}"


def _arguments(frame: Frame, numbers: Numbers) -> str:
    return "  ".join(
        f"{{{numbers.get(argument.position, '-')}}}{argument.label} {outline.functor(argument)}"
        for argument in frame.arguments
    )


def _quotation(quotation: Quotation) -> str:
    text = "".join(f"{piece}{{{mark}}}" if mark else piece for piece, mark in quotation.pieces)
    return " ".join([text, *(f"[{{{number}}}]" for number in quotation.elided)])

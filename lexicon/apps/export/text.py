"""The dictionary as indented text, after appendix D of Faryad's thesis."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import TextIO

from lexicon.apps.export.edition import GENERATOR, Edition
from lexicon.apps.export.markup import legal
from lexicon.dictionary.articles import Article, Item, Section
from lexicon.dictionary.values.common import FUNCTOR_LEGEND
from lexicon.dictionary.view import Quotation
from lexicon.wording import counted

_INDENT = "    "
_LEGEND = (
    "{V} is the verb, {1} an argument and its counterparts, [{1}] an elided argument.",
    "A role in round brackets is optional.",
    FUNCTOR_LEGEND,
)


def write_text(edition: Edition, stream: TextIO) -> None:
    for note in (edition.title, f"Made by {GENERATOR} from:", *edition.sources, *_LEGEND):
        stream.write(_line(0, f"# {note}"))
    for article in edition.articles():
        stream.writelines(_article(article, edition.by_sense))


def _line(depth: int, text: str) -> str:
    return f"{_INDENT * depth}{legal(' '.join(text.splitlines()))}\n"


def _article(article: Article, by_sense: bool) -> Iterator[str]:
    sections = article.sections
    size = counted(len(sections), "sense") if by_sense else f"{len(sections)} frames"
    yield "\n" + _line(0, f"{article.verb} [{size}] ({article.count} occurs)")
    for lang, best in groupby(article.equivalents, lambda each: each.lang):
        yield _line(1, f"{lang}: {', '.join(each.label for each in best)}")
    if article.aspect_pairs:
        yield _line(1, f"aspect: {', '.join(' '.join(p).strip() for p in article.aspect_pairs)}")
    for each in sections:
        valency, depth = _valency(each.valency, by_sense), each.depth + 1
        if by_sense:
            yield _line(depth, f"{each.number}] {each.label}  {valency}  ({each.notes})")
        else:
            yield _line(depth, f"{each.number}] {len(each.valency)} args ({each.count} occurs)")
            depth += 1
            if valency:
                yield _line(depth, valency)
        yield from _section(each, depth + 1, by_sense)


def _section(section: Section, depth: int, by_sense: bool) -> Iterator[str]:
    if section.gloss:
        yield _line(depth, f"“{section.gloss}”")
    for item in section.valency:
        if item.fillers:
            yield _line(depth, f"{{{item.number}}}: {', '.join(item.fillers)}")
    for number, quotation in enumerate(section.quotations, 1):
        yield _line(depth, f"{number}) {_quotation(quotation)}")
    for each in section.renderings:
        valency = _valency(each.valency, by_sense)
        yield _line(depth, f"{each.of.target.lang} {each.text} : {valency}  ({each.support})")
        for number, pair in enumerate(each.pairs, 1):
            for start, side in zip((f"{number})", ""), pair, strict=True):
                yield _line(depth + 1, f"{start:<2} {side.example.lang}: {_quotation(side)}")


def _valency(items: Iterable[Item], by_sense: bool) -> str:
    def written(item: Item) -> str:
        words = f"{item.functor} {item.form}" if by_sense else f"{item.form} {item.functor}"
        text = f"{{{item.number or '-'}}}{words}"
        return f"({text})" if item.optional else text

    return "  ".join(map(written, items))


def _quotation(quotation: Quotation) -> str:
    text = "".join(f"{piece}{{{mark}}}" if mark else piece for piece, mark in quotation.pieces)
    return " ".join([text, *(f"[{{{number}}}]" for number in quotation.elided)])

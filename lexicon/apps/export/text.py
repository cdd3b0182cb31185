"""The dictionary as indented text, after appendix D of Faryad's thesis."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import TextIO

from lexicon.apps.export import outline
from lexicon.apps.export.edition import GENERATOR, Edition
from lexicon.apps.export.markup import legal
from lexicon.apps.export.outline import Numbers, Quotation
from lexicon.dictionary.entries import Entry, Frame
from lexicon.dictionary.senses import Role, Sense, SenseEntry, VerbEntry
from lexicon.wording import counted

_INDENT = "    "
_LEGEND = (
    "{V} is the verb, {1} an argument and its counterparts, [{1}] an elided argument.",
    "A role in round brackets is optional.",
    outline.FUNCTOR_LEGEND,
)


def write_text(edition: Edition, stream: TextIO) -> None:
    for depth, line in _lines(edition):
        stream.write(f"{_INDENT * depth}{legal(' '.join(line.splitlines()))}\n")


def _lines(edition: Edition) -> Iterator[tuple[int, str]]:
    for note in (edition.title, f"Made by {GENERATOR} from:", *edition.sources, *_LEGEND):
        yield 0, f"# {note}"
    if edition.verbs is None:
        yield from _by_frame(edition)
    for verb in edition.verbs or ():
        yield from _verb(verb)


def _verb(verb: VerbEntry) -> Iterator[tuple[int, str]]:
    yield 0, ""
    yield 0, f"{verb.verb} [{counted(len(verb.senses), 'sense')}] ({verb.count} occurs)"
    for lang, best in groupby(verb.equivalents, lambda each: each.lang):
        yield 1, f"{lang}: {', '.join(each.label for each in best)}"
    if verb.aspect_pairs:
        yield 1, f"aspect: {', '.join(' '.join(pair).strip() for pair in verb.aspect_pairs)}"
    for entry in verb.senses:
        sense = entry.sense
        roles = _roles(sense, outline.role_numbers(sense))
        marks = ", ".join(outline.sense_marks(sense))
        yield 1, f"{sense.number}] {sense.label}  {roles}  ({marks})"
        yield from ((2 + deeper, line) for deeper, line in _sense(entry))


def _sense(entry: SenseEntry) -> Iterator[tuple[int, str]]:
    sense = entry.sense
    if sense.gloss:
        yield 0, f"“{sense.gloss}”"
    for role in sense.roles:
        if role.fillers and not role.word:
            yield 0, f"{{{role.position}}}: {', '.join(filler.lemma for filler in role.fillers)}"
    for number, example in enumerate(entry.examples, 1):
        quotation = outline.sense_quotation(example, outline.role_numbers(sense))
        yield 0, f"{number}) {_quotation(quotation)}"
    for translation in entry.translations:
        target = translation.target
        roles = _roles(target, outline.role_numbers(sense, translation))
        support = f"{translation.score:.2f}, {outline.sense_evidence(translation)}"
        yield 0, f"{target.lang} {translation.text} : {roles}  ({support})"
        yield from ((1, line) for line in _pairs(outline.translated_quotations(translation)))


def _roles(sense: Sense, numbers: Numbers) -> str:
    def written(role: Role) -> str:
        number = numbers.get(role.position, "-")
        text = f"{{{number}}}{outline.functor(role)} {outline.role_forms(role)}"
        return f"({text})" if role.optional else text

    return "  ".join(map(written, sense.roles))


def _pairs(pairs: Iterable[tuple[Quotation, Quotation]]) -> Iterator[str]:
    for number, pair in enumerate(pairs, 1):
        for start, quotation in zip((f"{number})", ""), pair, strict=True):
            yield f"{start:<2} {quotation.example.lang}: {_quotation(quotation)}"


def _by_frame(edition: Edition) -> Iterator[tuple[int, str]]:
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
        yield from ((2, line) for line in _pairs(outline.parallel_quotations(translation)))


def _arguments(frame: Frame, numbers: Numbers) -> str:
    return "  ".join(
        f"{{{numbers.get(argument.position, '-')}}}{argument.label} {outline.functor(argument)}"
        for argument in frame.arguments
    )


def _quotation(quotation: Quotation) -> str:
    text = "".join(f"{piece}{{{mark}}}" if mark else piece for piece, mark in quotation.pieces)
    return " ".join([text, *(f"[{{{number}}}]" for number in quotation.elided)])

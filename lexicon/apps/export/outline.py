"""Entries arranged for reading: frames in their hierarchy, and arguments and roles numbered.

An argument has the number of the headword's argument that it corresponds to, in every frame and
sentence of a path.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby

from lexicon.dictionary.entries import Argument, Entry, Example, Frame, Translation
from lexicon.dictionary.senses import Role, Sense, SenseTranslation
from lexicon.frames.pruning.subframes import nearest_subframes
from lexicon.model import search_key

Numbers = Mapping[int, int]
"""The number of each argument of a frame that has one, by its position."""


@dataclass(frozen=True)
class Article:
    verb: str
    count: int
    frames: list[tuple[int, Entry]]
    """Each frame with its depth: it follows the commonest of its nearest subframes."""


@dataclass(frozen=True)
class Quotation:
    example: Example
    pieces: list[tuple[str, str]]
    """The text in pieces, each with `V` for the verb, an argument's number, or nothing."""
    elided: list[int]


def articles(entries: Iterable[Entry]) -> Iterator[Article]:
    """The verbs in alphabetical order, whatever their letter case and diacritics."""
    ordered = sorted(entries, key=lambda entry: (search_key(entry.frame.verb), entry.frame.verb))
    for verb, group in groupby(ordered, lambda entry: entry.frame.verb):
        own = sorted(group, key=lambda entry: -entry.frame.count)
        yield Article(verb, sum(entry.frame.count for entry in own), list(_hierarchy(own)))


def _hierarchy(entries: list[Entry]) -> Iterator[tuple[int, Entry]]:
    rank = {entry.frame.label: n for n, entry in enumerate(entries)}
    subframes = nearest_subframes(rank)
    below: dict[str | None, list[Entry]] = defaultdict(list)
    for entry in entries:
        below[min(subframes[entry.frame.label], key=rank.__getitem__, default=None)].append(entry)
    waiting = [(0, entry) for entry in reversed(below[None])]
    while waiting:
        depth, entry = waiting.pop()
        yield depth, entry
        waiting += [(depth + 1, child) for child in reversed(below[entry.frame.label])]


def own_numbers(frame: Frame) -> Numbers:
    return {argument.position: argument.position for argument in frame.arguments}


def numbers_along(translation: Translation) -> list[Numbers]:
    """The numbers in each frame of the path, from the source's to the target's."""
    found = [own_numbers(translation.source)]
    for step in translation.path:
        found.append({step.mapping[a - 1]: n for a, n in found[-1].items() if step.mapping[a - 1]})
    return found


def quote(example: Example, numbers: Numbers) -> Quotation:
    pieces, end = [], 0
    for span in example.spans:
        mark = str(numbers.get(span.position, "")) if span.position else "V"
        pieces += [
            (example.text[end : span.start], ""),
            (example.text[span.start : span.end], mark),
        ]
        end = span.end
    elided = numbers.keys() - {span.position for span in example.spans}
    return Quotation(
        example, [*pieces, (example.text[end:], "")], sorted(numbers[n] for n in elided)
    )


def parallel_quotations(translation: Translation) -> Iterator[tuple[Quotation, Quotation]]:
    """The sentence pairs behind each step of the path."""
    numbers = numbers_along(translation)
    for n, step in enumerate(translation.path):
        for source, target in step.examples:
            yield quote(source, numbers[n]), quote(target, numbers[n + 1])


FUNCTOR_LEGEND = (
    "A functor is from a Vallex; with ! it was set by a person, with * it is inferred from another"
    " frame or from a phrase, and with ? it is a default."
)
_MARKS = {"vallex": "", "manual": "!", "default": "?"}


def functor(argument: Argument | Role) -> str:
    """The functor, with the mark that `FUNCTOR_LEGEND` explains."""
    return argument.functor and argument.functor + _MARKS.get(argument.functor_source, "*")


def evidence(translation: Translation) -> str:
    if translation.manual:
        return "manual"
    if translation.attested:
        return f"attested {translation.path[0].count}×"
    pivots = [f"{step.target.lang} {step.target.verb}" for step in translation.path[:-1]]
    return _inferred(pivots, [step.kind for step in translation.path])


def _inferred(pivots: Iterable[str], kinds: Iterable[str]) -> str:
    via = ", ".join(dict.fromkeys(pivots))
    return f"inferred{' by spelling' * ('similar' in kinds)}{via and f' via {via}'}"


def sense_evidence(translation: SenseTranslation) -> str:
    if translation.manual:
        return "manual"
    if translation.attested:
        return f"attested {translation.count}×"
    pivots = [f"{lang} {label}" for lang, label in translation.pivots]
    return _inferred(pivots, [step.kind for step in translation.path])


def role_numbers(sense: Sense, translation: SenseTranslation | None = None) -> Numbers:
    """The numbers of a sense's own roles, or of their counterparts in a translation."""
    if translation is None:
        return {role.position: role.position for role in sense.roles}
    return {theirs.position: ours.position for ours, theirs in translation.roles}


def role_forms(role: Role) -> str:
    """`na+Acc 90% | až+Fin 10%`, or the fixed word."""
    shares = len(role.forms) > 1
    return role.word or " | ".join(f.text + f" {f.share:.0%}" * shares for f in role.forms)


def sense_marks(sense: Sense) -> list[str]:
    """What a heading says of a sense beside its roles."""
    marks = {
        sense.kind: sense.kind != "plain",
        sense.vallex_entry: bool(sense.vallex_entry),
        "manual": sense.manual,
        "checked": sense.checked,
    }
    return [f"{sense.count}×", *(mark for mark, holds in marks.items() if holds)]


def sense_quotation(example: Example, numbers: Numbers) -> Quotation:
    """An example of a sense, in which a role that is absent is optional rather than elided."""
    return replace(quote(example, numbers), elided=[])


def translated_quotations(translation: SenseTranslation) -> Iterator[tuple[Quotation, Quotation]]:
    """The sentences that show the sense and its translation, and translate each other."""
    own, theirs = (role_numbers(translation.source, each) for each in (None, translation))
    for first, *_, last in translation.examples:
        yield sense_quotation(first, own), sense_quotation(last, theirs)

"""The verbs that take one form in one language where their translations take another."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lexicon.apps.web.request import Answer, PageRequest
from lexicon.apps.web.views.forms import all_rows, correspondences, language_pair
from lexicon.apps.web.views.trees import linked_slots
from lexicon.dictionary.fetching.examples import fetch_examples
from lexicon.dictionary.values.common import Example
from lexicon.model import content_id, split_label
from lexicon.storage.graph.store import Row, Store

_PER_PAGE = 20
_GOOD_LENGTH = 70
"""An example is best if it has about this many characters."""


@dataclass(frozen=True)
class Marked:
    """A sentence, and the position of the argument in question."""

    example: Example
    position: int


Illustration = list[list[Marked]]
"""Groups of sentences that translate each other.

There is one group, unless a pivot's two halves share no sentence: then each has a pair of its own.
"""


class _Question(NamedTuple):
    source: str
    target: str
    via: str
    source_form: str
    target_form: str


_Place = tuple[int, int]
"""An occurrence, and the position of one of its arguments."""
_Found = list[list[_Place]]


class _Link(NamedTuple):
    """Two arguments that are linked in a pair of sentences."""

    ours: _Place
    theirs: _Place
    verb: str
    label: str
    argument: tuple[str, str, int]
    """Their verb, frame and position."""
    sentence: tuple[str, int]
    """Their text and the verb's word, which are the same in every corpus that has them."""


def contrast(request: PageRequest) -> Answer:
    """The pairs of verbs, each with an example; or, given a pair, all its sentences."""
    pair, page = language_pair(request), request.page(_PER_PAGE)
    asked = {name: request.text(name) for name in ("form", "target_form", "verb", "target_verb")}
    languages = pair["lang"], pair["target_lang"], pair["via"]
    question = _Question(*languages, asked["form"], asked["target_form"])
    table = request.recall(correspondences, *languages)
    answer = {
        **pair,
        **asked,
        "forms": _names(table),
        "target_forms": _names(label for targets in table.values() for label in targets),
        "suggested": _unlike(table),
    }
    if asked["verb"]:
        verbs = asked["verb"], asked["target_verb"]
        found = _illustrations(request.store, question, [verbs])[verbs]
        sentences = _fetched(request.store, found[page.start : page.stop])
        return {**answer, **page.among(len(found)), "sentences": sentences}

    rows = request.recall(_verbs, question) if asked["form"] and asked["target_form"] else []
    position = page.among(len(rows))
    shown = {(r["source_verb"], r["target_verb"]): r["links"] for r in rows[page.start : page.stop]}
    of_verbs = _illustrations(request.store, question, list(shown))
    examples = _fetched(request.store, [of_verbs[verbs][0] for verbs in shown])
    return {
        **answer,
        **position,
        "links": round(sum(row["links"] for row in rows), 2),
        "verbs": [
            {"verb": verb, "target_verb": target, "links": links, "example": example}
            for ((verb, target), links), example in zip(shown.items(), examples, strict=True)
        ],
    }


def _verbs(store: Store, question: _Question) -> list[Row]:
    return all_rows(store, "contrasting-verbs", **question._asdict())


def _names(labels: Iterable[str]) -> list[str]:
    """What one may ask for: the relations and the forms of these labels."""
    return list(dict.fromkeys(part for label in labels for part in split_label(label) if part))


def _unlike(table: dict[str, dict[str, float]]) -> list[tuple[str, str]]:
    """The commonest pairs of forms whose relations differ: questions to begin with."""
    cells = (
        (count, label, target)
        for label, targets in table.items()
        for target, count in targets.items()
        if split_label(label)[0] != split_label(target)[0]
    )
    return [(label, target) for _, label, target in sorted(cells, reverse=True)[:8]]


def _illustrations(
    store: Store, question: _Question, pairs: Sequence[tuple[str, str]]
) -> dict[tuple[str, str], list[_Found]]:
    """For each pair of verbs, the sentences that show the contrast, the best first."""
    source, target, via, form, target_form = question
    ours = _links(store, source, [verb for verb, _ in pairs], form, via or target)
    if via:
        theirs = _links(store, target, [verb for _, verb in pairs], target_form, via)
        return {(one, other): _joined(ours[one], theirs[other]) for one, other in pairs}
    return {
        (one, other): [
            [[link.ours, link.theirs]]
            for link in ours[one]
            if link.verb == other and _fits(link.label, target_form)
        ]
        for one, other in pairs
    }


def _fits(label: str, form: str) -> bool:
    return form in (label, *split_label(label))


def _links(
    store: Store, lang: str, verbs: Sequence[str], form: str, other: str
) -> dict[str, list[_Link]]:
    """For each verb, the links of its arguments of this form into the other language."""
    ids = sorted({content_id(lang, verb) for verb in verbs})
    rows = store.ask("internal/web-verb-links", ids=ids, lang=other) if ids else []
    found: dict[str, list[_Link]] = defaultdict(list)
    for row in sorted(rows, key=lambda row: abs(len(row["text"]) - _GOOD_LENGTH)):
        found[row["verb"]] += _linked_arguments(row, form, forward=lang < other)
    return found


def _linked_arguments(row: Row, form: str, forward: bool) -> Iterator[_Link]:
    counterparts = dict(linked_slots(row, forward=forward))
    arguments = zip(row["slots"], row["label"].split(), strict=True)
    for position, (slot, label) in enumerate(arguments, 1):
        if _fits(label, form) and counterparts.get(slot) in row["target_slots"]:
            theirs = row["target_slots"].index(counterparts[slot]) + 1
            yield _Link(
                (row["source"], position),
                (row["target"], theirs),
                row["target_verb"],
                row["target_label"].split()[theirs - 1],
                (row["target_verb"], row["target_label"], theirs),
                (row["text"], row["word"]),
            )


def _joined(ours: list[_Link], theirs: list[_Link]) -> list[_Found]:
    """Links that meet in an argument of the pivot: in one sentence, or else in two."""
    in_sentence = {(link.argument, link.sentence): link for link in theirs}
    in_argument = {link.argument: link for link in reversed(theirs)}
    shared, apart = [], []
    for link in ours:
        if other := in_sentence.get((link.argument, link.sentence)):
            shared.append([[link.ours, link.theirs, other.ours]])
        elif other := in_argument.get(link.argument):
            apart.append([[link.ours, link.theirs], [other.theirs, other.ours]])
    return shared + apart


def _fetched(store: Store, found: Sequence[_Found]) -> list[Illustration]:
    examples = fetch_examples(store, (n for each in found for group in each for n, _ in group))
    return [
        [[Marked(examples[n], position) for n, position in group] for group in each]
        for each in found
    ]

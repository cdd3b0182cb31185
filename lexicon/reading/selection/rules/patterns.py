"""Regular expressions over words, matched without backtracking and within a fixed effort.

A set of places between words is the bits of an integer, so all are tried at once.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from lexicon.reading import parameters as p

Features = Mapping[str, frozenset[str]]
"""A word. Each attribute has a set of values, since a tagger may leave several open."""

Kind = Literal["test", "start", "end", "sequence", "either", "both", "not", "repeat", "label"]
Labels = tuple[tuple[str, int, int], ...]
"""Each label with the start and the end of its words."""


@dataclass(frozen=True, eq=False)
class Pattern:
    kind: Kind
    parts: tuple["Pattern", ...] = ()
    name: str = ""
    """The attribute of a test, or the label."""
    values: frozenset[str] = frozenset()

    @cached_property
    def is_one_word(self) -> bool:
        tests = self.kind in ("test", "either", "both", "not")
        return tests and all(part.is_one_word for part in self.parts)

    @cached_property
    def has_labels(self) -> bool:
        return self.kind == "label" or any(part.has_labels for part in self.parts)


class RuleMatch(NamedTuple):
    start: int
    end: int
    labels: Labels


class TooCostlyError(Exception):
    """Matching a sentence took more than `MOST_RULE_STEPS`."""


class Matcher:
    """Matches patterns against one sentence, which reductions may rewrite in between."""

    def __init__(self, words: Sequence[Features]) -> None:
        self._steps = 0
        self.rewrite(words)

    def rewrite(self, words: Sequence[Features]) -> None:
        self._spend(len(words))
        self.words = words
        self._all_words = (1 << len(words)) - 1
        self._having: dict[str, dict[str, int]] = {}
        self._fitting: dict[Pattern, int] = {}

    def starts(self, pattern: Pattern) -> int:
        """The places where the pattern matches."""
        return self._move(pattern, 2 * self._all_words + 1, backward=True)

    def find(self, pattern: Pattern) -> Iterator[RuleMatch]:
        """Every stretch of the sentence that the pattern matches, in every way."""
        for start in self._each(self.starts(pattern)):
            for end, labels in self._label(pattern, {(start, ())}):
                yield RuleMatch(start, end, labels)

    def _spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > p.MOST_RULE_STEPS:
            raise TooCostlyError

    def _each(self, places: int) -> Iterator[int]:
        self._spend(places.bit_count())
        while places:
            yield (places & -places).bit_length() - 1
            places &= places - 1

    def _words_like(self, pattern: Pattern) -> int:
        """The places before the words that a pattern for one word matches."""
        if (found := self._fitting.get(pattern)) is not None:
            return found
        self._spend(1 + len(pattern.values))
        found = self._all_words if pattern.kind == "both" else 0
        for part in map(self._words_like, pattern.parts):
            found = found & part if pattern.kind == "both" else found | part
        if pattern.kind == "test":
            having = self._index(pattern.name)
            for value in pattern.values.intersection(having):
                found |= having[value]
        self._fitting[pattern] = self._all_words & ~found if pattern.kind == "not" else found
        return self._fitting[pattern]

    def _index(self, attribute: str) -> Mapping[str, int]:
        if attribute not in self._having:
            self._spend(len(self.words))
            having = self._having[attribute] = defaultdict(int)
            for place, word in enumerate(self.words):
                for value in word.get(attribute, ()):
                    having[value] |= 1 << place
        return self._having[attribute]

    def _move(self, pattern: Pattern, places: int, backward: bool = False) -> int:
        """Where one gets from the places by reading the pattern."""
        if not places:
            return 0
        self._spend(1)
        if pattern.is_one_word:
            words = self._words_like(pattern)
            return places >> 1 & words if backward else (places & words) << 1
        reached = 0
        match pattern.kind:
            case "start" | "end":
                return places & (1 if pattern.kind == "start" else self._all_words + 1)
            case "either":
                for part in pattern.parts:
                    reached |= self._move(part, places, backward)
                return reached
            case "repeat":
                while places := places & ~reached:
                    reached |= places
                    places = self._move(pattern.parts[0], places, backward)
                return reached
        for part in reversed(pattern.parts) if backward else pattern.parts:
            places = self._move(part, places, backward)
        return places

    def _label(self, pattern: Pattern, ways: set[tuple[int, Labels]]) -> set[tuple[int, Labels]]:
        """Like `_move`, but each way carries the labels that it has passed."""
        self._spend(1 + sum(len(labels) for _, labels in ways))
        if not pattern.has_labels:
            return {
                (end, ls) for at, ls in ways for end in self._each(self._move(pattern, 1 << at))
            }
        match pattern.kind:
            case "label":
                return {
                    (end, (*labels, (pattern.name, way[0], end)) if end > way[0] else labels)
                    for way in ways
                    for end, labels in self._label(pattern.parts[0], {way})
                }
            case "either":
                return set().union(*(self._label(part, ways) for part in pattern.parts))
            case "repeat":
                reached = set(ways)
                while ways := self._label(pattern.parts[0], ways) - reached:
                    reached |= ways
                return reached
        for part in pattern.parts:
            ways = self._label(part, ways)
        return ways

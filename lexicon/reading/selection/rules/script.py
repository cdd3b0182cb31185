"""The rules of a rule file, and what they do to a sentence."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from lexicon.model import Dependent, split_form
from lexicon.reading.selection.rules.patterns import (
    Features,
    Matcher,
    Pattern,
    RuleMatch,
    TooCostlyError,
)
from loaders.trees import Sentence, Word, parse_attributes

ATTRIBUTES = ("form", "lemma", "upos", "xpos", "deprel", "marker", "cue")
"""What a rule may test besides UD features. Only `drop` sees the last two."""

TOO_COSTLY = "too costly to match"


@dataclass(frozen=True)
class Filter:
    name: str
    pattern: Pattern
    keeps: bool
    """Whether the sentences that match are the ones to keep."""


@dataclass(frozen=True)
class ReductionRule:
    pattern: Pattern
    replacement: tuple[tuple[str, Features], ...]
    """The labels whose words remain, each with the features that they gain."""
    agreeing: tuple[str, ...] = ()
    agreement: tuple[str, ...] = ()
    """The features in which the words labelled `agreeing` must have a value in common."""

    def apply(self, matcher: Matcher) -> None:
        """Rewrite the leftmost longest matches, for as long as the sentence gets shorter."""
        while True:
            words, done = matcher.words, 0
            reduced: list[Features] = []
            for found in sorted(matcher.find(self.pattern), key=_leftmost_longest):
                if done <= found.start < found.end and (new := self._rewrite(found, words)):
                    reduced += [*words[done : found.start], *new]
                    done = found.end
            if done:
                matcher.rewrite([*reduced, *words[done:]])
            if len(matcher.words) >= len(words):
                return

    def _rewrite(self, found: RuleMatch, words: Sequence[Features]) -> list[Features]:
        """The words to stand in place of a match; none if agreement fails."""
        shared: dict[str, frozenset[str]] = {}
        for label, start, end in found.labels:
            for word in words[start:end] if label in self.agreeing else ():
                for feature in word.keys() & self.agreement:
                    shared[feature] = shared.get(feature, word[feature]) & word[feature]
        if not all(shared.values()):
            return []
        return [
            {**word, **(shared if label in self.agreeing else {}), **gained}
            for wanted, gained in self.replacement
            for label, start, end in found.labels
            if label == wanted
            for word in words[start:end]
        ]


def _leftmost_longest(found: RuleMatch) -> tuple[int, int, RuleMatch]:
    return found.start, -found.end, found


@dataclass(frozen=True)
class Script:
    steps: tuple[Filter | ReductionRule, ...]
    drops: tuple[Pattern, ...]

    @property
    def filters(self) -> list[str]:
        return list(dict.fromkeys(step.name for step in self.steps if isinstance(step, Filter)))

    def rejection(self, sentence: Sentence) -> str:
        """The name of the first filter that rejects the sentence, or "" if it passes them all."""
        matcher = Matcher([_features(word) for word in sentence.words])
        try:
            for step in self.steps:
                if isinstance(step, ReductionRule):
                    step.apply(matcher)
                elif bool(matcher.starts(step.pattern)) != step.keeps:
                    return step.name
        except TooCostlyError:
            return TOO_COSTLY
        return ""

    def is_dropped(self, dependent: Dependent, sentence: Sentence) -> bool:
        """Whether a `drop` rule names the dependent. What the tree calls an argument stays."""
        if dependent.standing in ("core", "labelled") or not dependent.word:
            return False
        word = {
            **_features(sentence.words[dependent.word - 1]),
            "marker": frozenset([split_form(dependent.form)[0]]),
            "cue": frozenset(dependent.cues.split()),
        }
        matcher = Matcher([word])
        try:
            return any(map(matcher.starts, self.drops))
        except TooCostlyError:
            return False


def _features(word: Word) -> Features:
    return {
        **_morphology(word.raw_feats),
        "form": frozenset([word.form.lower()]),
        "lemma": frozenset([word.lemma.lower()]),
        "upos": frozenset([word.upos]),
        "xpos": frozenset([word.xpos]),
        "deprel": frozenset([word.deprel, word.udeprel]),
    }


@lru_cache(maxsize=1 << 14)
def _morphology(feats: str) -> Features:
    return {name: frozenset(value.split(",")) for name, value in parse_attributes(feats).items()}

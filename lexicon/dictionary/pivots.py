"""Paths from sense to sense along routes of languages, and the score of where they end.

A verb's plain senses share one label, its headword, and each idiom has a label of its own. The
paths that end in one label of one verb make one translation, whichever sense they reach.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from lexicon.dictionary.links import Link, Links, Sample, StoredLinks, Word
from lexicon.dictionary.routes import Route
from lexicon.dictionary.verdicts import Verdicts, fetch_verdicts
from lexicon.graph.store import Store
from lexicon.meanings.scores import DIRECT, MIN_SCORE, PIVOT, Evidence, score, spelling_likeness

_BEAM = 12
"""How many of the strongest links are followed from a sense on the way through a pivot."""


class Candidate(NamedTuple):
    """A `SenseTranslation` before its senses and sentences are fetched."""

    score: float
    verb_score: float
    """As a translation of all the senses that have the source's label."""
    path: tuple[Link, ...]
    pivots: tuple[Word, ...]
    examples: tuple[tuple[int, ...], ...]
    """Occurrences that translate each other, one for each sense of the path."""
    evidence: Evidence
    verb_evidence: Evidence
    manual: bool = False

    @property
    def word(self) -> Word:
        return self.path[-1].word


def translate_senses(
    store: Store, words: Mapping[str, Word], tiers: Sequence[Sequence[Route]]
) -> dict[str, list[Candidate]]:
    """The translations of each sense, best first. `words` has all the senses of some verbs.

    A later tier of routes serves the senses that the earlier ones leave without a good one.
    """
    links, verdicts = StoredLinks(store), fetch_verdicts(store)
    found: dict[str, dict[Word, Candidate]] = {sense: {} for sense in words}
    for routes in tiers:
        waiting = {s for s, own in found.items() if all(c.score < MIN_SCORE for c in own.values())}
        verbs = {words[sense].verb for sense in waiting}
        asked = {sense: word for sense, word in words.items() if word.verb in verbs}
        for sense, candidate in follow_routes(links, asked, routes):
            if (
                sense in waiting
                and (words[sense].verb, candidate.word.verb) not in verdicts.rejected
            ):
                found[sense].setdefault(candidate.word, candidate)
    _accept(found, words, links, verdicts, lang=tiers[0][0][-1])
    return {
        sense: sorted(own.values(), key=lambda c: (not c.manual, -c.score, c.word))
        for sense, own in found.items()
    }


class _Path(NamedTuple):
    forward: float
    reverse: float
    links: tuple[Link, ...]


@dataclass
class _Sum:
    """What the paths from one sense, or from all the senses of a word, to a word add up to."""

    forward: float = 0.0
    reverse: float = 0.0
    weight: float = 0.0
    pivots: dict[Word, float] = field(default_factory=dict)
    fillers: int = 0
    shared: int = 0
    expected: float = 0.0
    best: tuple[bool, float] = (False, -1.0)
    path: tuple[Link, ...] = ()
    examples: tuple[tuple[int, ...], ...] = ()


def follow_routes(
    links: Links, words: Mapping[str, Word], routes: Sequence[Route]
) -> list[tuple[str, Candidate]]:
    """Each sense with each translation that these routes lead to."""
    of_sense: dict[tuple[str, Word], _Sum] = defaultdict(_Sum)
    of_word: dict[tuple[Word, Word], _Sum] = defaultdict(_Sum)
    for route in routes:
        paths = _paths(links, words, route)
        back = links.back(words, route[1]) if len(route) == 3 else {}
        for sense, own in paths.items():
            meetings = _Meetings(back.get(sense, {}), own)
            for path in own:
                word = path.links[-1].word
                _add(
                    path, meetings, of_sense[sense, word], of_word[words[sense], word], len(routes)
                )
    return [
        (sense, _candidate(own, of_word[words[sense], word], words[sense], word))
        for (sense, word), own in of_sense.items()
    ]


def _paths(links: Links, senses: Collection[str], route: Route) -> dict[str, list[_Path]]:
    """`forward` leaves the first link out, and `reverse` the last: `_add` has two uses for each."""
    beam = _BEAM if len(route) > 2 else None
    paths = {
        sense: [_Path(1.0, 1.0, (link,)) for link in own[:beam]]
        for sense, own in links.onward(senses, route[1]).items()
    }
    for lang in route[2:]:
        paths = {
            sense: sorted(own, key=_strength, reverse=True)[:beam] for sense, own in paths.items()
        }
        ends = {path.links[-1].target for own in paths.values() for path in own}
        onward = links.onward(ends, lang)
        paths = {
            sense: [
                _Path(
                    forward * link.probability,
                    reverse * so_far[-1].reverse_probability,
                    (*so_far, link),
                )
                for forward, reverse, so_far in own
                for link in onward.get(so_far[-1].target, ())[:beam]
            ]
            for sense, own in paths.items()
        }
    return paths


def _strength(path: _Path) -> float:
    first, last = path.links[0], path.links[-1]
    return first.probability * path.forward * path.reverse * last.verb_reverse_probability


class _Meetings:
    """Where the two links of a path meet at its pivot: in the same sentences, or the same nouns."""

    def __init__(self, back: Mapping[str, Sample], paths: Iterable[_Path]) -> None:
        """`back` has the samples of the links from the pivots to the paths' first sense."""
        self._back = back
        self._keys: dict[tuple[str, str], list[int]] = {}
        self._totals: dict[str, int] = defaultdict(int)
        for path in paths if self._back else ():
            last = path.links[-1]
            if keys := self._back[last.source].examples.keys() & last.sample.examples.keys():
                self._keys[last[:2]] = sorted(keys)
                self._totals[last.source] += len(keys)

    def sentences(self, last: Link) -> tuple[tuple[int, ...], ...]:
        """The occurrences of the source, the pivot and the target."""
        return tuple(
            (*self._back[last.source].examples[key][::-1], last.sample.examples[key][1])
            for key in self._keys.get(last[:2], ())
        )

    def expected(self, last: Link) -> float:
        return self._totals.get(last.source, 0) * last.probability

    def fillers(self, last: Link) -> int:
        return len(self._back[last.source].fillers & last.sample.fillers) if self._back else 0


def _add(path: _Path, meetings: _Meetings, of_sense: _Sum, of_word: _Sum, routes: int) -> None:
    """Probabilities are means over the routes, so what several languages agree on comes first."""
    first, last = path.links[0], path.links[-1]
    of_sense.forward += first.probability * path.forward / routes
    of_word.forward += first.verb_probability * path.forward / routes
    of_word.reverse += path.reverse * last.verb_reverse_probability / routes
    strength, sentences = _strength(path), meetings.sentences(last)
    if first is last:
        of_sense.weight += first.weight
        of_word.weight += first.weight
    else:
        fillers, expected = meetings.fillers(last), meetings.expected(last)
        for total in (of_sense, of_word):
            total.pivots[first.word] = total.pivots.get(first.word, 0.0) + strength
            total.fillers += fillers
            total.shared += len(sentences)
            total.expected += expected
    if (bool(sentences), strength) > of_sense.best:
        of_sense.best = bool(sentences), strength
        of_sense.path, of_sense.examples = path.links, sentences


def _candidate(of_sense: _Sum, of_word: _Sum, source: Word, target: Word) -> Candidate:
    spelling = spelling_likeness(source.label, target.label)
    own, whole = (
        Evidence(
            *(total.forward, of_word.reverse, len(total.pivots) or total.weight, spelling),
            *(total.fillers, total.shared, total.expected),
        )
        for total in (of_sense, of_word)
    )
    link, *onward = of_sense.path
    if onward:
        scores = score(own, PIVOT), score(whole, PIVOT)
    else:
        scores = link.score, score(whole, DIRECT) if link.kind == "attested" else link.score
    pivots = tuple(sorted(of_sense.pivots, key=lambda word: (-of_sense.pivots[word], word)))
    return Candidate(*scores, of_sense.path, pivots, of_sense.examples, own, whole)


def _accept(
    found: dict[str, dict[Word, Candidate]],
    words: Mapping[str, Word],
    links: Links,
    verdicts: Verdicts,
    lang: str,
) -> None:
    """Mark each accepted pair of verbs on one sense: the one with most evidence for it."""
    for verb in {word.verb for word in words.values()} & verdicts.accepted.keys():
        own = {sense: word for sense, word in words.items() if word.verb == verb}
        direct = follow_routes(links, own, [(next(iter(own.values())).lang, lang)])
        reached = [(sense, candidate) for sense in own for candidate in found[sense].values()]
        for target in (target for to, target in verdicts.accepted[verb] if to == lang):
            if options := [pair for pair in (*reached, *direct) if pair[1].word.verb == target]:
                sense, best = max(options, key=_support)
                found[sense][best.word] = best._replace(score=1.0, verb_score=1.0, manual=True)


def _support(option: tuple[str, Candidate]) -> tuple[bool, float, str]:
    sense, candidate = option
    first = candidate.path[0]
    return first.kind != "manual", first.verb_probability * candidate.score, sense

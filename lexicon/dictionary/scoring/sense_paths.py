"""Paths from sense to sense along routes of languages, and the score of where they end.

The paths that end in one expression make one translation, whichever of its senses they reach.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from lexicon.dictionary.fetching.cache import kept_by_key
from lexicon.dictionary.fetching.sense_links import (
    Attestation,
    Expression,
    SenseLink,
    expressions_of,
    links_from,
    links_to,
)
from lexicon.dictionary.fetching.verdicts import fetch_verdicts
from lexicon.dictionary.parameters import BROKEN_PHRASE, SENSE_BEAM, VERBS_KEPT
from lexicon.dictionary.scoring.routes import Route, Tiers, target_of
from lexicon.dictionary.values.common import evidence_of
from lexicon.senses.link_scores import DIRECT, PIVOT, Evidence, score, spelling_likeness
from lexicon.senses.parameters import MIN_SCORE, ONE_FILLER_SHARE
from lexicon.storage.graph.store import Store


class ScoredPath(NamedTuple):
    """A `SenseTranslation` before its senses and sentences are fetched."""

    score: float
    verb_score: float
    """As a translation of all the senses of the source's expression."""
    path: tuple[SenseLink, ...]
    pivots: tuple[Expression, ...]
    examples: tuple[tuple[int, ...], ...]
    """Occurrences that translate each other, one for each sense of the path."""
    evidence: Evidence
    manual: bool = False

    @property
    def expression(self) -> Expression:
        return self.path[-1].expression

    @property
    def origin(self) -> str:
        """`manual`, `attested` or `inferred`."""
        return evidence_of((link.kind for link in self.path), manual=self.manual)


Candidates = dict[str, list[ScoredPath]]
"""By the source sense."""


def translate_senses(store: Store, verbs: Collection[str], tiers: Tiers) -> Candidates:
    """The translations of each sense of these verbs into one language, best first.

    A later tier of routes serves the senses that the earlier ones leave without a good one.
    """
    kept = _kept_translations(store, verbs, tuple(map(tuple, tiers)))
    return {sense: found for own in kept.values() for sense, found in own.items()}


def _translate(store: Store, verbs: list[str], tiers: Tiers) -> dict[str, Candidates]:
    sources, rejected = expressions_of(store, verbs), fetch_verdicts(store).rejected
    found: dict[str, dict[Expression, ScoredPath]] = {sense: {} for sense in sources}
    for routes in tiers:
        waiting = {s for s, own in found.items() if all(c.score < MIN_SCORE for c in own.values())}
        their_verbs = {sources[sense].verb for sense in waiting}
        asked = {sense: source for sense, source in sources.items() if source.verb in their_verbs}
        for sense, each in follow_routes(store, asked, routes):
            if sense in waiting and (sources[sense].verb, each.expression.verb) not in rejected:
                found[sense].setdefault(each.expression, each)
    _accept(store, found, sources, target_of(tiers))
    by_verb: dict[str, Candidates] = defaultdict(dict)
    for sense, own in found.items():
        best = sorted(own.values(), key=lambda c: (not c.manual, -c.score, c.expression))
        by_verb[sources[sense].verb][sense] = best
    return by_verb


_kept_translations = kept_by_key(_translate, most=VERBS_KEPT)


class _SensePath(NamedTuple):
    """`forward` leaves the first link out, and `reverse` the last: each has two probabilities."""

    forward: float
    reverse: float
    links: tuple[SenseLink, ...]

    @property
    def strength(self) -> float:
        first, last = self.links[0], self.links[-1]
        return first.probability * self.forward * self.reverse * last.verb_reverse_probability


class _Overlap(NamedTuple):
    """What the two links of a path have in common at their pivot."""

    sentences: tuple[tuple[int, ...], ...] = ()
    """The occurrences of the source, the pivot and the target in each sentence that both have."""
    expected: float = 0.0
    fillers: int = 0
    fit: float = 1.0
    """How much of the path counts."""


@dataclass
class _Total:
    """What the paths from a sense, or from all the senses of an expression, add up to."""

    forward: float = 0.0
    reverse: float = 0.0
    weight: float = 0.0
    pivots: dict[Expression, float] = field(default_factory=dict)
    fillers: int = 0
    shared: int = 0
    expected: float = 0.0
    best: tuple[bool, float] = (False, -1.0)
    path: tuple[SenseLink, ...] = ()
    examples: tuple[tuple[int, ...], ...] = ()

    def add(self, path: _SensePath, overlap: _Overlap, probability: float, routes: int) -> None:
        """Probabilities are means over the routes, so what several languages agree on wins."""
        first, last, strength = path.links[0], path.links[-1], path.strength * overlap.fit
        self.forward += overlap.fit * probability * path.forward / routes
        self.reverse += overlap.fit * path.reverse * last.verb_reverse_probability / routes
        if first is last:
            self.weight += first.weight
        else:
            self.pivots[first.expression] = self.pivots.get(first.expression, 0.0) + strength
            self.fillers += overlap.fillers
            self.shared += len(overlap.sentences)
            self.expected += overlap.expected
        if (rank := (bool(overlap.sentences), strength)) > self.best:
            self.best, self.path, self.examples = rank, path.links, overlap.sentences

    def evidence(self, reverse: float, spelling: float) -> Evidence:
        support = _effective_number(self.pivots.values()) if self.pivots else self.weight
        return Evidence(
            self.forward, reverse, support, spelling, self.fillers, self.shared, self.expected
        )


def _effective_number(strengths: Iterable[float]) -> float:
    """Equally strong pivots count as one each, and a weak one beside a strong one as less."""
    # A strength is the product of the two directions' probabilities.
    shares = [math.sqrt(strength) for strength in strengths]
    return sum(map(math.sqrt, shares)) ** 2 / sum(shares) if any(shares) else 1.0


def follow_routes(
    store: Store, sources: Mapping[str, Expression], routes: Sequence[Route]
) -> list[tuple[str, ScoredPath]]:
    """Each sense with each translation that these routes lead to."""
    of_sense: dict[tuple[str, Expression], _Total] = defaultdict(_Total)
    of_whole: dict[tuple[Expression, Expression], _Total] = defaultdict(_Total)
    for route in routes:
        back = links_to(store, sources, route[1]) if len(route) == 3 else {}
        for sense, paths in _paths(store, sources, route).items():
            for path, overlap in zip(paths, _overlaps(paths, back.get(sense)), strict=True):
                first, target = path.links[0], path.links[-1].expression
                whole = of_whole[sources[sense], target]
                whole.add(path, overlap, first.verb_probability, len(routes))
                of_sense[sense, target].add(path, overlap, first.probability, len(routes))
    return [
        (sense, _candidate(own, of_whole[sources[sense], target], sources[sense], target))
        for (sense, target), own in of_sense.items()
    ]


def _paths(store: Store, senses: Collection[str], route: Route) -> dict[str, list[_SensePath]]:
    beam = SENSE_BEAM if len(route) > 2 else None
    paths = {
        sense: [_SensePath(1.0, 1.0, (link,)) for link in own[:beam]]
        for sense, own in links_from(store, senses, route[1]).items()
    }
    for lang in route[2:]:
        paths = {
            sense: sorted(own, key=lambda path: -path.strength)[:beam]
            for sense, own in paths.items()
        }
        ends = {path.links[-1].target for own in paths.values() for path in own}
        onward = links_from(store, ends, lang)
        paths = {
            sense: [
                _SensePath(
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


def _overlaps(
    paths: Sequence[_SensePath], back: Mapping[str, Attestation] | None
) -> Iterable[_Overlap]:
    """`back` attests the links from the pivots to the paths' source, if they have two links."""
    if not back:
        return [_Overlap()] * len(paths)
    lasts = [path.links[-1] for path in paths]
    shared = [_shared(back[last.source], last.attestation) for last in lasts]
    totals: dict[str, int] = defaultdict(int)
    for last, sentences in zip(lasts, shared, strict=True):
        totals[last.source] += len(sentences)
    return (
        _Overlap(
            sentences,
            expected=totals[last.source] * last.probability,
            fillers=len(back[last.source].fillers & last.attestation.fillers),
            fit=_fit(path.links[0], last, shared=bool(sentences)),
        )
        for path, last, sentences in zip(paths, lasts, shared, strict=True)
    )


def _fit(first: SenseLink, last: SenseLink, *, shared: bool) -> float:
    """Little, if the path gains or loses the noun that makes a phrase.

    *učinit rozhodnutí* is *make* with *decision*, and so leads only where *make a decision* does.
    Nor does *machen* alone lead to it, nor *treffen* alone to *make a decision*.
    """
    noun = first.target_filler
    gained = first.source_filler or (last.source_filler and not noun)
    lost = noun and not shared and noun not in last.attestation.fillers
    return BROKEN_PHRASE if lost or (gained and not last.target_filler) else 1.0


def _shared(back: Attestation, onward: Attestation) -> tuple[tuple[int, ...], ...]:
    keys = sorted(back.examples.keys() & onward.examples.keys())
    return tuple((*reversed(back.examples[key]), onward.examples[key][1]) for key in keys)


def _candidate(own: _Total, whole: _Total, source: Expression, target: Expression) -> ScoredPath:
    """A sense is judged by its own paths forward, and by those of its expression in reverse."""
    spelling = spelling_likeness(source.label, target.label)
    evidence, of_whole = (total.evidence(whole.reverse, spelling) for total in (own, whole))
    link, *onward = own.path
    if onward:
        of_sense, of_verb = score(evidence, PIVOT), score(of_whole, PIVOT)
    elif link.kind == "attested":
        part = ONE_FILLER_SHARE if link.source_filler else 1.0
        of_sense, of_verb = link.score, round(score(of_whole, DIRECT) * part, 4)
    else:
        of_sense, of_verb = link.score, link.score
    pivots = tuple(sorted(own.pivots, key=lambda pivot: (-own.pivots[pivot], pivot)))
    return ScoredPath(of_sense, of_verb, own.path, pivots, own.examples, evidence)


def _accept(
    store: Store,
    found: dict[str, dict[Expression, ScoredPath]],
    sources: Mapping[str, Expression],
    lang: str,
) -> None:
    """Mark each accepted pair of verbs on one sense: the one with most evidence for it."""
    accepted = fetch_verdicts(store).accepted
    for verb, _ in {(source.verb, lang) for source in sources.values()} & accepted.keys():
        own = {sense: source for sense, source in sources.items() if source.verb == verb}
        direct = follow_routes(store, own, [(next(iter(own.values())).lang, lang)])
        reached = [(sense, candidate) for sense in own for candidate in found[sense].values()]
        for target in accepted[verb, lang]:
            if options := [(s, c) for s, c in (*reached, *direct) if c.expression.verb == target]:
                sense, best = max(options, key=_support)
                found[sense][best.expression] = best._replace(
                    score=1.0, verb_score=1.0, manual=True
                )


def _support(option: tuple[str, ScoredPath]) -> tuple[bool, float, str]:
    sense, candidate = option
    first = candidate.path[0]
    return first.kind != "manual", first.verb_probability * candidate.score, sense

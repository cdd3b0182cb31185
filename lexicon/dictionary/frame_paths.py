"""Paths from frame to frame along routes of languages, and the ranking of where they end.

The constants were chosen on pivots between PUD languages other than French and Chinese together.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from lexicon.dictionary.cache import cached
from lexicon.dictionary.entries import StepKind
from lexicon.dictionary.routes import Route, Tiers
from lexicon.dictionary.variants import Variant, find_variants
from lexicon.dictionary.verdicts import fetch_verdicts
from lexicon.storage.graph.store import Row, Store

BEAM = 12
"""How many of the strongest paths are followed from a frame."""

_LEAST_PROBABILITY = 0.005
_SMOOTHING = 1.0
"""Added to the count, so that one sentence pair scores at most 0.5."""
_MOST_BORROWED = 2.0
"""What the links of a frame's variants may add to its count, so that its own soon outweigh them."""
_REVERSE_POWER = 0.1
_SIMILAR_COUNT = 0.7
"""What a link by spelling counts as, in sentence pairs."""
_COMMON_FRAMES = 24
"""How many of a verb's commonest frames tell how the verb as a whole translates."""
_UNSCORED = 0.05
"""The most that two verbs score if no path joins their senses."""


class SourceFrame(NamedTuple):
    """A frame to translate."""

    frame: str
    verb: str
    occurrences: int


class FrameLink(NamedTuple):
    """A `Step` before its frames and sentences are fetched."""

    source: str
    target: str
    verb: str
    """The id of the target's verb."""
    kind: StepKind
    mapping: tuple[int, ...]
    sentence_pairs: int = 0
    probability: float = 0.0
    examples: tuple[tuple[int, int], ...] = ()


class FramePath(NamedTuple):
    """The strongest path between two frames."""

    score: float
    """The sum of the weights of all paths between them."""
    weight: float
    links: tuple[FrameLink, ...]
    manual: bool = False
    verb_score: float = 0.0


FramePaths = dict[str, dict[str, FramePath]]
"""By the first frame, then by the last."""
VerbScores = Mapping[tuple[str, str], float]
"""The score of each verb as a translation of another, by their ids."""
_Links = dict[str, list[tuple[float, Row]]]
"""Each frame's links, and what each counts as."""


def commonest_first(frames: Collection[SourceFrame]) -> list[SourceFrame]:
    return sorted(frames, key=lambda each: (-each.occurrences, each.frame))


def translate_frames(
    store: Store,
    frames: Collection[SourceFrame],
    wanted: Collection[SourceFrame],
    tiers: Tiers,
    verb_scores: VerbScores,
) -> dict[str, list[FramePath]]:
    """The translations of each wanted frame, best first. `frames` are all their verbs' frames.

    A later tier of routes serves the frames that the earlier ones leave without a translation.
    """
    by_verb = defaultdict(list)
    for each in commonest_first(frames):
        by_verb[each.verb].append(each)
    verbs = sorted({each.verb for each in wanted})
    common = [each for verb in verbs for each in by_verb[verb][:_COMMON_FRAMES]]
    found: FramePaths = {}
    for routes in tiers:
        waiting = {s.frame: s.verb for s in (*common, *wanted) if s.frame not in found}
        for route in routes if waiting else ():
            for frame, reached in _follow(store, waiting, route).items():
                for path in reached.values():
                    # The mean over routes puts first what several pivots agree on.
                    _add(found.setdefault(frame, {}), path._replace(score=path.score / len(routes)))
    support = _verb_support(found, common)
    return {s.frame: _ranked(s, found.get(s.frame, {}), support, verb_scores) for s in wanted}


def _follow(store: Store, verb_of: dict[str, str], route: Route) -> FramePaths:
    paths = {frame: {frame: FramePath(1.0, 1.0, ())} for frame in verb_of}
    sources, rejected = verb_of, fetch_verdicts(store).rejected
    for lang in route[1:]:
        onward = _paths_into(store, verb_of, lang, pivot=lang != route[1])
        for frame, reached in paths.items():
            longer: dict[str, FramePath] = {}
            for end, (score, weight, links, *_) in reached.items():
                for _, factor, more, *_ in onward[end]:
                    if lang != route[-1] or (sources[frame], more[-1].verb) not in rejected:
                        _add(longer, FramePath(score * factor, weight * factor, links + more))
            paths[frame] = {path.links[-1].target: path for path in _best(longer.values())}
        verb_of = {end: p.links[-1].verb for ends in paths.values() for end, p in ends.items()}
    return paths


def _add(reached: dict[str, FramePath], new: FramePath) -> None:
    end = new.links[-1].target
    if old := reached.get(end):
        stronger = new if new.weight > old.weight else old
        new = FramePath(old.score + new.score, stronger.weight, stronger.links)
    reached[end] = new


def _best(paths: Collection[FramePath]) -> list[FramePath]:
    return sorted(paths, key=lambda path: (-path.score, path.links[-1].target))[:BEAM]


def _paths_into(
    store: Store, verb_of: Mapping[str, str], lang: str, *, pivot: bool
) -> dict[str, list[FramePath]]:
    """Each frame's strongest links into a language. At a `pivot`, it may use its variants'."""

    def fetch(frames: list[str]) -> dict[str, list[FramePath]]:
        verbs = {frame: verb_of[frame] for frame in frames}
        variants = find_variants(store, verbs) if pivot else {}
        verbs |= {v.frame: verbs[frame] for frame, found in variants.items() for v in found}
        links = _links(store, verbs, lang)
        return {f: _weighed(f, verbs[f], variants.get(f, ()), links) for f in frames}

    return cached(store, ("paths", lang, pivot), verb_of, fetch)


def _links(store: Store, verb_of: Mapping[str, str], lang: str) -> _Links:
    links, rejected = defaultdict(list), fetch_verdicts(store).rejected
    ids = sorted(verb_of)
    rows = store.ask("internal/links-from-frames", ids=ids, lang=lang, floor=_LEAST_PROBABILITY)
    for row in sorted(rows, key=lambda row: row["target"]):  # the same order on both stores
        count = row["count"] if row["kind"] == "attested" else _SIMILAR_COUNT * row["probability"]
        if (verb_of[row["source"]], row["verb"]) not in rejected:
            links[row["source"]].append((count * row["confidence"] ** 2, row))
    return links


def _weighed(frame: str, verb: str, variants: Iterable[Variant], links: _Links) -> list[FramePath]:
    borrowed = [(v.likeness * count, row, v) for v in variants for count, row in links[v.frame]]
    scale = _MOST_BORROWED / (_MOST_BORROWED + sum(count for count, _, _ in borrowed))
    candidates = [
        *((count, row, None) for count, row in links[frame]),
        *((count * scale, row, variant) for count, row, variant in borrowed),
    ]
    total = _SMOOTHING + sum(count for count, _, _ in candidates)
    # The other direction counts too, so that a frame which translates everything loses ties.
    weighed = [
        (count / total * row["reverse_probability"] ** _REVERSE_POWER, row, variant)
        for count, row, variant in candidates
    ]
    paths = []
    for weight, row, variant in sorted(weighed, key=lambda each: -each[0])[:BEAM]:
        first = (
            (FrameLink(frame, variant.frame, verb, "variant", variant.mapping),) if variant else ()
        )
        paths.append(FramePath(weight, weight, (*first, _link(row))))
    return paths


def _link(row: Row) -> FrameLink:
    return FrameLink(
        *(row["source"], row["target"], row["verb"], row["kind"], tuple(row["mapping"])),
        sentence_pairs=row["count"],
        probability=row["probability"],
        examples=tuple(zip(row["source_examples"], row["target_examples"], strict=True)),
    )


def _verb_support(found: FramePaths, common: Sequence[SourceFrame]) -> dict[tuple[str, str], float]:
    """How strongly each verb leads to each verb of the target language."""
    translated = [each for each in common if each.frame in found]
    totals: dict[str, int] = defaultdict(lambda: 1)
    for each in translated:
        totals[each.verb] += each.occurrences
    support: dict[tuple[str, str], float] = defaultdict(float)
    for frame, verb, occurrences in translated:
        for path in found[frame].values():
            support[verb, path.links[-1].verb] += path.score * occurrences / totals[verb]
    return support


def _ranked(
    source: SourceFrame,
    reached: dict[str, FramePath],
    support: dict[tuple[str, str], float],
    verb_scores: VerbScores,
) -> list[FramePath]:
    """A pair of frames has its verbs' score, less if other frames of either verb suit it better."""
    by_verb = defaultdict(list)
    for path in reached.values():
        by_verb[path.links[-1].verb].append(path)
    scored = []
    for verb, paths in by_verb.items():
        usual, scores = support[source.verb, verb], [path.score for path in paths]
        score = verb_scores.get((source.verb, verb), min(usual or sum(scores), _UNSCORED))
        fit = min(1.0, sum(scores) / usual) if usual else 1.0
        scored += [
            path._replace(
                score=round(score * math.sqrt(fit * path.score / max(scores)), 4), verb_score=score
            )
            for path in paths
        ]
    return _best(scored)

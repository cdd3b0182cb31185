"""Paths from frame to frame along routes of languages."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from lexicon.dictionary import parameters
from lexicon.dictionary.fetching.cache import kept_by_key
from lexicon.dictionary.fetching.stored_frames import VerbFrame
from lexicon.dictionary.fetching.verdicts import fetch_verdicts
from lexicon.dictionary.scoring.routes import Route, Tiers
from lexicon.dictionary.scoring.variants import Variant, find_variants
from lexicon.dictionary.values.common import StepKind
from lexicon.storage.graph.store import Row, Store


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

    @property
    def verb(self) -> str:
        """The id of the verb at which it ends."""
        return self.links[-1].verb


FramePaths = dict[str, dict[str, FramePath]]
"""By the first frame, then by the last."""
_Links = dict[str, list[tuple[float, Row]]]
"""Each frame's links, and what each counts as."""


def find_paths(store: Store, frames: Collection[VerbFrame], tiers: Tiers) -> FramePaths:
    """A later tier of routes serves the frames that the earlier ones leave with no translation."""
    found: FramePaths = {}
    for routes in tiers:
        waiting = {frame.id: frame.verb for frame in frames if frame.id not in found}
        for route in routes if waiting else ():
            for frame, reached in _follow(store, waiting, route).items():
                for path in reached.values():
                    # The mean over routes puts first what several pivots agree on.
                    _add(found.setdefault(frame, {}), path._replace(score=path.score / len(routes)))
    return found


def _follow(store: Store, verb_of: dict[str, str], route: Route) -> FramePaths:
    paths = {frame: {frame: FramePath(1.0, 1.0, ())} for frame in verb_of}
    sources, rejected = verb_of, fetch_verdicts(store).rejected
    for lang in route[1:]:
        onward = _paths_into(store, verb_of.items(), lang, pivot=lang != route[1])
        for frame, reached in paths.items():
            longer: dict[str, FramePath] = {}
            for end, path in reached.items():
                for more in onward[end, verb_of[end]]:
                    if lang != route[-1] or (sources[frame], more.verb) not in rejected:
                        score, weight = path.score * more.weight, path.weight * more.weight
                        _add(longer, FramePath(score, weight, path.links + more.links))
            paths[frame] = {path.links[-1].target: path for path in strongest(longer.values())}
        verb_of = {end: p.verb for ends in paths.values() for end, p in ends.items()}
    return paths


def _add(reached: dict[str, FramePath], new: FramePath) -> None:
    end = new.links[-1].target
    if old := reached.get(end):
        stronger = new if new.weight > old.weight else old
        new = FramePath(old.score + new.score, stronger.weight, stronger.links)
    reached[end] = new


def strongest(paths: Collection[FramePath]) -> list[FramePath]:
    ranked = sorted(paths, key=lambda path: (-path.score, path.links[-1].target))
    return ranked[: parameters.FRAME_BEAM]


@kept_by_key
def _paths_into(
    store: Store, frames: list[tuple[str, str]], lang: str, *, pivot: bool
) -> dict[tuple[str, str], list[FramePath]]:
    """For each frame and its verb, the strongest links into a language.

    At a `pivot`, a frame also uses the links of its variants.
    """
    verb_of = dict(frames)
    variants = find_variants(store, verb_of) if pivot else {}
    verb_of |= {v.frame: verb_of[frame] for frame, found in variants.items() for v in found}
    links = _links(store, verb_of, lang)
    return {(f, verb): _weighed(f, verb, variants.get(f, ()), links) for f, verb in frames}


def _links(store: Store, verb_of: Mapping[str, str], lang: str) -> _Links:
    links, rejected = defaultdict(list), fetch_verdicts(store).rejected
    ids, floor = sorted(verb_of), parameters.LEAST_PROBABILITY
    rows = store.ask("internal/links-from-frames", ids=ids, lang=lang, floor=floor)
    for row in sorted(rows, key=lambda row: row["target"]):  # the same order on both stores
        attested = row["kind"] == "attested"
        count = row["count"] if attested else parameters.SIMILAR_COUNT * row["probability"]
        if (verb_of[row["source"]], row["verb"]) not in rejected:
            links[row["source"]].append((count * row["confidence"] ** 2, row))
    return links


def _weighed(frame: str, verb: str, variants: Iterable[Variant], links: _Links) -> list[FramePath]:
    borrowed = [(v.likeness * count, row, v) for v in variants for count, row in links[v.frame]]
    most = parameters.MOST_BORROWED
    scale = most / (most + sum(count for count, _, _ in borrowed))
    candidates = [
        *((count, row, None) for count, row in links[frame]),
        *((count * scale, row, variant) for count, row, variant in borrowed),
    ]
    total = parameters.UNSEEN_LINKS + sum(count for count, _, _ in candidates)
    weighed = [
        (count / total * row["reverse_probability"] ** parameters.REVERSE_POWER, row, variant)
        for count, row, variant in candidates
    ]
    paths = []
    for weight, row, variant in sorted(weighed, key=lambda each: -each[0])[: parameters.FRAME_BEAM]:
        steps = [_link(row)]
        if variant:
            steps.insert(0, FrameLink(frame, variant.frame, verb, "variant", variant.mapping))
        paths.append(FramePath(weight, weight, tuple(steps)))
    return paths


def _link(row: Row) -> FrameLink:
    return FrameLink(
        source=row["source"],
        target=row["target"],
        verb=row["verb"],
        kind=row["kind"],
        mapping=tuple(row["mapping"]),
        sentence_pairs=row["count"],
        probability=row["probability"],
        examples=tuple(zip(row["source_examples"], row["target_examples"], strict=True)),
    )

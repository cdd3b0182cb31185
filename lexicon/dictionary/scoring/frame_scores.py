"""The score of a pair of frames: that of its verbs by sense, lowered by how ill the frames fit."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from itertools import chain

from lexicon.dictionary.fetching.cache import rows_by_id
from lexicon.dictionary.fetching.sense_links import Expression, expressions_of
from lexicon.dictionary.fetching.stored_frames import VerbFrame, fetch_frames, frames_of
from lexicon.dictionary.fetching.verdicts import fetch_verdicts
from lexicon.dictionary.parameters import COMMON_FRAMES, NOISE, UNSCORED_VERBS
from lexicon.dictionary.scoring.frame_paths import (
    FrameLink,
    FramePath,
    FramePaths,
    find_paths,
    strongest,
)
from lexicon.dictionary.scoring.routes import Tiers, target_of
from lexicon.dictionary.scoring.sense_paths import translate_senses
from lexicon.storage.graph.store import Store

VerbScores = Mapping[tuple[str, str], float]
"""A figure for each verb as a translation of another, by their ids."""


def rank_frames(
    store: Store, wanted: Sequence[VerbFrame], tiers: Tiers
) -> dict[str, list[FramePath]]:
    """The translations of each wanted frame into one language, best first."""
    by_verb = defaultdict(list)
    for each in frames_of(store, (each.verb for each in wanted)):
        by_verb[each.verb].append(each)
    common = [each for own in by_verb.values() for each in own[:COMMON_FRAMES]]
    found = find_paths(store, [*common, *wanted], tiers)
    support, scores = _verb_support(found, common), _verb_scores(store, by_verb, tiers)
    ranked = {each.id: _ranked(each, found.get(each.id, {}), support, scores) for each in wanted}
    accepted = fetch_verdicts(store).accepted
    for verb, own in by_verb.items():
        for target in sorted(accepted.get((verb, target_of(tiers)), ()), reverse=True):
            _accept(store, ranked, own, target)
    return ranked


def reaches(path: FramePath, min_score: float | None) -> bool:
    """Whether a path is good enough to show. Without a least score, any is but mere noise."""
    if min_score is not None:
        return path.score >= min_score
    # Scores are calibrated for one pivot between two corpora. Longer paths all score low.
    kinds = [link.kind for link in path.links if link.kind != "variant"]
    return path.manual or kinds != ["attested", "attested"] or path.verb_score >= NOISE


def _verb_scores(store: Store, verbs: Collection[str], tiers: Tiers) -> VerbScores:
    """What a phrase translates as counts for its verb by the phrase's part in the verb's uses."""
    sources = expressions_of(store, verbs)
    counts: Counter[Expression] = Counter()
    for row in chain.from_iterable(rows_by_id(store, "senses-of-verbs", verbs).values()):
        counts[sources[row["id"]]] += row["count"]
    most = {source.verb: count for source, count in reversed(counts.most_common())}
    scores: dict[tuple[str, str], float] = {}
    for sense, candidates in translate_senses(store, verbs, tiers).items():
        source = sources[sense]
        part = math.sqrt(counts[source] / most[source.verb])
        for each in candidates:
            pair = source.verb, each.expression.verb
            scores[pair] = max(scores.get(pair, 0.0), each.verb_score * part)
    return scores


def _verb_support(found: FramePaths, common: Sequence[VerbFrame]) -> VerbScores:
    """How strongly each verb leads to each verb of the target language."""
    translated = [each for each in common if each.id in found]
    totals: dict[str, int] = defaultdict(lambda: 1)
    for each in translated:
        totals[each.verb] += each.occurrences
    support: dict[tuple[str, str], float] = defaultdict(float)
    for frame, verb, _, occurrences in translated:
        for path in found[frame].values():
            support[verb, path.verb] += path.score * occurrences / totals[verb]
    return support


def _ranked(
    source: VerbFrame, reached: dict[str, FramePath], support: VerbScores, verb_scores: VerbScores
) -> list[FramePath]:
    """A pair of frames has its verbs' score, less if other frames of either verb suit it better."""
    by_verb = defaultdict(list)
    for path in reached.values():
        by_verb[path.verb].append(path)
    scored = []
    for verb, paths in by_verb.items():
        usual, scores = support[source.verb, verb], [path.score for path in paths]
        unscored = min(usual or sum(scores), UNSCORED_VERBS)
        score = verb_scores.get((source.verb, verb), unscored)
        fit = min(1.0, sum(scores) / usual) if usual else 1.0
        for path in paths:
            own = round(score * math.sqrt(fit * path.score / max(scores)), 4)
            scored.append(path._replace(score=own, verb_score=score))
    return strongest(scored)


def _accept(
    store: Store, ranked: dict[str, list[FramePath]], own: Sequence[VerbFrame], target: str
) -> None:
    """Put the best frame of an accepted verb first, in each of a verb's frames that reaches it.

    If none does, the commonest frames of the two verbs are paired.
    """
    reached = False
    for paths in (ranked[each.id] for each in own if each.id in ranked):
        if best := next((path for path in paths if path.verb == target), None):
            paths.remove(best)
            paths.insert(0, best._replace(score=1.0, manual=True))
            reached = True
    if not reached and own[0].id in ranked and (theirs := frames_of(store, [target])):
        link = _manual_link(store, own[0].id, theirs[0])
        ranked[own[0].id].insert(0, FramePath(1.0, 1.0, (link,), manual=True))


def _manual_link(store: Store, source: str, target: VerbFrame) -> FrameLink:
    """Arguments correspond if they have the same functor."""
    frames = fetch_frames(store, [source, target.id])
    free = {a.functor: a.position for a in reversed(frames[target.id].arguments) if a.functor}
    mapping = tuple(free.pop(argument.functor, 0) for argument in frames[source].arguments)
    return FrameLink(source, target.id, target.verb, "manual", mapping)

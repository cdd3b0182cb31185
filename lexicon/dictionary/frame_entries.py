"""Entries by frame, put together from the paths that a traversal gives."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import chain

from lexicon.dictionary.cache import cached, rows_by_id
from lexicon.dictionary.entries import Argument, Entry, Frame, Step, Translation
from lexicon.dictionary.examples import fetch_examples
from lexicon.dictionary.families import fetch_families
from lexicon.dictionary.frame_paths import (
    FrameLink,
    FramePath,
    SourceFrame,
    VerbScores,
    commonest_first,
    translate_frames,
)
from lexicon.dictionary.routes import Plan, Tiers
from lexicon.dictionary.sense_links import Expression, expressions_of
from lexicon.dictionary.sense_paths import translate_senses
from lexicon.dictionary.verdicts import fetch_verdicts
from lexicon.model import lexeme_of
from lexicon.storage.graph.store import Store

_NOISE = 0.1
"""Two verbs that score less through a pivot are almost never translations of each other."""


def entries_of(
    store: Store,
    verbs: Collection[str],
    plan: Plan,
    *,
    frames: int | None,
    translations: int | None,
    examples: int,
    min_score: float | None = None,
    only: Collection[str] | None = None,
) -> list[Entry]:
    """The entries of these verbs, by headword and then commonest first.

    The limits are on frames in all, translations for each frame and language, and examples for
    each frame and step. With `only`, just the frames with those ids have an entry. Without
    `min_score`, only the translations that are mere noise are left out.
    """
    sources = _frames_of(store, verbs)
    wanted = [source for source in sources if only is None or source.frame in only]
    shown = commonest_first(wanted)[:frames]
    paths: dict[str, list[FramePath]] = {source.frame: [] for source in shown}
    for tiers in plan:
        ranked = translate_frames(store, sources, shown, tiers, _verb_scores(store, verbs, tiers))
        _accept(store, ranked, shown, sources, lang=tiers[0][0][-1])
        for frame, reached in paths.items():
            reached += [path for path in ranked[frame] if _passes(path, min_score)][:translations]
    entries = _assemble(store, paths, examples)
    return sorted(entries, key=lambda e: (e.frame.verb, -e.frame.count, e.frame.label))


def _passes(path: FramePath, min_score: float | None) -> bool:
    if min_score is not None:
        return path.score >= min_score
    # Scores are calibrated for one pivot between two corpora. Longer paths all score low.
    kinds = [link.kind for link in path.links if link.kind != "variant"]
    return path.manual or kinds != ["attested", "attested"] or path.verb_score >= _NOISE


def fetch_frames(store: Store, ids: Iterable[str]) -> dict[str, Frame]:
    """The frames with these ids."""
    return {key: frame for key, (frame, _) in _with_examples(store, ids).items()}


def _frames_of(store: Store, verbs: Iterable[str]) -> list[SourceFrame]:
    rows = rows_by_id(store, "frames-of-verbs", verbs)
    return [SourceFrame(r["id"], r["verb"], r["count"]) for own in rows.values() for r in own]


def _with_examples(store: Store, ids: Iterable[str]) -> dict[str, tuple[Frame, list[int]]]:
    def fetch(missing: list[str]) -> dict[str, tuple[Frame, list[int]]]:
        arguments = defaultdict(list)
        for row in store.ask("internal/arguments", ids=missing):
            frame, path = row.pop("frame"), tuple(row.pop("functor_path"))
            rivals = tuple(row.pop("functor_rivals"))
            arguments[frame].append(Argument(**row, functor_path=path, functor_rivals=rivals))
        return {
            row["id"]: (
                Frame(
                    *(row["id"], row["lang"], row["lemma"], row["headword"]),
                    arguments=tuple(arguments[row["id"]]),
                    count=row["count"],
                ),
                row["examples"],
            )
            for row in store.ask("internal/frames", ids=missing)
        }

    return cached(store, "frames", ids, fetch)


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


def _accept(
    store: Store,
    ranked: dict[str, list[FramePath]],
    shown: Sequence[SourceFrame],
    sources: Sequence[SourceFrame],
    lang: str,
) -> None:
    """Put first, in each frame that reaches it, the best frame of each accepted verb.

    If no frame does, the commonest frames of the two verbs are paired.
    """
    accepted = fetch_verdicts(store).accepted
    for verb in sorted({source.verb for source in shown} & accepted.keys()):
        own = [ranked[source.frame] for source in shown if source.verb == verb]
        for target in sorted((t for to, t in accepted[verb] if to == lang), reverse=True):
            reaching = [paths for paths in own if any(p.links[-1].verb == target for p in paths)]
            for paths in reaching:
                best = next(path for path in paths if path.links[-1].verb == target)
                paths.remove(best)
                paths.insert(0, best._replace(score=1.0, manual=True))
            first = commonest_first([source for source in sources if source.verb == verb])[0].frame
            if not reaching and first in ranked and (theirs := _frames_of(store, [target])):
                link = _manual_link(store, first, commonest_first(theirs)[0])
                ranked[first].insert(0, FramePath(1.0, 1.0, (link,), manual=True))


def _manual_link(store: Store, source: str, target: SourceFrame) -> FrameLink:
    """Arguments correspond if they have the same functor."""
    frames = fetch_frames(store, [source, target.frame])
    free = {a.functor: a.position for a in reversed(frames[target.frame].arguments) if a.functor}
    mapping = tuple(free.pop(argument.functor, 0) for argument in frames[source].arguments)
    return FrameLink(source, target.frame, target.verb, "manual", mapping)


def _assemble(store: Store, paths: Mapping[str, list[FramePath]], examples: int) -> list[Entry]:
    links = {link for reached in paths.values() for path in reached for link in path.links}
    found = _with_examples(store, [*paths, *(link.target for link in links)])
    frames = {key: frame for key, (frame, _) in found.items()}
    own = {key: found[key][1][:examples] for key in paths}
    pairs = (pair for link in links for pair in link.examples[:examples])
    sentences = fetch_examples(store, (n for ids in (*own.values(), *pairs) for n in ids))

    def step(link: FrameLink) -> Step:
        parallel = tuple((sentences[a], sentences[b]) for a, b in link.examples[:examples])
        ends = frames[link.source], frames[link.target]
        return Step(*ends, link.kind, link.sentence_pairs, link.probability, link.mapping, parallel)

    lexemes = {key: lexeme_of(frames[key].verb, frames[key].lemma) for key in paths}
    families = fetch_families(store, frames[min(lexemes)].lang, lexemes.values()) if lexemes else {}
    steps = {link: step(link) for link in links}
    return [
        Entry(
            frames[frame],
            tuple(sentences[n] for n in own[frame]),
            tuple(
                Translation(p.score, tuple(map(steps.__getitem__, p.links)), p.manual)
                for p in reached
            ),
            families.get(lexemes[frame], ()),
        )
        for frame, reached in paths.items()
    ]

"""Entries by frame, put together from the paths that a traversal gives."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence

from lexicon.dictionary.cache import cached, rows_by_id
from lexicon.dictionary.entries import Argument, Entry, Frame, Step, Translation
from lexicon.dictionary.examples import fetch_examples
from lexicon.dictionary.families import fetch_families
from lexicon.dictionary.links import word_of
from lexicon.dictionary.paths import (
    Edge,
    Path,
    SourceFrame,
    VerbScores,
    commonest_first,
    translate_frames,
)
from lexicon.dictionary.pivots import translate_senses
from lexicon.dictionary.routes import Plan, Route
from lexicon.dictionary.verdicts import fetch_verdicts
from lexicon.graph.store import Store
from lexicon.model import lexeme_of


def entries_of(
    store: Store,
    verbs: Collection[str],
    plan: Plan,
    *,
    frames: int | None,
    translations: int | None,
    examples: int,
    min_score: float = 0,
    only: Collection[str] | None = None,
) -> list[Entry]:
    """The entries of these verbs, by headword and then commonest first.

    The limits are on frames in all, translations for each frame and language, and examples for
    each frame and step. With `only`, just the frames with those ids have an entry.
    """
    sources = _frames_of(store, verbs)
    wanted = [source for source in sources if only is None or source.frame in only]
    shown = commonest_first(wanted)[:frames]
    paths: dict[str, list[Path]] = {source.frame: [] for source in shown}
    for tiers in plan:
        ranked = translate_frames(store, sources, shown, tiers, _verb_scores(store, verbs, tiers))
        _accept(store, ranked, shown, sources, lang=tiers[0][0][-1])
        for frame, reached in paths.items():
            reached += [path for path in ranked[frame] if path.score >= min_score][:translations]
    entries = _assemble(store, paths, examples)
    return sorted(entries, key=lambda e: (e.frame.verb, -e.frame.count, e.frame.label))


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


def _verb_scores(
    store: Store, verbs: Collection[str], tiers: Sequence[Sequence[Route]]
) -> VerbScores:
    """What a phrase translates as counts for its verb by the phrase's part in the verb's uses."""
    rows = [row for own in rows_by_id(store, "senses-of-verbs", verbs).values() for row in own]
    words = {row["id"]: word_of(row) for row in rows}
    counts: Counter[object] = Counter()
    for row in rows:
        counts[word_of(row)] += row["count"]
    most: dict[str, int] = defaultdict(int)
    for word in words.values():
        most[word.verb] = max(most[word.verb], counts[word])
    scores: dict[tuple[str, str], float] = {}
    for sense, candidates in translate_senses(store, words, tiers).items():
        word = words[sense]
        part = math.sqrt(counts[word] / most[word.verb])
        for each in candidates:
            pair = word.verb, each.word.verb
            scores[pair] = max(scores.get(pair, 0.0), each.verb_score * part)
    return scores


def _accept(
    store: Store,
    ranked: dict[str, list[Path]],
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
            reaching = [paths for paths in own if any(p.edges[-1].verb == target for p in paths)]
            for paths in reaching:
                best = next(path for path in paths if path.edges[-1].verb == target)
                paths.remove(best)
                paths.insert(0, best._replace(score=1.0, manual=True))
            first = commonest_first([source for source in sources if source.verb == verb])[0].frame
            if not reaching and first in ranked and (theirs := _frames_of(store, [target])):
                edge = _manual_edge(store, first, commonest_first(theirs)[0])
                ranked[first].insert(0, Path(1.0, 1.0, (edge,), manual=True))


def _manual_edge(store: Store, source: str, target: SourceFrame) -> Edge:
    """Arguments correspond if they have the same functor."""
    frames = fetch_frames(store, [source, target.frame])
    free = {a.functor: a.position for a in reversed(frames[target.frame].arguments) if a.functor}
    mapping = tuple(free.pop(argument.functor, 0) for argument in frames[source].arguments)
    return Edge(source, target.frame, target.verb, "manual", mapping)


def _assemble(store: Store, paths: Mapping[str, list[Path]], examples: int) -> list[Entry]:
    edges = {edge for reached in paths.values() for path in reached for edge in path.edges}
    found = _with_examples(store, [*paths, *(edge.target for edge in edges)])
    frames = {key: frame for key, (frame, _) in found.items()}
    own = {key: found[key][1][:examples] for key in paths}
    pairs = (pair for edge in edges for pair in edge.examples[:examples])
    sentences = fetch_examples(store, (n for ids in (*own.values(), *pairs) for n in ids))

    def step(edge: Edge) -> Step:
        parallel = tuple((sentences[a], sentences[b]) for a, b in edge.examples[:examples])
        ends = frames[edge.source], frames[edge.target]
        return Step(*ends, edge.kind, edge.links, edge.probability, edge.mapping, parallel)

    lexemes = {key: lexeme_of(frames[key].verb, frames[key].lemma) for key in paths}
    families = fetch_families(store, frames[min(lexemes)].lang, lexemes.values()) if lexemes else {}
    steps = {edge: step(edge) for edge in edges}
    return [
        Entry(
            frames[frame],
            tuple(sentences[n] for n in own[frame]),
            tuple(
                Translation(p.score, tuple(map(steps.__getitem__, p.edges)), p.manual)
                for p in reached
            ),
            families.get(lexemes[frame], ()),
        )
        for frame, reached in paths.items()
    ]

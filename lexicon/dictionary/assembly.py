"""Entries by frame, put together from the paths that a traversal gives."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence

from lexicon.dictionary.entries import Argument, Entry, Frame, Step, Translation
from lexicon.dictionary.examples import fetch_examples
from lexicon.dictionary.families import fetch_families
from lexicon.dictionary.paths import Edge, Path, SourceFrame, commonest_first, translate_frames
from lexicon.dictionary.routes import Route
from lexicon.graph.store import Row, Store
from lexicon.model import lexeme_of

__all__ = ["Plan", "entries_of", "fetch_examples", "fetch_frames"]

Plan = Iterable[Sequence[Sequence[Route]]]
"""For each target language, its tiers of routes."""


def entries_of(
    store: Store,
    verbs: Collection[str],
    plan: Plan,
    *,
    frames: int | None,
    translations: int | None,
    examples: int,
    only: Collection[str] | None = None,
) -> list[Entry]:
    """The entries of these verbs, by headword and then commonest first.

    The limits are on frames in all, translations for each frame and language, and examples for
    each frame and step. With `only`, just the frames with those ids have an entry.
    """
    rows = store.ask("internal/frames-of-verbs", ids=sorted(verbs))
    sources = [SourceFrame(row["id"], row["verb"], row["count"]) for row in rows]
    wanted = [source for source in sources if only is None or source.frame in only]
    shown = commonest_first(wanted)[:frames]
    paths: dict[str, list[Path]] = {source.frame: [] for source in shown}
    for tiers in plan:
        ranked = translate_frames(store, sources, shown, tiers)
        for frame, reached in paths.items():
            reached += ranked[frame][:translations]
    entries = _assemble(store, paths, examples)
    return sorted(entries, key=lambda e: (e.frame.verb, -e.frame.count, e.frame.label))


def fetch_frames(store: Store, ids: Iterable[str]) -> dict[str, Frame]:
    """The frames with these ids."""
    return _frames(store, store.ask("internal/frames", ids=sorted(set(ids))))


def _frames(store: Store, rows: list[Row]) -> dict[str, Frame]:
    arguments = defaultdict(list)
    for row in store.ask("internal/arguments", ids=[row["id"] for row in rows]):
        frame, path = row.pop("frame"), tuple(row.pop("functor_path"))
        rivals = tuple(row.pop("functor_rivals"))
        arguments[frame].append(Argument(**row, functor_path=path, functor_rivals=rivals))
    return {
        row["id"]: Frame(
            *(row["id"], row["lang"], row["lemma"], row["headword"]),
            arguments=tuple(arguments[row["id"]]),
            count=row["count"],
        )
        for row in rows
    }


def _assemble(store: Store, paths: Mapping[str, list[Path]], examples: int) -> list[Entry]:
    edges = {edge for reached in paths.values() for path in reached for edge in path.edges}
    rows = store.ask("internal/frames", ids=sorted({*paths, *(edge.target for edge in edges)}))
    frames = _frames(store, rows)
    own = {row["id"]: row["examples"][:examples] for row in rows if row["id"] in paths}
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
            tuple(Translation(a.score, tuple(steps[edge] for edge in a.edges)) for a in reached),
            families.get(lexemes[frame], ()),
        )
        for frame, reached in paths.items()
    ]

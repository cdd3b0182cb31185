"""Entries by frame, put together from frames and the paths between them."""

from collections.abc import Collection, Mapping

from lexicon.dictionary.fetching.cache import rows_by_id
from lexicon.dictionary.fetching.examples import fetch_examples
from lexicon.dictionary.fetching.families import fetch_families
from lexicon.dictionary.fetching.stored_frames import fetch_frames, frames_of
from lexicon.dictionary.parameters import Limits
from lexicon.dictionary.scoring.frame_paths import FrameLink, FramePath
from lexicon.dictionary.scoring.frame_scores import rank_frames, reaches
from lexicon.dictionary.scoring.routes import Plan
from lexicon.dictionary.values.by_frame import Entry, Step, Translation
from lexicon.storage.graph.store import Store


def frame_entries(
    store: Store,
    verbs: Collection[str],
    plan: Plan,
    limits: Limits,
    only: Collection[str] | None = None,
) -> list[Entry]:
    """An entry for each frame of these verbs, or `only` for some: by headword, commonest first."""
    shown = [each for each in frames_of(store, verbs) if only is None or each.id in only]
    shown = shown[: limits.frames]
    paths: dict[str, list[FramePath]] = {each.id: [] for each in shown}
    for tiers in plan:
        for frame, ranked in rank_frames(store, shown, tiers).items():
            good = [path for path in ranked if reaches(path, limits.min_score)]
            paths[frame] += good[: limits.translations]
    entries = _assemble(store, paths, limits.examples) if paths else []
    return sorted(entries, key=lambda e: (e.frame.verb, -e.frame.count, e.frame.label))


def _assemble(store: Store, paths: Mapping[str, list[FramePath]], examples: int) -> list[Entry]:
    links = {link for reached in paths.values() for path in reached for link in path.links}
    frames = fetch_frames(store, [*paths, *(link.target for link in links)])
    own = {
        key: row["examples"][:examples] for key, [row] in rows_by_id(store, "frames", paths).items()
    }
    pairs = (pair for link in links for pair in link.examples[:examples])
    sentences = fetch_examples(store, (n for ids in (*own.values(), *pairs) for n in ids))
    verbs = ((frames[key].verb, frames[key].lemma) for key in paths)
    families = fetch_families(store, frames[min(paths)].lang, verbs)

    def step(link: FrameLink) -> Step:
        source, target, count = frames[link.source], frames[link.target], link.sentence_pairs
        parallel = tuple((sentences[a], sentences[b]) for a, b in link.examples[:examples])
        return Step(source, target, link.kind, count, link.mapping, parallel, link.probability)

    def translation(path: FramePath) -> Translation:
        return Translation(path.score, tuple(steps[link] for link in path.links), path.manual)

    steps = {link: step(link) for link in links}
    return [
        Entry(
            frames[key],
            tuple(sentences[n] for n in own[key]),
            tuple(map(translation, reached)),
            families[frames[key].verb],
        )
        for key, reached in paths.items()
    ]

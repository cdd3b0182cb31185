"""The frames that a stored verb was observed with, laid out as a hierarchy (Bojar, 4.2)."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from lexicon.dictionary.fetching.cache import consistent
from lexicon.dictionary.fetching.languages import linked_languages, require_language
from lexicon.dictionary.fetching.verbs import UnknownVerbError, find_verbs
from lexicon.frames.pruning.subframes import Hierarchy
from lexicon.storage.graph.store import Store


class Branch(NamedTuple):
    lang: str
    verb: str
    depth: int
    frame: str
    own: int
    """The observations of exactly this frame."""
    total: int
    """With those of its superframes."""
    extends: list[str]
    """Its nearest subframes. It stands under the first, which is the commonest."""
    reduced_to: list[str]
    """The other frames that its occurrences point to; corpora may be pruned differently."""


@consistent
def observed_hierarchies(store: Store, lemma: str, lang: str | None) -> list[Branch]:
    """Each observed frame of the verbs with this lemma or headword, and then its superframes."""
    found = defaultdict(list)
    for row in store.ask("internal/observed-frames", ids=_verbs(store, lemma, lang)):
        found[row["lang"], row["verb"]].append((row["observed"], row["frame"], row["count"]))
    return [branch for key in sorted(found) for branch in _branches(*key, sorted(found[key]))]


def hierarchy_lines(branches: Iterable[Branch]) -> Iterator[str]:
    for number, ((lang, verb), own) in enumerate(groupby(branches, lambda branch: branch[:2])):
        if number:
            yield ""
        yield f"{verb} ({lang})"
        yield "  total     own  frame"
        for branch in own:
            frame, *targets = (label or "-" for label in (branch.frame, *branch.reduced_to))
            arrows = "".join(f"  → {target}" for target in targets)
            yield f"{branch.total:7} {branch.own:7}  {'  ' * branch.depth}{frame}{arrows}"


def _verbs(store: Store, lemma: str, lang: str | None) -> list[str]:
    languages = linked_languages(store)
    if lang:
        lang = require_language(languages, lang)
    verbs: list[str] = []
    near: list[str] = []
    for code in [lang] if lang else languages:
        try:
            verbs += find_verbs(store, lemma, code)
        except UnknownVerbError as error:
            near += error.near[: None if lang else 2]
    if not verbs:
        raise UnknownVerbError(lemma, lang or "any language", near)
    return verbs


def _branches(lang: str, verb: str, rows: list[tuple[str, str, int]]) -> Iterator[Branch]:
    counts: Counter[str] = Counter()
    targets = defaultdict(list)
    for observed, frame, count in rows:
        counts[observed] += count
        if frame != observed:
            targets[observed].append(frame)
    hierarchy = Hierarchy(counts)

    def walk(frames: Iterable[str], depth: int) -> Iterator[Branch]:
        for frame in hierarchy.commonest_first(frames):
            below, own, total = hierarchy.subframes[frame], counts[frame], hierarchy.total(frame)
            extends = hierarchy.commonest_first(below)
            yield Branch(lang, verb, depth, frame, own, total, extends, targets[frame])
            yield from walk(hierarchy.branches(frame), depth + 1)

    return walk(hierarchy.roots, 0)

"""Why the translations of a verb have their scores."""

from collections.abc import Mapping, Sequence

from lexicon.dictionary.fetching.cache import consistent
from lexicon.dictionary.fetching.stored_senses import fetch_senses
from lexicon.dictionary.fetching.verbs import find_verbs
from lexicon.dictionary.scoring.routes import plan_routes
from lexicon.dictionary.scoring.sense_paths import ScoredPath, translate_senses
from lexicon.dictionary.values.by_sense import Sense
from lexicon.storage.graph.store import Row, Store


@consistent
def explain_translations(
    store: Store, word: str, source: str, targets: Sequence[str] | None, via: Sequence[str] = ()
) -> list[Row]:
    """A row for every translation of each sense, however doubtful, with its `Evidence`."""
    lang, plan = plan_routes(store, source, targets, via)
    found = [
        candidate
        for verb in find_verbs(store, word, lang)
        for tiers in plan
        for own in translate_senses(store, [verb], tiers).values()
        for candidate in own
    ]
    ends = (end for each in found for link in each.path for end in (link.source, link.target))
    senses = fetch_senses(store, ends)
    return [_row(candidate, senses) for candidate in found]


def _row(candidate: ScoredPath, senses: Mapping[str, Sense]) -> Row:
    def name(key: str) -> str:
        return f"{senses[key].lang} {senses[key].label} {senses[key].number}"

    path, evidence = candidate.path, candidate.evidence
    steps = (
        f"{name(link.target)} ({f'{link.sentence_pairs}×' if link.sentence_pairs else link.kind})"
        for link in path
    )
    return {
        "sense": name(path[0].source),
        "translation": name(path[-1].target),
        "score": candidate.score,
        "evidence": candidate.origin,
        "forward": round(evidence.forward, 3),
        "reverse": round(evidence.reverse, 3),
        "pivots": len(candidate.pivots),
        "shared": evidence.shared,
        "fillers": evidence.fillers,
        "spelling": round(evidence.spelling, 2),
        "path": " → ".join(steps),
    }

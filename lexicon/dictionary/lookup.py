"""Look up one verb, or every verb of a language: by sense or by frame."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from lexicon.dictionary.fetching.cache import consistent
from lexicon.dictionary.fetching.verbs import find_verbs
from lexicon.dictionary.frame_entries import frame_entries
from lexicon.dictionary.parameters import Limits
from lexicon.dictionary.scoring.routes import Plan, plan_routes
from lexicon.dictionary.sense_entries import verb_entries
from lexicon.dictionary.values.by_frame import Entry
from lexicon.dictionary.values.by_sense import VerbEntry
from lexicon.storage.graph.store import Store

_VERBS_AT_ONCE = 500


@dataclass(frozen=True)
class Lookup:
    """What is asked of a dictionary."""

    word: str | None
    """Whatever `find_verbs` takes. None is every verb, by headword."""
    source: str
    targets: Sequence[str] | None = None
    """None is every language within reach."""
    via: Sequence[str] = ()


@consistent
def look_up_senses(store: Store, asked: Lookup, limits: Limits) -> list[VerbEntry]:
    """An entry for each verb."""
    batches = _batches(store, asked)
    return [entry for verbs, plan in batches for entry in verb_entries(store, verbs, plan, limits)]


@consistent
def look_up_frames(store: Store, asked: Lookup, limits: Limits) -> list[Entry]:
    """An entry for each frame of each verb."""
    batches = _batches(store, asked)
    return [entry for verbs, plan in batches for entry in frame_entries(store, verbs, plan, limits)]


def _batches(store: Store, asked: Lookup) -> Iterator[tuple[list[str], Plan]]:
    lang, plan = plan_routes(store, asked.source, asked.targets, asked.via)
    if asked.word is not None:
        yield find_verbs(store, asked.word, lang), plan
        return
    verbs = [row["id"] for row in store.ask("internal/verbs", lang=lang)]
    for start in range(0, len(verbs), _VERBS_AT_ONCE):
        yield verbs[start : start + _VERBS_AT_ONCE], plan

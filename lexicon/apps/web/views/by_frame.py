"""A verb by frame, one frame, and the path from a frame to a translation."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import groupby
from operator import itemgetter

from lexicon.apps.web.request import Answer, PageRequest, not_found
from lexicon.apps.web.views.headword import EXAMPLES, heading, routes, target_languages, verb_frames
from lexicon.dictionary.fetching.stored_frames import fetch_frames, frames_behind
from lexicon.dictionary.frame_entries import frame_entries
from lexicon.dictionary.parameters import Limits
from lexicon.dictionary.values.by_frame import Frame
from lexicon.dictionary.view import attested_part
from lexicon.model import content_id
from lexicon.storage.graph.store import Row, Store

_PER_PAGE = 8
_TRANSLATIONS = 4


def page_of_frames(request: PageRequest) -> Answer:
    lang, headword, page = request.lang("lang"), request.text("verb"), request.page(_PER_PAGE)
    least = request.whole("min_count")
    frequent = [f.id for f in verb_frames(request, lang, headword) if f.occurrences >= least]
    return {
        **page.among(len(frequent)),
        **_body(request, lang, headword, frequent[page.start : page.stop], _TRANSLATIONS),
    }


def frame(request: PageRequest) -> Answer:
    found = request.fetched(fetch_frames, "frame")
    return {
        **heading(request, found.lang, found.verb),
        **_body(request, found.lang, found.verb, [found.id], None),
    }


def path(request: PageRequest) -> Answer:
    source, target = (request.fetched(fetch_frames, name) for name in ("frame", "target_frame"))
    verb, plan = content_id(source.lang, source.verb), routes(request, source.lang, [target.lang])
    [entry] = frame_entries(request.store, [verb], plan, Limits(0, EXAMPLES), only=[source.id])
    for translation in entry.translations:
        if translation.target.id == target.id:
            frames = [source, *(step.target for step in translation.path)]
            return {
                "entry": replace(entry, translations=(translation,)),
                "frames": frames,
                **_functor_evidence(request.store, frames),
            }
    raise not_found(f"No path leads from this frame of “{source.verb}” to “{target.verb}”.")


def _body(
    request: PageRequest, lang: str, headword: str, frames: Collection[str], most: int | None
) -> Answer:
    reachable, targets = target_languages(request, lang)
    floor = request.share("min_score") if request.text("min_score") else None
    attested, limits = request.flag("attested"), Limits(floor, EXAMPLES, translations=most)
    verb, plan = content_id(lang, headword), routes(request, lang, targets)
    entries = frame_entries(request.store, [verb], plan, limits, only=frames)
    if attested:
        entries = [attested_part(entry) for entry in entries]
    return {
        "reachable": reachable,
        "targets": targets,
        "entries": entries,
        **_functor_evidence(request.store, [entry.frame for entry in entries]),
    }


def _functor_evidence(store: Store, frames: Sequence[Frame]) -> Answer:
    """The frames that the functors were projected through, and the Vallex entries behind all."""
    passed = frames_behind(frames)
    matches = _matches(store, passed | {frame.id for frame in frames})
    return {"origins": fetch_frames(store, passed), "matches": matches}


def _matches(store: Store, frames: set[str]) -> dict[str, list[Row]]:
    rows = store.ask("internal/entries-of-frames", ids=sorted(frames))
    rows.sort(key=lambda row: (row["frame"], -row["score"], row["vallex"], row["entry"]))
    matches, match_of = defaultdict(list), itemgetter("frame", "vallex", "entry", "score")
    for (frame, vallex, entry, score), slots in groupby(rows, match_of):
        match = {"vallex": vallex, "entry": entry, "score": score, "slots": list(map(_slot, slots))}
        matches[frame].append(match)
    return dict(matches)


def _slot(row: Row) -> Row:
    argument = row["filled"].index(row["position"]) + 1 if row["position"] in row["filled"] else 0
    return {**{name: row[name] for name in ("functor", "status", "forms")}, "argument": argument}

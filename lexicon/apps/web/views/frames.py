"""A verb by frame, one frame, and the path from a frame to a translation."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from itertools import groupby
from operator import itemgetter

from lexicon.apps.web.request import Answer, PageRequest, not_found
from lexicon.dictionary.entries import Entry, Frame
from lexicon.dictionary.families import fetch_families
from lexicon.dictionary.frame_entries import entries_of, fetch_frames
from lexicon.dictionary.routes import MAX_STEPS, choose_routes, routes_from
from lexicon.errors import LexiconError
from lexicon.frames.pruning.subframes import nearest_subframes
from lexicon.model import content_id, lexeme_of
from lexicon.storage.graph.store import Row, Store

MAX_TARGETS = 8

_USUAL_TARGETS = 4
_PER_PAGE = 8
_IN_HIERARCHY = 80
_TRANSLATIONS = 4
_EXAMPLES = 3


def heading(request: PageRequest) -> Answer:
    """What stands at the top of a verb's pages."""
    lang, headword = request.lang("lang"), request.text("verb")
    frames = request.store.ask("internal/web-frame-labels", lang=lang, verb=headword)
    if not frames:
        raise not_found(f"The lexicon has no verb “{headword}” in {lang}.")
    return _heading(request, lang, headword, frames)


def page_of_frames(request: PageRequest) -> Answer:
    lang, headword, page = request.lang("lang"), request.text("verb"), request.page(_PER_PAGE)
    frames = request.store.ask("internal/web-frame-labels", lang=lang, verb=headword)
    least = request.whole("min_count")
    frequent = [row["id"] for row in frames if row["count"] >= least]
    return {
        **page.among(len(frequent)),
        **_body(request, lang, headword, frequent[page.start : page.stop], _TRANSLATIONS),
    }


def target_languages(request: PageRequest, lang: str) -> tuple[list[str], list[str]]:
    """The languages within reach, nearest first, and those of them that are to be shown."""
    routes = routes_from(request.languages, lang)
    reachable = sorted(routes, key=lambda target: len(routes[target][0]))
    return reachable, request.langs("to", MAX_TARGETS) or reachable[:_USUAL_TARGETS]


def frame(request: PageRequest) -> Answer:
    found = _frame(request, "frame")
    frames = request.store.ask("internal/web-frame-labels", lang=found.lang, verb=found.verb)
    return {
        **_heading(request, found.lang, found.verb, frames),
        **_body(request, found.lang, found.verb, [found.id], None),
    }


def path(request: PageRequest) -> Answer:
    source, target = _frame(request, "frame"), _frame(request, "target_frame")
    (entry,) = _entries(request, source.lang, source.verb, [source.id], [target.lang], None, 0)
    for translation in entry.translations:
        if translation.target.id == target.id:
            frames = [source, *(step.target for step in translation.path)]
            return {
                "entry": replace(entry, translations=(translation,)),
                "frames": frames,
                **_functor_evidence(request.store, frames),
            }
    raise not_found(f"No path leads from this frame of “{source.verb}” to “{target.verb}”.")


def _frame(request: PageRequest, name: str) -> Frame:
    for found in fetch_frames(request.store, [request.text(name)]).values():
        return found
    raise not_found(f"The lexicon has no frame “{request.text(name)}”.")


def _heading(request: PageRequest, lang: str, headword: str, frames: list[Row]) -> Answer:
    lemma = frames[0]["lemma"]
    namesakes = request.store.ask("internal/verbs-named", lang=lang, name=lemma)
    shown = {row["label"]: row for row in frames[:_IN_HIERARCHY]}
    subframes = nearest_subframes(shown)
    return {
        "lang": lang,
        "verb": headword,
        "lemma": lemma,
        "count": sum(row["count"] for row in frames),
        "frame_total": len(frames),
        "same_lemma": [row["headword"] for row in namesakes if row["headword"] != headword],
        "family": _family(request, lang, lexeme_of(headword, lemma)),
        "hierarchy": [
            {
                **{column: row[column] for column in ("id", "label", "count")},
                "extends": [shown[other]["id"] for other in shown if other in subframes[label]],
            }
            for label, row in shown.items()
        ],
    }


def _family(request: PageRequest, lang: str, lexeme: str) -> list[Answer]:
    """The relatives, each with whether the lexicon has an `entry` under its lemma."""
    family = fetch_families(request.store, lang, [lexeme]).get(lexeme, ())
    verbs = [each.lemma for each in family if each.upos == "VERB"]
    rows = request.store.ask("internal/web-headwords", lang=lang, names=verbs) if verbs else []
    known = {(row["headword"], "VERB") for row in rows}
    return [{**asdict(each), "entry": (each.lemma, each.upos) in known} for each in family]


def _body(
    request: PageRequest, lang: str, headword: str, frames: Collection[str], most: int | None
) -> Answer:
    reachable, targets = target_languages(request, lang)
    floor = request.share("min_score") if request.text("min_score") else None
    attested = request.flag("attested")
    entries = []
    for entry in _entries(request, lang, headword, frames, targets, most, floor):
        kept = (t for t in entry.translations if t.attested or not attested)
        entries.append(replace(entry, translations=tuple(kept)))
    return {
        "reachable": reachable,
        "targets": targets,
        "entries": entries,
        **_functor_evidence(request.store, [entry.frame for entry in entries]),
    }


def _entries(
    request: PageRequest,
    lang: str,
    headword: str,
    frames: Collection[str],
    targets: Sequence[str],
    most: int | None,
    floor: float | None,
) -> list[Entry]:
    languages, via, plan = request.languages, request.langs("via", MAX_STEPS - 1), []
    for target in targets:
        # A language that the chosen pivots do not lead to has no translations; the others do.
        with suppress(LexiconError):
            plan.append(choose_routes(languages, lang, target, via))
    verbs = [content_id(lang, headword)]
    return entries_of(
        request.store,
        verbs,
        plan,
        frames=None,
        translations=most,
        examples=_EXAMPLES,
        min_score=floor,
        only=frames,
    )


def _functor_evidence(store: Store, frames: Sequence[Frame]) -> Answer:
    """The frames that the functors were projected through, and the Vallex entries behind all."""
    passed = {
        step.partition(".")[0]
        for frame in frames
        for argument in frame.arguments
        for step in argument.functor_path
    }
    return {
        "origins": fetch_frames(store, passed) if passed else {},
        "matches": _matches(store, passed | {frame.id for frame in frames}),
    }


def _matches(store: Store, frames: set[str]) -> dict[str, list[Row]]:
    rows = store.ask("internal/web-matches", ids=sorted(frames))
    matches = defaultdict(list)
    for (frame, vallex, entry, score), slots in groupby(
        rows, itemgetter("frame", "vallex", "entry", "score")
    ):
        match = {"vallex": vallex, "entry": entry, "score": score, "slots": [*map(_slot, slots)]}
        matches[frame].append(match)
    return dict(matches)


def _slot(row: Row) -> Row:
    argument = row["filled"].index(row["position"]) + 1 if row["position"] in row["filled"] else 0
    return {**{name: row[name] for name in ("functor", "status", "forms")}, "argument": argument}

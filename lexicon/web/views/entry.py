"""A verb's entry, one frame of it, and the path from a frame to a translation."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import asdict, replace

from lexicon.dictionary.assembly import entries_of, fetch_frames
from lexicon.dictionary.entries import Entry, Frame
from lexicon.dictionary.families import fetch_families
from lexicon.dictionary.hops import BEAM
from lexicon.dictionary.routes import MAX_STEPS, choose_routes, routes_from
from lexicon.errors import LexiconError
from lexicon.graph.store import Row
from lexicon.model import content_id, lexeme_of
from lexicon.pruning.frames import nearest_subframes
from lexicon.web.request import Answer, PageRequest, not_found
from lexicon.web.views.evidence import functor_evidence

MAX_TARGETS = 8

_USUAL_TARGETS = 4
_PER_PAGE = 8
_IN_HIERARCHY = 80
_TRANSLATIONS = 4
_EXAMPLES = 3


def verb(visit: PageRequest) -> Answer:
    lang, headword, page = visit.lang("lang"), visit.text("verb"), visit.page(_PER_PAGE)
    frames = visit.store.ask("internal/web-frame-labels", lang=lang, verb=headword)
    if not frames:
        raise not_found(f"The lexicon has no verb “{headword}” in {lang}.")
    least = visit.whole("min_count")
    frequent = [row["id"] for row in frames if row["count"] >= least]
    return {
        **_heading(visit, lang, headword, frames),
        **page.among(len(frequent)),
        **_body(visit, lang, headword, frequent[page.start : page.stop], _TRANSLATIONS),
    }


def frame(visit: PageRequest) -> Answer:
    found = _frame(visit, "frame")
    frames = visit.store.ask("internal/web-frame-labels", lang=found.lang, verb=found.verb)
    return {
        **_heading(visit, found.lang, found.verb, frames),
        **_body(visit, found.lang, found.verb, [found.id], BEAM),
    }


def path(visit: PageRequest) -> Answer:
    source, target = _frame(visit, "frame"), _frame(visit, "target_frame")
    (entry,) = _entries(visit, source.lang, source.verb, [source.id], [target.lang], None)
    for translation in entry.translations:
        if translation.target.id == target.id:
            frames = [source, *(step.target for step in translation.path)]
            return {
                "entry": replace(entry, translations=(translation,)),
                "frames": frames,
                **functor_evidence(visit.store, frames),
            }
    raise not_found(f"No path leads from this frame of “{source.verb}” to “{target.verb}”.")


def _frame(visit: PageRequest, name: str) -> Frame:
    for found in fetch_frames(visit.store, [visit.text(name)]).values():
        return found
    raise not_found(f"The lexicon has no frame “{visit.text(name)}”.")


def _heading(visit: PageRequest, lang: str, headword: str, frames: list[Row]) -> Answer:
    lemma = frames[0]["lemma"]
    namesakes = visit.store.ask("internal/verbs-named", lang=lang, name=lemma)
    shown = {row["label"]: row for row in frames[:_IN_HIERARCHY]}
    subframes = nearest_subframes(shown)
    return {
        "lang": lang,
        "verb": headword,
        "lemma": lemma,
        "count": sum(row["count"] for row in frames),
        "frame_total": len(frames),
        "same_lemma": [row["headword"] for row in namesakes if row["headword"] != headword],
        "family": _family(visit, lang, lexeme_of(headword, lemma)),
        "hierarchy": [
            {
                **{column: row[column] for column in ("id", "label", "count")},
                "extends": [shown[other]["id"] for other in shown if other in subframes[label]],
            }
            for label, row in shown.items()
        ],
    }


def _family(visit: PageRequest, lang: str, lexeme: str) -> list[Answer]:
    """The relatives, each with whether the lexicon has an `entry` under its lemma."""
    family = fetch_families(visit.store, lang, [lexeme]).get(lexeme, ())
    verbs = [each.lemma for each in family if each.upos == "VERB"]
    rows = visit.store.ask("internal/web-headwords", lang=lang, names=verbs) if verbs else []
    known = {(row["headword"], "VERB") for row in rows}
    return [{**asdict(each), "entry": (each.lemma, each.upos) in known} for each in family]


def _body(
    visit: PageRequest, lang: str, headword: str, frames: Collection[str], most: int
) -> Answer:
    routes = routes_from(visit.languages, lang)
    reachable = sorted(routes, key=lambda target: len(routes[target][0]))
    targets = visit.langs("to", MAX_TARGETS) or reachable[:_USUAL_TARGETS]
    floor, attested = visit.share("min_score"), visit.flag("attested")
    entries = []
    for entry in _entries(visit, lang, headword, frames, targets, most):
        kept = (t for t in entry.translations if t.score >= floor and (t.attested or not attested))
        entries.append(replace(entry, translations=tuple(kept)))
    return {
        "reachable": reachable,
        "targets": targets,
        "entries": entries,
        **functor_evidence(visit.store, [entry.frame for entry in entries]),
    }


def _entries(
    visit: PageRequest,
    lang: str,
    headword: str,
    frames: Collection[str],
    targets: Sequence[str],
    most: int | None,
) -> list[Entry]:
    languages, via, plan = visit.languages, visit.langs("via", MAX_STEPS - 1), []
    for target in targets:
        # A language that the chosen pivots do not lead to has no translations; the others do.
        with suppress(LexiconError):
            plan.append(choose_routes(languages, lang, target, via))
    verbs = [content_id(lang, headword)]
    return entries_of(
        visit.store, verbs, plan, frames=None, translations=most, examples=_EXAMPLES, only=frames
    )

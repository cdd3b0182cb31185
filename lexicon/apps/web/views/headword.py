"""What a verb's pages by sense and by frame share: the heading, and the languages beside it."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict

from lexicon.apps.web.request import Answer, PageRequest, not_found
from lexicon.dictionary.fetching.families import fetch_families
from lexicon.dictionary.fetching.stored_frames import VerbFrame, fetch_frames, frames_of
from lexicon.dictionary.parameters import MAX_STEPS
from lexicon.dictionary.scoring.routes import Plan, choose_routes, nearest_languages
from lexicon.errors import LexiconError
from lexicon.frames.pruning.subframes import nearest_subframes
from lexicon.model import content_id

MAX_TARGETS = 8
EXAMPLES = 3

_USUAL_TARGETS = 4
_IN_HIERARCHY = 80


def verb_frames(request: PageRequest, lang: str, headword: str) -> list[VerbFrame]:
    """The verb's frames, commonest first."""
    if frames := frames_of(request.store, [content_id(lang, headword)]):
        return sorted(frames, key=lambda frame: (-frame.occurrences, frame.label))
    raise not_found(f"The lexicon has no verb “{headword}” in {lang}.")


def heading(request: PageRequest, lang: str, headword: str) -> Answer:
    frames = verb_frames(request, lang, headword)
    lemma = fetch_frames(request.store, [frames[0].id])[frames[0].id].lemma
    namesakes = request.store.ask("internal/verbs-named", lang=lang, name=lemma)
    shown = {frame.label: frame for frame in frames[:_IN_HIERARCHY]}
    subframes = nearest_subframes(shown)
    return {
        "lang": lang,
        "verb": headword,
        "lemma": lemma,
        "count": sum(frame.occurrences for frame in frames),
        "frame_total": len(frames),
        "same_lemma": [row["headword"] for row in namesakes if row["headword"] != headword],
        "family": _family(request, lang, headword, lemma),
        "hierarchy": [
            {
                "id": frame.id,
                "label": label,
                "count": frame.occurrences,
                "extends": [shown[other].id for other in shown if other in subframes[label]],
            }
            for label, frame in shown.items()
        ],
    }


def _family(request: PageRequest, lang: str, headword: str, lemma: str) -> list[Answer]:
    """The relatives, each with whether the lexicon has an `entry` under its lemma."""
    family = fetch_families(request.store, lang, [(headword, lemma)])[headword]
    verbs = [each.lemma for each in family if each.upos == "VERB"]
    rows = request.store.ask("internal/web-headwords", lang=lang, names=verbs) if verbs else []
    known = {(row["headword"], "VERB") for row in rows}
    return [{**asdict(each), "entry": (each.lemma, each.upos) in known} for each in family]


def target_languages(request: PageRequest, lang: str) -> tuple[list[str], list[str]]:
    """The languages within reach, nearest first, and those of them that are to be shown."""
    reachable = nearest_languages(request.languages, lang)
    return reachable, request.langs("to", MAX_TARGETS) or reachable[:_USUAL_TARGETS]


def routes(request: PageRequest, lang: str, targets: Sequence[str]) -> Plan:
    """A language that the chosen pivots do not lead to has no translations; the others do."""
    via, plan = request.langs("via", MAX_STEPS - 1), []
    for target in targets:
        with suppress(LexiconError):
            plan.append(choose_routes(request.languages, lang, target, via))
    return plan

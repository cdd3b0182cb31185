"""What a verb's pages by sense and by frame share: the heading, and the languages beside it."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict

from lexicon.apps.web.request import Answer, PageRequest, not_found
from lexicon.dictionary.fetching.families import fetch_families
from lexicon.dictionary.parameters import MAX_STEPS
from lexicon.dictionary.scoring.routes import Plan, choose_routes, nearest_languages
from lexicon.errors import LexiconError
from lexicon.frames.pruning.subframes import nearest_subframes
from lexicon.storage.graph.store import Row

MAX_TARGETS = 8
EXAMPLES = 3

_USUAL_TARGETS = 4
_IN_HIERARCHY = 80


def frame_labels(request: PageRequest, lang: str, headword: str) -> list[Row]:
    """The verb's frames, commonest first."""
    if frames := request.store.ask("internal/web-frame-labels", lang=lang, verb=headword):
        return frames
    raise not_found(f"The lexicon has no verb “{headword}” in {lang}.")


def heading(request: PageRequest, lang: str, headword: str) -> Answer:
    frames = frame_labels(request, lang, headword)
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
        "family": _family(request, lang, headword, lemma),
        "hierarchy": [
            {
                **{column: row[column] for column in ("id", "label", "count")},
                "extends": [shown[other]["id"] for other in shown if other in subframes[label]],
            }
            for label, row in shown.items()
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

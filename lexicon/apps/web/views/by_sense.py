"""A verb's entry by sense, one sense with its sentences, a translation's path, and a class."""

from collections.abc import Sequence
from dataclasses import replace

from lexicon.apps.web.request import Answer, PageRequest, bad_request, not_found
from lexicon.apps.web.views.by_frame import page_of_frames
from lexicon.apps.web.views.headword import EXAMPLES, heading, routes, target_languages
from lexicon.dictionary.fetching.examples import fetch_examples
from lexicon.dictionary.fetching.sense_links import links_from
from lexicon.dictionary.fetching.stored_senses import fetch_class, fetch_senses
from lexicon.dictionary.parameters import Limits
from lexicon.dictionary.sense_entries import verb_entries
from lexicon.dictionary.values.by_sense import Sense, VerbEntry
from lexicon.dictionary.view import attested_part
from lexicon.model import content_id, split_label
from lexicon.senses.parameters import MIN_SCORE
from lexicon.storage.graph.store import Row

_SENTENCES_PER_PAGE = 20


def verb(request: PageRequest) -> Answer:
    """The page shows senses, or with `by=frame` frames. The JSON has both."""
    usual = "frame" if "page" in request.query else "sense"
    by = request.choice("by", ("sense", "frame"), usual)
    answer = heading(request, request.lang("lang"), request.text("verb"))
    if by == "frame" or request.form == "api":
        answer |= page_of_frames(request)
    if by == "sense" or request.form == "api":
        reachable, targets = target_languages(request, answer["lang"])
        floor = request.share("min_score", MIN_SCORE)
        entry = _entry(request, answer["lang"], answer["verb"], targets, floor)
        entry = _filtered(entry, request.whole("min_count"), request.flag("attested"))
        answer |= {"reachable": reachable, "targets": targets, "min_score": floor, "entry": entry}
    return {**answer, "by": by}


def sense(request: PageRequest) -> Answer:
    """A sense's sentences: all, or those with a role, a form, a filler or a translation."""
    found, page = request.fetched(fetch_senses, "sense"), request.page(_SENTENCES_PER_PAGE)
    uses = _uses(request, found)
    target = None
    if request.text("target_sense"):
        target = request.fetched(fetch_senses, "target_sense")
        links = request.store.ask("internal/web-sense-links", sense=found.id, target=target.id)
        wanted = set(uses)
        pairs = [(row["source"], row["target"]) for row in links if row["source"] in wanted]
        meanings = links_from(request.store, [found.id], target.lang).get(found.id, [])
        mapping = next((link.mapping for link in meanings if link.target == target.id), ())
    else:
        pairs, mapping = [(use, None) for use in uses], ()
    shown = pairs[page.start : page.stop]
    ids = (occurrence for pair in shown for occurrence in pair if occurrence)
    examples = fetch_examples(request.store, ids, by_sense=True)
    return {
        "sense": found,
        "target_sense": target,
        "mapping": mapping,
        **page.among(len(pairs)),
        "sentences": [{"source": examples[a], "target": examples.get(b or 0)} for a, b in shown],
    }


def translation(request: PageRequest) -> Answer:
    source, target = (request.fetched(fetch_senses, name) for name in ("sense", "target_sense"))
    entry = _entry(request, source.lang, source.verb, [target.lang], 0)
    for found in (t for each in entry.senses for t in each.translations):
        if (found.source.id, found.target.id) == (source.id, target.id):
            return {"sense": source, "translation": found}
    raise not_found(f"No path leads from this sense of “{source.verb}” to “{target.label}”.")


def synonyms(request: PageRequest) -> Answer:
    if found := fetch_class(request.store, request.text("class")):
        return {"synonym_class": found}
    raise not_found(f"The lexicon has no class “{request.text('class')}”.")


def _entry(
    request: PageRequest, lang: str, headword: str, targets: Sequence[str], floor: float
) -> VerbEntry:
    verb, plan = content_id(lang, headword), routes(request, lang, targets)
    return verb_entries(request.store, [verb], plan, Limits(floor, EXAMPLES))[0]


def _filtered(entry: VerbEntry, least: int, attested: bool) -> VerbEntry:
    senses = tuple(each for each in entry.senses if each.sense.count >= least)
    if not attested:
        return replace(entry, senses=senses)
    best = tuple(each for each in entry.equivalents if each.evidence == "attested")
    return replace(entry, senses=tuple(map(attested_part, senses)), equivalents=best)


def _uses(request: PageRequest, sense: Sense) -> list[int]:
    """The sense's occurrences that have the role, the form and the filler that were asked for."""
    rows = request.store.ask("internal/web-uses", sense=sense.id)
    filler, label = request.text("filler"), request.text("form")
    if not request.text("role"):
        if filler or label:
            raise bad_request("A form or a filler needs the number of its role.")
        return [row["id"] for row in rows]
    role = request.whole("role", max(1, len(sense.roles)))
    return [
        row["id"]
        for row in rows
        for slot in row["roles"][role - 1 : role]
        if slot and filler in ("", row["lemmas"][slot - 1]) and _has_form(row, slot, label)
    ]


def _has_form(use: Row, slot: int, label: str) -> bool:
    if not label:
        return True
    if slot in use["arguments"]:
        return bool(use["frame"].split()[use["arguments"].index(slot)] == label)
    # A required direction is a role, though it is no argument of the frame.
    return bool(use["forms"][slot - 1] == split_label(label)[1])

"""What an editor works from: the queue, the list of corrections, and what can be corrected."""

from collections import Counter
from typing import Any

import polars as pl

from lexicon.apps.web.request import Answer, PageRequest
from lexicon.apps.web.views.search import role_index, sense_index
from lexicon.corrections.records import Correction, new_headwords, verbs_named
from lexicon.corrections.sense_edits import sense_fields
from lexicon.dictionary.fetching.stored_senses import fetch_senses
from lexicon.model import argument_label, content_id
from lexicon.pipeline.corrections import stored_corrections, unapplied_corrections
from lexicon.storage.graph.store import Store

_PER_PAGE = 30
_ADJUNCTS = 12


def queue(request: PageRequest) -> Answer:
    """The unchecked senses, by how many of their examples the program may have wrong."""
    lang, page = request.lang("lang"), request.page(_PER_PAGE)
    waiting = request.recall(doubtful_senses)
    waiting = waiting.filter(lang=lang) if lang else waiting
    shown = waiting[page.start : page.stop].drop("lang", "verb").to_dicts()
    senses = fetch_senses(request.store, [row["id"] for row in shown])
    return {
        **page.among(waiting.height),
        "senses": [{"sense": senses[row.pop("id")], **row} for row in shown],
    }


def doubtful_senses(store: Store) -> pl.DataFrame:
    """Every unchecked sense, with its `priority`: its count times the chance of a fault.

    A fault is a wrong functor in an example, or a wrong best translation. The two are taken to
    be independent.
    """
    senses = sense_index(store).filter(~pl.col("checked"))
    at_risk = (1 - pl.col("confidence")) * pl.col("count")
    functors = (
        role_index(store)
        .group_by(id="sense")
        .agg(
            at_risk=at_risk.max(),
            role=pl.col("position").sort_by(at_risk, -pl.col("position")).last(),
        )
    )
    scores = pl.DataFrame(
        store.ask("internal/web-best-scores"), {"id": pl.String, "score": pl.Float64}
    )
    senses = senses.join(functors, "id", "left").join(scores, "id", "left")
    # In a language with no translations at all, the lack of one says nothing.
    translated = pl.col("score").is_not_null().any().over("lang")
    functor, translation = pl.col("functor_doubt"), pl.col("translation_doubt")
    return (
        senses.with_columns(
            functor_doubt=(pl.col("at_risk") / pl.col("count")).fill_null(0),
            translation_doubt=(1 - pl.col("score").fill_null(0)) * translated,
        )
        .with_columns(priority=pl.col("count") * (1 - (1 - functor) * (1 - translation)))
        .sort(-pl.col("priority").round(6), "id")
        .select("id", "lang", "verb", "priority", "role", functor, translation)
    )


def corrections(request: PageRequest) -> Answer:
    """All corrections, the latest first, after those that no longer apply."""
    page = request.page(_PER_PAGE)
    listed = sorted(request.recall(_listed), key=lambda each: bool(each["reason"]))[::-1]
    return {**page.among(len(listed)), "corrections": listed[page.start : page.stop]}


def of_verb(request: PageRequest, lang: str, headword: str) -> Answer:
    """What the pages of a verb need for editing: its senses and corrections, and the next verb."""
    verb, waiting = content_id(lang, headword), request.recall(doubtful_senses).filter(lang=lang)
    own = waiting["verb"] == verb
    later = waiting.filter(~own & (own.cum_sum() > 0 if own.any() else True))["id"][:1].to_list()
    ids = request.recall(sense_index).filter(verb=verb)["id"].to_list()
    senses = fetch_senses(request.store, ids + later)
    return {
        "senses": [senses[each] for each in ids],
        "corrections": [c for c in request.recall(_listed) if (lang, headword) in c["verbs"]],
        "next": senses[later[0]] if later else None,
    }


def adjuncts(store: Store, lang: str, headword: str) -> list[tuple[str, int]]:
    """The commonest forms that stand with a verb and are not taken for its arguments."""
    counts = Counter(
        argument_label("obl", form)
        for row in store.ask("internal/web-dependents", verb=content_id(lang, headword))
        for slot, form in enumerate(row["forms"], 1)
        if form and slot not in row["arguments"]
    )
    return sorted(counts.items(), key=lambda item: (-item[1], item[0]))[:_ADJUNCTS]


def stamp(correction: Correction) -> str:
    """By this a page tells the server which version of a correction it has seen."""
    return content_id(correction.id, correction.value, correction.note)


def _listed(store: Store) -> list[dict[str, Any]]:
    stored = stored_corrections(store)
    reasons = {each.correction.id: each.reason for each in unapplied_corrections(store)}
    names = new_headwords(stored)
    named = {each.id: [getattr(each, field) for field in sense_fields(each)] for each in stored}
    senses = fetch_senses(store, (sense for ids in named.values() for sense in ids))
    return [
        {
            "id": each.id,
            "correction": each,
            "stamp": stamp(each),
            "senses": {sense: senses.get(sense) for sense in named[each.id]},
            "reason": reasons.get(each.id, ""),
            "verbs": [(lang, names.get((lang, v), v)) for lang, v in verbs_named(each)],
        }
        for each in stored
    ]

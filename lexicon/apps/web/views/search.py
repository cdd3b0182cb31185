"""Find verbs by their spelling, their frames' arguments and their senses' roles."""

from collections import Counter, defaultdict
from typing import Any, NamedTuple

import polars as pl

from lexicon.apps.web.matching import (
    by_likeness,
    by_pattern,
    by_roles,
    by_spelling,
    phrases_typed,
    wanted_roles,
)
from lexicon.apps.web.request import Answer, PageRequest
from lexicon.dictionary.fetching.stored_frames import fetch_frames, frames_of
from lexicon.dictionary.fetching.stored_senses import fetch_senses
from lexicon.model import search_key
from lexicon.storage.graph.store import Row, Store

FUNCTOR_SOURCES = ("manual", "vallex", "projected", "family", "default")

_PER_PAGE = 25
_FRAMES = 3
_SENSES = 3
_GLOSSES = 4
_SUGGESTED = 150


class Wanted(NamedTuple):
    """What one argument of a frame must be like; the defaults ask for nothing."""

    form: str = ""
    functor: str = ""
    source: str = ""
    confidence: float = 0
    rivals: int = 0


def search(request: PageRequest) -> Answer:
    lang, least, page = request.lang("lang"), request.whole("min_count"), request.page(_PER_PAGE)
    wanted = Wanted(
        request.text("form"),
        request.text("functor").upper(),
        request.choice("source", ("", *FUNCTOR_SOURCES)),
        request.share("min_confidence"),
        int(request.flag("conflict")),
    )
    verbs = request.recall(verb_index).filter(pl.col("count") >= least)
    if lang:
        verbs = verbs.filter(lang=lang)
    fitting = None
    if wanted != Wanted():
        fitting = request.recall(_fitting_frames, lang, wanted, least)
        verbs = verbs.filter(pl.col("id").is_in(fitting["verb"].implode()))
    senses = request.recall(sense_index)
    if roles := wanted_roles(request.text("roles")):
        ids = by_roles(request.recall(role_index), roles)
        senses = senses.filter(pl.col("id").is_in(ids.implode()), pl.col("count") >= least)
        verbs = verbs.filter(pl.col("id").is_in(senses["verb"].implode()))
    text, regex = request.text("q"), request.flag("regex")
    found = (by_pattern if regex else by_spelling)(verbs, text)
    verbs = by_likeness(verbs, text) if found.is_empty() and not regex else found
    if request.choice("sort", ("count", "alphabet")) == "alphabet":
        verbs = verbs.sort("search_key", "verb", "lang")
    position = page.among(verbs.height)
    shown = verbs[page.start : page.stop].select("id", "lang", "verb", "lemma", "count").to_dicts()
    phrases = senses.clear() if regex else phrases_typed(verbs, senses, text)
    if shown:
        _add_frames(request.store, shown, fitting)
        _add_senses(request.store, shown, senses, phrases)
    return {
        **position,
        "by": "frame" if fitting is not None and not roles else "sense",
        "approximate": verbs.height > found.height,
        "verbs": shown,
    }


def verb_index(store: Store) -> pl.DataFrame:
    """Every verb, commonest first, with the search keys of its word forms and phrases."""
    texts = dict.fromkeys(("id", "lang", "verb", "lemma", "search_key"), pl.String)
    schema: dict[str, Any] = {**texts, "count": pl.Int64, "form_keys": pl.List(pl.String)}
    verbs = pl.DataFrame(store.ask("internal/web-verbs"), schema)
    phrases = sense_index(store).group_by(id="verb").agg(phrase_keys=pl.col("phrase").drop_nulls())
    return verbs.join(phrases, "id", "left").sort(-pl.col("count"), "search_key", "verb", "lang")


def sense_index(store: Store) -> pl.DataFrame:
    """Every sense, in the order of its entry. A `phrase` is a search key after a space."""
    rows = store.ask("internal/web-senses")
    for row in rows:
        row["phrase"] = None if row["kind"] == "plain" else f" {search_key(row['label'])}"
    texts = dict.fromkeys(("id", "verb", "lang", "phrase"), pl.String)
    schema = {**texts, "number": pl.Int64, "count": pl.Int64, "checked": pl.Boolean}
    return pl.DataFrame(rows, schema).sort("verb", "number")


def role_index(store: Store) -> pl.DataFrame:
    """Every role of every sense."""
    texts = dict.fromkeys(("sense", "functor", "source"), pl.String)
    figures = {"position": pl.Int64, "count": pl.Int64, "confidence": pl.Float64}
    schema: dict[str, Any] = {**texts, **figures, "forms": pl.List(pl.String)}
    return pl.DataFrame(store.ask("internal/web-roles"), schema)


def filter_choices(store: Store) -> dict[str, list[str]]:
    """The commonest forms, and every functor, for the search form to offer."""
    forms, functors = Counter[str](), Counter[str]()
    for row in store.ask("internal/web-argument-kinds"):
        functors[row["functor"]] += row["arguments"]
        for name in filter(None, (row["form"], row["deprel"])):
            forms[name] += row["arguments"]
    return {"forms": _commonest(forms), "functors": _commonest(functors)}


def _commonest(counts: Counter[str]) -> list[str]:
    return sorted(counts, key=lambda value: (-counts[value], value))[:_SUGGESTED]


def _fitting_frames(store: Store, lang: str, wanted: Wanted, least: int) -> pl.DataFrame:
    rows = store.ask(
        "internal/web-frames-with-argument", lang=lang, least=least, **wanted._asdict()
    )
    return pl.DataFrame(rows, {"verb": pl.String, "id": pl.String})


def _add_frames(store: Store, verbs: list[Row], fitting: pl.DataFrame | None) -> None:
    """Give each verb the commonest of its frames that fit, and of its translations."""
    ids = [verb["id"] for verb in verbs]
    fit = None if fitting is None else set(fitting.filter(pl.col("verb").is_in(ids))["id"])
    frames_by_verb = defaultdict(list)
    for frame in frames_of(store, ids):
        if fit is None or frame.id in fit:
            frames_by_verb[frame.verb].append(frame.id)
    frames = fetch_frames(store, (n for own in frames_by_verb.values() for n in own[:_FRAMES]))
    glosses = defaultdict(list)
    rows = store.ask("internal/web-glosses", ids=ids)
    for row in sorted(rows, key=lambda row: (-row["count"], row["lang"], row["verb"])):
        glosses[row.pop("id")].append(row)
    for verb in verbs:
        own = frames_by_verb[verb["id"]]
        verb["frame_total"] = len(own)
        verb["frames"] = [frames[each] for each in own[:_FRAMES]]
        verb["glosses"] = glosses[verb["id"]][:_GLOSSES]


def _add_senses(
    store: Store, verbs: list[Row], fitting: pl.DataFrame, phrases: pl.DataFrame
) -> None:
    """Give each verb the first of its senses that fit, or of the phrases that were typed."""
    own = pl.concat([phrases, fitting.join(phrases, "verb", "anti", maintain_order="left")])
    ids_of = defaultdict(list)
    shown = own.filter(pl.col("verb").is_in([verb["id"] for verb in verbs]))
    for verb, sense in shown.select("verb", "id").rows():
        ids_of[verb].append(sense)
    senses = fetch_senses(store, [sense for ids in ids_of.values() for sense in ids[:_SENSES]])
    by_phrase = set(phrases["verb"])
    for verb in verbs:
        ids = ids_of[verb["id"]]
        verb["sense_total"] = len(ids)
        verb["senses"] = [senses[each] for each in ids[:_SENSES]]
        verb["phrase"] = senses[ids[0]] if verb["id"] in by_phrase else None

"""Find verbs by their spelling and by what their frames have."""

from collections import Counter, defaultdict
from typing import NamedTuple

import polars as pl

from lexicon.dictionary.assembly import fetch_frames
from lexicon.graph.store import Row, Store
from lexicon.web.matching import by_likeness, by_pattern, by_spelling
from lexicon.web.request import Answer, PageRequest

FUNCTOR_SOURCES = ("vallex", "projected", "family", "default")

_PER_PAGE = 25
_FRAMES = 3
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
    text, regex = request.text("q"), request.flag("regex")
    found = (by_pattern if regex else by_spelling)(verbs, text)
    verbs = by_likeness(verbs, text) if found.is_empty() and not regex else found
    if request.choice("sort", ("count", "alphabet")) == "alphabet":
        verbs = verbs.sort("search_key", "verb", "lang")
    shown = verbs[page.start : page.stop].drop("search_key").to_dicts()
    return {
        **page.among(verbs.height),
        "approximate": verbs.height > found.height,
        "verbs": _described(request.store, shown, fitting),
    }


def verb_index(store: Store) -> pl.DataFrame:
    """Every verb, commonest first."""
    texts = dict.fromkeys(("id", "lang", "verb", "lemma", "search_key"), pl.String)
    verbs = pl.DataFrame(store.ask("internal/web-verbs"), {**texts, "count": pl.Int64})
    return verbs.sort(-pl.col("count"), "search_key", "verb", "lang")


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
    return pl.DataFrame(rows, {"verb": pl.String, "id": pl.String, "count": pl.Int64})


def _described(store: Store, verbs: list[Row], fitting: pl.DataFrame | None) -> list[Row]:
    """The verbs, each with the commonest of its frames that fit, and of its translations."""
    if not verbs:
        return []
    ids = [verb["id"] for verb in verbs]
    if fitting is None:
        frames_of = _by("verb", store.ask("internal/frames-of-verbs", ids=ids), "id")
    else:
        frames_of = _by("verb", fitting.filter(pl.col("verb").is_in(ids)).to_dicts(), "id")
    glosses_of = _by("id", store.ask("internal/web-glosses", ids=ids), "lang", "verb")
    frames = fetch_frames(store, (row["id"] for v in ids for row in frames_of[v][:_FRAMES]))
    return [
        {
            **verb,
            "frame_total": len(frames_of[verb["id"]]),
            "frames": [frames[row["id"]] for row in frames_of[verb["id"]][:_FRAMES]],
            "glosses": glosses_of[verb["id"]][:_GLOSSES],
        }
        for verb in verbs
    ]


def _by(column: str, rows: list[Row], *ties: str) -> dict[str, list[Row]]:
    """The rows, commonest first, under the column that they are grouped by."""
    groups = defaultdict(list)
    for row in sorted(rows, key=lambda row: (-row["count"], *(row[tie] for tie in ties))):
        groups[row.pop(column)].append(row)
    return groups

"""Match what was typed against a table of verbs, keeping the table's order among equals."""

import re
import time

import polars as pl
from rapidfuzz import fuzz, process

from lexicon.model import search_key
from lexicon.web.request import bad_request

PATTERN_SECONDS = 2.0

_AT_ONCE = 200
_NEAR = 5


def by_spelling(verbs: pl.DataFrame, text: str) -> pl.DataFrame:
    """The verbs that hold the text, whatever their diacritics; the closest first."""
    key, keys = search_key(text), pl.col("search_key")
    found = verbs.filter(keys.str.contains(key, literal=True) | (pl.col("lemma") == text))
    closest = (pl.col("verb") == text, keys == key, keys.str.starts_with(key))
    return found.sort(closest, descending=True, maintain_order=True)


def by_likeness(verbs: pl.DataFrame, text: str) -> pl.DataFrame:
    """The few verbs that the text may be a misspelling of."""
    keys = verbs["search_key"].to_list()
    near = process.extract(search_key(text), keys, scorer=fuzz.ratio, score_cutoff=75, limit=_NEAR)
    return verbs[[row for _, _, row in near]]


def by_pattern(verbs: pl.DataFrame, pattern: str) -> pl.DataFrame:
    """The verbs whose headword, with or without its diacritics, matches a regular expression.

    Polars' engine never backtracks and refuses to grow too large, so a few verbs take little time
    whatever the pattern, and the clock can be read between them.
    """
    deadline = time.monotonic() + PATTERN_SECONDS
    found = []
    try:
        for part in verbs.iter_slices(_AT_ONCE):
            found.append(
                part["verb"].str.contains(pattern) | part["search_key"].str.contains(pattern)
            )
            if time.monotonic() > deadline:
                raise bad_request(f"The pattern was stopped after {PATTERN_SECONDS:g} s.")
    except pl.exceptions.ComputeError as error:
        fault = re.search(r"^error: (.+)", str(error), re.MULTILINE)
        cause = fault[1] if fault else "it repeats too much"
        raise bad_request(f"The pattern cannot be used: {cause}.") from None
    return verbs.filter(pl.concat(found)) if found else verbs

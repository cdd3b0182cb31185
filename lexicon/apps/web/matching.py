"""Match what was typed against tables of verbs and of roles. Equals keep the table's order."""

import re
import time
from typing import NamedTuple

import polars as pl
from rapidfuzz import fuzz, process

from lexicon.apps.web.request import bad_request
from lexicon.model import FUNCTORS, search_key

PATTERN_SECONDS = 2.0

_AT_ONCE = 200
_NEAR = 5
_MAX_ROLES = 5
_IN_PHRASE = 3
"""The fewest letters that are sought in phrases."""


def by_spelling(verbs: pl.DataFrame, text: str) -> pl.DataFrame:
    """The verbs that hold the text or have it as a form, whatever the diacritics; closest first.

    A phrase (`take place`) finds its verb.
    """
    key, keys = search_key(text), pl.col("search_key")
    inflected = pl.col("form_keys").list.contains(key)
    in_phrase = pl.element().str.contains(f" {key}", literal=True) & (len(key) >= _IN_PHRASE)
    phrase = pl.col("phrase_keys").list.eval(in_phrase).list.any()
    spelt = keys.str.contains(key, literal=True) | (pl.col("lemma") == text)
    found = verbs.filter(spelt | inflected | phrase)
    closest = (pl.col("verb") == text, keys == key, inflected, keys.str.starts_with(key), spelt)
    return found.sort(closest, descending=True, maintain_order=True)


def phrases_typed(verbs: pl.DataFrame, senses: pl.DataFrame, text: str) -> pl.DataFrame:
    """The senses whose phrase has the text, where that is not their verb itself or a form of it."""
    key = search_key(text)
    itself = pl.col("search_key").str.contains(key, literal=True)
    others = verbs.filter(~itself, ~pl.col("form_keys").list.contains(key))["id"].implode()
    typed = pl.col("phrase").str.contains(f" {key}", literal=True)
    return senses.filter(typed, pl.col("verb").is_in(others))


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


class WantedRole(NamedTuple):
    """A functor, forms of which the role must have one, or both."""

    functor: str
    forms: tuple[str, ...]


def wanted_roles(text: str) -> list[WantedRole]:
    """Read `ADDR Dat, PAT clause | Acc`. A comma or a functor starts the next role."""
    roles = []
    for part in filter(str.strip, text.split(",")):
        found: list[WantedRole] = []
        for word in re.sub(r"\b([A-Z]{3,}\d?)[:=]", r"\1 ", part).replace("|", " ").split():
            if word in FUNCTORS:
                found.append(WantedRole(word, ()))
            elif re.fullmatch(r"[A-Z]{3,}\d?", word):
                raise bad_request(f"{word} is not a functor. A role is written as: ADDR Dat.")
            else:
                functor, forms = found.pop() if found else ("", ())
                found.append(WantedRole(functor, (*forms, word)))
        roles += found
    if len(roles) > _MAX_ROLES:
        raise bad_request(f"A search can combine at most {_MAX_ROLES} roles.")
    return roles


def has_form(label: pl.Expr, form: str) -> pl.Expr:
    """Whether an argument's label has this form, this relation or both, or is a `clause`."""
    if form == "clause":
        return label.str.contains("^(csubj|ccomp|xcomp)")
    return (label == form) | label.str.starts_with(f"{form}:") | label.str.ends_with(f":{form}")


def by_roles(roles: pl.DataFrame, wanted: list[WantedRole]) -> pl.Series:
    """The ids of the senses that have a role of their own for each that is wanted."""
    found = roles.select("sense").unique()
    for n, (functor, forms) in enumerate(wanted):
        fitting = roles.filter(functor=functor) if functor else roles
        if forms:
            fits = pl.any_horizontal(has_form(pl.element(), form) for form in forms)
            fitting = fitting.filter(pl.col("forms").list.eval(fits).list.any())
        found = found.join(fitting.select("sense", pl.col("position").alias(str(n))), "sense")
        found = found.filter(True, *(pl.col(str(n)) != pl.col(str(m)) for m in range(n)))
    return found["sense"]

"""Asking a question of the query library, as `valency query` and `Lexicon.query` do.

The values are examined only when a question finds nothing, so that no answer is ever refused.
"""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any

from rapidfuzz import fuzz, process

from lexicon.dictionary.fetching.cache import consistent
from lexicon.dictionary.fetching.languages import (
    best_pivot,
    linked_languages,
    parallel_languages,
    require_language,
)
from lexicon.dictionary.fetching.verbs import UnknownVerbError, find_verbs
from lexicon.dictionary.parameters import NEAR_SPELLING
from lexicon.dictionary.scoring.routes import choose_routes
from lexicon.errors import LexiconError
from lexicon.model import FUNCTORS, argument_label, normalised, search_key
from lexicon.storage.graph.library import Query, load_query, query_names
from lexicon.storage.graph.store import Row, Store

_NO_LIMIT = 2**31 - 1
_LANGUAGES = ("lang", "source", "target", "via")


@dataclass(frozen=True)
class Answer:
    rows: list[Row]
    cut: bool = False
    """Whether the limit left rows out."""
    note: str = ""
    """What the user should know to read the rows, or why there are none."""


@consistent
def answer(store: Store, name: str, parameters: Mapping[str, object]) -> Answer:
    """The rows of a question. A `limit` of None gives all of them.

    A language, verb, form or functor that the lexicon lacks is an error.
    """
    query, values = question(name, parameters)
    found = _ask(store, query, values)
    return found if found.rows or found.cut else _ask_with_care(store, query, query.bind(values))


def question(name: str, parameters: Mapping[str, object]) -> tuple[Query, dict[str, object]]:
    """The named question, or with `via` its twin, and the values as it takes them."""
    if name not in query_names():
        hint = _did_you_mean(name, query_names())
        raise LexiconError(
            f"There is no query {name!r}.{hint} Choose from: {', '.join(query_names())}."
        )
    values = {key: normalised(v) if isinstance(v, str) else v for key, v in parameters.items()}
    if _has_twin(name):
        if values.get("via"):
            name = f"pivot-{name}"
        else:
            values.pop("via", None)
    if values.get("limit", 0) is None:
        values["limit"] = _NO_LIMIT
    if isinstance(roles := values.get("roles"), str | list | tuple):
        values["roles"] = _roles(roles if isinstance(roles, str) else ", ".join(map(str, roles)))
    return load_query(name), values


def _has_twin(name: str) -> bool:
    """Whether another question infers the same through a pivot."""
    return f"pivot-{name}" in query_names()


def _roles(text: str) -> list[str]:
    """`ADDR=Dat,PAT clause` as `["ADDR Dat", "PAT clause"]`. A form may have a comma of its own."""
    parts = re.split(r",\s+|[,\s]+(?=[A-Z]{2})", text)
    roles = (re.sub(r"^([A-Z\d]+)[:=\s]+", r"\1 ", part.strip(", ")) for part in parts)
    if not (found := list(dict.fromkeys(filter(None, roles)))):
        raise LexiconError("Name at least one role, such as: ADDR Dat, PAT clause")
    return found


def _ask(store: Store, query: Query, values: Mapping[str, object]) -> Answer:
    bound = query.bind(values)
    limit = bound.get("limit")
    if not isinstance(limit, int):
        return Answer(store.ask(query.name, **bound))
    if limit < 0:
        raise LexiconError(f"The parameter limit must be 0 or more, not {limit}.")
    rows = store.ask(query.name, **bound | {"limit": min(limit + 1, _NO_LIMIT)})
    return Answer(rows[:limit], cut=len(rows) > limit)


def _ask_with_care(store: Store, query: Query, typed: Mapping[str, Any]) -> Answer:
    """Refuse a wrong value, or else ask again as the user must have meant it."""
    languages = linked_languages(store)
    values = dict(typed)
    values |= {key: require_language(languages, typed[key]) for key in _LANGUAGES if key in typed}
    if "functor" in values:
        values["functor"] = values["functor"].upper()
    _check_values(store, values)
    if "target" in values:
        source, target = values["source"], values["target"]
        choose_routes(languages, source, target, [values["via"]] if "via" in values else [])
        if "via" not in values and target not in parallel_languages(store)[source]:
            return _without_corpus(store, query, values)
    return _ask(store, query, values)


def _without_corpus(store: Store, query: Query, values: Mapping[str, Any]) -> Answer:
    """The answer for two languages that no corpus joins."""
    source, target = values["source"], values["target"]
    gap = f"No corpus joins {source} and {target}"
    if not _has_twin(query.name):
        found = _ask(store, query, values)  # `relate` may have linked them by spelling
        return found if found.rows else Answer([], note=f"{gap}, and this question needs one.")
    if not (via := best_pivot(store, source, target)):
        return Answer([], note=f"{gap}, and no third language has a corpus with each.")
    found = _ask(store, load_query(f"pivot-{query.name}"), {**values, "via": via})
    return replace(found, note=f"{gap}, so the answer is inferred through {via}.")


def _check_values(store: Store, values: Mapping[str, Any]) -> None:
    for key, value in values.items():
        side, _, kind = key.rpartition("_")
        lang = values.get(side or "lang") or values["source"]
        if value and kind == "verb":
            _check_verb(store, lang, value)
        elif value and kind == "form":
            _check_form(store, lang, value)
        elif kind == "functor":
            _check_functor(store, lang, value)
        elif kind == "roles":
            for functor, _, form in (role.partition(" ") for role in value):
                _check_functor(store, lang, functor)
                if form not in ("", "clause"):
                    _check_form(store, lang, form)


def _check_verb(store: Store, lang: str, verb: str) -> None:
    """A question takes a headword alone, where `lookup` also takes a lemma or a word form."""
    ids = find_verbs(store, verb, lang)
    headwords = {row["id"]: row["headword"] for row in store.ask("internal/verbs", lang=lang)}
    if verb not in headwords.values():
        raise UnknownVerbError(verb, lang, [headwords[found] for found in ids[:5]])


def _check_form(store: Store, lang: str, form: str) -> None:
    kinds = [
        (row["deprel"], row["form"]) for row in store.ask("internal/kinds-of-argument", lang=lang)
    ]
    names = list(dict.fromkeys(name for kind in kinds for name in reversed(kind) if name))
    if form not in names and form not in (argument_label(*kind) for kind in kinds):
        raise LexiconError(
            f"No argument in {lang} has the form {form!r}.{_did_you_mean(form, names)} "
            f"The commonest forms and relations are: {', '.join(names[:12]) or 'none'}."
        )


def _check_functor(store: Store, lang: str, functor: str) -> None:
    held = dict.fromkeys(
        row["functor"] for row in store.ask("internal/kinds-of-argument", lang=lang)
    )
    if functor not in FUNCTORS and functor not in held:
        raise LexiconError(
            f"{functor!r} is not a functor.{_did_you_mean(functor, held)} "
            f"In {lang} the lexicon has: {', '.join(held) or 'none'}."
        )


def _did_you_mean(typed: str, among: Collection[str]) -> str:
    near = process.extract(
        typed,
        list(among),
        scorer=fuzz.ratio,
        processor=search_key,
        score_cutoff=NEAR_SPELLING,
        limit=3,
    )
    return f" Did you mean: {', '.join(name for name, _, _ in near)}?" if near else ""

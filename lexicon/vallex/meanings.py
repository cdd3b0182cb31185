"""What a form means when no verb governs it: `do+Gen`, `in+Acc` and `into` are all "into".

Rules and weights speak of meanings only, so that they hold in any language.
"""

import tomllib
from functools import cache
from importlib.resources import files

from lexicon.model import join_form, split_form

UNKNOWN = "unknown"


@cache
def word_lists(name: str) -> dict[str, dict[str, frozenset[str]]]:
    """A file of this package in which each language's section names lists of words."""
    text = files(__package__).joinpath(name).read_text(encoding="utf-8")
    return {
        section: {key: frozenset(words.split()) for key, words in lists.items()}
        for section, lists in tomllib.loads(text).items()
    }


@cache
def _listed(section: str) -> dict[str, str]:
    meanings = word_lists("meanings.toml").get(section, {})
    return {form: meaning for meaning, forms in meanings.items() for form in forms}


@cache
def meanings_of(lang: str, form: str) -> tuple[str, ...]:
    """The form's meaning; several if its case is ambiguous."""
    marker, category = split_form(form)
    return tuple(dict.fromkeys(_meaning(lang, marker, case) for case in category.split(",")))


def _meaning(lang: str, marker: str, case: str) -> str:
    own, cases = _listed(lang), _listed("cases")
    if case in ("Fin", "Inf", "Part"):  # um zu schlafen
        return "circumstance"
    if not marker:
        return own.get(case) or cases.get(case or "Acc", UNKNOWN)
    return own.get(join_form(marker, case)) or own.get(marker, "circumstance" if own else UNKNOWN)

"""What a form means when no verb governs it: `do+Gen`, `in+Acc` and `into` are all "into".

Rules and weights speak of meanings only, so that they hold in any language. UD's cases mean the
same everywhere. An adposition's meaning comes from its language's file.
"""

from functools import cache

from lexicon.languages.catalogue import language_of
from lexicon.model import join_form, split_form

UNKNOWN = "unknown"

CASES = {
    "recipient": "Dat",
    "possessor": "Gen Par",
    "instrument": "Ins",
    "extent": "Acc Nom Abs",
    "company": "Com",
    "beneficiary": "Ben",
    "role": "Ess Tra Equ",
    "onto": "Sbl",
    "towards": "All Lat",
    "into": "Ill Add",
    "origin": "Abl Del",
    "out_of": "Ela",
    "path": "Per",
    "on": "Sup Ade",
    "in": "Loc Ine",
    "time": "Tem Ter",
}
_OF_CASE = {case: meaning for meaning, cases in CASES.items() for case in cases.split()}


@cache
def _listed(lang: str) -> dict[str, str]:
    meanings = language_of(lang).meanings
    return {form: meaning for meaning, forms in meanings.items() for form in forms}


@cache
def meanings_of(lang: str, form: str) -> tuple[str, ...]:
    """The form's meaning; several if its case is ambiguous."""
    marker, category = split_form(form)
    return tuple(dict.fromkeys(_meaning(lang, marker, case) for case in category.split(",")))


def _meaning(lang: str, marker: str, case: str) -> str:
    own = _listed(lang)
    if case in ("Fin", "Inf", "Part"):  # um zu schlafen
        return "circumstance"
    if not marker:
        return own.get(case) or _OF_CASE.get(case or "Acc", UNKNOWN)
    return own.get(join_form(marker, case)) or own.get(marker, "circumstance" if own else UNKNOWN)

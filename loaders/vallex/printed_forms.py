"""Forms as the product prints them, which a hand-written Vallex may use: `na+Acc`, `že+Fin`."""

import unicodedata

from loaders.vallex.records import CASES, Form, marker_of

_UD_CASES = """Abe Abl Abs Acc Add Ade All Ben Cau Cmp Cns Com Dat Del Dis Ela Equ Erg Ess Gen Ill
    Ine Ins Lat Loc Nom Par Per Sbe Sbl Spl Sub Sup Tem Ter Tra Voc"""
_CATEGORIES = frozenset([*_UD_CASES.split(), "Fin", "Inf", "Ger", "Part", "Quote", "Adv"])

_IN_LOWER_CASE = frozenset([*(case.lower() for case in CASES.values()), "inf"])
"""Other categories need their capital where they stand alone: `per` and `del` are prepositions."""

_OF_RELATION = {
    "nsubj": "Nom",
    "obj": "Acc",
    "iobj": "Dat",
    "csubj": "Fin",
    "ccomp": "Fin",
    "advmod": "Adv",
}
"""A Vallex has no relations, so a caseless argument is written as the case that it answers to."""

_RELATIONS = frozenset([*_OF_RELATION, "obl", "xcomp"])


def read_printed(text: str) -> Form | None:
    """`Dat`, `na+Acc`, `at` or `to+Inf`; also an argument's whole label, `obl:na+Acc` or `obj`."""
    relation, colon, form = text.partition(":")
    if relation in _RELATIONS:
        if not colon:
            return Form("", _OF_RELATION[relation]) if relation in _OF_RELATION else None
        text = form.strip()
    marker, plus, category = (part.strip() for part in text.rpartition("+"))
    if not plus:
        if text in _CATEGORIES or text in _IN_LOWER_CASE:
            return Form("", text.capitalize())
        return Form(marker_of(text), "") if _is_marker(text) else None
    category = CASES.get(category, category.capitalize())
    known = category in _CATEGORIES and _is_marker(marker)
    return Form(marker_of(marker), category) if known else None


def _is_marker(text: str) -> bool:
    """A word with a capital is a misspelt category. Many scripts write vowels as marks."""
    letters = [character for character in text if character not in " _-'’"]
    alphabetic = all(unicodedata.category(letter)[0] in "LM" for letter in letters)
    return bool(letters) and alphabetic and text == text.lower()

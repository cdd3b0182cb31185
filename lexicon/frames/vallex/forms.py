"""How well an argument's form fits the forms that a Vallex lists for a slot."""

from lexicon.frames import parameters as p
from lexicon.frames.vallex.adpositions import UNKNOWN, meanings_of
from lexicon.frames.vallex.entries import PHRASEMES
from lexicon.model import ACTANTS, split_form

_CLAUSES = {"Fin", "Quote"}
_NON_FINITE = {"Inf", "Ger", "Part"}
VERBAL = _CLAUSES | _NON_FINITE
CASE_OF_RELATION = {"nsubj": "Nom", "obj": "Acc", "iobj": "Dat"}

_GOAL = {"onto", "towards", "into"}
_SOURCE = {"origin", "out_of"}
_PLACE = {"in", "on", "near"}
_USUAL_MEANINGS = {
    "ADDR": {"recipient", "towards", "company"},
    "ORIG": _SOURCE,
    "EFF": {"role", "onto", "into", "exchange"},
    "DIR": _GOAL | _SOURCE | {"path"},
    "DIR1": _SOURCE,
    "DIR2": {"path", "instrument"},
    "DIR3": _GOAL,
    "LOC": _PLACE,
    "ACMP": {"company"},
    "AIM": {"beneficiary", "towards", "onto"},
    "BEN": {"recipient", "beneficiary", "opponent"},
    "CPR": {"role"},
    "CRIT": {"circumstance"},
    "EXT": {"extent"},
    "MEANS": {"instrument"},
    "TFHL": {"onto"},
    "TFRWH": {"out_of"},
    "THL": {"extent"},
    "TOWH": {"onto"},
    "TWHEN": _PLACE | {"time"},
}
_USUAL_RELATIONS = {"ACT": ("nsubj", "csubj"), "PAT": ("obj", "ccomp"), "ADDR": ("iobj",)}


def is_infinitive(form: str) -> bool:
    return split_form(form)[1] in ("Inf", "Ger")


def fit_listed(deprel: str, form: str, listed: str) -> float:
    """How well a form agrees with one that a slot lists."""
    (marker, category), (wanted_marker, wanted) = split_form(form), split_form(listed)
    if deprel == "advmod" or wanted == "Adv":
        return p.EXACT_FIT if (deprel, wanted) == ("advmod", "Adv") else 0
    if marker != wanted_marker:
        # A content clause (no conjunction listed) may have one after all: zda, whether.
        return p.POSSIBLE_FIT if listed == "Fin" and category == "Fin" else 0
    if category in VERBAL or wanted in VERBAL:
        return _fit_clause(marker, category, wanted)
    if category and wanted:
        return p.EXACT_FIT if wanted in category.split(",") else 0
    if marker:
        return p.EXACT_FIT if category == wanted else p.LIKELY_FIT
    if not wanted:
        return p.LIKELY_FIT if deprel != "obl" else p.POSSIBLE_FIT
    # A caseless word, as in English, is placed by its relation.
    if CASE_OF_RELATION.get(deprel) == wanted:
        return p.LIKELY_FIT
    return p.POSSIBLE_FIT if deprel != "nsubj" and wanted != "Nom" else 0


def _fit_clause(marker: str, category: str, wanted: str) -> float:
    both = {category, wanted}
    if len(both) == 1:
        return p.EXACT_FIT
    if both <= _CLAUSES or both <= _NON_FINITE:
        return p.USUAL_FIT
    return p.POSSIBLE_FIT if marker and (both <= VERBAL or "" in both) else 0


def fit_usual(deprel: str, form: str, functor: str, lang: str) -> float:
    """How usual a form is for a functor, where the slot lists none."""
    if deprel in _USUAL_RELATIONS.get(functor, ()):
        return p.USUAL_FIT
    if deprel in ("nsubj", "csubj"):
        return p.POSSIBLE_FIT if functor in ("PAT", *PHRASEMES) else 0
    if deprel == "advmod":
        return 0 if functor in ACTANTS else p.USUAL_FIT
    if deprel != "obl" and functor in (*ACTANTS, *PHRASEMES, "EXT"):
        return p.POSSIBLE_FIT if functor != "ACT" else 0
    if deprel in ("ccomp", "xcomp"):
        return 0
    meanings, usual = meanings_of(lang, form), _USUAL_MEANINGS.get(functor)
    if usual and usual.intersection(meanings):
        return p.USUAL_FIT
    open_to_any = deprel == "obl" and functor != "ACT" and (not usual or UNKNOWN in meanings)
    return p.POSSIBLE_FIT if open_to_any else 0

"""The forms of objects: dative pronouns, and the markings that alternate on direct objects."""

from collections import Counter, defaultdict
from dataclasses import replace

import polars as pl

from lexicon.extraction import parameters as p
from lexicon.extraction.corpus.cases import is_declined
from lexicon.extraction.corpus.draft import (
    Draft,
    commonest,
    count_of,
    one_of,
    recurrence,
    rewritten,
    tally,
)
from lexicon.model import split_form

_STRUCTURAL = ("", "Nom", "Acc")
"""The forms that no verb governs: an object has them by being one."""
_DEPREL, _FORM = pl.col("deprel"), pl.col("form")


def indirect_objects(draft: Draft) -> Draft:
    """Give an indirect object that shows no form the one that the language's others have."""
    if not draft.language.undescribed:
        return draft
    bare = one_of("form", _STRUCTURAL)
    indirect = draft.dependents.filter(pl.col("relation").cat.starts_with("iobj"))
    unmarked = (_DEPREL == "iobj") & pl.col("relation").cat.starts_with("iobj")
    if is_declined(draft):
        forms = count_of(indirect.filter(_FORM != ""), "form")
        if forms["Dat"] > forms.total() / 2:
            draft = draft.change_dependents(unmarked & (_FORM == ""), deprel="obl", form="Dat")
        oblique = unmarked & ~bare & ~_FORM.cast(pl.String).str.contains(",")
        draft = draft.change_dependents(oblique, deprel="obl")
        alone = ~(_DEPREL == "obj").any().over("occurrence")
        return draft.change_dependents(unmarked & (_FORM == "Acc") & alone, deprel="obj")
    dative = (_DEPREL == "obl") & (_FORM == "Dat")
    pronouns = count_of(indirect.filter(bare), "upos")
    # Where nouns too can be bare indirect objects, as in Swedish, no adposition is missing.
    if pronouns["PRON"] >= p.DATIVE_PRONOUN_SHARE * pronouns.total():
        dative |= unmarked & bare & (pl.col("upos") == "PRON")
    marker = _dative_marker(draft, dative)
    return draft.change_dependents(dative, deprel="obl", form=marker) if marker else draft


def _dative_marker(draft: Draft, dative: pl.Expr) -> str:
    """The adposition most typical of the verbs that take dative pronouns, where they have none."""
    giving = count_of(draft.occurrences.filter(draft.having(dative)), "verb")
    if not giving:
        return ""
    phrases = draft.dependents_with("verb").filter(
        _DEPREL == "obl", draft.under(~draft.having(dative))
    )
    totals = count_of(draft.occurrences, "verb")
    users: dict[str, Counter[str]] = defaultdict(Counter)
    for (form, verb, standing), count in tally(phrases, "form", "verb", "standing").items():
        if marker := split_form(form)[0]:
            users[marker][verb] += count if standing == "oblique" else 2 * count
    excess = {
        marker: sum(
            min(count, verbs[verb])
            - min(count, verbs.total() * (totals[verb] - count) / totals.total()) / 2
            for verb, count in giving.items()
        )
        for marker, verbs in users.items()
    }
    best = max(excess, key=excess.__getitem__, default="")
    return best if best and excess[best] > 0 else ""


def negated_objects(draft: Draft) -> Draft:
    """A negated verb's genitive is its direct object, if it has accusatives when not negated."""
    if not draft.language.undescribed:
        return draft
    negated = draft.under(draft.marked("Polarity=Neg"))
    genitive = (
        (_FORM == "Gen") & one_of("deprel", ("obj", "obl")) & (pl.col("standing") != "oblique")
    )
    plain = draft.dependents_with("verb").filter(~negated)
    genitives = count_of(plain.filter(genitive), "verb")
    accusatives = count_of(plain.filter(_DEPREL == "obj", _FORM == "Acc"), "verb")
    transitive = draft.under(
        one_of("verb", (v for v, n in accusatives.items() if n > genitives[v]))
    )
    only = (genitive | (_DEPREL == "obj")).sum().over("occurrence") == 1
    return draft.change_dependents(
        genitive & negated & transitive & only, deprel="obj", form="Acc", standing="core"
    )


def alternating_objects(draft: Draft) -> Draft:
    """Make one form of those that the same verbs' objects have, and obliques of the others."""
    if not draft.language.undescribed:
        return draft
    direct, understood = _DEPREL == "obj", one_of("doubt", ("patient", "gap"))
    users: dict[str, Counter[str]] = defaultdict(Counter)
    overt = draft.dependents_with("verb").filter(direct, ~understood)
    for (form, verb), count in tally(overt, "form", "verb").items():
        users[form][verb] = count
    if not users:
        return draft
    totals = count_of(overt, "verb")
    main = commonest(Counter({form: verbs.total() for form, verbs in users.items()}))
    alike = {main} | {form for form, verbs in users.items() if _alternates(form, verbs, totals)}
    name = next((form for form in ("Acc", "") if form in alike), main)
    changes = {}
    for form, verbs in users.items():
        for verb in verbs:
            if form in alike and not _governs(verb, form, verbs, totals):
                changes[verb, "obj", form] = ("obj", name)
            elif split_form(form)[0] and form != main:
                changes[verb, "obj", form] = ("obl", form)
    rows = draft.change_dependents(direct & understood, form=name).dependents_with("verb")
    rows = rewritten(rows, ["verb", "deprel", "form"], ["deprel", "form"], changes)
    return _with_dative_objects(replace(draft, dependents=rows.drop("verb")))


def _alternates(form: str, verbs: Counter[str], totals: Counter[str]) -> bool:
    """Whether the verbs that have an object in this form often have one in another."""
    rate = recurrence(verbs, totals)
    common = form in _STRUCTURAL or verbs.total() >= p.ALTERNATING_SHARE * totals.total()
    most = 1 if form in _STRUCTURAL else p.ALTERNATING_RECURRENCE
    return common and rate is not None and rate < most


def _governs(verb: str, form: str, verbs: Counter[str], totals: Counter[str]) -> bool:
    """Whether a verb always has a form that few objects have: Polish `szukać` its genitive."""
    if form in _STRUCTURAL or verbs.total() > p.GOVERNED_FORM_SHARE * totals.total():
        return False
    # An adposition follows the noun's animacy, which a few uses of one verb may all share.
    least = p.GOVERNED_ADPOSITION_COUNT if split_form(form)[0] else 1
    return verbs[verb] >= max(least, p.GOVERNING_SHARE * totals[verb])


def _with_dative_objects(draft: Draft) -> Draft:
    """In a language with no accusative, such as Georgian, a dative may be the usual object."""
    labelled = pl.col("relation") == "obj"
    forms = count_of(draft.dependents.filter(labelled), "form")
    many_datives = forms["Dat"] >= p.DATIVE_OBJECT_SHARE * forms.total()
    if not many_datives or forms["Acc"] > p.NO_ACCUSATIVE_SHARE * forms.total():
        return draft
    return draft.change_dependents(labelled & (_DEPREL == "obl") & (_FORM == "Dat"), deprel="obj")

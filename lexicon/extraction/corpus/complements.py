"""Complements that one sentence only suggests, and that the verb's other uses confirm or refute."""

from collections import Counter, defaultdict

import polars as pl

from lexicon.extraction import parameters as p
from lexicon.extraction.corpus.draft import Draft, count_of, one_of, recurrence, tally
from lexicon.model import join_form, split_form

_DOUBT = pl.col("doubt")
_NONFINITE = ("Inf", "Ger", "Vnoun", "Conv")


def guessed_complements(draft: Draft) -> Draft:
    """Drop the shared objects, gaps and loose clauses of verbs that take no such complement."""
    guessed = one_of("doubt", ("shared", "gap", "loose"))
    if not draft.dependents.select(guessed.any()).item():
        return draft
    dependents = draft.dependents_with("verb")
    totals = count_of(draft.occurrences, "verb")
    own = tally(dependents.filter(~guessed, one_of("deprel", ("obj", "ccomp"))), "verb", "deprel")
    guesses = tally(dependents.filter(guessed), "verb", "doubt")
    refuted = defaultdict(list)
    for (verb, doubt), count in guesses.items():
        others, objects, clauses = totals[verb] - count, own[verb, "obj"], own[verb, "ccomp"]
        if doubt == "loose":
            recurs = count >= max(p.RECURRING_CLAUSE_COUNT, p.RECURRING_CLAUSE_SHARE * others)
            confirmed = recurs or clauses > p.LOOSE_CLAUSE_SHARE * others
        elif doubt == "gap" and draft.language.contact_relatives:
            confirmed = others < p.GAP_OTHER_USES or objects + clauses > p.GAP_SHARE * others
        else:
            confirmed = objects > p.SHARED_OBJECT_SHARE * others
        if not confirmed:
            refuted[doubt].append(verb)
    for doubt, verbs in refuted.items():
        draft = draft.drop_dependents((doubt == _DOUBT) & draft.under(one_of("verb", verbs)))
    return draft


def impersonal_verbs(draft: Draft) -> Draft:
    """A verb that is always in the third person singular, and never has a subject, needs none."""
    if not draft.language.undescribed:
        return draft
    subject = one_of("deprel", ("nsubj", "csubj"))
    personal = draft.occurrences.filter(draft.marked("Person="), pl.col("voice") == "active")
    third = draft.marked("Person=3") & ~draft.marked("Number=Plur")
    elided = third & ~draft.having(subject & (pl.col("word") > 0))
    chance = personal.filter(third).select(elided.mean()).item()
    totals = count_of(personal, "verb")
    impersonal = [
        verb
        for verb, count in count_of(personal.filter(elided), "verb").items()
        if count >= max(p.IMPERSONAL_COUNT, p.IMPERSONAL_SHARE * totals[verb])
        and chance**count < p.IMPERSONAL_CHANCE
    ]
    return draft.drop_dependents(
        subject & (pl.col("word") == 0) & draft.under(one_of("verb", impersonal))
    )


def second_objects(draft: Draft) -> Draft:
    """Leave a verb that seldom has two objects with one, where the tree labels no indirect one."""
    indirect = pl.col("deprel") == "iobj"
    second = indirect & one_of("doubt", ("second", "patient"))
    if not draft.dependents.select(second.any()).item():
        return draft
    dependents = draft.dependents_with("verb")
    direct = count_of(dependents.filter(pl.col("deprel") == "obj"), "verb")
    labelled = count_of(dependents.filter(indirect, ~second), "verb")
    doubled = count_of(dependents.filter(second), "verb")
    seconds = {v: count + p.LABELLED_IOBJ_WEIGHT * labelled[v] for v, count in doubled.items()}
    single = [verb for verb in doubled if seconds[verb] < p.SECOND_OBJECT_SHARE * direct[verb]]
    refuted = second & draft.under(one_of("verb", single))
    # A passive's subject is a surer object than the noun that stands beside it.
    patient = refuted & (_DOUBT == "patient")
    beside = (pl.col("deprel") == "obj") & draft.under(draft.having(patient))
    return draft.drop_dependents(beside | (refuted & ~patient)).change_dependents(
        patient, deprel="obj"
    )


def clause_forms(draft: Draft) -> Draft:
    """A conjunction that nearly always opens finite clauses does so always: a tagger has erred."""
    clausal = one_of("deprel", ("ccomp", "csubj"))
    forms = count_of(draft.dependents.filter(clausal), "form")
    totals: Counter[str] = Counter()
    for form, count in forms.items():
        totals[split_form(form)[0]] += count
    for form in forms:
        marker, category = split_form(form)
        finite = join_form(marker, "Fin")
        usually_finite = forms[finite] >= max(p.FINITE_COUNT, p.FINITE_SHARE * totals[marker])
        if marker and category != "Fin" and usually_finite:
            draft = draft.change_dependents(clausal & (pl.col("form") == form), form=finite)
    return draft


def purpose_clauses(draft: Draft) -> Draft:
    """Make candidates of the non-finite clauses whose marker does not recur with its verbs."""
    if not draft.language.undescribed or draft.occurrences.height < p.PURPOSE_OCCURRENCES:
        return draft
    clausal = pl.col("deprel") == "xcomp"
    users: dict[str, Counter[str]] = defaultdict(Counter)
    uses = tally(draft.dependents_with("verb").filter(clausal), "form", "verb")
    for (form, verb), count in uses.items():
        marker, category = split_form(form)
        if marker and category in _NONFINITE:
            users[form][verb] = count
    totals = count_of(draft.occurrences, "verb")
    complements = count_of(draft.dependents.filter(pl.col("deprel") == "ccomp"), "form")
    common = p.COMPLEMENTISER_SHARE * complements.total()
    complementisers = {split_form(form)[0] for form, n in complements.items() if n > common}
    free = []
    for form, verbs in users.items():
        most = p.PURPOSE_RECURRENCE if verbs.total() >= p.PURPOSE_COUNT else p.RARE_RECURRENCE
        if (recurrence(verbs, totals) or 0) < most and split_form(form)[0] not in complementisers:
            free.append(form)
    return draft.change_dependents(clausal & one_of("form", free), deprel="obl", standing="oblique")

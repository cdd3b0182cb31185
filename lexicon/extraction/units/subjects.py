"""Verbs with no subject in the sentence: those that need none, and those that elide it."""

import re

from lexicon.syntax.clause import Candidate, Clause
from lexicon.syntax.grammar import Grammar
from lexicon.syntax.trees import child, marker_of
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word

_OBJECTIVE = re.compile("Reflex|Case=(Acc|Dat)|Person=[12]")
"""The features of an expletive that doubles an object, and so stands for no subject."""


@unit("impe", Stage.SHARING, "Prší. Jde o tebe. It seems that we won. → no subject")
def impersonal_verbs(clause: Clause) -> None:
    """Weather verbs, impersonal uses and verbs with an expletive subject have no subject."""
    language, verb = clause.language, clause.verb
    subject = clause.find("nsubj", "csubj")
    if subject and not (subject.word and subject.word.form.lower() in language.dummy_subjects):
        return
    feats = verb.feats
    if feats.get("Person", "3") != "3" or feats.get("Number") == "Plur":
        return
    if _is_listed(clause):
        clause.impersonal = True
        if subject:
            clause.candidates.remove(subject)
    elif not subject and clause.pronoun_role == "expletive":
        clause.pronoun_role = "dummy"
    elif not subject and (_has_expletive(clause) or _agrees_with_none(clause)):
        clause.impersonal = True


def _is_listed(clause: Clause) -> bool:
    language, headword = clause.language, clause.headword
    if headword in language.impersonal:
        return True
    if headword in language.weather:
        return not clause.find("obj")
    for each in clause.candidates:
        if language.impersonal and (
            f"{headword} {each.marker or each.category}" in language.impersonal
            or f"{headword} {each.marker}+{each.category}" in language.impersonal
        ):
            each.standing = "core"
            return True
        if each.deprel == "xcomp" and each.word and _passes_on_impersonality(each.word, language):
            return True
    return False


def _passes_on_impersonality(infinitive: Word, language: Grammar) -> bool:
    """In `začalo pršet` and `může dojít k chybě`, the governor has no subject either."""
    if infinitive.lemma in language.weather:
        return not child(infinitive, "obj")
    return any(
        f"{infinitive.lemma} {marker_of(word, 'case')}" in language.impersonal
        for word in infinitive.children
        if word.udeprel == "obl"
    )


def _agrees_with_none(clause: Clause) -> bool:
    """A Slavic past tense with nothing to agree with is neuter: `zrobiło mi się smutno`."""
    if not clause.reflexive or clause.verb.feats.get("Gender") != "Neut":
        return False
    return any(each.category == "Dat" and not each.marker for each in clause.candidates)


def _has_expletive(clause: Clause) -> bool:
    return any(
        word.deprel in ("expl", "expl:subj")
        and word.id != clause.particle
        and word is not clause.pronoun
        for word in clause.verb.children
        if word.udeprel == "expl" and not _OBJECTIVE.search(word.raw_feats)
    )


@unit("subj", Stage.FORM, "Čtu knihu. → nsubj obj:Acc")
def elided_subject(clause: Clause) -> None:
    """Any other verb without a subject has an elided one."""
    if clause.lacks_subject():
        clause.candidates.append(Candidate(None, "nsubj"))

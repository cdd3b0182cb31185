"""Frames describe the active voice."""

from lexicon.syntax.clause import Candidate, Clause
from lexicon.syntax.cues import cues_of
from lexicon.syntax.trees import clause_form, is_passive
from lexicon.syntax.unit import Stage, unit


@unit("pass", Stage.VOICE, "Oběd je vařen bratrem. Oběd se vaří. → vařit: nsubj:Nom obj:Acc")
def passive(clause: Clause) -> None:
    """A passive, proper or reflexive, is turned into the active."""
    if is_passive(clause.verb, clause.language):
        clause.voice = "passive"
    elif _is_reflexive_passive(clause):
        clause.voice = "reflexive"
    else:
        return
    agent = _agent(clause) if clause.voice == "passive" else None
    if clause.lacks_subject() and _has_elided_patient(clause):
        clause.candidates.append(Candidate(None, "nsubj"))
    clause.impersonal = False  # `es wurde getanzt` has an agent all the same
    for candidate in clause.candidates.copy():
        if candidate.deprel == "nsubj":
            _restore_object(candidate, clause)
        elif candidate.deprel == "csubj":
            candidate.deprel = "ccomp"
        elif (
            candidate.deprel == "xcomp" and candidate.category == "Nom"
        ):  # it agreed with the subject
            candidate.category = "Acc"
    if agent:
        agent.recast("nsubj")


def _has_elided_patient(clause: Clause) -> bool:
    """`Byl zatčen` has one. An impersonal passive, in the neuter singular, has none."""
    feats = clause.verb.feats
    if clause.find("obj", "ccomp") or clause.stranded():
        return False
    if feats.get("Number") == "Plur" or feats.get("Gender", "Neut") != "Neut":
        return True
    return clause.voice == "passive" and "Gender" not in feats and clause_form(clause.verb) != "Fin"


def _restore_object(subject: Candidate, clause: Clause) -> None:
    if stranded := clause.stranded():  # she was laughed at
        stranded.word, stranded.standing = subject.word, "core"
        clause.candidates.remove(subject)
    else:
        subject.recast("iobj" if clause.find("obj") else "obj")


def _is_reflexive_passive(clause: Clause) -> bool:
    """In `musí se to udělat`, the reflexive stands by the modal but belongs to the infinitive."""
    verb, modals = clause.verb, clause.language.modals
    if verb.lemma in modals and clause.find("xcomp"):
        return False
    bearers = verb.children
    if verb.udeprel == "xcomp" and verb.parent and verb.parent.lemma in modals:
        bearers = bearers + verb.parent.children
    return "expl:pass" in [word.deprel for word in bearers]


def _agent(clause: Clause) -> Candidate | None:
    """The oblique that is labelled as the agent, or else one that looks like it."""
    candidates = [
        candidate for candidate in clause.candidates if candidate.deprel in ("obl", "obj", "iobj")
    ]
    labelled = [
        candidate
        for candidate in candidates
        if candidate.word and candidate.word.deprel.endswith(":agent")
    ]
    return next(
        iter(
            labelled
            or [candidate for candidate in candidates if _looks_like_agent(candidate, clause)]
        ),
        None,
    )


def _looks_like_agent(candidate: Candidate, clause: Clause) -> bool:
    markers = clause.language.agent_markers
    if not markers:
        return (
            candidate.category == "Ins" and not candidate.marker and candidate.standing != "oblique"
        )
    if candidate.marker not in markers or not candidate.word:
        return False
    return {"time", "number"}.isdisjoint(cues_of(candidate, candidate.word, clause).split())

"""Frames describe the active voice."""

from lexicon.extraction.units.headwords import is_passive_marker
from lexicon.syntax.clause import Candidate, Clause
from lexicon.syntax.cues import cues_of
from lexicon.syntax.trees import clause_form, is_passive
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word


@unit("pass", Stage.VOICE, "Oběd je vařen bratrem. Oběd se vaří. → vařit: nsubj:Nom obj:Acc")
def passive(clause: Clause) -> None:
    """A passive, proper or reflexive, is turned into the active."""
    if is_passive(clause.verb, clause.language):
        clause.voice = "passive"
    elif marker := _reflexive_passive_marker(clause):
        clause.voice = "reflexive"
        if not clause.pronoun:
            clause.pronoun, clause.pronoun_role = marker, "passive"
    else:
        return
    agent = _agent(clause) if clause.voice == "passive" else None
    if clause.lacks_subject() and _has_elided_patient(clause):
        clause.candidates.append(Candidate(None, "nsubj"))
    clause.impersonal = False  # `es wurde getanzt` has an agent all the same
    for each in clause.candidates.copy():
        if each.deprel == "nsubj":
            _restore_object(each, clause)
        elif each.deprel == "csubj":
            each.deprel, each.doubt = "ccomp", "patient"
        elif each.deprel == "xcomp" and each.category == "Nom":  # it agreed with the subject
            each.category = "Acc"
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
        subject.doubt = "patient"


def _reflexive_passive_marker(clause: Clause) -> Word | None:
    """In `musí se to udělat`, the reflexive stands by the modal but belongs to the infinitive."""
    verb, modals = clause.verb, clause.language.modals
    if verb.lemma in modals and clause.find("xcomp"):
        return None
    if verb.udeprel == "xcomp" and verb.parent and verb.parent.lemma in modals:
        return _own_passive_marker(verb) or _own_passive_marker(verb.parent)
    return _own_passive_marker(verb)


def _own_passive_marker(verb: Word) -> Word | None:
    for word in verb.children:
        if word.udeprel == "expl" and is_passive_marker(word, verb):
            return word
    return None


def _agent(clause: Clause) -> Candidate | None:
    """The oblique that is labelled as the agent, or else one that looks like it."""
    candidates = [each for each in clause.candidates if each.deprel in ("obl", "obj", "iobj")]
    labelled = [each for each in candidates if each.word and each.word.deprel.endswith(":agent")]
    found = labelled or [each for each in candidates if _looks_like_agent(each, clause)]
    return found[0] if found else None


def _looks_like_agent(candidate: Candidate, clause: Clause) -> bool:
    markers = clause.language.agent_markers
    if not markers:
        governed = ("labelled",) if clause.language.undescribed else ("labelled", "core")
        return (
            candidate.category == "Ins" and not candidate.marker and candidate.standing in governed
        )
    if candidate.marker not in markers or not candidate.word:
        return False
    return {"time", "number"}.isdisjoint(cues_of(candidate, candidate.word, clause).split())

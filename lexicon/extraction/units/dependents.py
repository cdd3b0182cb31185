"""Which of a verb's dependents, besides the core ones, may be arguments."""

from lexicon.syntax.clause import Candidate, Clause, oblique_candidate
from lexicon.syntax.trees import SUBJECTS, child
from lexicon.syntax.unit import Stage, unit

_PLACE_RELATIONS = frozenset({"advmod:lmod", "advmod:locy", "advmod:to"})


@unit(
    "oblq",
    Stage.DEPENDENTS,
    "Čeká na vlak v hale. → candidates obl:na+Acc, obl:v+Loc",
    needs="obl nmod",
)
def obliques(clause: Clause) -> None:
    """Every oblique is a candidate; `obliques.method` says how the arguments are chosen."""
    for word in clause.verb.children:
        if word.udeprel == "obl" or (word.deprel == "nmod" and child(word, "case")):
            clause.candidates.append(oblique_candidate(word))


@unit("ladv", Stage.DEPENDENTS, "Dej to sem. → a candidate advmod", needs="advmod")
def place_adverbs(clause: Clause) -> None:
    """An adverb of place or direction is a candidate, since some verbs require one."""
    for word in clause.verb.children:
        if word.udeprel == "advmod":
            if word.deprel == "advmod:arg":
                clause.candidates.append(Candidate(word, "advmod", standing="labelled"))
            elif (
                word.lemma in clause.language.place_adverbs
                or word.deprel in _PLACE_RELATIONS
                or "AdvType=Loc" in word.raw_feats
            ):
                clause.candidates.append(Candidate(word, "advmod", standing="adverb"))


@unit("uniq", Stage.FRAME, "Psi kosti žerou. (two nsubj by a parser) → žrát: nsubj obj")
def unique_arguments(clause: Clause) -> None:
    """A frame has at most one subject, one direct object and one ccomp. Parsers give it more."""
    candidates = clause.candidates
    if len({each.deprel for each in candidates}) == len(candidates) and not clause.find("csubj"):
        return
    if clause.language.cases and clause.voice == "active":
        _part_subject_from_object(clause)

    def by_distance(*deprels: str) -> list[Candidate]:
        found = (each for each in candidates if each.deprel in deprels)
        return sorted(
            found, key=lambda each: abs(each.word.id - clause.verb.id) if each.word else 0
        )

    for further in by_distance(*SUBJECTS)[1:]:
        candidates.remove(further)
    objects = by_distance("obj")
    adjectives = [each for each in objects if each.word and each.word.upos == "ADJ"]
    if len(objects) == 2 and len(adjectives) == 1:  # má otočenou hlavu
        adjectives[0].deprel = "xcomp"
    for further in by_distance("obj")[1:]:
        if clause.find("iobj"):
            candidates.remove(further)
        else:
            further.deprel, further.doubt = "iobj", "second"
    for further in [each for each in candidates if each.deprel == "ccomp"][1:]:
        candidates.remove(further)


def _part_subject_from_object(clause: Clause) -> None:
    """Where a nominative looks like an accusative, a parser may give both nouns one relation."""
    nouns = [each for each in clause.candidates if each.deprel in ("nsubj", "obj") and each.word]
    if len(nouns) != 2 or nouns[0].deprel != nouns[1].deprel or clause.impersonal:
        return
    # Unless the cases say otherwise, the subject is the first.
    subject, direct = sorted(nouns, key=lambda each: _own_case(each) != "Nom")
    if subject.deprel == "nsubj" and not clause.find("ccomp", "xcomp"):
        direct.deprel, direct.category, direct.doubt = "obj", "Acc", "shared"
    elif subject.deprel == "obj" and _own_case(subject) == "Nom":
        if elided := clause.find("nsubj"):
            clause.candidates.remove(elided)
        subject.deprel, subject.category = "nsubj", "Nom"


def _own_case(candidate: Candidate) -> str:
    return candidate.word.feats.get("Case", "") if candidate.word else ""

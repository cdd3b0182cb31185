"""Which clauses are complements, and of what kind."""

from lexicon.syntax.clause import Candidate, Clause, candidate_of
from lexicon.syntax.cues import is_question
from lexicon.syntax.trees import child, clause_form, is_verbal, marker_of, own_subject
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word


@unit("cmpl", Stage.DEPENDENTS, "Doufá, že vyhraje. (advcl) → doufat: ccomp:že+Fin", needs="advcl")
def complement_clauses(clause: Clause) -> None:
    """A clause that a complementiser opens after the verb is its complement, however labelled."""
    verb, conjunctions = clause.verb, clause.language.complementisers
    if not conjunctions or clause.find("ccomp", "csubj"):
        return
    for word in verb.children:
        if (
            word.udeprel == "advcl"
            and word.id > verb.id
            and marker_of(word, "mark") in conjunctions
        ):
            # After `tak` or `so`, it is a clause of result.
            if not any(w.udeprel == "advmod" and "Dem" in w.raw_feats for w in verb.children):
                clause.candidates.append(candidate_of(word, "ccomp"))
                clause.candidates[-1].doubt = "loose"
            return


@unit(
    "crel",
    Stage.DEPENDENTS,
    "Qui amat, credit. (csubj:relcl) → credo: nsubj:Nom",
    needs="csubj ccomp xcomp obj",
)
def clause_relations(clause: Clause) -> None:
    """A clause that works as a noun fills a noun's slot, and a bare infinitive is an xcomp."""
    for each in clause.candidates:
        word = each.word
        if not word or each.category == "Quote":
            continue
        if each.deprel in ("csubj", "ccomp"):
            if _works_as_noun(word):
                each.recast("nsubj" if each.deprel == "csubj" else "obj")
                each.clausal = False
            elif each.deprel == "ccomp" and each.marker and _is_predicative(word):
                each.deprel, each.category, each.clausal = ("xcomp", word.feats["Case"], False)
            elif each.deprel == "ccomp" and _is_open_infinitive(each, word, clause):
                each.deprel = "xcomp"
        elif word.deprel == "xcomp:subj":
            each.deprel = "csubj"
        elif each.deprel == "obj" and each.marker and child(word, "mark") and is_verbal(word):
            each.deprel, each.clausal = "ccomp", True


def _works_as_noun(word: Word) -> bool:
    """A free relative, or a declined participle with no subject."""
    if word.deprel.endswith(":relcl"):
        return True
    declined = word.upos == "VERB" and "Case" in word.feats
    return declined and not child(word, "aux", "cop", "nsubj", "csubj", "mark")


def _is_predicative(word: Word) -> bool:
    """`Traktuje to jako dramat`: a noun that has nothing of a clause but the conjunction."""
    nominal = word.upos in ("NOUN", "PROPN", "PRON") and "Case" in word.feats
    return nominal and not child(word, "aux", "cop", "nsubj", "csubj", "orphan")


def _is_open_infinitive(candidate: Candidate, word: Word, clause: Clause) -> bool:
    closed = clause_form(word) != "Inf" or own_subject(word) or clause.find("xcomp")
    return not closed and not is_question(candidate, clause.language)


@unit(
    "advc",
    Stage.DEPENDENTS,
    "Il est parti pour dormir. (xcomp) → a candidate obl:pour+Inf",
    needs="ccomp xcomp obj",
)
def adverbial_clauses(clause: Clause) -> None:
    """A clause of purpose or circumstance is only a candidate, even if labelled a complement."""
    for each in clause.candidates:
        if each.clausal and each.word and each.deprel != "csubj":
            word = each.word
            bare_participle = each.category == "Part" and word.udeprel == "ccomp"
            if each.marker in clause.language.adverbial_markers or (
                bare_participle
                and clause.language.passive_participles
                and not child(word, "aux", "cop", "nsubj")
            ):
                each.deprel, each.standing = "obl", "oblique"

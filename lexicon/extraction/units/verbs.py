"""Which words are verbs of the dictionary."""

from lexicon.syntax.clause import Candidate, Clause, candidate_of
from lexicon.syntax.trees import child, is_formula, own_subject
from lexicon.syntax.unit import Stage, unit

_FUNCTION_RELATIONS = frozenset({"case", "mark", "fixed", "cc", "aux", "cop"})


@unit("cvex", Stage.VERB, "According to Ann, it works. → no verb accord")
def function_verbs(clause: Clause) -> None:
    """A verb that serves as an adposition or another function word is left out."""
    verb = clause.verb
    if verb.udeprel in _FUNCTION_RELATIONS or (verb.udeprel == "advmod" and child(verb, "fixed")):
        clause.included = False


@unit("vadj", Stage.VERB, "zajíc skrytý v poli → an occurrence of a verb")
def verbal_adjectives(clause: Clause) -> None:
    """A participle that is tagged as an adjective counts as a verb."""
    word = clause.verb
    if word.upos == "ADJ" and word.feats.get("VerbForm") == "Part" and "Voice" in word.feats:
        clause.included = True


@unit("frzn", Stage.VERB, "ve Spojených státech; Odpověz, prosím. → no spojit, no prosit")
def frozen_verbs(clause: Clause) -> None:
    """A participle in a proper name, or a verb that is only a formula, is left out."""
    verb = clause.verb
    if verb.udeprel == "amod":
        mid_sentence = verb.id > 1 and clause.sentence.words[verb.id - 2].upos != "PUNCT"
        frozen = mid_sentence and verb.form.istitle() and not verb.children
    else:
        frozen = is_formula(verb) and verb.lemma not in clause.language.speech
    if frozen:
        clause.included = False


@unit("mdex", Stage.VERB, "Bratr musí psát. → psát alone", default=False)
def modal_exclusion(clause: Clause) -> None:
    """A modal verb with an infinitive is left out, as if it were an auxiliary."""
    if clause.verb.lemma in clause.language.modals:
        complement = clause.find("xcomp")
        if complement and complement.clausal:
            clause.included = False


@unit("mdin", Stage.VERB, "She can sing. → can: nsubj xcomp:Inf", default=False)
def modal_inclusion(clause: Clause) -> None:
    """A modal auxiliary counts as a verb, with the main verb as its complement."""
    modal, main = clause.verb, clause.verb.parent
    if modal.upos == "AUX" and modal.udeprel == "aux" and main:
        clause.included = True
        clause.candidates.append(Candidate(main, "xcomp", category="Inf", clausal=True))
        if subject := own_subject(main):
            clause.candidates.append(candidate_of(subject, subject.udeprel))

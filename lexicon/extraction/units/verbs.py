"""Which words are verbs of the dictionary."""

from dataclasses import replace

from lexicon.syntax.clause import Candidate, Clause, candidate_of, core_candidates
from lexicon.syntax.trees import child, is_formula, own_subject
from lexicon.syntax.unit import Stage, unit

_FUNCTION_RELATIONS = frozenset({"case", "mark", "fixed", "cc", "aux", "cop"})


@unit(
    "cvex",
    Stage.VERB,
    "According to Ann, it works. → no verb accord",
    needs="case mark fixed cc aux cop advmod",
)
def function_verbs(clause: Clause) -> None:
    """A verb that serves as an adposition or another function word is left out."""
    verb = clause.verb
    if verb.udeprel in _FUNCTION_RELATIONS or (verb.udeprel == "advmod" and child(verb, "fixed")):
        clause.included = False


@unit("vadj", Stage.VERB, "zajíc skrytý v poli → an occurrence of a verb", needs="ADJ")
def verbal_adjectives(clause: Clause) -> None:
    """A participle that is tagged as an adjective counts as a verb."""
    word = clause.verb
    if word.upos == "ADJ" and word.feats.get("VerbForm") == "Part" and "Voice" in word.feats:
        clause.included = True


@unit(
    "frzn",
    Stage.VERB,
    "ve Spojených státech; Odpověz, prosím. → no spojit, no prosit",
    needs="amod parataxis discourse",
)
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


@unit("lvhd", Stage.VERB, "Ankara'yı ziyaret etti. → ziyaret et: nsubj obj", needs="compound")
def dependent_light_verbs(clause: Clause) -> None:
    """A light verb that the treebank puts under its noun heads the noun's clause."""
    verb, noun = clause.verb, clause.verb.parent
    if verb.upos != "VERB" or verb.udeprel != "compound" or not noun or noun.upos == "VERB":
        return
    inflected = noun.id < verb.id and ("Tense" in verb.feats or "Mood" in verb.feats)
    if verb.deprel == "compound:lvc" or (verb.deprel == "compound" and inflected):
        # A copy of the two words with their roles exchanged, as other treebanks have them.
        part = replace(noun, deprel="compound:lvc", udeprel="compound", children=[])
        others = [word for word in noun.children if word is not verb]
        clause.verb = replace(
            verb,
            head=noun.head,
            parent=noun.parent,
            deprel=noun.deprel,
            udeprel=noun.udeprel,
            children=sorted([part, *others, *verb.children], key=lambda word: word.id),
        )
        clause.candidates = core_candidates(clause.verb)


@unit("mdex", Stage.VERB, "Bratr musí psát. → psát alone", default=False)
def modal_exclusion(clause: Clause) -> None:
    """A modal verb with an infinitive is left out, as if it were an auxiliary."""
    if clause.verb.lemma in clause.language.modals:
        complement = clause.find("xcomp")
        if complement and complement.clausal:
            clause.included = False


@unit("mdin", Stage.VERB, "She can sing. → can: nsubj xcomp:Inf", needs="AUX", default=False)
def modal_inclusion(clause: Clause) -> None:
    """A modal auxiliary counts as a verb, with the main verb as its complement."""
    modal, main = clause.verb, clause.verb.parent
    if modal.upos == "AUX" and modal.udeprel == "aux" and main:
        clause.included = True
        clause.candidates.append(Candidate(main, "xcomp", category="Inf", clausal=True))
        if subject := own_subject(main):
            clause.candidates.append(candidate_of(subject, subject.udeprel))

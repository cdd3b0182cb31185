"""The form that the verb imposes on an argument, where the word itself shows another."""

from lexicon.syntax.clause import Candidate, Clause
from lexicon.syntax.trees import child, clause_form, own_subject
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word

_OBLIQUE_CASES = frozenset({"Dat", "Ins", "Loc", "Abl"})


@unit("auxf", Stage.FORM, "Říká, že jsi učitel. → že+Fin; He seems to have left. → to+Inf")
def auxiliary_form(clause: Clause) -> None:
    """A clause has the form of its auxiliary or copula, not of its participle or noun."""
    for slot in clause.slots:
        if slot.clausal and slot.word and slot.category != "Quote" and clause.verb.upos != "AUX":
            slot.category = clause_form(slot.word) or _unmarked_form(slot.word)


def _unmarked_form(head: Word) -> str:
    """Without features, a clause is an infinitive if it has no subject of its own to agree with."""
    mark = child(head, "mark")
    infinitival = mark is not None and mark.deprel == "mark" and mark.upos in ("PART", "ADP")
    return "Inf" if head.udeprel == "xcomp" or (infinitival and not own_subject(head)) else "Fin"


@unit("numr", Stage.FORM, "Vidím pět psů. → obj:Acc")
def numerative(clause: Clause) -> None:
    """The genitive of a counted noun, and the adposition of a rough number, are not the verb's."""
    for slot in clause.slots:
        if slot.word and (slot.category == "Gen" or slot.marker in clause.language.approximators):
            _uncount(slot, slot.word, clause)


def _uncount(slot: Candidate, noun: Word, clause: Clause) -> None:
    direct = slot.deprel in ("nsubj", "obj")
    structural = "Nom" if slot.deprel == "nsubj" else "Acc"
    numerals = [w for w in noun.children if w.udeprel == "nummod" or "NumType=Card" in w.raw_feats]
    numerals += [word for word in noun.children if word.deprel == "det:numgov"]
    if direct and slot.marker in clause.language.approximators and (numerals or noun.upos == "NUM"):
        slot.marker, slot.category = "", structural if slot.category else ""
    elif slot.category == "Gen":
        for numeral in numerals:
            case = numeral.feats.get("Case")
            governs = numeral.deprel.endswith("gov") and case != "Gen"
            if governs or case in ("Nom", "Acc") or (direct and not case and not slot.marker):
                slot.category = structural


@unit("nomi", Stage.FORM, "Přijel Renault. (no Case) → nsubj:Nom")
def nominative(clause: Clause) -> None:
    """A subject is a bare nominative, even if it is elided, borrowed or indeclinable."""
    for slot in clause.slots:
        if slot.deprel == "nsubj":
            partitive = slot.category == "Gen" and clause.verb.feats.get("Number") == "Sing"
            if (clause.language.cases and not partitive) or "Nom" in slot.category:
                slot.category = "Nom"
            elif slot.marker or (slot.category and clause_form(clause.verb) in ("Inf", "Conv")):
                slot.category = ""  # the case comes from Hindi `ne` or from the infinitive
            slot.marker = ""


@unit("oarg", Stage.FRAME, "Pomáhá bratrovi. (obj, iobj or obl:arg) → obl:Dat")
def oblique_objects(clause: Clause) -> None:
    """Only an accusative is a direct object, as in recent UD, and a lone object is direct."""
    for slot in clause.slots:
        if slot.deprel in ("obj", "iobj"):
            if _is_undeclined_dative(slot, clause):
                slot.category = "Dat"
            if _is_oblique(slot, clause):
                slot.deprel = "obl"
            else:
                slot.marker = ""  # Spanish `a` and Hindi `ko` mark some nouns, whatever the verb
    indirect = clause.find("iobj")
    # In a language that we know nothing of, a caseless one may be a dative clitic.
    if indirect and (indirect.category or clause.language.cases is not None):
        if indirect.category == "Nom":  # zwać coś „massebot”
            indirect.deprel = "xcomp"
        elif not clause.find("obj"):
            indirect.deprel = "obj"


def _is_undeclined_dative(slot: Candidate, clause: Clause) -> bool:
    """`Řekl BBC, že...`"""
    if not (clause.language.cases and slot.word and slot.word.udeprel == slot.deprel == "iobj"):
        return False
    return not slot.category and not slot.marker and clause.find("obj", "ccomp") is not None


def _is_oblique(slot: Candidate, clause: Clause) -> bool:
    if slot.marker and (slot.deprel == "iobj" or clause.language.cases):
        return True
    return slot.category in _OBLIQUE_CASES or (
        slot.category == "Gen" and bool(clause.language.cases)
    )


@unit("case", Stage.FRAME, "She saw him. Ann saw Tom. → one frame; Vidím Renault. → obj:Acc")
def cases(clause: Clause) -> None:
    """Every noun of a language with cases gets one; where only pronouns have them, none does."""
    declined = clause.language.cases
    for slot in clause.slots:
        if declined is False:
            slot.category = slot.category if slot.clausal else ""
        elif slot.deprel in ("obj", "iobj") and not slot.marker:
            # A tagger takes many accusatives for nominatives, which look the same.
            unreliable = declined and slot.category in ("", "Nom", "Voc")
            slot.category = "Acc" if unreliable or "Acc" in slot.category else slot.category

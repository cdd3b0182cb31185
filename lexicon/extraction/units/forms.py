"""The form that the verb imposes on an argument, where the word itself shows another."""

from lexicon.syntax.clause import Candidate, Clause
from lexicon.syntax.trees import child, clause_form, own_subject
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word

_OBLIQUE_CASES = frozenset({"Dat", "Ins", "Loc", "Abl"})


@unit("auxf", Stage.FORM, "Říká, že jsi učitel. → že+Fin; He seems to have left. → to+Inf")
def auxiliary_form(clause: Clause) -> None:
    """A clause has the form of its auxiliary or copula, not of its participle or noun."""
    for candidate in clause.candidates:
        if (
            candidate.clausal
            and candidate.word
            and candidate.category != "Quote"
            and clause.verb.upos != "AUX"
        ):
            candidate.category = clause_form(candidate.word) or _unmarked_form(candidate.word)


def _unmarked_form(head: Word) -> str:
    """Without features, a clause is an infinitive if it has no subject of its own to agree with."""
    mark = child(head, "mark")
    infinitival = mark is not None and mark.deprel == "mark" and mark.upos in ("PART", "ADP")
    return "Inf" if head.udeprel == "xcomp" or (infinitival and not own_subject(head)) else "Fin"


@unit("numr", Stage.FORM, "Vidím pět psů. → obj:Acc")
def numerative(clause: Clause) -> None:
    """The genitive of a counted noun, and the adposition of a rough number, are not the verb's."""
    for candidate in clause.candidates:
        if candidate.word and (
            candidate.category == "Gen" or candidate.marker in clause.language.approximators
        ):
            _uncount(candidate, candidate.word, clause)


def _uncount(candidate: Candidate, noun: Word, clause: Clause) -> None:
    direct = candidate.deprel in ("nsubj", "obj")
    structural = "Nom" if candidate.deprel == "nsubj" else "Acc"
    numerals = [w for w in noun.children if w.udeprel == "nummod" or "NumType=Card" in w.raw_feats]
    numerals += [word for word in noun.children if word.deprel == "det:numgov"]
    if (
        direct
        and candidate.marker in clause.language.approximators
        and (numerals or noun.upos == "NUM")
    ):
        candidate.marker, candidate.category = "", structural if candidate.category else ""
    elif candidate.category == "Gen":
        for numeral in numerals:
            case = numeral.feats.get("Case")
            governs = numeral.deprel.endswith("gov") and case != "Gen"
            if governs or case in ("Nom", "Acc") or (direct and not case and not candidate.marker):
                candidate.category = structural


@unit("nomi", Stage.FORM, "Přijel Renault. (no Case) → nsubj:Nom")
def nominative(clause: Clause) -> None:
    """A subject is a bare nominative, even if it is elided, borrowed or indeclinable."""
    for candidate in clause.candidates:
        if candidate.deprel == "nsubj":
            partitive = candidate.category == "Gen" and clause.verb.feats.get("Number") == "Sing"
            if (clause.language.cases and not partitive) or "Nom" in candidate.category:
                candidate.category = "Nom"
            elif candidate.marker or (
                candidate.category and clause_form(clause.verb) in ("Inf", "Conv")
            ):
                candidate.category = ""  # the case comes from Hindi `ne` or from the infinitive
            candidate.marker = ""


@unit("oarg", Stage.FRAME, "Pomáhá bratrovi. (obj, iobj or obl:arg) → obl:Dat")
def oblique_objects(clause: Clause) -> None:
    """Only an accusative is a direct object, as in recent UD, and a lone object is direct."""
    for candidate in clause.candidates:
        if candidate.deprel in ("obj", "iobj"):
            if _is_undeclined_dative(candidate, clause):
                candidate.category = "Dat"
            if _is_oblique(candidate, clause):
                candidate.deprel = "obl"
            else:
                candidate.marker = (
                    ""  # Spanish `a` and Hindi `ko` mark some nouns, whatever the verb
                )
    indirect = clause.find("iobj")
    # In a language that we know nothing of, a caseless one may be a dative clitic.
    if indirect and (indirect.category or clause.language.cases is not None):
        if indirect.category == "Nom":  # zwać coś „massebot”
            indirect.deprel = "xcomp"
        elif not clause.find("obj"):
            indirect.deprel = "obj"


def _is_undeclined_dative(candidate: Candidate, clause: Clause) -> bool:
    """`Řekl BBC, že...`"""
    if not (
        clause.language.cases
        and candidate.word
        and candidate.word.udeprel == candidate.deprel == "iobj"
    ):
        return False
    return (
        not candidate.category and not candidate.marker and clause.find("obj", "ccomp") is not None
    )


def _is_oblique(candidate: Candidate, clause: Clause) -> bool:
    if candidate.marker and (candidate.deprel == "iobj" or clause.language.cases):
        return True
    return candidate.category in _OBLIQUE_CASES or (
        candidate.category == "Gen" and bool(clause.language.cases)
    )


@unit("case", Stage.FRAME, "She saw him. Ann saw Tom. → one frame; Vidím Renault. → obj:Acc")
def cases(clause: Clause) -> None:
    """Every noun of a language with cases gets one; where only pronouns have them, none does."""
    declined = clause.language.cases
    for candidate in clause.candidates:
        if declined is False:
            candidate.category = candidate.category if candidate.clausal else ""
        elif candidate.deprel in ("obj", "iobj") and not candidate.marker:
            # A tagger takes many accusatives for nominatives, which look the same.
            unreliable = declined and candidate.category in ("", "Nom", "Voc")
            candidate.category = (
                "Acc" if unreliable or "Acc" in candidate.category else candidate.category
            )

"""The form that the verb imposes on an argument, where the word itself shows another."""

from lexicon.syntax.clause import Candidate, Clause
from lexicon.syntax.trees import child, clause_form, own_subject
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word

_OBLIQUE_CASES = frozenset({"Dat", "Ins", "Loc", "Abl"})
_CASES_OF_CLAUSES = frozenset({"Acc", "Gen", "Par", "Abl", "Dat", "Loc"})
"""The cases that nominalisations, infinitives and absolute constructions give their subjects."""


@unit(
    "auxf",
    Stage.FORM,
    "Říká, že jsi učitel. → že+Fin; He seems to have left. → to+Inf",
    needs="csubj ccomp xcomp advcl conj acl amod obj",
)
def auxiliary_form(clause: Clause) -> None:
    """A clause has the form of its auxiliary or copula, not of its participle or noun."""
    for each in clause.candidates:
        if each.clausal and each.word and each.category != "Quote" and clause.verb.upos != "AUX":
            each.category = clause_form(each.word) or _unmarked_form(each.word)
            # A Slavic past tense is a participle, with no auxiliary in the third person.
            if (
                each.category == "Part"
                and clause.language.undescribed
                and _is_past_tense(each.word)
            ):
                each.category = "Fin"


def _is_past_tense(head: Word) -> bool:
    feats = (child(head, "aux", "cop") or head).feats
    return feats.get("Tense") == "Past" and "Polarity" in feats and "Case" not in feats


def _unmarked_form(head: Word) -> str:
    """Without features, a clause is an infinitive if it has no subject of its own to agree with."""
    mark = child(head, "mark")
    infinitival = mark is not None and mark.deprel == "mark" and mark.upos in ("PART", "ADP")
    return "Inf" if head.udeprel == "xcomp" or (infinitival and not own_subject(head)) else "Fin"


@unit("numr", Stage.FORM, "Vidím pět psů. → obj:Acc")
def numerative(clause: Clause) -> None:
    """The genitive of a counted noun, and the adposition of a rough number, are not the verb's."""
    for each in clause.candidates:
        if each.word and (each.category == "Gen" or each.marker in clause.language.approximators):
            _uncount(each, each.word, clause)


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
def subject_form(clause: Clause) -> None:
    """A subject that is elided, borrowed or shaped by its clause has the verb's usual form."""
    declined = clause.language.cases
    for each in clause.candidates:
        if each.deprel != "nsubj" or (each.category == "Nom" and not each.marker):
            continue
        if declined:
            partitive = each.category == "Gen" and clause.verb.feats.get("Number") == "Sing"
            each.marker, each.category = "", "Gen" if partitive else "Nom"
        elif declined is False or (each.marker and not _has_adposition(each)):
            each.marker = ""
        if "Nom" in each.category:
            each.category = "Nom"
        elif each.category in _CASES_OF_CLAUSES and not each.marker and _is_nonfinite(clause.verb):
            each.recast("nsubj")


def _has_adposition(candidate: Candidate) -> bool:
    """Whether its marker is an adposition, and not a conjunction that is attached amiss."""
    return bool(candidate.word and child(candidate.word, "case"))


def _is_nonfinite(verb: Word) -> bool:
    """An infinitive, a converb or a declined verb. A bare participle may be a past tense."""
    form = clause_form(verb)
    return "Case" in verb.feats if form in ("", "Part") else form != "Fin"


@unit("oarg", Stage.FRAME, "Pomáhá bratrovi. (obj, iobj or obl:arg) → obl:Dat")
def oblique_objects(clause: Clause) -> None:
    """Only an accusative is a direct object, as in recent UD, and a lone object is direct."""
    for each in clause.candidates:
        if each.deprel in ("obj", "iobj"):
            if _is_undeclined_dative(each, clause) or (
                each.category == "Dat,Gen" and not each.marker
            ):
                each.category = "Dat"
            if _is_oblique(each, clause):
                each.deprel = "obl"
            elif each.marker and not (clause.language.undescribed and _has_adposition(each)):
                each.marker = ""
    # In a language that we know nothing of, it may be a dative clitic: the corpus tells.
    if not clause.language.undescribed and (indirect := clause.find("iobj")):
        if indirect.category == "Nom" and clause.language.cases:  # zwać coś „massebot”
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
    for each in clause.candidates:
        if declined is False:
            each.category = each.category if each.clausal else ""
        elif each.deprel in ("obj", "iobj") and not each.marker:
            # A tagger takes many accusatives for nominatives, which look the same.
            unreliable = declined and each.category in ("", "Nom", "Voc")
            each.category = "Acc" if unreliable or "Acc" in each.category else each.category

"""Which of a verb's dependents, besides the core ones, may be arguments."""

from lexicon.syntax.clause import Candidate, Clause, oblique_candidate
from lexicon.syntax.cues import is_question
from lexicon.syntax.trees import SUBJECTS, child, clause_form, is_formula, is_verbal, own_subject
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word

_QUOTATION_MARKS = frozenset(["``", "''", ",,", *'"„“”«»‘‚「」『』:：'])


@unit("oblq", Stage.DEPENDENTS, "Čeká na vlak v hale. → candidates obl:na+Acc, obl:v+Loc")
def obliques(clause: Clause) -> None:
    """Every oblique is a candidate; `obliques.method` says how the arguments are chosen."""
    for word in clause.verb.children:
        if word.udeprel == "obl" or (word.deprel == "nmod" and child(word, "case")):
            clause.slots.append(oblique_candidate(word))


@unit("ladv", Stage.DEPENDENTS, "Dej to sem. → a candidate advmod")
def place_adverbs(clause: Clause) -> None:
    """An adverb of place or direction is a candidate, since some verbs require one."""
    for word in clause.verb.children:
        if word.udeprel == "advmod":
            if word.deprel == "advmod:arg":
                clause.slots.append(Candidate(word, "advmod", standing="labelled"))
            elif (
                word.lemma in clause.language.place_adverbs
                or word.deprel == "advmod:lmod"
                or "AdvType=Loc" in word.raw_feats
            ):
                clause.slots.append(Candidate(word, "advmod", standing="adverb"))


@unit("quot", Stage.DEPENDENTS, '"I agree," she said. → say: nsubj ccomp:Quote')
def direct_speech(clause: Clause) -> None:
    """Direct speech is a complement of its own form, however the treebank attaches it."""
    if slot := clause.find("ccomp"):
        if slot.word and not slot.marker and _is_quoted(slot.word, clause):
            slot.category = "Quote"
    elif speech := _loose_speech(clause):
        clause.slots.append(Candidate(speech, "ccomp", category="Quote", clausal=True))


def _is_quoted(head: Word, clause: Clause) -> bool:
    verb = clause.verb
    if head.id < verb.id and verb.lemma in clause.language.speech:
        return True
    return any(word.form in _QUOTATION_MARKS for word in head.children) or any(
        word.form in _QUOTATION_MARKS and verb.id < word.id < head.id for word in verb.children
    )


def _loose_speech(clause: Clause) -> Word | None:
    verb = clause.verb
    listed = verb.lemma in clause.language.speech
    loose = child(verb, "parataxis", "dep") if listed else child(verb, "parataxis")
    if loose and loose.deprel == "parataxis:obj":
        return loose
    speech = loose or (verb.parent if verb.udeprel == "parataxis" else None)
    if not speech or clause.find("obj", "xcomp") or is_formula(speech):
        return None
    if speech.deprel == "dep" and not own_subject(speech) and not is_verbal(speech):
        return None
    return speech if listed or _is_reported(speech, verb) else None


def _is_reported(speech: Word, verb: Word) -> bool:
    """In any language: `"I agree," she sighed`, with the verb outside the quotation marks."""
    marks = [w.id for w in speech.children + verb.children if w.form in _QUOTATION_MARKS]
    before = sum(mark < speech.id for mark in marks)
    return before == 1 and sum(mark < verb.id for mark in marks) == 2 and bool(own_subject(verb))


@unit("crel", Stage.DEPENDENTS, "Qui amat, credit. (csubj:relcl) → credo: nsubj:Nom")
def clause_relations(clause: Clause) -> None:
    """A clause that works as a noun fills a noun's slot, and a bare infinitive is an xcomp."""
    for slot in clause.slots:
        word = slot.word
        if not word or slot.category == "Quote":
            continue
        if slot.deprel in ("csubj", "ccomp"):
            if _works_as_noun(word):
                slot.recast("nsubj" if slot.deprel == "csubj" else "obj")
                slot.clausal = False
            elif slot.deprel == "ccomp" and slot.marker and _is_predicative(word):
                slot.deprel, slot.category, slot.clausal = "xcomp", word.feats["Case"], False
            elif slot.deprel == "ccomp" and _is_open_infinitive(slot, word, clause):
                slot.deprel = "xcomp"
        elif word.deprel == "xcomp:subj":
            slot.deprel = "csubj"
        elif slot.deprel == "obj" and slot.marker and child(word, "mark") and is_verbal(word):
            slot.deprel, slot.clausal = "ccomp", True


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


def _is_open_infinitive(slot: Candidate, word: Word, clause: Clause) -> bool:
    closed = clause_form(word) != "Inf" or own_subject(word) or clause.find("xcomp")
    return not closed and not is_question(slot, clause.language)


@unit("advc", Stage.DEPENDENTS, "Il est parti pour dormir. (xcomp) → a candidate obl:pour+Inf")
def adverbial_clauses(clause: Clause) -> None:
    """A clause of purpose or circumstance is only a candidate, even if labelled a complement."""
    for slot in clause.slots:
        if slot.clausal and slot.word and slot.deprel != "csubj":
            word = slot.word
            bare_participle = slot.category == "Part" and word.udeprel == "ccomp"
            if slot.marker in clause.language.adverbial_markers or (
                bare_participle
                and clause.language.passive_participles
                and not child(word, "aux", "cop", "nsubj")
            ):
                slot.deprel, slot.standing = "obl", "oblique"


@unit("uniq", Stage.FRAME, "Psi kosti žerou. (two nsubj by a parser) → one subject")
def unique_arguments(clause: Clause) -> None:
    """A frame has at most one subject, one direct object and one ccomp. Parsers give it more."""
    slots = clause.slots
    if len({slot.deprel for slot in slots}) == len(slots) and not clause.find("csubj"):
        return

    def distance(slot: Candidate) -> int:
        return abs(slot.word.id - clause.verb.id) if slot.word else 0

    for subject in sorted((s for s in slots if s.deprel in SUBJECTS), key=distance)[1:]:
        slots.remove(subject)
    for direct in [slot for slot in slots if slot.deprel == "obj"][:-1]:
        if clause.find("iobj"):
            slots.remove(direct)
        else:
            direct.deprel = "iobj"
    for further in [slot for slot in slots if slot.deprel == "ccomp"][1:]:
        slots.remove(further)

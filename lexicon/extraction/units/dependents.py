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
            clause.candidates.append(oblique_candidate(word))


@unit("ladv", Stage.DEPENDENTS, "Dej to sem. → a candidate advmod")
def place_adverbs(clause: Clause) -> None:
    """An adverb of place or direction is a candidate, since some verbs require one."""
    for word in clause.verb.children:
        if word.udeprel == "advmod":
            if word.deprel == "advmod:arg":
                clause.candidates.append(Candidate(word, "advmod", standing="labelled"))
            elif (
                word.lemma in clause.language.place_adverbs
                or word.deprel == "advmod:lmod"
                or "AdvType=Loc" in word.raw_feats
            ):
                clause.candidates.append(Candidate(word, "advmod", standing="adverb"))


@unit("quot", Stage.DEPENDENTS, '"I agree," she said. → say: nsubj ccomp:Quote')
def direct_speech(clause: Clause) -> None:
    """Direct speech is a complement of its own form, however the treebank attaches it."""
    if candidate := clause.find("ccomp"):
        if candidate.word and not candidate.marker and _is_quoted(candidate.word, clause):
            candidate.category = "Quote"
    elif speech := _loose_speech(clause):
        clause.candidates.append(Candidate(speech, "ccomp", category="Quote", clausal=True))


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
    for candidate in clause.candidates:
        word = candidate.word
        if not word or candidate.category == "Quote":
            continue
        if candidate.deprel in ("csubj", "ccomp"):
            if _works_as_noun(word):
                candidate.recast("nsubj" if candidate.deprel == "csubj" else "obj")
                candidate.clausal = False
            elif candidate.deprel == "ccomp" and candidate.marker and _is_predicative(word):
                candidate.deprel, candidate.category, candidate.clausal = (
                    "xcomp",
                    word.feats["Case"],
                    False,
                )
            elif candidate.deprel == "ccomp" and _is_open_infinitive(candidate, word, clause):
                candidate.deprel = "xcomp"
        elif word.deprel == "xcomp:subj":
            candidate.deprel = "csubj"
        elif (
            candidate.deprel == "obj"
            and candidate.marker
            and child(word, "mark")
            and is_verbal(word)
        ):
            candidate.deprel, candidate.clausal = "ccomp", True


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


@unit("advc", Stage.DEPENDENTS, "Il est parti pour dormir. (xcomp) → a candidate obl:pour+Inf")
def adverbial_clauses(clause: Clause) -> None:
    """A clause of purpose or circumstance is only a candidate, even if labelled a complement."""
    for candidate in clause.candidates:
        if candidate.clausal and candidate.word and candidate.deprel != "csubj":
            word = candidate.word
            bare_participle = candidate.category == "Part" and word.udeprel == "ccomp"
            if candidate.marker in clause.language.adverbial_markers or (
                bare_participle
                and clause.language.passive_participles
                and not child(word, "aux", "cop", "nsubj")
            ):
                candidate.deprel, candidate.standing = "obl", "oblique"


@unit("uniq", Stage.FRAME, "Psi kosti žerou. (two nsubj by a parser) → one subject")
def unique_arguments(clause: Clause) -> None:
    """A frame has at most one subject, one direct object and one ccomp. Parsers give it more."""
    candidates = clause.candidates
    if len({candidate.deprel for candidate in candidates}) == len(candidates) and not clause.find(
        "csubj"
    ):
        return

    def distance(candidate: Candidate) -> int:
        return abs(candidate.word.id - clause.verb.id) if candidate.word else 0

    for subject in sorted((s for s in candidates if s.deprel in SUBJECTS), key=distance)[1:]:
        candidates.remove(subject)
    for direct in [candidate for candidate in candidates if candidate.deprel == "obj"][:-1]:
        if clause.find("iobj"):
            candidates.remove(direct)
        else:
            direct.deprel = "iobj"
    for further in [candidate for candidate in candidates if candidate.deprel == "ccomp"][1:]:
        candidates.remove(further)

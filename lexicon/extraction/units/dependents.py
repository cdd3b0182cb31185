"""Which of a verb's dependents, besides the core ones, may be arguments."""

from lexicon.syntax.clause import Candidate, Clause, candidate_of, oblique_candidate
from lexicon.syntax.cues import is_question
from lexicon.syntax.trees import (
    SUBJECTS,
    child,
    clause_form,
    is_formula,
    is_verbal,
    marker_of,
    own_subject,
)
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word

_PLACE_RELATIONS = frozenset({"advmod:lmod", "advmod:locy", "advmod:to"})
_QUOTATION_MARKS = frozenset(["``", "''", ",,", *'"„“”«»‘‚「」『』:：'])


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


@unit(
    "quot",
    Stage.DEPENDENTS,
    '"I agree," she said. → say: nsubj ccomp:Quote',
    needs="ccomp parataxis dep",
)
def direct_speech(clause: Clause) -> None:
    """Direct speech is a complement of its own form, however the treebank attaches it."""
    verb = clause.verb
    if complement := clause.find("ccomp"):
        if complement.word and not complement.marker and _is_quoted(complement.word, clause):
            complement.category = "Quote"
    elif speech := _loose_speech(clause):
        quotation = Candidate(speech, "ccomp", category="Quote", clausal=True)
        known = verb.lemma in clause.language.speech or speech.deprel == "parataxis:obj"
        if not (known or _is_reported(speech, verb)):
            if speech is not verb.parent and not _has_mark_between(speech, clause):
                return
            quotation.doubt = "loose"
        clause.candidates.append(quotation)


def _is_quoted(head: Word, clause: Clause) -> bool:
    verb = clause.verb
    if head.id < verb.id and verb.lemma in clause.language.speech:
        return True
    start, end = sorted((head.id, verb.id))
    return any(word.form in _QUOTATION_MARKS for word in head.children) or any(
        word.form in _QUOTATION_MARKS and start < word.id < end for word in verb.children
    )


def _loose_speech(clause: Clause) -> Word | None:
    """A clause that stands beside the verb, and would be its only complement."""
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
    return speech


def _has_mark_between(speech: Word, clause: Clause) -> bool:
    """Whether the verb is outside quotation marks, and one or a colon parts it from the speech."""
    words, verb = clause.sentence.words, clause.verb
    if verb.id < speech.id and any(word.form in _QUOTATION_MARKS for word in words[: verb.id]):
        return False  # "We won," she said: the first verb is the quoted one
    start, end = sorted((verb.id, speech.id))
    return any(word.form in _QUOTATION_MARKS for word in words[start : end - 1])


def _is_reported(speech: Word, verb: Word) -> bool:
    """In any language: `"I agree," she sighed`, with the verb outside the quotation marks."""
    marks = [w.id for w in speech.children + verb.children if w.form in _QUOTATION_MARKS]
    before = sum(mark < speech.id for mark in marks)
    return before == 1 and sum(mark < verb.id for mark in marks) == 2 and bool(own_subject(verb))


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


@unit("uniq", Stage.FRAME, "Psi kosti žerou. (two nsubj by a parser) → one subject")
def unique_arguments(clause: Clause) -> None:
    """A frame has at most one subject, one direct object and one ccomp. Parsers give it more."""
    candidates = clause.candidates
    if len({each.deprel for each in candidates}) == len(candidates) and not clause.find("csubj"):
        return

    def distance(each: Candidate) -> int:
        return abs(each.word.id - clause.verb.id) if each.word else 0

    for subject in sorted((s for s in candidates if s.deprel in SUBJECTS), key=distance)[1:]:
        candidates.remove(subject)
    for direct in [each for each in candidates if each.deprel == "obj"][:-1]:
        if clause.find("iobj"):
            candidates.remove(direct)
        else:
            direct.deprel = "iobj"
    for further in [each for each in candidates if each.deprel == "ccomp"][1:]:
        candidates.remove(further)

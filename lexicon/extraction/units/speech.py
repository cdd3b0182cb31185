"""Direct speech and its speaker, which treebanks and parsers attach in many ways."""

from lexicon.syntax.clause import Candidate, Clause
from lexicon.syntax.trees import (
    child,
    first_id,
    is_formula,
    is_passive,
    is_verbal,
    own_subject,
    verb_form,
)
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word

_QUOTATION_MARKS = frozenset(["``", "''", ",,", *'"„“”«»‘‚「」『』:：'])
_NOMINAL = frozenset({"NOUN", "PROPN", "PRON"})


@unit("invs", Stage.DEPENDENTS, '"We won," said Ann. (obj) → say: nsubj Ann', needs="obj xcomp")
def inverted_speaker(clause: Clause) -> None:
    """The noun after a verb of speaking that follows the speech is its subject."""
    verb = clause.verb
    if verb.lemma not in clause.language.speech or not _follows_speech(clause):
        return
    subject = clause.find("nsubj", "csubj")
    if subject and subject.word and subject.word.id > verb.id:
        return
    for each in clause.candidates:
        word = each.word
        bare = each.deprel in ("obj", "xcomp") and not each.marker and not each.clausal
        if word and bare and word.upos in _NOMINAL and first_id(word) == verb.id + 1:
            if subject:  # it stands inside the speech
                clause.candidates.remove(subject)
            each.recast("nsubj")
            return


def _follows_speech(clause: Clause, subject_first: bool = False) -> bool:
    """Whether a finite verb of the third person opens its clause, after a comma or a quotation."""
    verb = clause.verb
    finite = child(verb, "aux") or verb
    feats = finite.feats
    slavic_past = feats.get("Voice") == "Act" and "Gender" in feats
    if feats.get("Person", "3") != "3" or not (verb_form(finite) in ("Fin", "") or slavic_past):
        return False
    start = min(verb.id, finite.id)
    if subject_first and (subject := own_subject(verb)):
        start = min(start, first_id(subject))
    before = clause.sentence.words[start - 2].form if start > 1 else ""
    return before == "," or before in _QUOTATION_MARKS - {":", "："}


@unit(
    "quot",
    Stage.DEPENDENTS,
    '"I agree," she said. → say: nsubj ccomp:Quote',
    needs="ccomp parataxis dep conj appos advcl",
)
def direct_speech(clause: Clause) -> None:
    """Direct speech is a complement of its own form, however the treebank attaches it."""
    verb = clause.verb
    if complement := clause.find("ccomp"):
        if complement.word and not complement.marker and _is_quoted(complement.word, clause):
            complement.category = "Quote"
    elif speech := _loose_speech(clause) or _speech_above(clause):
        quotation = Candidate(speech, "ccomp", category="Quote", clausal=True)
        known = verb.lemma in clause.language.speech or speech.deprel == "parataxis:obj"
        if not (known or _is_reported(speech, verb)):
            if not _may_be_reported(speech, clause):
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


def _speech_above(clause: Clause) -> Word | None:
    """In `"We won," she said`, a parser may hang the last verb on the first by any relation."""
    verb, speech = clause.verb, clause.verb.parent
    if verb.lemma not in clause.language.speech or not speech or speech.id > verb.id:
        return None
    if clause.find("obj", "xcomp") or not clause.find("nsubj") or verb.udeprel in ("acl", "csubj"):
        return None
    return speech if _follows_speech(clause, subject_first=True) else None


def _may_be_reported(speech: Word, clause: Clause) -> bool:
    """Whether an active verb stands where a verb of speaking would."""
    verb = clause.verb
    if is_passive(verb, clause.language):
        return False
    if speech is not verb.parent:
        return _has_mark_between(speech, clause)
    return _follows_speech(clause, subject_first=True)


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

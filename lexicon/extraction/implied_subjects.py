"""Who the subject is of a verb that has none of its own."""

from lexicon.extraction import parameters as p
from lexicon.syntax.grammar import Grammar
from lexicon.syntax.trees import child, clause_form, is_passive, own_subject, verb_form
from loaders.trees import Word


def understood_subject(verb: Word, language: Grammar) -> Word | None:
    """Follow control and coordination up the tree, as in `Ann wants to try and win`."""
    for _ in range(p.LONGEST_CONTROL_CHAIN):
        governor = verb.parent
        if not governor:
            return None
        if verb.udeprel == "conj":
            governor = _earlier_conjunct(verb, governor)
            if not _agree(verb, governor):
                return None
        elif verb.udeprel == "xcomp" or (verb.udeprel == "ccomp" and clause_form(verb) == "Inf"):
            if controller := _controlling_object(governor, language):
                return controller
        elif verb.udeprel == "csubj":  # podařilo se mu utéct
            return _dative(governor) if clause_form(verb) == "Inf" else None
        elif verb.udeprel not in ("advcl", "ccomp") or not _is_controlled_adverbial(
            verb, governor, language
        ):
            return modified_noun(verb)
        if subject := own_subject(governor):
            return subject
        verb = governor
    return None


def modified_noun(verb: Word) -> Word | None:
    """The noun to which a participle is an attribute. In `the idea of going` there is none."""
    if verb.udeprel == "amod":
        return verb.parent
    if verb.deprel != "acl" or child(verb, "mark", "case"):
        return None
    return verb.parent if verb_form(verb) == "Ger" or _is_bare_participle(verb) else None


def _is_bare_participle(verb: Word) -> bool:
    """A participle that is no tense by itself, as the Czech and Slovak `povedal` is."""
    feats = verb.feats
    past_tense = feats.get("Tense") == "Past" and "Polarity" in feats and "Case" not in feats
    if verb_form(verb) != "Part" or (past_tense and feats.get("Voice") != "Pass"):
        return False
    return not child(verb, "aux", "cop")


def _earlier_conjunct(verb: Word, first: Word) -> Word:
    """The nearest conjunct on the left that has a subject, or else the first."""
    for word in reversed(first.children):
        if word.udeprel == "conj" and word.id < verb.id and own_subject(word):
            return word
    return first


def _agreement(predicate: Word, feature: str) -> str:
    for word in (child(predicate, "aux", "cop"), predicate):
        if word and feature in word.feats and (word.upos != "NOUN"):
            return word.feats[feature]
    return ""


def _agree(verb: Word, other: Word) -> bool:
    """Whether two predicates can have the same subject."""
    if (verb.feats.get("Mood") == "Imp") != (other.feats.get("Mood") == "Imp"):
        return False
    # A participle with no auxiliary, as in the Czech past tense, is in the third person.
    persons = {_agreement(word, "Person") for word in (verb, other)}
    if persons - {"", "3"} and len(persons) > 1 and own_subject(other) and not _is_speaker(other):
        return False
    for feature in ("Person", "Number", "Gender"):
        ours, theirs = _agreement(verb, feature), _agreement(other, feature)
        if ours and theirs and set(ours.split(",")).isdisjoint(theirs.split(",")):
            return False
    return True


def _is_speaker(predicate: Word) -> bool:
    subject = own_subject(predicate)
    return bool(subject and subject.feats.get("Person") in ("1", "2"))


def _dative(governor: Word) -> Word | None:
    for word in governor.children:
        objective = word.udeprel in ("obj", "iobj", "obl") and "Case=Dat" in word.raw_feats
        if objective and "Reflex" not in word.feats and not child(word, "case"):
            return word
    return None


def _controlling_object(governor: Word, language: Grammar) -> Word | None:
    if governor.lemma in language.subject_control or governor.lemma in language.modals:
        return None
    if governor.upos != "VERB":
        return None
    direct = child(governor, "iobj") or child(governor, "obj")
    if direct and "Reflex" not in direct.feats and direct.lemma != "se":
        return direct
    return _dative(governor)


def _is_controlled_adverbial(verb: Word, governor: Word, language: Grammar) -> bool:
    """`She left, smiling.` The purpose of a passive, in `It was built to impress`, is unclear."""
    form = clause_form(verb)
    if form == "Part":
        return _is_bare_participle(verb) and not child(verb, "ccomp")  # not `given that...`
    return form == "Conv" or (form in ("Inf", "Ger") and not is_passive(governor, language))

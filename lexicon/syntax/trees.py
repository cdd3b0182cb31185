"""Questions about a UD tree that several units ask."""

from functools import lru_cache

from lexicon.syntax.grammar import Grammar
from loaders.trees import Word

SUBJECTS = frozenset({"nsubj", "csubj"})
CLAUSAL = frozenset({"csubj", "ccomp", "xcomp"})
CORE = SUBJECTS | CLAUSAL | {"obj", "iobj"}

_PASSIVE_RELATIONS = frozenset({"aux:pass", "nsubj:pass", "csubj:pass", "obl:agent"})
_LONGEST_PRIMARY_ADPOSITION = 5


def child(word: Word, *udeprels: str) -> Word | None:
    """The first child that has one of the universal relations."""
    for found in word.children:
        if found.udeprel in udeprels:
            return found
    return None


def first_id(head: Word) -> int:
    """Where the head's phrase begins, punctuation aside."""
    while True:
        for word in head.children:
            if word.id < head.id and word.upos != "PUNCT":
                head = word
                break
        else:
            return head.id


def last_id(head: Word) -> int:
    """Where the head's phrase ends, punctuation aside."""
    while True:
        for word in reversed(head.children):
            if word.id > head.id and word.upos != "PUNCT":
                head = word
                break
        else:
            return head.id


def is_verbal(word: Word) -> bool:
    """Whether the word heads a clause. A declined participle alone is like an adjective."""
    plain_verb = word.upos in ("VERB", "AUX") and "Case=" not in word.raw_feats
    return plain_verb or child(word, "cop", "aux") is not None


def is_formula(verb: Word) -> bool:
    """A verb thrown in by itself, as the Czech `prosím` ("please") is."""
    if verb.udeprel != "parataxis":
        return verb.udeprel == "discourse"
    return verb.feats.get("Person") == "1" and all(w.upos == "PUNCT" for w in verb.children)


def verb_form(word: Word) -> str:
    """The word's VerbForm. Some treebanks give only the mood or the tense."""
    feats = word.feats
    if "VerbForm" in feats:
        return feats["VerbForm"]
    if "Mood" in feats:
        return "Fin"
    return "Part" if "Tense" in feats and "Person" not in feats else ""


def clause_form(word: Word) -> str:
    """The form of the clause that the word heads, which its highest auxiliary shows."""
    forms = [verb_form(aux) for aux in word.children if aux.udeprel in ("aux", "cop")]
    if not forms:
        return verb_form(word)
    for form in ("Fin", "Inf", "Ger"):
        if form in forms:
            return form
    return "" if "" in forms else forms[0]


def spelling(word: Word) -> str:
    """How a function word is cited: `v` for `ve`, but `according` and not `accord`."""
    return _spelling(word.form, word.lemma, word.upos)


@lru_cache(maxsize=1 << 12)
def _spelling(form: str, lemma: str, upos: str) -> str:
    primary = upos in ("ADP", "SCONJ") and len(form) <= _LONGEST_PRIMARY_ADPOSITION
    cited = lemma if primary and lemma != "_" else form
    return "_".join(cited.lower().replace("’", "'").split())


def marker_of(word: Word, preferred: str) -> str:
    """The word's adpositions (`case`) or conjunctions (`mark`), with their fixed parts."""
    markers = []
    for found in word.children:
        if found.udeprel == "case" or (found.deprel == "mark" and found.upos != "CCONJ"):
            markers.append(found)
    if not markers:
        return ""
    if len(markers) == 1 and not markers[0].children and markers[0].udeprel == preferred:
        return spelling(markers[0])
    chosen = [marker for marker in markers if marker.udeprel == preferred]
    # In `that he is in town`, the adposition belongs to the predicate and not to the clause.
    if not chosen and (preferred == "case" or word.upos == "VERB"):
        chosen = markers
    parts = chosen + [part for m in chosen for part in m.children if part.udeprel == "fixed"]
    return "_".join(spelling(part) for part in sorted(parts, key=lambda part: part.id))


def own_subject(word: Word) -> Word | None:
    for found in word.children:
        if found.udeprel in SUBJECTS and not found.deprel.endswith(":outer"):
            return found
    return None


def antecedent(word: Word) -> Word:
    """The noun that a relative pronoun stands for. Any other word stands for itself."""
    clause = word.parent
    if "Rel" in word.raw_feats and word.upos != "ADV" and clause and clause.udeprel == "acl":
        return clause.parent or word
    return word


def is_reflexive(pronoun: Word, verb: Word) -> bool:
    """Whether a pronoun is marked reflexive, or is the same first or second person as the verb."""
    if "Reflex" in pronoun.raw_feats:
        return True
    feats = pronoun.feats
    if feats.get("Person") not in ("1", "2"):
        return False
    subject = own_subject(verb)
    agreeing = (subject or child(verb, "aux") or verb).feats
    return all(agreeing.get(name) == feats.get(name) for name in ("Person", "Number"))


def is_passive(verb: Word, language: Grammar) -> bool:
    """Whether the verb is in the passive proper, as against the active or a reflexive passive."""
    labelled = False
    for found in verb.children:
        if found.udeprel == "aux" and (
            "Voice=Pass" in found.raw_feats or found.lemma in language.passive_auxiliaries
        ):
            return True
        labelled = labelled or found.deprel in _PASSIVE_RELATIONS
    feats = verb.feats
    voice = feats.get("Voice")
    if voice == "Act" or not (labelled or voice == "Pass" or feats.get("Tense") == "Past"):
        return False
    relations = [found.deprel for found in verb.children]
    if verb.lemma in language.never_passive or "expl:pass" in relations:
        return False
    if language.deponent_ending and verb.lemma.endswith(language.deponent_ending):
        return False
    if labelled:
        return True
    if voice == "Pass":
        return not ("nsubj" in relations and "obj" in relations)
    # Where nothing is known, only an attribute is safe: `el libro escrito`. A Slavic past
    # tense is a participle too, but it has a conjunction or a polarity.
    attribute = verb.deprel in ("amod", "acl") and "mark" not in relations
    known = language.passive_participles or (attribute and "Polarity" not in verb.feats)
    return known and _is_bare_passive(verb, language)


def _is_bare_passive(verb: Word, language: Grammar) -> bool:
    if verb.feats.get("Tense") != "Past" or verb_form(verb) != "Part":
        return False
    if auxiliary := child(verb, "aux", "cop"):
        return auxiliary.udeprel == "cop"
    first = verb.parent
    if verb.udeprel == "conj" and first and first.udeprel != "conj" and first.upos == "VERB":
        return is_passive(first, language)
    return not child(verb, "obj") and (verb.udeprel == "advcl" or not own_subject(verb))


def opening_word(head: Word, pron_type: str, lemmas: frozenset[str] = frozenset()) -> Word | None:
    """The relative (`Rel`) or interrogative (`Int`) word that opens a clause, if any."""
    front = [found for found in head.children if found.id < head.id or found.udeprel == "xcomp"]
    inner = [below for found in front for below in found.children if below.id < head.id]
    for word in (head, *front, *(w for w in inner if w.udeprel not in ("acl", "advcl"))):
        if pron_type in word.feats.get("PronType", "") or word.lemma in lemmas:
            return word
    return None

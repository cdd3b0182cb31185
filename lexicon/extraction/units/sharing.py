"""Arguments that the basic tree attaches to another word."""

from lexicon.extraction.implied_subjects import modified_noun, understood_subject
from lexicon.syntax.clause import Candidate, Clause, candidate_of, oblique_candidate
from lexicon.syntax.grammar import Grammar
from lexicon.syntax.trees import child, is_passive, opening_word
from lexicon.syntax.unit import Stage, unit
from loaders.trees import Word

_SHARED = ("iobj", "ccomp", "xcomp", "obl")


@unit("edep", Stage.SHARING, "She promised him to come. (DEPS 5:nsubj) → come: nsubj she")
def enhanced_dependencies(clause: Clause) -> None:
    """A subject or an object that the enhanced graph gives the verb is its argument."""
    verb = clause.verb
    if verb.raw_deps == "_" or not (verb.udeprel == "conj" or clause.lacks_subject()):
        return
    edge = f"|{verb.id}:"
    for word in clause.sentence.words:
        if "|" in word.raw_deps and word.parent is not verb and edge in f"|{word.raw_deps}":
            relation = f"|{word.raw_deps}".partition(edge)[2].partition("|")[0]
            if relation.startswith(("nsubj", "csubj")) and clause.lacks_subject():
                clause.borrow_subject(word)
            elif relation == word.deprel == "obj" and not clause.find("obj"):
                clause.candidates.append(candidate_of(word, "obj"))


@unit("ptgr", Stage.SHARING, "a man reading a book → read: nsubj man, obj book", needs="amod acl")
def participle_heads(clause: Clause) -> None:
    """The noun that a participle or a gerund modifies is its subject."""
    if clause.verb.udeprel in ("amod", "acl") and clause.lacks_subject():
        clause.borrow_subject(modified_noun(clause.verb))


@unit("relc", Stage.SHARING, "the book I read → read: nsubj I, obj book", needs="acl")
def relative_gaps(clause: Clause) -> None:
    """In a relative clause with no relative word, the antecedent fills the gap."""
    verb, noun = clause.verb, clause.verb.parent
    if verb.deprel != "acl:relcl" or not noun or opening_word(verb, "Rel"):
        return
    if stranded := clause.stranded():
        stranded.word = noun
    elif _opens_with_unmarked_relative(verb, clause.language):
        return
    elif clause.lacks_subject():
        clause.borrow_subject(noun)
    elif clause.language.contact_relatives is not False and not (
        clause.find("obj", "ccomp", "xcomp")
        or _names_circumstance(noun.lemma.lower(), clause.language)
        or is_passive(verb, clause.language)
    ):
        clause.candidates.append(Candidate(noun, "obj", doubt="gap"))


def _names_circumstance(lemma: str, language: Grammar) -> bool:
    """In `the day I left` and `the way she sang`, the gap is an adjunct."""
    return lemma in language.times or lemma in language.adverbial_nouns


def _opens_with_unmarked_relative(verb: Word, language: Grammar) -> bool:
    """A pronoun or an adverb right after the antecedent is relative, whatever its features."""
    words = [word for word in verb.children if word.upos != "PUNCT" and word.id < verb.id]
    if not words or verb.head > verb.id:
        return False
    first = words[0]
    if first.udeprel != "nsubj" or language.contact_relatives:
        return first.upos in ("PRON", "ADV") and first.udeprel != "nsubj"
    personal = "Person" in first.feats or "PronType" in first.feats
    return first.upos in ("PRON", "SCONJ") and not personal


@unit(
    "ctrl",
    Stage.SHARING,
    "Král nařídil zedníkovi opravit hradby. → opravit: nsubj zedník",
    needs="xcomp ccomp csubj advcl",
)
def control(clause: Clause) -> None:
    """A non-finite verb under a modal or another verb takes its subject from that verb."""
    if clause.verb.udeprel in ("xcomp", "ccomp", "csubj", "advcl") and clause.lacks_subject():
        clause.borrow_subject(understood_subject(clause.verb, clause.language))


@unit(
    "coor", Stage.SHARING, "Peter writes and sings songs. → both have nsubj and obj", needs="conj"
)
def coordination(clause: Clause) -> None:
    """Coordinated verbs share a subject, and complements that do not stand between them."""
    verb, first = clause.verb, clause.verb.parent
    if verb.udeprel != "conj" or not first:
        return
    if clause.lacks_subject():
        clause.borrow_subject(understood_subject(verb, clause.language))
    for word in first.children:
        if word.id > verb.id and word.udeprel in _SHARED and not child(verb, word.udeprel):
            clause.candidates.append(
                oblique_candidate(word)
                if word.udeprel == "obl"
                else candidate_of(word, word.udeprel)
            )
    shared = child(first, "obj")
    if shared and _may_share(shared, first, clause):
        candidate = candidate_of(shared, "obj")
        candidate.doubt = "shared" if shared.id < first.id else ""
        clause.candidates.append(candidate)


def _may_share(shared: Word, first: Word, clause: Clause) -> bool:
    verb = clause.verb
    if first.id < shared.id < verb.id or "Reflex" in shared.feats or clause.find("obj"):
        return False
    has_its_own = child(verb, "nsubj", "csubj", "ccomp", "xcomp", "obl", "expl")
    return not has_its_own and not is_passive(verb, clause.language)

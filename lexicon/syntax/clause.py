"""The draft of one verb occurrence, which the units revise in turn."""

from dataclasses import dataclass, field

from lexicon.model import Doubt, PronounRole, Standing, Voice
from lexicon.syntax.grammar import Grammar
from lexicon.syntax.trees import (
    CLAUSAL,
    CORE,
    SUBJECTS,
    antecedent,
    is_verbal,
    marker_of,
    spelling,
    verb_form,
)
from loaders.trees import Sentence, Word

OBJECT_LABELS = frozenset({"obl:arg", "obl:pmod", "obl:obj", "obl:prep", "obl:comp"})
"""The relations by which treebanks say that a verb governs an oblique."""
_LABELLED = OBJECT_LABELS | {"obl:agent"}


@dataclass(slots=True, eq=False)
class Candidate:
    """A possible argument."""

    word: Word | None
    """None if it is elided."""
    deprel: str
    marker: str = ""
    category: str = ""
    standing: Standing = "core"
    clausal: bool = False
    doubt: Doubt = ""

    def recast(self, deprel: str, marker: str = "") -> None:
        """Make it another argument, whose case is yet to be found."""
        self.deprel, self.marker, self.category, self.standing = deprel, marker, "", "core"
        self.doubt = "understood" if deprel == "nsubj" else ""


def candidate_of(word: Word, deprel: str, standing: Standing = "core") -> Candidate:
    """The word as an argument, in the form that the tree gives it."""
    if deprel in CLAUSAL and (deprel != "xcomp" or is_verbal(word)):
        return Candidate(word, deprel, marker_of(word, "mark"), verb_form(word), standing, True)
    marker = marker_of(word, "case") if word.children else ""
    case = word.feats.get("Case", "") if "Case=" in word.raw_feats else ""
    return Candidate(word, deprel, marker, case, standing)


def oblique_candidate(word: Word) -> Candidate:
    """An oblique as a candidate, or as an argument if the treebank labels it one."""
    candidate = candidate_of(word, "obl", "labelled" if word.deprel in _LABELLED else "oblique")
    if word.upos == "ADP" and not candidate.marker:  # stranded: the man I talked to
        candidate.marker = spelling(word)
    return candidate


@dataclass(slots=True, eq=False)
class Clause:
    """A verb with what is known so far of its headword, voice and arguments."""

    verb: Word
    sentence: Sentence
    language: Grammar
    lemma: str
    headword: str
    included: bool
    candidates: list[Candidate] = field(default_factory=list)
    voice: Voice = "active"
    particle: int = 0
    """The first other word of the headword."""
    particles: tuple[Word, ...] = ()
    pronoun: Word | None = None
    pronoun_role: PronounRole = ""
    impersonal: bool = False

    @property
    def reflexive(self) -> bool:
        return self.pronoun_role == "inherent"

    def find(self, *deprels: str) -> Candidate | None:
        for each in self.candidates:
            if each.deprel in deprels:
                return each
        return None

    def lacks_subject(self) -> bool:
        return not (self.impersonal or self.find(*SUBJECTS))

    def stranded(self) -> Candidate | None:
        """The oblique of which only the adposition is left: `the man I talked to`."""
        for each in self.candidates:
            if each.deprel == "obl" and each.word and each.word.upos == "ADP":
                return each
        return None

    def borrow_subject(self, word: Word | None) -> None:
        """Take a subject from elsewhere in the tree, where its form is another word's doing."""
        if word and word.udeprel == "csubj":
            self.candidates.append(candidate_of(word, "csubj"))
        elif word:
            self.candidates.append(Candidate(antecedent(word), "nsubj", doubt="understood"))

    def absorb(self, word: Word, headword: str) -> None:
        """Make a dependent a part of the headword."""
        self.headword, self.particle = headword, self.particle or word.id
        self.candidates = [each for each in self.candidates if each.word is not word]


def core_candidates(head: Word) -> list[Candidate]:
    """The subjects, objects and complement clauses of a word."""
    return [
        candidate_of(word, word.udeprel)
        for word in head.children
        if word.udeprel in CORE and not word.deprel.endswith(":outer")
    ]


def add_reflexive(clause: Clause, pronoun: Word) -> None:
    """Make the pronoun a part of the headword, unless another one already is."""
    if clause.reflexive:
        clause.absorb(pronoun, clause.headword)
    else:
        cited = cited_pronoun(pronoun)
        clause.absorb(pronoun, clause.language.reflexive_headword(clause.headword, *cited))
        clause.pronoun, clause.pronoun_role = pronoun, "inherent"


def cited_pronoun(pronoun: Word) -> tuple[str, str]:
    """A reflexive's spelling and case. No dictionary cites the first or the second person."""
    feats = pronoun.feats
    spelt = "" if feats.get("Person") in ("1", "2") else "".join(pronoun.form.lower().split())
    return spelt.strip("-"), "Dat" if feats.get("Case") == "Dat" else "Acc"

"""The draft of one verb occurrence, which the units revise in turn."""

from dataclasses import dataclass, field

from lexicon.model import Standing, Voice
from lexicon.syntax.language import Language
from lexicon.syntax.trees import (
    CLAUSAL,
    SUBJECTS,
    antecedent,
    is_verbal,
    marker_of,
    spelling,
    verb_form,
)
from loaders.trees import Sentence, Word

_LABELLED = ("obl:arg", "obl:agent")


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
    guessed: bool = False
    """Whether it stays only if the corpus shows the verb with such an argument of its own."""

    def recast(self, deprel: str, marker: str = "") -> None:
        """Make it another argument, whose case is yet to be found."""
        self.deprel, self.marker, self.category, self.standing = deprel, marker, "", "core"


def candidate_of(word: Word, deprel: str, standing: Standing = "core") -> Candidate:
    """The word as an argument, in the form that the tree gives it."""
    if deprel in CLAUSAL and (deprel != "xcomp" or is_verbal(word)):
        return Candidate(word, deprel, marker_of(word, "mark"), verb_form(word), standing, True)
    marker = marker_of(word, "case") if word.children else ""
    return Candidate(word, deprel, marker, word.feats.get("Case", ""), standing)


def oblique_candidate(word: Word) -> Candidate:
    """An oblique as a candidate, or as an argument if the treebank labels it one."""
    candidate = candidate_of(word, "obl", "labelled" if word.deprel in _LABELLED else "oblique")
    if word.upos == "ADP" and not candidate.marker:  # stranded: the man I talked to
        candidate.marker = spelling(word)
    return candidate


@dataclass(slots=True, eq=False)
class Clause:
    verb: Word
    sentence: Sentence
    language: Language
    headword: str
    included: bool
    candidates: list[Candidate] = field(default_factory=list)
    voice: Voice = "active"
    particle: int = 0
    reflexive: bool = False
    impersonal: bool = False

    def find(self, *deprels: str) -> Candidate | None:
        for candidate in self.candidates:
            if candidate.deprel in deprels:
                return candidate
        return None

    def lacks_subject(self) -> bool:
        for candidate in self.candidates:
            if candidate.deprel in SUBJECTS:
                return False
        return not self.impersonal

    def stranded(self) -> Candidate | None:
        """The oblique of which only the adposition is left: `the man I talked to`."""
        for candidate in self.candidates:
            if candidate.deprel == "obl" and candidate.word and candidate.word.upos == "ADP":
                return candidate
        return None

    def borrow_subject(self, word: Word | None) -> None:
        """Take a subject from elsewhere in the tree, where its form is another word's doing."""
        if word and word.udeprel == "csubj":
            self.candidates.append(candidate_of(word, "csubj"))
        elif word:
            self.candidates.append(Candidate(antecedent(word), "nsubj"))

    def absorb(self, word: Word, headword: str) -> None:
        """Make a dependent a part of the headword."""
        self.headword, self.particle = headword, self.particle or word.id
        self.candidates = [candidate for candidate in self.candidates if candidate.word is not word]


def add_reflexive(clause: Clause, pronoun: Word) -> None:
    """Where no file says better, `me` and `te` are cited as `se`, as in most of Romance."""
    form, patterns = pronoun.form.lower(), clause.language.reflexives
    cited = "se" if pronoun.feats.get("Person") in ("1", "2") else form
    pattern = patterns.get(form) or patterns.get("*")
    headword = pattern.format(clause.headword) if pattern else f"{clause.headword} {cited}"
    clause.absorb(pronoun, clause.headword if clause.reflexive else headword)
    clause.reflexive = True

"""The facts and word lists that the rules ask of a language. Every field may be left out."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from loaders.trees import Word

Words = frozenset[str]


@dataclass(frozen=True, eq=False, kw_only=True)
class Grammar:
    cases: bool | None = None
    """True if subjects are nominative and direct objects accusative, False if nouns have no
    case. None leaves it to the corpus."""
    agent_markers: Words = frozenset()
    """Adpositions of a passive's agent, for treebanks without `obl:agent`."""
    passive_participles: bool = False
    """Whether a past participle without an auxiliary is passive."""
    passive_auxiliaries: Words = frozenset()
    """Auxiliaries of the passive that treebanks label plain `aux`."""
    never_passive: Words = frozenset()
    """Verbs whose past participle is active: `arrivé`."""
    deponent_ending: str = ""
    """How the lemmas end of verbs that are passive in form alone."""

    citation_endings: tuple[str, ...] = ()
    """How the lemma of every verb ends. Empty leaves it to the corpus."""
    spellings: Mapping[str, str] = field(default_factory=dict)
    """Regular expressions on a headword, and what a dictionary writes instead: `{"ct$": "ci"}`."""
    variants: Mapping[str, str] = field(default_factory=dict)
    """The same for two spellings that are both right. A corpus that has both uses the commoner."""
    stem: Callable[[Word], str] | None = None
    """A word's lemma, where the treebanks give something else in its place."""
    reflexives: Mapping[str, str] = field(default_factory=dict)
    """The headword's pattern for each form or case of the reflexive, and `*` for any other:
    `{"*": "{} se", "si": "{} si"}`. Empty leaves it to the corpus."""
    particle: str | None = None
    """The headword's pattern for a verb with a particle. None leaves it to the corpus."""
    compound: str | None = None
    """The same for a light verb. None follows the sentence's word order."""
    compound_relations: Words = frozenset({"compound:lvc", "compound"})
    infinitives: Mapping[str, str] = field(default_factory=dict)
    """For an ending of participial adjectives, the endings that their verbs may have."""

    modals: Words = frozenset()
    subject_control: Words = frozenset()
    """Verbs whose subject, and not their object, is the subject of their infinitive."""
    speech: Words = frozenset()
    weather: Words = frozenset()
    impersonal: Words = frozenset()
    """Headwords that need no subject, alone or with the form that shows the use: `jít o`,
    `dojít na+Acc`."""
    dummy_subjects: Words = frozenset()

    contact_relatives: bool | None = None
    """Whether a relative clause may leave its object out: `the book I read`. None supposes so
    only for verbs that the corpus shows to be transitive."""
    approximators: Words = frozenset()
    """Adpositions that only make a number vague: `over` in `over 50 people`."""
    adverbial_markers: Words = frozenset()
    """Conjunctions of purpose or circumstance."""
    complementisers: Words = frozenset()
    """Conjunctions that, by themselves, open a complement clause and no adverbial one."""
    interrogatives: Words = frozenset()
    """Conjunctions and other words that open an indirect question."""
    times: Words = frozenset()
    time_markers: Words = frozenset()
    """Adpositions that take only times and events."""
    places: Words = frozenset()
    place_adverbs: Words = frozenset()
    people: Words = frozenset()
    adverbial_nouns: Words = frozenset()
    """Nouns that are no object of their relative clause: `the way she sang`."""

    meanings: Mapping[str, Words] = field(default_factory=dict)
    """The forms that have each meaning where no verb governs them. `o` stands for the adposition
    with any case that is not listed, and an adposition that is not listed names a circumstance."""
    governed: Mapping[str, Words] = field(default_factory=dict)
    """For a form, common verbs that govern it, without their reflexive pronouns."""
    adverbials: bool = False
    """Whether frames include the directions and places that a verb requires, as its treebanks'
    `obl:arg` does."""

    equivalent_letters: Mapping[str, str] = field(default_factory=dict)
    """Letters on which treebanks and Vallexes disagree, and the one that stands for each."""
    vallex_cases: Mapping[str, str] = field(default_factory=dict)
    """A Vallex numbers cases as Czech does. For a Czech case, the one that its number means."""
    sound_changes: Mapping[str, Mapping[float, str]] = field(default_factory=dict)
    """For a related language, the edits of each cost that lead to its words: `ř:r t$:ť$`.
    `$` is the end of a word, and the lower cost holds for an edit that is listed twice."""
    selection_rules: str = ""
    """The rule script that `induction.select = "simple"` runs in place of the general one."""

    @property
    def undescribed(self) -> bool:
        """Whether the grammar is left to the corpus, as it is until a file gives `cases`."""
        return self.cases is None

    def spelt(self, headword: str) -> str:
        """The headword as a dictionary spells it."""
        for pattern, replacement in self.spellings.items():
            headword = re.sub(pattern, replacement, headword)
        return headword

    def reflexive_headword(self, verb: str, pronoun: str, case: str) -> str:
        """The headword of a verb with a reflexive pronoun."""
        patterns = self.reflexives
        pattern = patterns.get(pronoun) or patterns.get(case) or patterns.get("*")
        return self.spelt(pattern.format(verb)) if pattern else f"{verb} {pronoun or 'se'}"

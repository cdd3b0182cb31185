"""What a file in `languages/` can say about its language. Every field may be left out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from lexicon.syntax.unit import Unit

Words = frozenset[str]


def words(text: str) -> Words:
    """A word list. Spaces separate the items, and `_` stands for a space inside one."""
    return frozenset(word.replace("_", " ") for word in text.split())


@dataclass(frozen=True, eq=False)
class Language:
    units: tuple["Unit", ...] = ()
    """Rules that run besides the general ones."""

    cases: bool | None = None
    """True if subjects are nominative and direct objects accusative, False if nouns have no
    case. None leaves it to the corpus."""
    agent_markers: Words = frozenset()
    """Adpositions of a passive's agent, for treebanks without `obl:agent`."""
    passive_participles: bool = False
    """Whether a past participle without an auxiliary is passive."""
    never_passive: Words = frozenset()
    """Verbs whose past participle is active: `arrivé`."""
    deponent_ending: str = ""
    """How the lemmas end of verbs that are passive in form alone."""

    reflexives: Mapping[str, str] = field(default_factory=dict)
    """The headword's pattern for each form of the reflexive: `{"si": "{} si"}`."""
    particle: str = "{verb} {part}"
    """The headword's pattern for a verb with a particle."""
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

    contact_relatives: bool = True
    """Whether a relative clause may leave its object out: `the book I read`."""
    approximators: Words = frozenset()
    """Adpositions that only make a number vague: `over` in `over 50 people`."""
    adverbial_markers: Words = frozenset()
    """Conjunctions of purpose or circumstance."""
    interrogatives: Words = frozenset()
    """Conjunctions and other words that open an indirect question."""
    times: Words = frozenset()
    time_markers: Words = frozenset()
    """Adpositions that take only times and events."""
    places: Words = frozenset()
    place_adverbs: Words = frozenset()
    people: Words = frozenset()
    adverbial_nouns: Words = frozenset()
    """Nouns of manner, cause and condition, which mostly head adjuncts: `way`, `reason`."""

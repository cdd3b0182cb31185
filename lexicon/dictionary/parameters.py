"""The numbers that decide what a lookup finds. The fitted ones are in `weights/`."""

from dataclasses import dataclass

from lexicon.senses.parameters import MIN_SCORE


@dataclass(frozen=True)
class Limits:
    """How much of an entry a reader wants. None is no limit."""

    min_score: float | None = None
    """The least score of a translation. None is `MIN_SCORE` by sense; by frame, it cuts `NOISE`."""
    examples: int = 0
    """For each sense, frame and link."""
    filler_examples: int = 0
    translations: int | None = None
    """For each frame, into each language."""
    frames: int | None = None
    """Of all the verbs together; the commonest are kept."""

    @property
    def least_by_sense(self) -> float:
        return MIN_SCORE if self.min_score is None else self.min_score


# Routes
MAX_STEPS = 6
"""The most links between a source and a target language."""
MAX_ROUTES = 24
"""The most routes that are followed to one language."""
CORPUS_COST = 1
"""The cost of a step between two languages that a parallel corpus joins."""
KINSHIP_COST = 2
"""The cost of a step between two related languages that only spelling joins."""

# Paths between senses
SENSE_BEAM = 24
"""How many of the strongest links are followed from a sense on the way through a pivot."""
BROKEN_PHRASE = 0.05
"""How much a path counts if it gains or loses the noun of a phrase."""

# Paths between frames. These were chosen on pivots between PUD languages, other than French and
# Chinese together.
FRAME_BEAM = 12
"""How many of the strongest paths are followed from a frame."""
LEAST_PROBABILITY = 0.005
"""A link is ignored if it has less than this share of its frame's links into a language."""
UNSEEN_LINKS = 1.0
"""Added to a frame's count of links, so that one sentence pair scores at most 0.5."""
REVERSE_POWER = 0.1
"""The power of a link's reverse probability, by which a frame that translates all loses ties."""
SIMILAR_COUNT = 0.7
"""What a link by spelling counts as, in sentence pairs."""
COMMON_FRAMES = 24
"""How many of a verb's commonest frames tell how it translates, and may stand in for others."""
MOST_BORROWED = 2.0
"""At a pivot, a frame also uses the links of its variants, which count for at most this many."""
LIKENESS_PER_ARGUMENT = 0.6
"""A variant's links are multiplied by this for each argument that it lacks or adds."""
LIKENESS_OF_OTHER_FORM = 0.5
"""Used once instead of `LIKENESS_PER_ARGUMENT`, if a variant both lacks and adds an argument."""
UNSCORED_VERBS = 0.05
"""The most that two verbs score if no path joins their senses."""
NOISE = 0.1
"""Two verbs that score less through a pivot are almost never translations of each other."""

# Entries
EQUIVALENTS = 5
"""How many translations into each language head an entry."""
SYNONYMS = 8
"""How many synonyms a sense lists."""
FIRM_MEMBER = 0.5
"""Senses are given as synonyms only if each has a link of this score within their class."""
RELATIVES = 40
"""How many words of its family a verb lists. A common verb has hundreds of sisters."""
NEAR_SPELLING = 60
"""How alike a name must be to a mistyped one, in percent, to be suggested for it."""

# Memory
VALUES_KEPT = 30_000
"""How many values of one kind are kept from a store."""
VERBS_KEPT = 400
"""For how many verbs the scored translations are kept, which are much larger."""

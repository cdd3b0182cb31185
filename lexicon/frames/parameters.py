"""The numbers that decide which dependents form a frame, and which functors they get."""

# Vallex: what a form means

TRUST_IN_LISTS = 0.8
"""How far an adposition's first meaning tells what it is, where a plain case counts as 1."""
TRUST_WITHOUT_CASE = 0.5
"""Where nouns have no cases, adpositions do their work too: `to` is a dative as well."""
TRUST_IN_LOCAL_CASES = 0.4
"""The illative and its like do the work of adpositions, and verbs govern them as freely."""
MEANING_SMOOTHING = 3
"""Added to the number of a form's links, so that a meaning from a few of them is trusted less."""

# Vallex: matching a clause with an entry

EXACT_FIT = 1.0
"""The slot lists this very form."""
LIKELY_FIT = 0.8
"""One side leaves out what the other states, such as a numeral's case."""
USUAL_FIT = 0.6
"""The slot names no form, and this is one that its functor usually has."""
POSSIBLE_FIT = 0.3
"""Nothing speaks for the form, and nothing rules it out."""
PHRASEME_ODDS = {"CPHR": 300, "DPHR": 50}
"""How much likelier an entry is for having the very word that it asks for. An idiom may have more
words than the one that is checked."""
LOOSE_PLACE, LOOSE_DIRECTION = 0.1, 0.4
"""The likelihood of an adjunct in a required slot. Any verb may have a place, so that says less."""
SPARE_OPTIONAL, SPARE_OBLIQUE, SPARE_CORE = 0.1, 0.03, 0.005
"""The likelihood that a complement has no slot: one that is elided, an adjunct or a predicative; an
oblique; any other."""
EMPTY_ADDRESSEE, EMPTY_ACTANT, EMPTY_ADVERBIAL = 0.5, 0.2, 0.1
"""The likelihood that an obligatory slot is empty. The addressee is most often left to context."""
EMPTY_OPTIONAL, EMPTY_ALTERNATIVE, EMPTY_PHRASEME = 0.8, 0.6, 0.001
"""The same for the other slots."""
MATCHING_BEAM = 256
"""The most alignments kept: all of them, for up to eight slots that want the same complements."""
RANK_EXPONENT = -0.5
"""An entry's prior is its rank among the verb's entries to this power."""
ORDER_SMOOTHING = 3
"""The order of a verb's entries counts for as much as this many of its uses."""
USE_EXPONENT = 0.5
"""A use speaks for an entry with the number of its occurrences to this power."""
SENSE_EXPONENT = 0.6
"""Lowers the odds of a common sense, so that a rare one keeps a form that it lists: `přijít o`."""
LEAST_USE_MATCH = 0.002
"""An entry with a smaller share of a use is not among its matches."""

# Obliques. The signs have weights that were fitted with these values: refit after a change.

THOROUGH_LABELLING = 0.1
"""The lack of a label means an adjunct if a treebank labels this share of its obliques with an
adposition. Thorough ones label about a fifth; German and French PUD stay far below."""
FORM_SMOOTHING = 8
"""Added to the count of a form, so that a rare form stays near its language's average."""
OTHER_USES_SMOOTHING = 2
"""The same for the other uses of a verb with the form."""
SET_PHRASE_SMOOTHING = 0.5
"""Added to how often a noun has a form, and to how often it would by chance."""
SHORTEST_MARKER, LONGEST_MARKER, USUAL_MARKER = 2, 10, 3
"""In letters: an adposition's length counts within these limits, against the usual one."""
MOST_USUAL_SHARE = 0.25
"""A verb's habit is measured against the form's share with all verbs, up to this."""
MOST_UNSEEN_USES = 20
"""A verb's uses without the form count against it up to this number."""
SPATIAL_TRUST = 0.5
"""A form shows that its verb is one of motion only if its meaning is trusted this far."""
SUITS_PHRASEME, SUITS_SPARE_OBJECT, SUITS_SPARE_CLAUSE, SUITS_NO_OBJECT = 0.2, 0.1, 0.3, 0.3
"""What an entry counts for if it is a phraseme, has no slot for the clause's object or for its
complement clause, or requires an object that is not there."""
TRANSLATED_PLACE = 0.6
"""How far a place that a verb requires is also required by the verb's translation."""
TESTIMONY_ROUNDS = 2
"""Each round carries a verdict over one more link: Czech to English, English to German."""
ERRATIC_PERCENT = 14
"""A treebank is erratic if it leaves this percentage of the other uses of a labelled verb and form
unlabelled. Annotators leave 2 to 11, and parsers about 18."""
ERRATIC_SMOOTHING = 50
"""Added to the number of labels tested, so that a small treebank is not found erratic by chance."""
MISSED_LABEL_ODDS = 0.25
"""What the lack of a label multiplies the odds by in an erratic treebank."""
REQUIRED_BY_VALLEX = 0.5
"""If this share of a verb's entries require an adverbial, the lack of a label does not exclude
it."""

# Pruning

SIGNIFICANCE = 0.05
"""The level of the binomial test."""
TRIED_COUNTS, TRIED_SHARES = (2, 5, 20), (0.02, 0.05, 0.1, 0.2)
"""The values of `least_count` and `share` among which a Vallex chooses for the method hierarchy."""
MOST_REBUILT_FRAMES = 2_000
"""Independent arguments double the frames, so only this many of the smallest are rebuilt."""
TYPICAL_RELATION_SHARE, TYPICAL_RELATION_VERBS = 0.9, 5
"""Untrained, a relation overrules a verb's own if this share of at least so many verbs have it."""
THRESHOLD_MARGIN = 1.0
"""What a threshold must gain over the more general one. Less is likely to be chance."""
MOST_REALISATIONS = 5_000
"""At most so many frames are spelt out for one Vallex entry."""

# Functors: what is expected before any evidence

FUNCTORS_BY_ROLE: dict[str, dict[str, float]] = {
    "subject": {"ACT": 0.97, "PAT": 0.02},
    "subject beside a lone recipient": {"ACT": 0.85, "PAT": 0.15},
    "object": {"PAT": 0.94, "ADDR": 0.02},
    "object beside a clause": {"ADDR": 0.6, "PAT": 0.35},
    "object beside an infinitive": {"PAT": 0.6, "ADDR": 0.35},
    "object beside a topic": {"ADDR": 0.4, "PAT": 0.4, "EFF": 0.2},
    "recipient": {"ADDR": 0.8, "PAT": 0.1, "BEN": 0.1},
    "lone recipient": {"PAT": 0.65, "ADDR": 0.15, "ACT": 0.12, "BEN": 0.05},
    "clause": {"PAT": 0.8, "EFF": 0.15},
    "clause beside a topic": {"EFF": 0.7, "PAT": 0.3},
    "infinitive beside an object": {"PAT": 0.5, "EFF": 0.45},
    "lone predicative": {"PAT": 0.6, "EFF": 0.2, "COMPL": 0.2},
    "predicative": {"EFF": 0.8, "PAT": 0.05, "COMPL": 0.15},
    "adverb": {"DIR3": 0.45, "LOC": 0.35, "DIR1": 0.1},
}
"""The shares express the conventions of Functional Generative Description: the first actant is ACT
and the second PAT whatever they mean, so only a third one is ADDR, ORIG or EFF."""
FUNCTORS_BY_MEANING: dict[str, dict[str, float]] = {
    "recipient": {"ADDR": 0.8, "PAT": 0.1, "BEN": 0.1},
    "possessor": {"PAT": 0.8, "ORIG": 0.1, "CAUS": 0.1},
    "topic": {"PAT": 0.8, "REG": 0.15, "EFF": 0.05},
    "company": {"ADDR": 0.25, "EFF": 0.2, "PAT": 0.15, "ACMP": 0.25, "MEANS": 0.15},
    "opponent": {"ADDR": 0.3, "EFF": 0.25, "PAT": 0.2, "BEN": 0.25},
    "beneficiary": {"BEN": 0.55, "ADDR": 0.15, "AIM": 0.2, "PAT": 0.1},
    "exchange": {"AIM": 0.3, "BEN": 0.2, "CAUS": 0.15, "PAT": 0.25, "EFF": 0.1},
    "role": {"EFF": 0.75, "COMPL": 0.25},
    "instrument": {"MEANS": 0.5, "EFF": 0.3, "PAT": 0.2},
    "extent": {"EXT": 0.7, "PAT": 0.3},
    "towards": {"ADDR": 0.3, "DIR3": 0.35, "EFF": 0.15, "PAT": 0.2},
    "onto": {"DIR3": 0.4, "EFF": 0.3, "PAT": 0.2, "ADDR": 0.1},
    "into": {"DIR3": 0.6, "EFF": 0.3, "PAT": 0.1},
    "origin": {"ORIG": 0.55, "DIR1": 0.35, "PAT": 0.1},
    "out_of": {"DIR1": 0.55, "ORIG": 0.35, "PAT": 0.1},
    "path": {"DIR2": 0.7, "PAT": 0.3},
    "on": {"LOC": 0.35, "DIR3": 0.15, "PAT": 0.3, "ADDR": 0.1, "ORIG": 0.1},
    "in": {"LOC": 0.7, "PAT": 0.3},
    "near": {"LOC": 0.65, "PAT": 0.25, "EFF": 0.1},
    "time": {"TWHEN": 0.6, "PAT": 0.4},
    "unknown": {"PAT": 0.3, "EFF": 0.2, "ADDR": 0.15, "ORIG": 0.1, "LOC": 0.15, "DIR3": 0.1},
}
"""For an oblique beside an object, by what its form means."""
LONE_OBLIQUE_SHIFT = 0.8
"""How much of a third actant's share goes to PAT where the oblique has no object beside it."""
HABIT_SMOOTHING = 3
"""The rules count for as much as this many arguments of known functor."""
LEAST_HABIT = 0.01
"""A functor with a smaller share of a language's role and form is not expected there."""
ANIMATE_ODDS, PLACE_ODDS = 3, 4
"""What animate nouns multiply the odds of ADDR by, and nouns of place those of LOC and DIR."""
ADVERBIAL_ACTANT_ODDS, MOST_ACTANT_ODDS = 0.1, 3
"""The odds that a required adverbial is an actant, and the highest that an oblique can have."""

# Functors: the votes of a Vallex

LEAST_FRAME_MATCH = 0.05
"""An entry with a smaller share of a frame is not stored as its match, unless it is the best."""
SETTLED_SHARE = 0.4
"""The share of the entries in which a complement must have a slot to take its functor from them."""
LEAST_VOTE = 0.01
"""A lighter vote is dropped."""
OTHER_FRAMES_WEIGHT = 0.6
"""The most that the verb's other frames together can weigh."""
OTHER_FRAMES_SMOOTHING = 0.5
"""Added to the weight of their votes, so that a few weak ones count for less."""
RELATIVE_WEIGHT = 0.8
"""What a relative's slot weighs, where one of the verb's own weighs 1."""

# Functors: projection and shifting

HOP_WEIGHT = 0.85
"""How much of a functor's weight survives even the best-attested translation."""
HOP_SMOOTHING = 0.4
"""Added to the number of an argument's links, so that a single link carries less than many."""
SIMILAR_LINK_WEIGHT = 0.2
"""What a sure link by spelling counts for, where a sure link in a sentence pair counts for 1."""
FULL_HOPS = 3
"""Longer paths only go to arguments that no shorter one has reached."""
PLAINLY_GOVERNED = 0.75
"""An oblique of this confidence is an object, even if a place translates it: `look at`."""
PAIRED_SLOT_WEIGHT = 2
"""What lexicographers say of two verbs outweighs the plain copy of a functor this many times."""
USUAL_SHIFT, RARE_SHIFT = 0.8, 0.2
"""The share of a vote that shifts, and where the PAT is only left out. The rest stays as a
rival."""
SHIFT_SMOOTHING = 1
"""After this many occurrences with no third actant, it is as likely as not that a verb has none."""

# Functors: the choice

VOTE_ODDS = 30
"""Votes of weight 1 multiply the odds of ACT or PAT by this much."""
RARE_VOTE_ODDS = 300
"""Any other functor is ten times less likely to arrive by chance, so its votes say more."""
UNLISTED_ACTANT_ODDS = 0.1
"""The odds that a Vallex lists a verb but lacks one of its actants other than ACT and PAT."""
UNEXPECTED_FUNCTOR = 0.003
"""The expectation of a functor that neither rules nor habits foresee."""
TIE_BREAK_WEIGHT = 1e-4
"""What expectation counts for beside the votes of a Vallex, so that it only breaks ties."""
CORRECTED_FUNCTOR = 0.5
"""The least expectation of a functor that a person gave to a counterpart, however unusual."""
RIVAL_SHARE = 0.15
"""A losing functor with this share of the votes is shown as a rival."""
GUESSED_CONFIDENCE = 0.5
"""The highest confidence of a functor that neither a Vallex nor a link supports."""
INHERITED_WEIGHT = 1e-3
"""A functor that an argument only has from its frame yields to one from a slot."""
REQUIRED_PLACE_SHARE = 0.1
"""A verb with directions or places in a smaller share of its uses is taken to require none."""

# Families

SPELLING_WEIGHT = 5
"""What spelling counts for in a transferred derivation, where translation counts for 1."""
TRANSFER_THRESHOLD = 0.5
"""The least score of a transferred derivation. The paper's 0.8 suits millions of sentences; this
was chosen on Czech to German in PUD."""
RELATIVE_DECAY, FARTHEST_RELATIVE = 0.5, 4
"""What is left of a score after each step through a family, and the most steps that are taken."""
EXTENSION_THRESHOLD = 0.1
"""The same for an inferred one. It is low, as most of the classifier's examples are unrelated."""
UNRELATED_NEIGHBOURS = 10
"""So many neighbours of a word in spelling serve the classifier as unrelated pairs."""

# Examples of frames

FRAME_EXAMPLES = 3
"""How many are kept at hand for each frame and each pair of frames."""
SHORT_EXAMPLE = 8
"""Sentences of up to so many words count as equally short."""
DOUBTFUL_LINK = 0.25
"""A link that is likelier than this to be wrong is an example only for want of others."""

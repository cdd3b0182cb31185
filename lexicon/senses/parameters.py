"""The numbers that decide a verb's phrases and senses, their roles, and the links between them."""

# Phrases

PHRASE_COUNT = 3
"""A phrase must be seen in this many different sentences and passages."""
PASSAGES, LONGEST_PASSAGE = 300, 50
"""A corpus is cut into at least so many passages, of at most so many sentences."""
SPEAKING_SHARE = 0.3
"""A verb with a clause this often is one of speaking: `say in a statement` is no idiom."""
THING_SHARE = 0.5
"""A noun that names a time or a living being this often is no fixed word."""
LIGHT_VERB_NOUNS = 100
"""However small the corpus, a verb needs this many different nouns to count as wholly light."""
MOST_FREQUENCY = 4
"""The limit of the sign `frequency`, which is the logarithm of the number of passages."""
SIGN_SMOOTHING = 2
"""Added to the totals of `subject`, `loyalty` and `untranslated`, so that rare words say less."""
OWN_TRANSLATION_RATIO = 0.2
"""A translation is the phrase's own if its share without the word is below this part of that with
it."""
UNLINKED_ONE_TRANSLATION = 0.5
"""`one_translation` of a verb that has no links."""
DEVERBAL_LETTERS = 4
"""A noun is deverbal if some verb begins with so many of its letters."""
PHRASE_WEIGHTS = {
    "frequency": 2.0,
    "loyalty": 3.5,
    "lightness": 6.0,
    "frozenness": 4.0,
    "own_translation": 2.0,
    "fusion": 1.0,
    "untranslated": 1.5,
    "deverbal": 0.7,
    "one_translation": -1.5,
    # What often is a subject is a thing or a person: `find a corpse`, `assisted suicide`.
    "subject": -3.0,
    "passive": -1.0,
    # A noun follows its preposition and an adjective its verb, so these look frozen by chance.
    "oblique": -1.0,
    "predicative": -2.0,
}
"""What each sign adds to a phrase's score. No script fits them."""
PHRASE_THRESHOLD = 11.3
"""The least score of a phrase."""
LEAST_LOYALTY, LEAST_OBJECT_LOYALTY = 0.25, 0.12
"""The least `loyalty`. Nouns that make adverbials (`for example`) stay below it."""
IDIOM_FROZENNESS = 0.7
"""A phrase as frozen as this is an idiom. A light verb lets its noun vary and take attributes."""
OBLIQUE_FROZENNESS = 0.2
"""A light verb's noun is mostly its object, so an oblique counts as so much more frozen."""
CITATION_SAMPLE = 40
"""A phrase's wording is taken from at most so many sentences."""

# Choosing a Vallex entry. The first two shape signs with fitted weights: refit after a change.

MOST_OPTIONAL_SEEN = 0.2
"""An optional slot speaks for its entry until this share of the occurrences fill it."""
FILLED_SMOOTHING = 0.5
"""Added to how often a required slot is filled, and to how often it could be."""
PAIRED_ENTRY_WEIGHT = 2.5
"""For an entry that a bilingual Vallex pairs with the translation. It is set, not fitted."""
ENTRY_MARGIN = 4
"""An entry that scores so much less than the best one is left out of the second round."""
ENTRY_SHARE_SMOOTHING = 0.1
"""Added to an entry's occurrences and to its verb's, so that no entry's share is 0."""
COMMONEST_ENTRY_WEIGHT = 0.7
"""For the verb's commonest entry, so that weak evidence does not scatter a verb over its entries.
An entry whose fixed word is there has it too."""
SAME_FILLER_WEIGHT = 0.5
"""For the likelihood ratio of an entry among occurrences with the same filler; it rests on
guesses."""
CONTEXT_SMOOTHING = 2
"""What the verb's occurrences say counts for as much as this many with the filler in question."""
TRANSLATION_ROUNDS = 2
"""Occurrences with one translation draw each other to one entry, a little more each time."""

# Inducing senses: what constructions suggest

OBJECT_USAGE_COUNT = 3
"""A noun that a verb has so often as its object is a usage of its own."""
CONSTRUCTION_COUNT, CONSTRUCTION_SHARE = 4, 0.05
"""A construction that is rarer than this with its verb may be the parser's, and suggests
nothing."""
MINOR_INFINITIVE_SHARE = 0.45
"""A verb that takes an infinitive less often than this has another meaning then: `have to`."""
CONTROLLED_INFINITIVE_SHARE = 0.25
"""That does not hold if its infinitives with an object exceed this share of those without."""
CONTROL_SHARE = 0.15
"""A verb with an object and an infinitive less often than this may have a clause of purpose."""
PREPOSITION_SHARE = 0.15
"""A preposition that is so common with its verb may mark a meaning: `call for`."""
RIVAL_PREPOSITION_SHARE = 0.2
"""Two complements exclude each other if they meet in less than this share of the rarer's uses."""
LIKENESS_SAME, LIKENESS_APART, LIKENESS_OTHER = 0.9, 0.15, 0.7
"""How alike in meaning two constructions are if they are the same, seldom share a meaning, or
else."""
LIKENESS_OBJECT, LIKENESS_OVERLAP, LIKENESS_OBLIQUES = 0.8, 0.85, 0.55
"""The same if they share only the object, share something else, or have different obliques."""

# Inducing senses: joining usages

VERB_COUNT_TO_SPLIT = 4
"""A verb with fewer occurrences keeps one sense."""
SENSE_COUNT, SENSE_SHARE = 5, 0.03
"""A sense has at least so many occurrences, and this share of its verb's."""
RARE_VERB_SENSE_SHARE = 1 / 3
"""This share of a rare verb's occurrences is enough, if they are two or more."""
MOST_USAGES, USAGE_SHARE = 16, 0.25
"""Only so many commonest usages can start a sense, and only with this share of a sense's least
size. Each other usage joins the sense that it is most like."""
RIVAL_TRANSLATION_COUNT = 3
"""Translations can split a verb if two into one language are each seen so often."""
CONSTRUCTION_SMOOTHING = 2
"""What constructions, or the whole verb, suggest counts for this many translated occurrences."""
LANGUAGE_WEIGHT = 1.4
"""A language weighs this less the likeness that it shows, so one that tells usages apart weighs
more."""
USAGE_LIKENESS = 0.44
"""Usages that are less alike than this stay apart."""
SENSE_LIKENESS = 0.75
"""Senses whose translations as a whole are so alike are one, whatever kept their usages apart."""
SENSE_LIKENESS_PRIOR = 0.3
"""The likeness that two senses are taken to have before their translations are compared."""
USAGE_LOYALTY, BARE_LOYALTY = 5, 1.5
"""The odds that an occurrence is in the sense of its usage. A bare clause's are nearly even."""
MOVING_TRANSLATION_COUNT = 3
"""Only a translation that is seen so often can move an occurrence to another sense."""

# Following a user's sense tags

CLUE_WEIGHTS = {
    "sense": 0.5,
    "frame": 0.4,
    "form": 0.4,
    "filler": 1.0,
    "cues": 0.25,
    "translation": 0.8,
    "neighbour": 0.35,
}
"""Clues overlap, so most count for less than they would alone."""
CLUE_SMOOTHING = 1.5
"""The shares of a verb's tags count for as much as this many occurrences with a clue."""
TAGGED_SHARE = 0.5
"""If more of a verb's occurrences are tagged, its senses without any tag are given up."""

# Roles

MISTAGGED_FORM_ODDS = 3
"""A form is read as another with the same marker if that is so many times as common."""
LONE_PATIENT_WEIGHT = 0.25
"""What a PAT counts for against another functor of the same form, since any lone actant is one."""
OBJECT_AND_CLAUSE_SHARE = 0.5
"""Parsers add false objects to clauses, so two forms of one role seem to meet this often."""
NOISE_VERB_COUNT, VERBS_PER_NOISY_VERB = 30, 4
"""A form's rate of error is the one that one in so many verbs reaches, of those seen this often."""
LEAST_NOISE, MOST_NOISE = 0.01, 0.08
"""The limits of the share of a verb's occurrences to which a parser adds a false argument."""
UNLISTED_NOISE_FACTOR = 2
"""What a lexicographer left out of an entry needs more evidence than what nobody has judged."""
NOISE_DEVIATIONS, CLEAR_FORM_SHARE = 2, 1 / 3
"""A form is listed if it exceeds noise by so many standard deviations, or this share of its
sense."""
DOUBTFUL_ROLE_SHARE = 0.12
"""The least share of a sense's occurrences for a role that nothing vouches for."""
MINOR_FORM_SHARE = 0.05
"""The least share of a role for a form that no Vallex lists."""
ODD_SUBJECT_SHARE = 0.15
"""The least share of a sense for a second form of its subject, since cases are often mistagged."""
OCCURRENCES_PER_LICENSED, LICENSED_ONCE_SHARE = 100, 0.1
"""A form that the entry lists must be seen once in so many occurrences; a role's second form must
be seen twice, or in this share of them."""
PLACE_FORM_SHARE = 1 / 12
"""The least share of a place or direction for each of its further forms."""
OBLIGATORY_SHARE = 0.7
"""With no Vallex to ask, a role is obligatory if this share of the occurrences have it."""

# Describing senses

MARGINAL_SHARE, ESTABLISHED_COUNT = 0.05, 10
"""A sense with a smaller share of its verb is marginal, unless it is seen so often."""
ESTABLISHED_PHRASE_COUNT = 4
"""A phrase is known by its word, so this many sentences are proof enough."""
SHORT_EXAMPLE, WORDS_PER_ROLE = 8, 8
"""An example gains nothing by having fewer words, and each role that it shows is worth so many
more."""
EXAMPLES = 3
"""How many occurrences are kept at hand for each sense and each filler."""
MOST_FILLERS = 12
"""The most fillers that a role lists."""
FEW_FILLERS = 5
"""A role with no more fillers than this lists even those seen once."""

# Aspect pairs

ASPECT_SHARE = 0.8
"""A verb has an aspect if this share of its marked occurrences agree on it."""
ASPECT_STEM, ASPECT_ENDING = 4, 5
"""In letters: the shortest common stem, since less may be a prefix, and the longest ending."""
ALTERNATION_PAIRS = 4
"""How many pairs must show an alternation of endings."""
ASPECT_LIKENESS = 0.5
"""The least likeness of spelling, and of translations, for a pair with no such alternation."""
PREFIXED_LIKENESS = 0.7
"""The likeness in spelling of a verb and the same with a prefix."""
UNLISTED_PAIR_SCORE = 0.9
"""The highest score that endings or translations can give a pair, where a Vallex gives 1."""

# Linking senses

LOOSE_LINK_POWER, STRICT_LINK_POWER = 2, 64
"""A sentence pair weighs the mean of these powers of its link's score. A link of 0.9 is often a
loose rendering; one of 0.999 seldom."""
SIMILAR_LINK_WEIGHT, MANUAL_LINK_WEIGHT = 1.5, 3.0
"""What a sure link by spelling weighs, in sentence pairs, and the least that an accepted one
does."""
LINK_SMOOTHING = 0.7
"""Added to each total, so that a single sentence pair is no certainty."""
LINK_EXAMPLES = 48
"""How many sentence pairs a link keeps. Two links of a pivot meet in those that both keep."""
SURE_LINK = 0.75
"""Sentence pairs whose link scores this much come first among the examples."""
LINK_FILLERS = 12
"""How many of its source's commonest nouns a link keeps."""
CHANCE_LIKENESS = 0.5
"""Unrelated words are seldom more alike in spelling than this."""
ONE_FILLER_SHARE = 0.4
"""The part of its score that a phrase keeps if it translates a verb only with one filler."""
MIN_SCORE = 0.35
"""Translations that score less are hidden, unless the reader asks for them."""

# Synonym classes

CLASS_LINK_SCORE = 0.15
"""A weaker link joins no senses."""
CLASS_SCALE = 100.0
"""Two groups join if their links outweigh the product of their degrees, divided by this."""
SAME_LANGUAGE_VOTE, OTHER_LANGUAGE_VOTE = 0.6, 0.01
"""The vote of a member for aligning the roles that have the same functor."""
NAMED_LANGUAGES = 4
"""A class is named after one sense in each of at most so many languages."""

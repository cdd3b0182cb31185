"""The numbers that decide which sentences, words and frames are linked.

A score of two passages is a log-likelihood ratio: above 0 speaks for a translation.
"""

# Pairing sentences by their ids

MOST_VARIANTS = 20
"""More sentences than this under one parallel_id or verse are no translation of one sentence."""
MOST_VERSES = 8
"""Sentences that overlap verses can chain a whole chapter together; a group has no more."""
VERSE_AGREEMENT = 0.99
"""Ids are preferred to verses if they pair this share of what the verses pair."""
LEAST_CORRELATION = 0.3
"""The lengths of translations correlate at 0.8 or more; those of unrelated sentences at about 0."""
ENOUGH_TO_CORRELATE = 100
"""The lengths of fewer pairs than this are not tested."""
OUT_OF_STEP = -20.0
"""A run of pairs whose lengths score less than this has probably slipped; five or so will do."""
PAIR_BONUS = 2
"""Added to each pair's score when readings of ids compete: an ordinary pair is better than none."""

# How much two passages look like translations

LENGTH_SMOOTHING = 10
"""Letters added to each length, since the lengths of short sentences vary most."""
USUAL_SPREAD, SPREAD_LIMITS, CHANCE_SPREAD = 0.15, (0.08, 0.25), 0.8
"""Of the logarithm of the ratio of lengths: in translations, its limits there, and by chance."""
PAIRS_TO_FIT_LENGTHS, SPREAD_PER_DEVIATION = 20, 1.4
"""From so many pairs on, the spread is the corpus's own: this multiple of its median deviation."""
LENGTH_DEGREES_OF_FREEDOM = 4
"""Of Student's distribution of the lengths. Fewer forgive a free translation more."""
NAMESAKE_LETTERS = 5
"""Lemmas of two languages are namesakes if they share so many first letters."""
MOST_NAMESAKES = 24
"""A stem that joins more pairs of lemmas than this is a common prefix, and tells nothing."""
SURE_LINK = 0.5
"""Only word links that score more than this teach translations."""
TRANSLATION_LINKS, TRANSLATION_SHARE = 2, 0.04
"""A translation is known once it has so many links, and such a share of both lemmas' links."""
USUALLY_FOUND, MOST_FOUND = 0.6, 0.9
"""How often a word's translation is in the translated sentence, until the corpus shows better."""
FOUND_SMOOTHING = 3
"""`USUALLY_FOUND` counts for as much as this many sentences with the word."""
WORD_EVIDENCE_WEIGHT = 0.5
"""Each link is seen from both of its ends, and should count once."""

# Aligning sentences

STEPS = {(1, 1): 0.0, (1, 2): -5.0, (2, 1): -5.0, (1, 3): -10.0, (3, 1): -10.0, (2, 2): -10.0}
"""Numbers of source and target sentences, and the log-odds of such a step against one to one."""
GAP_OPENS, GAP_GOES_ON = -4.0, -0.7
"""The same for a run of sentences with no translation, and for each sentence in it."""
LANDMARK_COUNT = 3
"""A namesake is a landmark if it is in equally many sentences of both texts, at most this many."""
LANDMARK_DRIFT, SENTENCES_PER_DRIFT = 2, 10
"""Between two landmarks the texts may drift by so many sentences, plus one in so many."""
FIRST_MARGIN, FINAL_MARGIN = 24, 8
"""How many sentences to each side of the course the first and the final search look."""
MOST_BAND_CELLS = 30_000_000
"""The band is not widened beyond this; each cell takes 6 bytes."""
WORTH_WIDENING = 0.1
"""The band widens while each sentence gains this much. Unrelated texts always gain a little."""
PAIRS_TO_LEARN_FROM, ROUNDS_TO_LEARN = 4000, 2
"""The word aligner learns translations from so many pairs of the first search, in so many
rounds."""
LEAST_ALIGNMENT_GAIN = 6.0
"""By so much must the score of an alignment exceed that of the pairs it replaces."""
LEAST_EVIDENCE, LEAST_EVIDENCE_A_PAIR = 12.0, 1.8
"""What words must score to bear an alignment out. Unrelated news finds up to 1 a pair."""
IN_STEP_PAIRS, IN_STEP_SHARE = 30, 0.85
"""Lengths alone bear it out if so many sentences, and this share, pair singly and correlate so
well."""

# Rejecting pairs that are no translations

LEAST_GROUPS_TO_DOUBT = 30
"""In a corpus of fewer pairs than this, none is rejected."""
WRONG_PAIR_HARM = 3
"""Linking a wrong pair does as much harm as leaving so many right ones unlinked."""
MOST_DECOYS, DECOY_DISTANCE = 4000, 3
"""So many passages are also scored against the translation that stands so many places later."""
CLEARLY_WRONG, HIGHEST_DOUBTED = -4.0, 2.0
"""Hardly any right pair scores below the first, and no pair is rejected from the second on."""
DECOY_QUANTILE, LOW_DECOYS_SHARE = 0.9, 0.2
"""A low score is clearly wrong and within this quantile of decoys; this share must have one."""

# Aligning words

MOST_WORDS = 400
"""Of a passage. Time and memory grow with its square. Verbs and their dependents are kept first."""
PIECE_LETTERS = 4
"""Lemmas that share so many first letters share their counts: `decide`, `decision`."""
MOST_TAGS = 2000
"""So many tags are told apart, which bounds the table in which their pairs are counted."""
FORMULA_WORDS = 10
"""Two sentence pairs this long with the same trees are taken for one formula, used twice."""
SHARD_CELLS = 1_200_000
"""A shard's pairs of words, function words included: about 2,000 pairs of sentences of news."""
FEW_SHARDS, FIRST_SHARD_SHARE = 4, 0.4
"""Of more shards than this, the first has only this share of the others' size."""
BATCH_GROWTH, LARGEST_BATCH = 4, 32
"""Shards of one batch cannot learn from each other. It has so many for each one done, up to a
limit."""
FIRST_ROUNDS, MOST_ROUNDS = 3, 7
"""The least rounds of counting for the first shard, and the most for any."""
ROUNDS_TO_SHARE = 14
"""The shards of a small corpus divide so many rounds among them; later shards need fewer."""
WORTH_REMEMBERING = 0.1
"""Only links likelier than this are passed on to later shards."""
MOST_REMEMBERED = 300_000
"""Each table of counts keeps so many of its commonest rows."""
COGNATE_LETTERS = 6
"""Shorter words are often alike by chance, so their likeness counts for less."""
COGNATE_BIGRAMS = 2, 4
"""The limits of how many pairs of letters two words must share to be compared at all."""
NAME_CHANCE_LIKENESS = 0.25
"""Two names are evidence as far as they are more alike than this."""
SECOND_DEGREE_TIE = 0.5
"""What a sibling, grandparent or grandchild counts for, where a head or dependent counts for 1."""
NEAR_WORDS, FARTHEST_TIE = 2, 12
"""Nearness falls by a factor of e for so many words, or for a punctuation mark, so many times."""
OVERLAP_SMOOTHING, NEAR_SMOOTHING = 0.25, 0.02
"""Added to the links of two subtrees or stretches, and to those of two words' neighbours."""
FIRST_PRIOR, FIRST_DISTANCE_COST = 2.5, 4
"""The log-odds of a first guess by position, and their fall from one end of a sentence to the
other."""
FIRST_WEIGHTS = {"cognate": 5, "name": 3, "same tag": 1.5, "verbs": 0}
"""What spelling and tags add to those log-odds while nothing has been learnt."""
USUAL_LIFT = 70
"""Traits that are linked this many times more often than by chance are as good as two new ones."""
NOVELTY_EXPONENT = -0.5
"""A word's chance of a new translation is the number of its links, plus one, to this power."""
LEMMA_LIFT_SMOOTHING, TAG_LIFT_SMOOTHING = 0.01, 0.2
"""Added to the association of lemmas and of tags, so that a pair never seen stays possible."""
LINKABILITY_PRIOR = 1.4, 2
"""Every lemma and tag starts as if it had been linked so many times in so many uses."""
INERTIA = 0.3
"""The part of a belief that outlasts a turn. Without it, two rival readings can alternate."""
LEAST_ODDS, MOST_ODDS = -20, 12
"""The limits of a link's log-odds."""
LEAST_WORD_LINK, LEAST_COUNTED_LINK = 0.02, 0.001
"""A word link is reported if it is likelier than the first, and counted if likelier than the
second."""

# Aligning words with an encoder

ENCODER_DEPTH = 2 / 3
"""The share of the layers that are used. Languages lie closest at layer 8 of 12."""
ENCODER_PIECES = 512
"""The encoder reads so many pieces of a sentence; later words get no links."""
ENCODER_TEMPERATURE = 0.03
"""The lower it is, the more a word prefers its nearest counterpart to the next."""

# Linking dependents

WORD_ODDS_SMOOTHING = 0.02
"""Added to both sides of a word link's odds, so that 0 and 1 are no certainties."""
ELIDED_SAME_RELATION, ELIDED_OTHER_NOMINAL = 0.9, 0.45
"""How likely an elided argument is to answer to a dependent that nothing else answers to."""

# Linking related languages by spelling

COMPARED_LETTERS = 40
"""Only so many first letters of a word are compared."""
RIVAL_MARGIN = 0.15
"""A verb's rivals are at most this much further off than its nearest, in edits a letter."""
LONGEST_SOUND_CHANGE = 4
"""In letters, on either side."""
FURTHEST_COGNATE = 0.35
"""Cognate verbs differ by at most so many edits a letter."""
LEAST_CLARITY = 0.4
"""Cognates are nearer to each other than to any rival by this share of the rival's distance."""
COMMON_FRAMES = 12
"""Two frames are compared only if one of them is among so many of its verb's commonest."""
LEAST_ARGUMENT_LIKENESS, LEAST_FRAME_LIKENESS = 0.45, 0.6
"""How alike two arguments must be to match, and two frames to be linked."""
OTHER_CASE, OTHER_RELATION, OTHER_MARKER = 0.55, 0.9, 0.4
"""The likeness of two arguments that differ only in case, in a close relation, or in their
marker."""

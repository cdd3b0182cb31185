"""The numbers by which extraction learns a language's habits from its corpus."""

# Subjects and cases

LONGEST_CONTROL_CHAIN = 12
"""An understood subject is looked for at most this many verbs up the tree."""
DECLINED_SHARE = 0.25
"""Nouns have cases if this share of those that are not subjects show one besides Nom."""
MARKED_SUBJECT_SHARE = 0.02
"""If fewer subjects than this have an adposition, it is no part of their form: `over 50 people`."""
SHAPED_VERBS, SHAPED_SHARE, SHAPED_ELSEWHERE = 3, 0.6, 0.2
"""A function word sets its subject's case if it has that case with so many verbs and in this share
of its clauses, while other clauses have it in less than the last share."""

# Lemmas

ENOUGH_LEMMAS = 200
"""With fewer verbs than this, a corpus does not show what its lemmas look like."""
SHORTEST_STEM, LONGEST_ENDING, LONGEST_CAUSATIVE = 3, 6, 3
"""In letters: the limits within which a word is cut into a stem, a causative suffix and an
ending."""
VERBS_OF_AN_ENDING = 3
"""A lemma looks like a verb's if this many verbs end in its last two letters."""
LONGEST_NEGATION, NEGATED_SHARE, UNNEGATED_SHARE = 3, 0.8, 0.1
"""A negative prefix has at most so many letters, and begins at least this share of the negated
lemmas and at most this share of the others."""
MOST_FALSE_LEMMAS = 0.2
"""If a greater share of occurrences lack the citation ending, the treebank cites verbs
otherwise."""
VERBS_OF_A_CHANGE = 3
"""A change of ending from form to lemma is regular if this many verbs show it."""
SLIP_COUNT, SLIP_ODDS = 5, 3
"""A lemma seen fewer times is a slip if its forms have another lemma so many times as often."""
HALF_STRIPPED_SHARE = 0.3
"""If more lemmas than this share begin with another lemma, a stemmer has left endings on."""
HALF_STRIPPED_COUNT = 3
"""Only a lemma seen fewer times than this loses the ending that a stemmer left on."""
INFLECTED_FEATURES, UNINFLECTED_SHARE = 10, 0.5
"""Verbs inflect if they have so many sets of features, or a smaller share equal their lemma."""
MOST_LEMMAS_PER_FORM = 0.95
"""Inflected verbs with more lemmas than this for each distinct form have not been lemmatised."""
MIXED_FORMS, MIXED_FORMS_SHARE = 10, 0.1
"""Lemmas are unreliable if more repeated forms than this, and than this share, have several."""

# Particles

PREFIXED_SHARE = 0.25
"""Particles are written as prefixes if more than this share of the joined words are lemmas too."""
GRAMMATICAL_VERBS, GRAMMATICAL_PART_SHARE, GRAMMATICAL_SHARE = 10, 0.04, 0.15
"""A particle is grammar if it goes with so many verbs, and with more than a share of all
occurrences: the first if it is tagged PART, the second if not."""

# Reflexive pronouns

REFLEXIVE_CANDIDATES, REFLEXIVE_SUBJECT_SHARE = 3, 0.05
"""An unmarked reflexive is among so many commonest pronouns, and a subject at most this often."""
USUALLY_REFLEXIVE = 0.5
"""If a verb has the pronoun more often than this, the pronoun is no general agent."""
OTHER_PRONOUN_COUNT = 3
"""A spelling that differs in its last letter is another pronoun if it is seen this often."""
UNLABELLED_REFLEXIVE_SHARE = 0.01
"""Inherent reflexives go unlabelled if reflexive objects outnumber them and exceed this share."""
FALSE_PASSIVE_COUNT, FALSE_PASSIVE_ODDS = 3, 2
"""A reflexive verb takes the reflexive passives if it has so many uses, and so many times those of
the plain verb."""
LONGEST_CLITIC = 4
"""In letters. Only a short accusative pronoun makes new verbs freely: `sig`, but not `seipsum`."""
REFLEXIVE_OBJECT_ODDS, REFLEXIVE_MARGIN = 4, 2
"""Any reflexive object is inherent if it outnumbers the plain uses so many times, plus a margin."""
CLITIC_COUNT, CLITIC_SHARE = 3, 0.25
"""An unlabelled clitic is inherent if it is seen so often, and as often as this share of plain
uses."""
INHERENT_SHARE, INHERENT_ODDS, INHERENT_DATIVE_ODDS = 0.1, 0.5, 2
"""A reflexive verb takes the uses labelled as objects if it is this common beside the plain verb,
and beside those uses. Datives need more, since any verb can have a free one."""
MISSED_PRONOUN_ODDS = 9
"""A verb that has the pronoun so many times as often as not has it always."""

# Voice

TRANSITIVE_SHARE, PASSIVE_SIGN_VERBS = 0.5, 5
"""A sign of the passive occurs with so many verbs that elsewhere have an object more often than
this."""
PASSIVE_OBJECT_FALL, PASSIVE_OBJECT_SHARE = 5, 0.125
"""With that sign, objects are so many times rarer than expected, and in at most this share of
uses."""
DEPONENT_SHARE = 0.9
"""A lemma is always passive if this share of its finite forms are."""
LONGEST_DEPONENT_ENDING = 4
"""In letters: the ending that a class of deponents shares, as `finnas` and `hoppas` do."""
DEPONENT_CLASS_VERBS, DEPONENT_CLASS_SHARE = 4, 0.85
"""An ending marks deponents if so many of its lemmas, and this share, are always passive."""
MIXED_CLASS_VERBS, MIXED_CLASS_SHARE, OBJECTLESS_SHARE = 10, 0.25, 0.9
"""The same for an ending that intransitives have too, if this share of its lemmas have no
object."""
INTRANSITIVE_COUNT, INTRANSITIVE_SHARE = 3, 1 / 30
"""A verb is intransitive if it is active so often, with an object in at most this share of uses."""
AGENT_VERBS, AGENT_ODDS, AGENT_SHARE = 3, 3, 0.05
"""The agent's form occurs with so many passive verbs, so many times as often as with actives, and
in this share of all passives."""
NOT_AGENT_COUNT, NOT_AGENT_SHARE = 2, 1 / 3
"""A verb governs that form itself if so many of its actives, and this share, have it."""

# Objects

DATIVE_PRONOUN_SHARE = 0.9
"""Bare indirect objects stand for an adposition if this share of them are pronouns."""
ALTERNATING_SHARE, ALTERNATING_RECURRENCE = 0.03, 0.75
"""A form alternates with the direct object's if this share of objects have it, and it recurs with
its verbs less than this."""
GOVERNED_FORM_SHARE, GOVERNED_ADPOSITION_COUNT, GOVERNING_SHARE = 0.15, 5, 0.9
"""A verb governs a form that at most the first share of all objects have, if the last share of its
own have it; an adposition must be seen so many times."""
DATIVE_OBJECT_SHARE, NO_ACCUSATIVE_SHARE = 0.25, 0.05
"""The dative is a direct object if at least this share of objects have it, and at most this the
accusative."""

# Complements that one sentence only suggests

LOOSE_CLAUSE_SHARE = 0.1
"""A loose clause is a complement if over this share of the verb's other uses have a labelled
one."""
RECURRING_CLAUSE_COUNT, RECURRING_CLAUSE_SHARE = 2, 0.2
"""It is one too if it recurs so often, and as often as this share of the other uses."""
GAP_OTHER_USES, GAP_SHARE = 3, 0.1
"""A contact relative's gap is an object unless so many other uses have one in at most this
share."""
SHARED_OBJECT_SHARE = 1 / 3
"""Any other guessed object stays if over this share of the verb's other uses have an object."""
IMPERSONAL_COUNT, IMPERSONAL_SHARE, IMPERSONAL_CHANCE = 5, 0.85, 0.001
"""A verb is impersonal if so many of its uses, and this share, lack a subject, and chance would
give that less often than this."""
LABELLED_IOBJ_WEIGHT, SECOND_OBJECT_SHARE = 4, 0.25
"""A verb has two objects if this share of its objects have a second; a labelled one weighs more."""
FINITE_COUNT, FINITE_SHARE = 20, 0.8
"""A conjunction always opens finite clauses if so many of its clauses, and this share, are
finite."""
PURPOSE_OCCURRENCES = 300
"""Clauses of purpose are sought from this size on. In less, even a governed form may never
recur."""
COMPLEMENTISER_SHARE = 0.2
"""A marker of more than this share of the complement clauses opens no clause of purpose."""
PURPOSE_RECURRENCE, PURPOSE_COUNT, RARE_RECURRENCE = 0.2, 10, 0.05
"""A form of purpose recurs with its verbs less than this. Fewer clauses than this give a rough
estimate, so they must stay below the last value."""

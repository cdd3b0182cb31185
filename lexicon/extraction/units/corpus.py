"""The units that look at no single clause. Their rules are in `lexicon.extraction.corpus`."""

from lexicon.syntax.unit import Stage, Unit

NEGATED_LEMMAS = Unit(
    "nega",
    Stage.CORPUS,
    "A lemma loses the prefix that only negated verbs have.",
    "Jis negali. (lemma negalėti) → galėti",
)
CAUSATIVES = Unit(
    "cstv",
    Stage.CORPUS,
    "A causative that is listed under its base gets its suffix back.",
    "Onu öldürdü. (lemma öl) → öldür",
)
FALSE_LEMMAS = Unit(
    "junk",
    Stage.CORPUS,
    "A lemma that no verb could have goes under the verb that its form suggests, or is left out.",
    "Nudili se. (lemma nudili, by a parser) → nudit se",
)
UNMARKED_PASSIVES = Unit(
    "upas",
    Stage.CORPUS,
    "An auxiliary or a bare participle with which transitive verbs have no object is passive.",
    "măsurile prevăzute (no Voice or Tense) → prevedea: nsubj obj",
)
DEPONENTS = Unit(
    "depo",
    Stage.CORPUS,
    "A verb that is passive in form alone keeps its subject, and gets no object.",
    "Problemet finns. → finnas: nsubj",
)
AGENTS = Unit(
    "agnt",
    Stage.CORPUS,
    "Where no agent is labelled, the form that passives have and actives lack is the agent's.",
    "È stato respinto dalla Corte. (obl) → respingere: nsubj Corte",
)
PURPOSE_CLAUSES = Unit(
    "purp",
    Stage.CORPUS,
    "An xcomp whose marker goes with any verb alike is only a candidate.",
    "Vino para hablar. (xcomp) → a candidate obl:para+Inf",
)
DATIVE_CLITICS = Unit(
    "datv",
    Stage.CORPUS,
    "Where nouns have no case, a dative pronoun has the adposition that nouns take in its place.",
    "Gli parlo. → obl:a",
)
ALTERNATING_OBJECTS = Unit(
    "dobj",
    Stage.CORPUS,
    "Cases and adpositions that alternate on the objects of the same verbs are one form.",
    "Veo a Ana. Veo la casa. → ver: nsubj obj",
)
FRAME_REDUCTION = Unit(
    "frdc",
    Stage.CORPUS,
    "A rare frame goes under a commoner one of the same verb that has fewer arguments.",
    "Prodal auto (often). Prodal auto starostovi (once). → prodat: nsubj:Nom obj:Acc",
    default=False,
)

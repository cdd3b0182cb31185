"""The units that run for every language."""

from lexicon.extraction.units import dependents, forms, headwords, sharing, subjects, verbs, voice
from lexicon.syntax.unit import Stage, Unit

FRAME_REDUCTION = Unit(
    "frdc",
    Stage.CORPUS,
    "A rare frame goes under a commoner one of the same verb that has fewer arguments.",
    "Prodal auto (often). Prodal auto starostovi (once). → prodat: nsubj:Nom obj:Acc",
    default=False,
)

GENERAL = (
    verbs.function_verbs,
    verbs.verbal_adjectives,
    verbs.frozen_verbs,
    verbs.modal_exclusion,
    verbs.modal_inclusion,
    headwords.base_verb,
    headwords.particles,
    headwords.light_verbs,
    headwords.reflexives,
    dependents.obliques,
    dependents.place_adverbs,
    dependents.direct_speech,
    dependents.adverbial_clauses,
    dependents.clause_relations,
    subjects.impersonal_verbs,
    sharing.enhanced_dependencies,
    sharing.participle_heads,
    sharing.relative_gaps,
    sharing.control,
    sharing.coordination,
    voice.passive,
    subjects.elided_subject,
    forms.auxiliary_form,
    forms.numerative,
    forms.nominative,
    forms.oblique_objects,
    forms.cases,
    dependents.unique_arguments,
    FRAME_REDUCTION,
)

"""Finish extraction: run the rules that need the whole corpus."""

from collections.abc import Callable

import polars as pl

from lexicon.extraction.corpus import (
    cases,
    complements,
    lemmas,
    objects,
    particles,
    reflexives,
    voice,
)
from lexicon.extraction.corpus.draft import Draft
from lexicon.extraction.settings import ExtractionSettings
from lexicon.languages.catalogue import language_of
from lexicon.storage.tables.treebank import Treebank
from lexicon.storage.tables.values import conform

# Each rule with its unit. Headwords come first, as the other rules count by verb.
_RULES: tuple[tuple[str | None, Callable[[Draft], Draft]], ...] = (
    ("lder", lemmas.participles),
    ("lemm", lemmas.spelling_variants),
    ("nega", lemmas.negated_lemmas),
    ("cstv", lemmas.causatives),
    ("junk", lemmas.false_lemmas),
    ("cprt", particles.headwords),
    ("refl", reflexives.inherent_pronouns),
    ("robj", reflexives.mislabelled_pronouns),
    ("upas", voice.unmarked_passives),
    ("depo", voice.deponents),
    ("agnt", voice.agents),
    (None, complements.guessed_complements),
    ("impe", complements.impersonal_verbs),
    ("uniq", complements.second_objects),
    ("auxf", complements.clause_forms),
    ("purp", complements.purpose_clauses),
    ("datv", objects.indirect_objects),
    ("case", cases.missing_cases),
    ("dobj", objects.negated_objects),
    ("dobj", objects.alternating_objects),
    ("nomi", cases.subjects),
)


def settle(
    treebank: Treebank, settings: ExtractionSettings, warn: Callable[[str], None]
) -> dict[str, pl.DataFrame]:
    """Its occurrences and dependents, with headwords, voices, complements and forms completed."""
    language = language_of(treebank.lang)
    draft = Draft(language, treebank.scan("words"), treebank.occurrences, treebank.dependents)
    if fault := lemmas.lemma_fault(draft.occurrences):
        warn(
            f"{treebank.lang}: the lemmas look unusable: {fault}. One verb may get several"
            " entries. Lemmatise the corpus again."
        )
    for unit, rule in _RULES:
        if unit not in settings.off:
            draft = rule(draft)
    # Dependents stay in order, so a slot is the distance from its occurrence's first row.
    row, first = pl.int_range(pl.len()), pl.col("occurrence").is_first_distinct()
    slot = row - pl.when(first).then(row).forward_fill() + 1
    return {
        "occurrences": conform("occurrences", draft.occurrences),
        "dependents": conform("dependents", draft.dependents.with_columns(slot=slot)),
    }

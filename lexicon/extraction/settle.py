"""What the units `lder`, `coor` and `case` can decide only from the whole corpus."""

from collections.abc import Callable, Collection
from dataclasses import replace

import polars as pl

from lexicon.extraction.cases import settle_cases
from lexicon.extraction.settings import ExtractionSettings
from lexicon.extraction.units import forms, headwords
from lexicon.languages.catalogue import language_of
from lexicon.syntax.cues import GUESSED
from lexicon.syntax.language import Language
from lexicon.tables.treebank import Treebank
from lexicon.tables.values import conform


def settle(
    treebank: Treebank, settings: ExtractionSettings, warn: Callable[[str], None] = lambda _: None
) -> Treebank:
    """The treebank with its headwords, shared objects and cases completed."""
    language, occurrences = language_of(treebank.lang), treebank.occurrences
    if settings.runs(headwords.base_verb) and language.infinitives:
        renamed = _attested_infinitives(occurrences["verb"].unique().to_list(), language)
        verb = pl.col("verb").cast(pl.String).replace(renamed)
        occurrences = occurrences.with_columns(verb)
    occurrences = conform("occurrences", occurrences)
    verbs = occurrences.select("verb", occurrence="id")
    dependents = treebank.dependents.join(verbs, on="occurrence", maintain_order="left")
    dependents = _confirm_guesses(dependents)
    if settings.runs(forms.cases) and language.cases is not False:
        dependents = settle_cases(dependents, language)
    return replace(treebank, occurrences=occurrences, dependents=conform("dependents", dependents))


def _attested_infinitives(listed: Collection[str], language: Language) -> dict[str, str]:
    """For each participial adjective, the first of its possible verbs that the corpus has."""
    attested = {headword.partition(" ")[0] for headword in listed}
    renamed = {}
    for headword in listed:
        adjective, space, rest = headword.partition(" ")
        verbs = headwords.possible_infinitives(adjective, language)
        if verb := next((verb for verb in verbs if verb in attested), None):
            renamed[headword] = verb + space + rest
    return renamed


def _confirm_guesses(dependents: pl.DataFrame) -> pl.DataFrame:
    """Keep a guessed dependent only if the verb has such a dependent of its own elsewhere."""
    guessed = pl.col("cues") == GUESSED
    if not dependents.select(guessed.any()).item():
        return dependents
    kept = dependents.filter((~guessed).any().over("verb", "deprel"))
    return kept.with_columns(
        cues=pl.when(guessed).then(pl.lit("", pl.Categorical)).otherwise("cues"),
        slot=pl.col("slot").rank("ordinal").over("occurrence"),
    )

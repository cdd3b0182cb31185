"""Sentence to verb occurrences: draft a clause from the tree, then let each unit revise it."""

from collections.abc import Callable

from lexicon.extraction.catalogue import units_of
from lexicon.extraction.settings import ExtractionSettings
from lexicon.languages.catalogue import language_of
from lexicon.model import Dependent, Occurrence, join_form
from lexicon.syntax.clause import Clause, candidate_of
from lexicon.syntax.cues import cues_of
from lexicon.syntax.language import Language
from lexicon.syntax.trees import CORE
from lexicon.syntax.unit import Stage
from loaders.trees import Sentence, Word

_MAY_BE_VERBS = frozenset({"VERB", "ADJ", "AUX"})


def extractor(lang: str, settings: ExtractionSettings) -> Callable[[Sentence], list[Occurrence]]:
    """A function that finds the verb occurrences of a sentence in the language."""
    language = language_of(lang)
    active = [unit for unit in units_of(language) if settings.runs(unit)]
    choosing = [unit.rule for unit in active if unit.rule and unit.stage is Stage.VERB]
    revising = [unit.rule for unit in active if unit.rule and unit.stage is not Stage.VERB]

    def extract(sentence: Sentence) -> list[Occurrence]:
        occurrences = []
        for word in sentence.words:
            if word.upos in _MAY_BE_VERBS and _is_candidate(word, language):
                clause = _draft(word, sentence, language)
                for rule in choosing:
                    rule(clause)
                if clause.included:
                    for rule in revising:
                        rule(clause)
                    occurrences.append(_occurrence(clause))
        return occurrences

    return extract


def _is_candidate(word: Word, language: Language) -> bool:
    if word.upos == "ADJ":
        return "VerbForm" in word.raw_feats and word.lemma != "_"
    return word.lemma != "_" if word.upos == "VERB" else word.lemma in language.modals


def _draft(verb: Word, sentence: Sentence, language: Language) -> Clause:
    """The base rule: a word tagged VERB, with its core dependents."""
    candidates = [
        candidate_of(word, word.udeprel)
        for word in verb.children
        if word.udeprel in CORE and not word.deprel.endswith(":outer")
    ]
    return Clause(verb, sentence, language, verb.lemma.lower(), verb.upos == "VERB", candidates)


def _occurrence(clause: Clause) -> Occurrence:
    dependents = []
    for candidate in clause.candidates:
        word, form = candidate.word, join_form(candidate.marker, candidate.category)
        if word is None:
            dependents.append(Dependent(0, "", "", "", candidate.deprel, form, candidate.standing))
        else:
            cues = cues_of(candidate, word, clause)
            dependents.append(
                Dependent(
                    word.id,
                    word.lemma,
                    word.upos,
                    word.deprel,
                    candidate.deprel,
                    form,
                    candidate.standing,
                    cues,
                )
            )
    dependents.sort()
    verb = clause.verb
    return Occurrence(
        verb.id,
        verb.lemma,
        clause.headword,
        clause.voice,
        tuple(dependents),
        clause.particle,
        verb.feats.get("Aspect", ""),
    )

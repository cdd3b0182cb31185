"""Sentence to verb occurrences: draft a clause from the tree, then let each unit revise it."""

from collections.abc import Callable
from functools import lru_cache
from operator import attrgetter

from lexicon.extraction.catalogue import units_of
from lexicon.extraction.settings import ExtractionSettings
from lexicon.languages.catalogue import language_of
from lexicon.model import Dependent, Occurrence, join_form
from lexicon.syntax.clause import Candidate, Clause, cited_pronoun, core_candidates
from lexicon.syntax.cues import cues_of
from lexicon.syntax.language import Language
from lexicon.syntax.trees import clause_form
from lexicon.syntax.unit import Rule, Stage
from loaders.trees import Sentence, Word, parse_attributes

_RELATION = attrgetter("udeprel")


@lru_cache(maxsize=64)
def extractor(lang: str, settings: ExtractionSettings) -> Callable[[Sentence], list[Occurrence]]:
    """A function that finds the verb occurrences of a sentence in the language."""
    language = language_of(lang)
    active = [unit for unit in units_of(language) if settings.runs(unit)]
    modals = language.modals if any("AUX" in unit.needs for unit in active) else frozenset()
    needed = frozenset(relation for unit in active for relation in unit.needs)

    @lru_cache(maxsize=1 << 14)
    def rules_for(relations: frozenset[str]) -> tuple[list[Rule], list[Rule]]:
        """The rules that choose verbs, and those that revise their clauses."""
        units = [unit for unit in active if not unit.needs or unit.needs & relations]
        return (
            [unit.rule for unit in units if unit.rule and unit.stage is Stage.VERB],
            [unit.rule for unit in units if unit.rule and unit.stage is not Stage.VERB],
        )

    def rules_of(verb: Word) -> tuple[list[Rule], list[Rule]]:
        return rules_for(needed & {verb.upos, verb.udeprel, *map(_RELATION, verb.children)})

    def extract(sentence: Sentence) -> list[Occurrence]:
        occurrences = []
        for word in sentence.words:
            upos = word.upos
            if (
                upos == "VERB"
                or (upos == "ADJ" and "VerbForm" in word.raw_feats)
                or (upos == "AUX" and word.lemma in modals)
            ) and word.lemma != "_":
                clause = _draft(word, sentence, language)
                choosing, revising = rules_of(word)
                for rule in choosing:
                    rule(clause)
                if clause.included:
                    for rule in revising if clause.verb is word else rules_of(clause.verb)[1]:
                        rule(clause)
                    occurrences.append(_occurrence(clause))
        return occurrences

    return extract


def _draft(verb: Word, sentence: Sentence, language: Language) -> Clause:
    """The base rule: a word tagged VERB, with its core dependents."""
    lemma, included = verb.lemma.lower(), verb.upos == "VERB"
    return Clause(verb, sentence, language, lemma, lemma, included, core_candidates(verb))


def _occurrence(clause: Clause) -> Occurrence:
    verb, pronoun = clause.verb, clause.pronoun
    dependents = [_dependent(each, clause) for each in clause.candidates]
    dependents.sort()
    return Occurrence(
        verb.id,
        clause.lemma,
        clause.headword,
        clause.voice,
        tuple(dependents),
        clause.particle,
        _aspect(verb.raw_feats),
        verb.form.lower(),
        verb.upos,
        verb.raw_feats,
        _function_words(verb) if clause.language.undescribed else "",
        _particles(clause) if clause.particles else "",
        join_form(*cited_pronoun(pronoun)) if pronoun else "",
        pronoun.id if pronoun else 0,
        clause.pronoun_role,
    )


def _dependent(candidate: Candidate, clause: Clause) -> Dependent:
    word, stem = candidate.word, clause.language.stem
    marker, category = candidate.marker, candidate.category
    form = join_form(marker, category) if marker else category
    if word is None:
        return Dependent(0, "", "", "", candidate.deprel, form, "core", "", candidate.doubt)
    return Dependent(
        word.id,
        stem(word) if stem else word.lemma,
        word.upos,
        word.deprel,
        candidate.deprel,
        form,
        candidate.standing,
        cues_of(candidate, word, clause),
        candidate.doubt,
    )


@lru_cache(maxsize=1 << 12)
def _aspect(raw_feats: str) -> str:
    return parse_attributes(raw_feats).get("Aspect", "")


def _function_words(verb: Word) -> str:
    words = [word.lemma for word in verb.children if word.udeprel in ("mark", "aux")]
    return " ".join([clause_form(verb), *words])


def _particles(clause: Clause) -> str:
    return "\t".join(join_form(word.form.lower(), word.upos) for word in clause.particles)

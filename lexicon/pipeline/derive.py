"""From what corpora and Vallexes show to the dictionary: the stages, in order.

The whole dictionary depends on the sources alone: not on the order in which they were loaded, nor
on how the work is divided.
"""

from collections.abc import Sequence

from lexicon.corrections.corpora import correct_statuses
from lexicon.corrections.sense_edits import REGROUPING
from lexicon.frames.aggregation import aggregate_frames
from lexicon.frames.functors.arguments import count_usage
from lexicon.frames.functors.assignment import label_arguments, label_fillers, project_functors
from lexicon.frames.functors.borrowing import borrow
from lexicon.frames.functors.matching import match_vallex
from lexicon.frames.functors.places import list_places, vote_for_places
from lexicon.frames.functors.provenance import trace_projections
from lexicon.frames.obliques import evidence
from lexicon.frames.obliques.counts import count_obliques
from lexicon.frames.obliques.decision import score_forms
from lexicon.frames.parameters import TESTIMONY_ROUNDS
from lexicon.frames.translations import link_frames, pair_frames
from lexicon.frames.vallex.adpositions import count_meanings
from lexicon.frames.verbs import list_verbs
from lexicon.linking.following import follow_links
from lexicon.linking.related import link_related
from lexicon.pipeline.decisions import decide_dependents, prune_frames
from lexicon.pipeline.running import Run
from lexicon.pipeline.stages import Stage, affected, run_in_memory
from lexicon.pipeline.workers import for_tables
from lexicon.reading.selection.cases import resolve_cases
from lexicon.senses.aspect import pair_aspects
from lexicon.senses.assignment import find_senses
from lexicon.senses.citations import find_word_order
from lexicon.senses.classes import group_senses
from lexicon.senses.description import describe_senses
from lexicon.senses.fillers import count_fillers, gather_lexemes
from lexicon.senses.links import link_senses, pair_senses
from lexicon.senses.marks import mark_senses
from lexicon.senses.phrases import count_nouns, cut_passages, find_phrases
from lexicon.senses.roles import measure_noise
from lexicon.storage.tables.excerpts import headwords_of, named
from lexicon.storage.tables.partitions import Partitions, Scratch
from lexicon.storage.tables.schema import DERIVED, OBSERVED
from lexicon.storage.tables.values import Tables
from lexicon.work import Workers, in_process

OCCURRENCES = (
    Stage(resolve_cases, by="language"),
    Stage(list_verbs, by="verbs"),
    Stage(follow_links, by="verbs"),
)
OBLIQUES = (
    Stage(count_obliques, by="language"),
    Stage(count_meanings, by="verbs"),
    Stage(evidence.describe_candidates, by="verbs"),
    Stage(score_forms, by="language"),
    Stage(evidence.weigh_clauses, by="verbs"),
    Stage(evidence.weigh_habits, by="verbs"),
    Stage(evidence.judge_alone, by="verbs"),
    *[Stage(evidence.hear_translations, by="verbs")] * TESTIMONY_ROUNDS,
    Stage(decide_dependents, by="verbs"),
)
FRAMES = (
    Stage(correct_statuses, by="verbs", corrections=["status"]),
    Stage(prune_frames, by="language"),
    Stage(aggregate_frames, by="verbs"),
    Stage(pair_frames, by="links"),
    Stage(link_frames, by="lexicon"),
    Stage(link_related, by="lexicon"),
)
PHRASES = (
    Stage(count_nouns, by="language"),
    Stage(cut_passages, by="language"),
    Stage(find_phrases, by="verbs"),
)
FUNCTORS = (
    Stage(match_vallex, by="verbs"),
    Stage(count_usage, by="language"),
    Stage(list_places, by="language"),
    Stage(vote_for_places, by="language"),
    Stage(project_functors, by="lexicon", corrections=["functor"]),
    Stage(borrow, by="verbs"),
    Stage(label_arguments, by="lexicon"),
    Stage(label_fillers, by="verbs", corrections=["functor"]),
    Stage(trace_projections, by="lexicon"),
)
SENSES = (
    Stage(find_senses, by="verbs", corrections=REGROUPING),
    Stage(measure_noise, by="language"),
    Stage(find_word_order, by="language"),
    Stage(count_fillers, by="language"),
    Stage(describe_senses, by="verbs"),
    Stage(gather_lexemes, by="language"),
    Stage(pair_aspects, by="language"),
    Stage(pair_senses, by="links"),
    Stage(link_senses, by="lexicon", corrections=["translation"]),
    Stage(group_senses, by="lexicon"),
    # No stage needs the marks, so they come last, and saving a gloss runs nothing else.
    Stage(mark_senses, by="verbs", corrections=[*REGROUPING, "gloss", "checked"]),
)
STAGES = (*OCCURRENCES, *OBLIQUES, *FRAMES, *PHRASES, *FUNCTORS, *SENSES)

WORTH_SHARDS = 30_000
"""Fewer occurrences than this are derived faster in memory than in partitions."""


def derive_lexicon(
    sources: Partitions, scratch: Scratch, workers: Workers = in_process
) -> Partitions:
    """The lexicon with every derived table computed from the observed ones."""
    sources = sources.only(OBSERVED)
    if sources.height("occurrences") < WORTH_SHARDS:
        return sources + scratch.write_tables(derive(sources.read(OBSERVED))).only(DERIVED)
    renewed = scratch.write(named(headwords_of(sources.scan("occurrences"))))
    run = Run(sources.having(renewed=[renewed]), scratch, for_tables(workers))
    return sources + run.through(STAGES).only(DERIVED)


def derive(sources: Tables, stages: Sequence[Stage] = STAGES) -> Tables:
    """The same for a lexicon in memory."""
    if sources.occurrences.is_empty():
        return sources.observed()
    derived = _run(stages, sources.observed())
    return sources.having(**{name: derived[name] for name in DERIVED})


def worked_out(lexicon: Tables, *names: str) -> Tables:
    """A lexicon in memory with these working tables, for a caller that repeats a stage's work."""
    return _run(affected(STAGES, changed=(), wanted=names), lexicon)


def _run(stages: Sequence[Stage], tables: Tables) -> Tables:
    renewed = named(headwords_of(tables.occurrences.lazy()))
    return run_in_memory(stages, tables.having(renewed=renewed))

"""From what corpora and Vallexes show to the dictionary: the stages, in order.

The whole dictionary depends on the sources alone, not on the order in which they were loaded.
"""

from functools import partial

import polars as pl

from lexicon.corrections.corpora import corrected_statuses
from lexicon.corrections.sense_edits import corrected_senses, marked_senses
from lexicon.frames.functors.assignment import assign_functors
from lexicon.pipeline.decisions import decide_dependents
from lexicon.pipeline.frames import aggregate_frames
from lexicon.pipeline.scope import Scope
from lexicon.pipeline.translations import aggregate_links, link_kinships
from lexicon.pipeline.verbs import with_verbs
from lexicon.pipeline.workers import for_tables
from lexicon.reading.selection.cases import resolve_cases
from lexicon.senses.assignment import assign_senses
from lexicon.senses.classes import group_senses
from lexicon.senses.description import describe_senses
from lexicon.senses.links import link_senses
from lexicon.senses.phrases import fixed_words
from lexicon.storage.tables.values import Tables
from lexicon.work import Workers, in_process


def derive(sources: Tables, workers: Workers = in_process) -> Tables:
    """The lexicon with every derived table computed from the observed ones."""
    if sources.occurrences.is_empty():
        return sources.observed()
    scope = Scope(for_tables(workers))
    return run_stages(with_verbs(sources.observed()), scope)


def run_stages(lexicon: Tables, scope: Scope) -> Tables:
    """Derive all that rests on the table `verbs`, for the verbs of the scope."""
    tables = lexicon.having(dependents=resolve_cases(lexicon))
    if not scope.senses_only:
        tables = _frames(tables, scope)
    fixed = scope.rows_by_language(fixed_words, tables)
    if not scope.senses_only:
        tables = scope.at_once(partial(assign_functors, fixed=fixed), tables)
    tables = scope.by_language(partial(_senses, fixed=fixed), tables)
    tables = scope.at_once(link_senses, tables)
    return scope.at_once(group_senses, tables).having(dependents=lexicon.dependents)


def _frames(tables: Tables, scope: Scope) -> Tables:
    decided = corrected_statuses(tables, decide_dependents(tables, scope))
    framed = scope.by_language(aggregate_frames, tables.widened(dependents=decided), links=False)
    linked = scope.by_pair(aggregate_links, framed.having(dependents=decided))
    return scope.at_once(link_kinships, linked)


def _senses(tables: Tables, verbs: pl.Series | None, fixed: pl.DataFrame) -> Tables:
    assignment = corrected_senses(tables, assign_senses(tables, verbs, fixed))
    return marked_senses(describe_senses(tables, assignment))

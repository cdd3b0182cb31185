"""From what corpora and Vallexes show to the dictionary: the stages, in order.

The whole dictionary depends on the sources alone, not on the order in which they were loaded.
"""

from dataclasses import replace

import polars as pl

from lexicon.functors.assignment import assign_functors
from lexicon.pipeline.decisions import decide_dependents
from lexicon.pipeline.frames import aggregate_frames
from lexicon.pipeline.scope import Scope
from lexicon.pipeline.translations import aggregate_links, link_kinships
from lexicon.pipeline.verbs import content_ids, with_verbs
from lexicon.selection.cases import resolve_cases
from lexicon.tables.excerpts import without_dangling, without_isolated
from lexicon.tables.schema import DERIVED
from lexicon.tables.values import Tables
from lexicon.work import Workers, in_process


def derive(sources: Tables, workers: Workers = in_process) -> Tables:
    """The lexicon with every derived table computed from the observed ones."""
    if sources.occurrences.is_empty():
        return sources.observed()
    return run_stages(with_verbs(sources.observed()), Scope(workers))


def derive_verbs(lexicon: Tables, headwords: pl.DataFrame) -> Tables:
    """Derive again only the verbs with each `lang` and `headword`, and their translations."""
    scope = Scope(verbs=content_ids(headwords, "lang", "headword"))
    tables = run_stages(with_verbs(lexicon, headwords), scope)
    return without_isolated(without_dangling(tables, DERIVED))


def run_stages(lexicon: Tables, scope: Scope) -> Tables:
    tables = replace(lexicon, dependents=resolve_cases(lexicon))
    decided = replace(tables, dependents=decide_dependents(tables, scope))
    tables = scope.by_language(aggregate_frames, decided, links=False)
    tables = tables.having(dependents=tables.dependents)
    tables = scope.by_pair(aggregate_links, tables)
    tables = scope.at_once(link_kinships, tables)
    tables = scope.at_once(_functors, tables)
    return replace(tables, dependents=lexicon.dependents)


def _functors(tables: Tables, _: pl.Series | None) -> Tables:
    return assign_functors(tables)

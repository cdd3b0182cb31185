"""From what corpora and Vallexes show to the dictionary: the stages, in order.

Every write derives the whole dictionary anew, so it cannot depend on the order of loading.
"""

import json
from collections import defaultdict
from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import TypeVar

import polars as pl

from lexicon.functors.assignment import assign_functors
from lexicon.linking.related import link_related
from lexicon.obliques.decision import choose_arguments
from lexicon.pipeline.frames import aggregate_frames, observed_frames, subframe_table
from lexicon.pipeline.settings import Settings, settings_from
from lexicon.pipeline.translations import aggregate_links
from lexicon.pruning.methods import Reduction, reduce_frames
from lexicon.selection.cases import resolve_cases
from lexicon.tables.values import Tables

Section = TypeVar("Section", bound=Hashable)


def derive(tables: Tables) -> Tables:
    """The lexicon with every derived table computed from the observed ones."""
    observed = tables.observed()
    if observed.occurrences.is_empty():
        return observed
    working = replace(observed, dependents=resolve_cases(observed))
    decided = working.dependents.hstack(_decisions(working))
    working = aggregate_frames(working, decided, _reduced(working, decided))
    working = working.having(subframes=subframe_table(working.frames))
    working = assign_functors(link_related(aggregate_links(working)))
    return replace(working, dependents=observed.dependents)


def _corpora_by(tables: Tables, section: Callable[[Settings], Section]) -> dict[Section, list[str]]:
    """Each corpus keeps the settings that it was built with."""
    groups = defaultdict(list)
    for name, stored in tables.corpora.select("id", "settings").sort("id").iter_rows():
        groups[section(settings_from(json.loads(stored)))].append(name)
    return groups


def _decisions(tables: Tables) -> pl.DataFrame:
    """For each dependent, whether it is an argument. All corpora inform each decision."""
    (first, _), *others = _corpora_by(tables, lambda settings: settings.obliques).items()
    decisions = choose_arguments(tables, first)
    for settings, corpora in others:
        theirs = tables.occurrences.filter(pl.col("corpus").is_in(corpora))["id"]
        mask = tables.dependents["occurrence"].is_in(theirs.implode())
        chosen = choose_arguments(tables, settings)
        decisions = pl.DataFrame(c.zip_with(mask, decisions[c.name]) for c in chosen)
    return decisions


def _reduced(tables: Tables, decided: pl.DataFrame) -> pl.DataFrame:
    """The occurrences, each with the `label` observed and the one that it is `reduced` to."""
    occurrences = observed_frames(tables.occurrences, decided)
    keys = ["lang", "verb", "label"]
    parts = []
    for reduction, corpora in _corpora_by(tables, reduction_of).items():
        theirs = occurrences.filter(pl.col("corpus").is_in(corpora))
        counts = theirs.group_by(keys).len("count").cast(dict.fromkeys(keys, pl.String)).sort(keys)
        reduced = reduce_frames(counts, tables, reduction).select(*keys, "reduced")
        parts.append(theirs.join(reduced.cast(pl.Categorical), on=keys))
    return pl.concat(parts).sort("id")


def reduction_of(settings: Settings) -> Reduction:
    pruning = replace(settings.induction, select="all", alternatives=False)
    return Reduction("frdc" in settings.extraction.on, pruning)

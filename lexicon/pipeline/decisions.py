"""Which dependents are arguments, each by the settings that its corpus was built with."""

import json
from collections import defaultdict
from collections.abc import Callable, Hashable
from typing import TypeVar

import polars as pl

from lexicon.obliques.decision import choose_arguments
from lexicon.pipeline.scope import Scope
from lexicon.pipeline.settings import Settings, settings_from
from lexicon.tables.values import Tables

Section = TypeVar("Section", bound=Hashable)


def corpora_by(tables: Tables, section: Callable[[Settings], Section]) -> dict[Section, list[str]]:
    """The names of the corpora, grouped by a part of their settings."""
    groups = defaultdict(list)
    for name, stored in tables.corpora.select("id", "settings").sort("id").iter_rows():
        groups[section(settings_from(json.loads(stored)))].append(name)
    return groups


def decide_dependents(tables: Tables, scope: Scope) -> pl.DataFrame:
    """The dependents, with `argument`, `confidence` and `reason`. All corpora inform each."""
    (first, _), *others = corpora_by(tables, lambda settings: settings.obliques).items()
    decisions = choose_arguments(tables, first)
    for settings, corpora in others:
        theirs = tables.occurrences.filter(pl.col("corpus").is_in(corpora))["id"]
        mask = tables.dependents["occurrence"].is_in(theirs.implode())
        chosen = choose_arguments(tables, settings)
        decisions = pl.DataFrame(c.zip_with(mask, decisions[c.name]) for c in chosen)
    return tables.dependents.hstack(decisions)

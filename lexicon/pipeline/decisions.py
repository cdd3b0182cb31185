"""Which dependents are arguments, each by the settings that its corpus was built with."""

import json
from collections import defaultdict
from collections.abc import Callable, Hashable
from typing import TypeVar

import polars as pl

from lexicon.frames.obliques.decision import choose_arguments, describe_candidates
from lexicon.pipeline.scope import Scope
from lexicon.pipeline.settings import Settings, settings_from
from lexicon.storage.tables.excerpts import occurrences_of, of_occurrences
from lexicon.storage.tables.values import Tables

Section = TypeVar("Section", bound=Hashable)

PRUNED = "pruned from the frame"
"""The reason of a dependent that was taken for an argument, but has no place in its frame."""

# A small change is decided on at most this many occurrences of each verb, and of each language.
_USES = 300
_SAMPLE = 2_000


def corpora_by(tables: Tables, section: Callable[[Settings], Section]) -> dict[Section, list[str]]:
    """The names of the corpora, grouped by a part of their settings."""
    groups = defaultdict(list)
    for name, stored in tables.corpora.select("id", "settings").sort("id").iter_rows():
        groups[section(settings_from(json.loads(stored)))].append(name)
    return groups


def decide_dependents(tables: Tables, scope: Scope) -> pl.DataFrame:
    """The dependents, with `argument`, `confidence` and `reason`. All corpora inform each."""
    return _decided(tables, scope) if scope.verbs is None else _as_stored(tables, scope.verbs)


def _decided(tables: Tables, scope: Scope) -> pl.DataFrame:
    candidates = scope.rows_by_language(_candidates, tables, links=False)
    (first, _), *others = corpora_by(tables, lambda settings: settings.obliques).items()
    decisions = choose_arguments(tables, first, candidates)
    for settings, corpora in others:
        theirs = tables.occurrences.filter(pl.col("corpus").is_in(corpora))["id"]
        mask = tables.dependents["occurrence"].is_in(theirs.implode())
        chosen = choose_arguments(tables, settings, candidates)
        decisions = pl.DataFrame(c.zip_with(mask, decisions[c.name]) for c in chosen)
    return tables.dependents.hstack(decisions)


def _candidates(tables: Tables, _: pl.Series | None) -> pl.DataFrame:
    return describe_candidates(tables)


def _as_stored(tables: Tables, verbs: pl.Series) -> pl.DataFrame:
    """The decisions that `fillers` holds, and new ones where the verbs' dependents have none."""
    key, reason = ["occurrence", "slot"], pl.col("reason")
    argument = (pl.col("position") > 0) | (reason == PRUNED)
    stored = tables.fillers.select(*key, argument.alias("argument"), "confidence", "reason")
    decided = tables.dependents.join(stored, on=key, how="left", maintain_order="left")
    # A correction may have been undone, and pruning hides the reason that it overruled.
    is_open = reason.is_null() | reason.is_in(["manual", PRUNED])
    theirs = pl.col("occurrence").is_in(occurrences_of(tables, verbs)["id"].implode())
    undecided = decided.filter(is_open, theirs).select(key)
    if undecided.is_empty():
        return decided
    fresh = _decided(_with_sample(tables, undecided["occurrence"]), Scope())
    fresh = fresh.join(undecided, on=key, how="semi").select(stored.columns).cast(stored.schema)
    return decided.update(fresh, on=key, maintain_order="left")


def _with_sample(tables: Tables, ids: pl.Series) -> Tables:
    """These occurrences, their verbs' other uses, and a sample of each language."""
    wanted, place = pl.col("id").is_in(ids.implode()), pl.int_range(pl.len())
    other_uses = wanted.any().over("lang", "verb") & (place.over("lang", "verb") < _USES)
    sample = tables.occurrences.filter(wanted | other_uses | (place.over("lang") < _SAMPLE))
    return of_occurrences(tables.observed().having(verbs=tables.verbs), sample)

"""The two stages that follow each corpus's own settings: deciding on obliques, and pruning."""

import json
from collections import defaultdict
from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import Literal, TypeVar

import polars as pl

from lexicon.frames.aggregation import observed_frames
from lexicon.frames.obliques.decision import choose_arguments
from lexicon.frames.pruning.methods import Reduction, reduce_frames
from lexicon.pipeline.settings import Settings, settings_from
from lexicon.storage.tables.values import Scans, Tables, Written

Section = TypeVar("Section", bound=Hashable)

PruningReads = Literal[
    "corpora", "occurrences", "dependents", "decisions", "vallex_frames", "slots"
]

Reads = Literal["corpora", "occurrences", "dependents", "candidates", "form_scores"]


def corpora_by(
    corpora: pl.DataFrame, section: Callable[[Settings], Section]
) -> dict[Section, list[str]]:
    """The names of the corpora, grouped by a part of their settings."""
    groups = defaultdict(list)
    for name, stored in corpora.select("id", "settings").sort("id").iter_rows():
        groups[section(settings_from(json.loads(stored)))].append(name)
    return groups


def decide_dependents(tables: Tables[Reads]) -> Written[Literal["decisions"]]:
    """For each `occurrence` and `slot`: `argument`, `confidence` that it is one, and `reason`."""
    decisions = []
    for settings, corpora in corpora_by(tables.corpora, lambda each: each.obliques).items():
        theirs = tables.occurrences.filter(pl.col("corpus").is_in(corpora))["id"]
        chosen = tables.dependents.select("occurrence", "slot").hstack(
            choose_arguments(tables, settings)
        )
        decisions.append(chosen.filter(pl.col("occurrence").is_in(theirs.implode())))
    return {"decisions": pl.concat(decisions)}


def prune_frames(tables: Scans[PruningReads]) -> Written[Literal["reductions"]]:
    """The label that each `corpus`, `lang`, `verb` and observed `label` is `reduced` to.

    Pruning sets its thresholds by all the verbs of a language.
    """
    keys = ["lang", "verb", "label"]
    found = [pl.DataFrame(schema=dict.fromkeys(["corpus", *keys, "reduced"], pl.Categorical))]
    reductions = corpora_by(tables["corpora"].collect(), _reduction_of)
    if not any(frdc or settings.prune != "none" for frdc, settings in reductions):
        return {"reductions": found[0]}
    taken = tables["dependents"].join(
        tables["decisions"].filter("argument"), ["occurrence", "slot"]
    )
    occurrences = observed_frames(
        tables["occurrences"].select("id", "corpus", "lang", "verb").collect(),
        taken.select("occurrence", "deprel", "form").collect(engine="streaming"),
    )
    listed = {name: tables[name].collect().sort("id") for name in ("vallex_frames", "slots")}
    reference = Tables({"occurrences": occurrences, **listed})
    for reduction, corpora in reductions.items():
        theirs = occurrences.filter(pl.col("corpus").is_in(corpora))
        counts = theirs.group_by(keys).len("count").cast(dict.fromkeys(keys, pl.String)).sort(keys)
        reduced = reduce_frames(counts, reference, reduction).select(*keys, "reduced")
        names = pl.DataFrame({"corpus": corpora})
        found.append(names.join(reduced, how="cross").cast(pl.Categorical))
    return {"reductions": pl.concat(found)}


def _reduction_of(settings: Settings) -> Reduction:
    """The part of the settings that bears on reduction."""
    pruning = replace(settings.induction, select="all", alternatives=False)
    return Reduction("frdc" in settings.extraction.on, pruning)

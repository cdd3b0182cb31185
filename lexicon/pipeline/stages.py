"""A stage of derivation: a function whose annotations say which tables it reads and writes.

    def count_frames(tables: Tables[Literal["instances"]]) -> Written[Literal["frame_counts"]]: ...

mypy holds the function to that, and the pipeline needs to know nothing else of it. A table that the
schema lacks is a *working table*, which is passed on to later stages and never stored. A name such
as `their_fillers` stands for the `fillers` of the occurrences that the stage's own are linked to.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from inspect import signature
from typing import Any, Literal, get_args

import polars as pl

from lexicon.storage.tables.schema import DERIVED, SCHEMA
from lexicon.storage.tables.values import Tables, conform, in_order

THEIR = "their_"

Rows = pl.DataFrame | pl.LazyFrame

Shard = Literal["language", "verbs", "links", "lexicon"]
"""What one call of a stage works on.

- `language`: one language, as `Scans`. It is for counts that need all of a language's text.
- `verbs`: a group of verbs, with their occurrences, sentences and links.
- `links`: the same. But after a small change, the groups hold both ends of the changed links.
- `lexicon`: everything. It is for tables that grow with the vocabulary, and not with the text.
"""


@dataclass(frozen=True)
class Stage:
    function: Callable[[Any], Mapping[Any, Any]]
    by: Shard
    corrections: Collection[str] = ()
    """The kinds of correction that it applies. It is shown no others."""

    @property
    def reads(self) -> tuple[str, ...]:
        return _names_in(signature(self.function).parameters["tables"].annotation)

    @property
    def writes(self) -> tuple[str, ...]:
        return _names_in(signature(self.function).return_annotation)

    @property
    def inputs(self) -> set[str]:
        """The tables and the kinds of correction whose change makes its result stale."""
        tables = {name.removeprefix(THEIR) for name in self.reads}
        return (tables - {"corrections"}) | {*self.corrections}

    def run(self, source: Callable[[str], Rows]) -> dict[str, Rows]:
        """Call the function on one shard, whose tables `source` gives."""
        reads = self.reads

        @cache
        def shown(name: str) -> Rows:
            if name not in reads:
                raise KeyError(f"{self.function} does not say that it reads {name}")
            if name == "corrections":
                return source(name).filter(pl.col("kind").is_in(list(self.corrections)))
            return source(name)

        if self.by == "language":
            written = self.function({name: shown(name).lazy() for name in reads})
        else:
            written = self.function(Tables(load=lambda name: collected(shown(name))))
        return {name: _in_shape(name, written[name]) for name in self.writes}


def _names_in(annotation: object) -> tuple[str, ...]:
    return get_args(get_args(annotation)[0])


def collected(rows: Rows) -> pl.DataFrame:
    return rows if isinstance(rows, pl.DataFrame) else rows.collect(engine="streaming")


def _in_shape(name: str, rows: Rows) -> Rows:
    """A table of the schema with exactly its columns, and in its order."""
    if name in SCHEMA and isinstance(rows, pl.DataFrame):
        return in_order(name, conform(name, rows))
    return rows


def affected(
    stages: Sequence[Stage], changed: Collection[str], wanted: Collection[str] = ()
) -> list[Stage]:
    """The stages that must run after a change to these tables and kinds of correction.

    They are those that the change reaches, and those that make the working tables for them or
    any that are `wanted`.
    """
    stale, reached = set(changed), []
    for stage in stages:
        reached.append(not stale.isdisjoint(stage.inputs))
        if reached[-1]:
            stale.update(stage.writes)
    needed, chosen = set(wanted), []
    for stage, is_reached in zip(reversed(stages), reversed(reached), strict=True):
        if is_reached or not needed.isdisjoint(stage.writes):
            chosen.append(stage)
            needed |= stage.inputs - {*DERIVED}
    return chosen[::-1]


def run_in_memory(stages: Sequence[Stage], tables: Tables) -> Tables:
    """The tables with all that the stages write. The whole lexicon is their one shard."""
    for stage in stages:
        written = stage.run(partial(_whole, tables))
        tables = tables.having(**{name: collected(rows) for name, rows in written.items()})
    return tables


def _whole(tables: Tables, name: str) -> pl.DataFrame:
    return tables[name.removeprefix(THEIR)]

"""How much of a lexicon is derived, and where: all of it in shards, or a few verbs in place.

A stage is a function of the tables and of the ids of some verbs, or None for all. Only those verbs'
rows need be right in its result. So the same stage serves a shard, which is one language or one
pair of languages, and a small change.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import polars as pl

from lexicon.storage.tables.excerpts import of_languages, of_verbs, spliced, with_counterparts
from lexicon.storage.tables.schema import DERIVED
from lexicon.storage.tables.values import Tables, in_order
from lexicon.work import Workers, in_process

Stage = Callable[[Tables, pl.Series | None], Tables]


class Excerpt(NamedTuple):
    """A stage's shard: a part of the lexicon, and the verbs in it to derive, or None for all."""

    tables: Tables
    verbs: pl.Series | None


WORTH_SHARDS = 30_000
"""Fewer occurrences than this are derived in less time than it takes to send them to workers."""


@dataclass(frozen=True)
class Scope:
    workers: Workers = in_process
    verbs: pl.Series | None = None
    """The ids of the verbs to derive again, or None for all."""
    senses_only: bool = False
    """Whether their frames and functors stand as they are."""
    worth_shards: int = WORTH_SHARDS

    def at_once(self, stage: Stage, tables: Tables) -> Tables:
        """Run a stage that needs all the languages."""
        result = stage(tables, self.verbs)
        return result if self.verbs is None else spliced(tables, result, self.verbs)

    def by_language(self, stage: Stage, tables: Tables, *, links: bool = True) -> Tables:
        """Run a stage that needs one language, and its `links` with their other ends."""
        if not self._sharded(tables):
            return self.at_once(stage, tables)
        return self._gathered(stage, tables, _languages(tables, links))

    def by_pair(self, stage: Stage, tables: Tables) -> Tables:
        """Run a stage that needs two linked languages."""
        if not self._sharded(tables):
            return self.at_once(stage, tables)
        pairs = sorted({pair for linked in tables.corpora["linked"] for pair in linked})
        shards = (Excerpt(of_languages(tables, pair.split()), None) for pair in pairs)
        return self._gathered(stage, tables, shards)

    def rows_by_language(
        self,
        find: Callable[[Tables, pl.Series | None], pl.DataFrame],
        tables: Tables,
        *,
        links: bool = True,
    ) -> pl.DataFrame:
        """Like `by_language`, for a step whose result is not a table of the lexicon."""
        if not self._sharded(tables):
            return find(tables, self.verbs)
        return pl.concat(self.workers(partial(_rows, find), _languages(tables, links)))

    def _sharded(self, tables: Tables) -> bool:
        # Not by the number of workers, which must have no bearing on the result.
        large = tables.occurrences.height >= self.worth_shards
        return self.verbs is None and large and tables.verbs["lang"].n_unique() > 1

    def _gathered(self, stage: Stage, tables: Tables, shards: Iterator[Excerpt]) -> Tables:
        parts: dict[str, list[pl.DataFrame]] = {}
        for changed in self.workers(partial(_changes, stage), shards):
            for name, rows in changed.items():
                parts.setdefault(name, []).append(rows)
        whole = {name: in_order(name, pl.concat(parts.pop(name))) for name in [*parts]}
        return replace(tables, **whole)


def _languages(tables: Tables, links: bool) -> Iterator[Excerpt]:
    # Languages are taken in the order of their ids, so their rows need no sorting afterwards.
    for lang in tables.occurrences["lang"].unique(maintain_order=True):
        if links:
            yield Excerpt(with_counterparts(tables, lang), tables.verbs.filter(lang=lang)["id"])
        else:
            yield Excerpt(of_languages(tables, [lang]), None)


def _changes(stage: Stage, shard: Excerpt) -> dict[str, pl.DataFrame]:
    tables, verbs = shard
    result = stage(tables, verbs)
    changed = [name for name in DERIVED if result[name] is not tables[name]]
    theirs = of_verbs(result, verbs, changed)
    return {name: theirs[name] for name in changed}


def _rows(find: Callable[[Tables, pl.Series | None], pl.DataFrame], shard: Excerpt) -> pl.DataFrame:
    return find(*shard)

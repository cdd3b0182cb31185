"""Run stages over partitions. Workers read and write them; this process only keeps their names."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

import polars as pl

from lexicon.pipeline.groups import Group, language_source, lexicon_source, plan_groups
from lexicon.pipeline.stages import THEIR, Rows, Shard, Stage, collected
from lexicon.storage.tables.excerpts import (
    Excerpt,
    Headwords,
    among,
    is_use_of,
    of_verbs,
    spliced,
    without_rows,
)
from lexicon.storage.tables.partitions import Partition, Partitions, Scratch
from lexicon.storage.tables.schema import OF_CORPORA, SCHEMA
from lexicon.work import Workers, progress, release_memory


@dataclass(frozen=True)
class Renewal:
    """The verbs to derive again, in a lexicon whose other verbs keep their rows."""

    headwords: Headwords
    before: Excerpt
    """Their rows before the change, some of which no longer lead to them."""


@dataclass
class Run:
    """A lexicon while its stages run."""

    lexicon: Partitions
    scratch: Scratch
    workers: Workers
    renewal: Renewal | None = None
    _groups: dict[Shard, list[Group]] = field(default_factory=dict)

    def through(self, stages: Sequence[Stage]) -> Partitions:
        """The lexicon with all that the stages write, the working tables included."""
        reads = {name for stage in stages if stage.by in ("verbs", "links") for name in stage.reads}
        with progress("Deriving", len(stages)) as advance:
            for stage in stages:
                if stage.by == "verbs" or stage.by == "links":
                    self._by_groups(stage, stage.by if self.renewal else "verbs", reads)
                else:
                    self._by_languages(stage)
                release_memory()
                advance(1)
        return self.lexicon

    def _by_languages(self, stage: Stage) -> None:
        """Run a stage on each language, or on all at once. It writes its tables whole."""
        needed = self.lexicon.only({"occurrences", *(n.removeprefix(THEIR) for n in stage.reads)})
        langs: list[str | None] = [None]
        if stage.by == "language":
            langs = sorted(collected(needed.scan("occurrences").select("lang").unique())["lang"])
        results = self.workers(partial(_on_language, stage, needed, self.scratch), langs)
        self.lexicon = self.lexicon.having(**sum(results, Partitions()).files)
        for groups in self._groups.values():
            groups[:] = [group.forgetting(stage.writes) for group in groups]

    def _by_groups(self, stage: Stage, by: Shard, reads: Collection[str]) -> None:
        if by not in self._groups:
            self._groups[by] = self._cut(by, reads)
        groups = self._groups[by]
        tasks = ((group, self.lexicon.only(group.needs(stage.reads))) for group in groups)
        results = list(self.workers(partial(_on_group, stage, self.scratch), tasks))
        groups[:] = map(Group.owning, groups, results)
        written = sum(results, Partitions())
        for name in stage.writes:
            if self.renewal and name in SCHEMA:
                now = of_verbs(self.lexicon, self.renewal.headwords)
                stale = now.owns(name) | self.renewal.before.owns(name)
                fresh = collected(written.scan(name))
                self.lexicon = spliced(self.lexicon, name, stale, fresh, self.scratch)
            elif self.renewal and self.lexicon.of(name):
                # The working table was given for all verbs, and the others keep their rows.
                own = of_verbs(self.lexicon, self.renewal.headwords).ids("Occurrence")
                kept = without_rows(self.lexicon.of(name), among("occurrence", own), self.scratch)
                self.lexicon = self.lexicon.having(**{name: [*kept, *written.of(name)]})
            else:
                self.lexicon = self.lexicon.having(**{name: written.of(name)})

    def _cut(self, by: Shard, reads: Collection[str]) -> list[Group]:
        """The groups, each with its own copy of what the corpora show of its verbs."""
        lexicon, occurrences = self.lexicon, self.lexicon.scan("occurrences")
        if self.renewal and by == "links":
            lexicon = _with_links_of(lexicon, self.renewal.headwords, self.scratch)
            occurrences = lexicon.scan("occurrences")
        elif self.renewal:
            occurrences = occurrences.filter(is_use_of(self.renewal.headwords))
        groups = plan_groups(occurrences, lexicon.read(["corpora"]).corpora)
        names = [name for name in OF_CORPORA if name in {"occurrences", *reads}]
        copy = partial(_copies, lexicon.only(OF_CORPORA), names, self.scratch)
        return list(map(Group.owning, groups, self.workers(copy, groups)))


def _with_links_of(lexicon: Partitions, headwords: Headwords, scratch: Scratch) -> Partitions:
    """The lexicon with no links but those of these verbs, and no occurrences but their ends."""
    links = of_verbs(lexicon, headwords).read("verb_links")
    is_end = among("id", pl.concat([links["source"], links["target"]]))
    return lexicon.having(
        verb_links=scratch.write_table("verb_links", links),
        occurrences=[scratch.write(lexicon.scan("occurrences").filter(is_end))],
    )


def _copies(
    lexicon: Partitions, names: Iterable[str], scratch: Scratch, group: Group
) -> Partitions:
    source = group.source(lexicon)
    return Partitions({name: _write(name, source(name), scratch) for name in names})


def _on_group(stage: Stage, scratch: Scratch, task: tuple[Group, Partitions]) -> Partitions:
    group, lexicon = task
    return _written(stage.run(group.source(lexicon)), scratch)


def _on_language(
    stage: Stage, lexicon: Partitions, scratch: Scratch, lang: str | None
) -> Partitions:
    source = lexicon_source(lexicon) if lang is None else language_source(lexicon, lang)
    return _written(stage.run(source), scratch)


def _written(tables: Mapping[str, Rows], scratch: Scratch) -> Partitions:
    return Partitions({name: _write(name, rows, scratch) for name, rows in tables.items()})


def _write(name: str, rows: Rows, scratch: Scratch) -> list[Partition]:
    # An empty working table needs its file, since nothing else tells its columns.
    is_void = name in SCHEMA and isinstance(rows, pl.DataFrame) and rows.is_empty()
    return [] if is_void else [scratch.write(rows)]

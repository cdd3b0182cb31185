"""The shards of derivation: groups of verbs, and languages, each as a view of the partitions."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import cache

import polars as pl

from lexicon.pipeline.stages import THEIR, Rows, collected
from lexicon.storage.tables.excerpts import Excerpt, among, of_verbs, tables_between
from lexicon.storage.tables.partitions import Partitions
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.values import in_order

GROUP_SIZE = 160_000
"""How many occurrences a group holds, with each counted again for every language that it may be
linked to. It sets the memory that a worker needs. A verb is never split, however common."""

Source = Callable[[str], Rows]
"""Gives a shard's rows of the named table."""


@dataclass(frozen=True)
class Group:
    """Some verbs of one language."""

    lang: str
    headwords: tuple[str, ...]
    own: Partitions = field(default_factory=Partitions)
    """The partitions that hold exactly its rows of a table, so that no others need be scanned."""

    def owning(self, written: Partitions) -> "Group":
        """The group with the partitions that were written for it.

        A working table that is not one of occurrences holds counts, and the next stage needs those
        of the whole language.
        """
        own = {
            name: files
            for name, files in written.files.items()
            if name in SCHEMA or "occurrence" in written.scan(name).collect_schema()
        }
        return replace(self, own=self.own.having(**own))

    def forgetting(self, names: Collection[str]) -> "Group":
        return replace(self, own=self.own.only(self.own.files.keys() - {*names}))

    def needs(self, reads: Collection[str]) -> set[str]:
        """The tables of the whole lexicon that must be at hand to read these."""
        wanted = {name.removeprefix(THEIR) for name in {*reads} - self.own.files.keys()}
        between = (tables_between(name) for name in wanted if name in SCHEMA)
        return wanted | ({"occurrences"}.union(*between) - self.own.files.keys())

    def source(self, lexicon: Partitions) -> Source:
        verbs = [(self.lang, headword) for headword in self.headwords]
        excerpt = of_verbs(lexicon.having(**self.own.files), verbs)
        counterparts = cache(lambda: _other_ends(excerpt))

        def rows(name: str) -> Rows:
            if name in self.own.files:
                return self.own.scan(name)
            if name in SCHEMA:
                return excerpt.read(name)
            everybody = lexicon.scan(name.removeprefix(THEIR))
            columns = everybody.collect_schema()
            if name.startswith(THEIR):
                key = "occurrence" if "occurrence" in columns else "id"
                return everybody.filter(among(key, counterparts()))
            if "occurrence" in columns:
                return everybody.filter(among("occurrence", excerpt.ids("Occurrence")))
            return everybody.filter(lang=self.lang) if "lang" in columns else everybody

        return rows


def _other_ends(excerpt: Excerpt) -> pl.Series:
    links, own = excerpt.read("verb_links"), excerpt.ids("Occurrence")
    targets = links.filter(among("source", own))["target"]
    return pl.concat([targets, links.filter(among("target", own))["source"]])


def plan_groups(occurrences: pl.LazyFrame, corpora: pl.DataFrame) -> Iterator[Group]:
    """The verbs of these occurrences, in groups that do not depend on the number of workers."""
    counts = collected(occurrences.group_by("lang", "verb").len()).sort("lang", "verb")
    if counts.is_empty():
        # A stage must run even for no verb, to leave its working tables for the next.
        yield Group("", ())
    pairs = {pair for linked in corpora["linked"] for pair in linked}
    for (lang,), verbs in counts.group_by("lang", maintain_order=True):
        weights = verbs["len"].cast(pl.Int64) * (1 + sum(lang in pair.split() for pair in pairs))
        total = int(weights.sum())
        groups = total // GROUP_SIZE + 1
        number = (weights.cum_sum() - weights) * groups // total
        for own in verbs.with_columns(group=number).partition_by("group"):
            yield Group(str(lang), tuple(own["verb"]))


def language_source(lexicon: Partitions, lang: str) -> Source:
    """A language's rows of each table that tells. Links and Vallex slots are there whole."""
    # The ids of one treebank are consecutive, so their range finds its rows in any table.
    treebanks = lexicon.scan("occurrences").filter(lang=lang).group_by("corpus")
    spans = collected(treebanks.agg(first=pl.min("id"), last=pl.max("id")).drop("corpus")).rows()

    def rows(name: str) -> Rows:
        everybody = lexicon.scan(name.removeprefix(THEIR))
        columns = everybody.collect_schema()
        if name.startswith(THEIR):
            return everybody
        if "occurrence" in columns:
            within = (pl.col("occurrence").is_between(*span) for span in spans)
            return everybody.filter(pl.any_horizontal(within))
        return everybody.filter(lang=lang) if "lang" in columns else everybody

    return rows


def lexicon_source(lexicon: Partitions) -> Source:
    def rows(name: str) -> Rows:
        whole = collected(lexicon.scan(name))
        return in_order(name, whole) if name in SCHEMA else whole

    return rows

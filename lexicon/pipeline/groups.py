"""The shards of derivation: groups of verbs, and languages, each as a view of the partitions."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import accumulate

import polars as pl

from lexicon.pipeline.stages import THEIR, Rows, collected
from lexicon.storage.tables.excerpts import Excerpt, Headwords, among, of_verbs, tables_between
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
    """Some verbs that are derived together."""

    headwords: Headwords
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
        excerpt = of_verbs(lexicon.having(**self.own.files), self.headwords)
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
            ours = pl.col("lang").is_in(list({lang for lang, _ in self.headwords}))
            return everybody.filter(ours) if "lang" in columns else everybody

        return rows


def _other_ends(excerpt: Excerpt) -> pl.Series:
    links, own = excerpt.read("verb_links"), excerpt.ids("Occurrence")
    targets = links.filter(among("source", own))["target"]
    return pl.concat([targets, links.filter(among("target", own))["source"]])


def plan_groups(occurrences: pl.LazyFrame, corpora: pl.DataFrame) -> list[Group]:
    """The verbs of these occurrences, in groups that do not depend on the number of workers."""
    verbs = collected(occurrences.group_by("lang", "verb").len()).sort("lang", "verb")
    pairs = {pair for linked in corpora["linked"] for pair in linked}
    partners = Counter(lang for pair in pairs for lang in pair.split())
    weights = [count * (1 + partners[lang]) for lang, _, count in verbs.iter_rows()]
    size = sum(weights) / (sum(weights) // GROUP_SIZE + 1)
    groups: dict[int, list[tuple[str, str]]] = defaultdict(list)
    for (lang, verb, _), before in zip(verbs.iter_rows(), accumulate([0, *weights]), strict=False):
        groups[int(before / size)].append((lang, verb))
    # A stage must run even for no verb, to leave its working tables for the next.
    return [Group(own) for own in groups.values()] or [Group(())]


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

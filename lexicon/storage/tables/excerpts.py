"""The rows of a lexicon that belong to some verbs or to some sources: read them, or replace them.

The schema alone tells whose a row is. A frame refers to its verb, an argument to its frame, and an
edge to both its ends. So a new table is cut and joined rightly with no code of its own.
"""

from collections.abc import Collection, Mapping
from functools import cache

import polars as pl

from lexicon.model import content_id
from lexicon.storage.tables.partitions import Partition, Partitions, Scratch, scan
from lexicon.storage.tables.schema import OBSERVED, SCHEMA
from lexicon.storage.tables.spec import Edges, Lists, Nodes
from lexicon.storage.tables.values import Tables, in_order

Headwords = Collection[tuple[str, str]]
"""Verbs, each by its language and its headword."""

_OF_VERBS = ("Verb", "Occurrence")
_SMALL, _MOST_SMALL = 1 << 18, 8
"""A table keeps at most so many partitions under so many bytes, or every change would add one."""


@cache
def _references(name: str) -> Mapping[str, str]:
    """The columns of a table that name other nodes, each with the label of those."""
    table = SCHEMA[name]
    match table.shape:
        case Nodes(references=own):
            return {reference.column: reference.label for reference in own}
        case Edges(source=source, target=target):
            return dict(zip(table.columns, (source, target), strict=False))
        case Lists(owner=owner, keys=keys):
            shape = SCHEMA[owner].shape
            labels = {"id": shape.label} if isinstance(shape, Nodes) else _references(owner)
            return {ours: labels[theirs] for ours, theirs in keys.items()}


def _label_of(name: str) -> str | None:
    shape = SCHEMA[name].shape
    return shape.label if isinstance(shape, Nodes) else None


@cache
def _table_of(label: str) -> str:
    return next(name for name in SCHEMA if _label_of(name) == label)


@cache
def _toward(name: str, owners: tuple[str, ...]) -> Mapping[str, str]:
    """The columns by which a row leads to a node with one of these labels, each with its label."""
    if (label := _label_of(name)) in owners:
        return {"id": label}
    references = _references(name).items()
    return {column: label for column, label in references if _toward(_table_of(label), owners)}


def tables_between(name: str) -> set[str]:
    """The tables that must be at hand to tell which verb a row of this one belongs to."""
    nearest = {_table_of(label) for label in _toward(name, _OF_VERBS).values()} - {name, "verbs"}
    return nearest.union(*map(tables_between, nearest))


def among(column: str, ids: pl.Series) -> pl.Expr:
    """Whether a column holds one of the ids. The range lets a scan skip most of its files."""
    if ids.is_empty():
        return pl.lit(False)
    in_range = pl.col(column).is_between(pl.lit(ids.min()), pl.lit(ids.max()))
    return in_range & pl.col(column).is_in(ids.implode())


class Excerpt:
    """All that belongs to some nodes. An edge belongs to them if either of its ends does."""

    def __init__(self, lexicon: Partitions, owners: Mapping[str, pl.Series]) -> None:
        """`owners` has the ids of the nodes, by label."""
        self._lexicon, self._owners = lexicon, tuple(owners)
        self._ids = dict(owners)

    def ids(self, label: str) -> pl.Series:
        if label not in self._ids:
            self._ids[label] = self.scan(_table_of(label)).select("id").collect().to_series()
        return self._ids[label]

    def owns(self, name: str) -> pl.Expr:
        """Whether a row of the table is in the excerpt."""
        leads = _toward(name, self._owners).items()
        return pl.any_horizontal(among(column, self.ids(label)) for column, label in leads)

    def scan(self, name: str) -> pl.LazyFrame:
        """Its rows of a table. A table that is nobody's, such as a Vallex's, is there whole."""
        rows = self._lexicon.scan(name)
        if name == "sentences" and "Occurrence" in self._owners:
            used = self.scan("occurrences").select("sentence").collect().to_series()
            return rows.filter(among("id", used))
        return rows.filter(self.owns(name)) if _toward(name, self._owners) else rows

    def read(self, name: str) -> pl.DataFrame:
        return in_order(name, self.scan(name).collect(engine="streaming"))

    def tables(self) -> Tables:
        """Each table is read when it is first asked for."""
        return Tables(load=cache(self.read))


def named(headwords: Headwords) -> pl.DataFrame:
    """The `lang`, `headword` and `id` of each."""
    rows = [(*verb, content_id(*verb)) for verb in sorted(headwords)]
    return pl.DataFrame(rows, {"lang": pl.Categorical, "headword": str, "id": str}, orient="row")


def is_use_of(headwords: Headwords) -> pl.Expr:
    """Whether an occurrence is one of these verbs."""
    by_lang: dict[str, list[str]] = {}
    for lang, headword in headwords:
        by_lang.setdefault(lang, []).append(headword)
    uses = ((pl.col("lang") == lang) & pl.col("verb").is_in(own) for lang, own in by_lang.items())
    return pl.any_horizontal(False, *uses)


def headwords_of(occurrences: pl.LazyFrame) -> set[tuple[str, str]]:
    return set(occurrences.select("lang", "verb").unique().collect(engine="streaming").rows())


def of_verbs(lexicon: Partitions, headwords: Headwords) -> Excerpt:
    uses = lexicon.scan("occurrences").filter(is_use_of(headwords)).select("id")
    owners = {"Verb": named(headwords)["id"], "Occurrence": uses.collect().to_series()}
    return Excerpt(lexicon, owners)


def without_rows(files: Collection[Partition], stale: pl.Expr, scratch: Scratch) -> list[Partition]:
    """The partitions less the stale rows. Only those that hold any are written again."""
    counts = pl.collect_all(each.scan().select(stale=stale.sum(), all=pl.len()) for each in files)
    kept = []
    for partition, (gone, total) in zip(files, (each.row(0) for each in counts), strict=True):
        if not gone:
            kept.append(partition)
        elif gone < total:
            kept.append(scratch.write(partition.scan().filter(~stale)))
    return kept


def spliced(
    lexicon: Partitions, name: str, stale: pl.Expr, fresh: pl.DataFrame, scratch: Scratch
) -> Partitions:
    """The lexicon with fresh rows in a table in place of the stale ones.

    Most of them are the same, and a partition that holds only such rows is left alone.
    """
    old, key = lexicon.scan(name).filter(stale).collect(engine="streaming"), fresh.columns[0]
    before, after = old.hash_rows(), fresh.hash_rows()
    gone = old.filter(~before.is_in(after.implode()))
    come = fresh.filter(~after.is_in(before.implode()))
    if gone.is_empty() and come.is_empty():
        return lexicon
    changed = among(key, pl.concat([gone[key], come[key]]))
    kept, added = without_rows(lexicon.of(name), stale & changed, scratch), fresh.filter(changed)
    small = [each for each in kept if each.path.stat().st_size < _SMALL]
    if len(small) >= _MOST_SMALL:
        kept = [each for each in kept if each not in small]
        added = pl.concat([scan(small).collect(), added])
    return lexicon.having(**{name: [*kept, *scratch.write_table(name, added)]})


def without_sources(
    lexicon: Partitions, table: str, names: pl.Series, scratch: Scratch
) -> Partitions:
    """The lexicon less the named rows of a table of sources, and all that was observed in them."""
    label = str(_label_of(table))
    excerpt = Excerpt(lexicon, {label: names})
    if excerpt.read(table).is_empty():
        return lexicon
    resting = [name for name in OBSERVED if _toward(name, (label,))]
    return lexicon.having(
        **{n: without_rows(lexicon.of(n), excerpt.owns(n), scratch) for n in resting}
    )

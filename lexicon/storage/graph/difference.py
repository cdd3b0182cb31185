"""What must be done to a graph to make it another. Both stores change theirs by this."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from lexicon.storage.graph.layout import Kind
from lexicon.storage.graph.rows import graph_rows, lead_of
from lexicon.storage.tables.partitions import Partitions
from lexicon.storage.tables.schema import OBSERVED, SCHEMA
from lexicon.storage.tables.values import keys_of


class Change:
    """Two states of a lexicon. Only the partitions that they do not share are compared."""

    def __init__(self, old: Partitions, new: Partitions) -> None:
        self.old, self.new = old, new
        self.gone, self.come = _without(old, new), _without(new, old)
        self._leads: dict[str, pl.Series] = {}

    def touches(self, name: str) -> bool:
        """Whether the named table has other partitions. They may yet hold the same rows."""
        return bool(self.gone.of(name) or self.come.of(name))

    @cached_property
    def keeps_sources(self) -> bool:
        """Whether every observed table has the rows that it had."""
        touched = list(filter(self.touches, OBSERVED))
        if any(self.gone.height(name) != self.come.height(name) for name in touched):
            return False
        return all(self._leads_in(name).is_empty() for name in touched)

    def leads(self, kind: Kind) -> pl.Series:
        """Those of the nodes or edges of this kind that may differ."""
        found = [self._leads_in(name) for name in kind.tables if self.touches(name)]
        return pl.concat(found).unique() if found else pl.Series()

    def rows(self, kind: Kind, leads: pl.Series) -> tuple[pl.DataFrame, pl.DataFrame]:
        """The old and the new nodes or edges with these leads."""
        before, after = (
            graph_rows(tables.scan, kind, lambda lead: lead.is_in(leads.implode()))
            for tables in (self.old, self.new)
        )
        return before, after

    def _leads_in(self, name: str) -> pl.Series:
        if name not in self._leads:
            keys = _differing(self.gone.scan(name), self.come.scan(name), keys_of(name)[:2])
            self._leads[name] = keys[lead_of(name)]
        return self._leads[name]


def _without(tables: Partitions, others: Partitions) -> Partitions:
    left = {name: Counter(tables.of(name)) - Counter(others.of(name)) for name in SCHEMA}
    return Partitions({name: list(counts.elements()) for name, counts in left.items()})


@dataclass(frozen=True)
class Difference:
    """For one kind of node or edge."""

    kind: Kind
    removed: pl.DataFrame
    """Their keys."""
    changed: pl.DataFrame
    """Their keys, and the new values of each property that differs in any of them."""
    added: pl.LazyFrame
    size: int
    """Of the three together."""


def difference(
    kind: Kind,
    old: pl.DataFrame,
    new: pl.DataFrame,
    *,
    renewed: pl.DataFrame | None = None,
    in_place: bool = True,
) -> Difference:
    """Between two sets of rows.

    The keys in `renewed` are removed and added, even if their rows are the same. So are all that
    differ, unless they may be changed `in_place`.
    """
    keys = kind.key
    renewed = old.select(keys).clear() if renewed is None else renewed
    touched = pl.concat([_differing(old.lazy(), new.lazy(), keys), renewed])
    before, after = (
        rows.join(touched, on=keys, how="semi", nulls_equal=True, maintain_order="left")
        for rows in (old, new)
    )
    # Of several edges between the same two nodes, a statement could not tell which to change.
    single = ~pl.struct(keys).is_duplicated()
    pairs = (
        after.filter(single)
        .join(before.filter(single), on=keys, suffix=" before", maintain_order="left")
        .join(renewed if in_place else touched, on=keys, how="anti", maintain_order="left")
    )
    changed = [
        name
        for name in kind.properties
        if name not in keys and not pairs[name].equals(pairs[f"{name} before"])
    ]
    removed = before.join(pairs, on=keys, how="anti").select(keys).unique().sort(keys)
    added = after.join(pairs, on=keys, how="anti", maintain_order="left")
    size = removed.height + pairs.height + added.height
    return Difference(kind, removed, pairs.select(*keys, *changed), added.lazy(), size)


def _differing(old: pl.LazyFrame, new: pl.LazyFrame, keys: Sequence[str]) -> pl.DataFrame:
    """The keys whose rows differ, if only in their order."""
    before, after = (_fingerprints(rows, keys) for rows in (old, new))
    odd = (a.join(b, on="_print", how="anti") for a, b in ((before, after), (after, before)))
    return pl.concat(odd).select(keys)


def _fingerprints(rows: pl.LazyFrame, keys: Sequence[str]) -> pl.DataFrame:
    """The keys, and 64 bits for each row and its place among those of its key."""
    hashed = rows.select(*keys, _print=pl.struct(pl.all()).hash()).collect(engine="streaming")
    # Counting within sorted runs is many times as fast as a window over so many keys.
    hashed = hashed.with_columns(_key=pl.struct(keys).hash()).sort("_key", maintain_order=True)
    row, opens_run = pl.int_range(pl.len()), pl.col("_key").ne_missing(pl.col("_key").shift())
    place = row - pl.when(opens_run).then(row).forward_fill()
    return hashed.with_columns(_print=pl.struct("_print", place.alias("_place")).hash())

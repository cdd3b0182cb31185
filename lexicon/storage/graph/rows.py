"""The tables as nodes and edges: a row for each, with a column for each property.

An edge's row begins with its `ENDS`. Rows are chosen by their *lead*, the value in the first column
of their table, which the rows of an attached table share with their owner.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import zip_longest

import polars as pl

from lexicon.storage.graph.layout import ENDS, EdgeKind, Kind, attached, lists_of
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.spec import Nodes
from lexicon.storage.tables.values import in_order, keys_of

Scan = Callable[[str], pl.LazyFrame]
"""Gives the rows of the named table, in any order."""


def lead_of(table: str) -> str:
    return keys_of(table)[0]


def table_rows(scan: Scan, kind: Kind) -> pl.LazyFrame:
    """The rows of the tables that are nodes or edges of this kind, in no order."""
    if not isinstance(kind, EdgeKind):
        return pl.concat(map(scan, kind.own_tables))
    rows, table = scan(kind.table), SCHEMA[kind.table]
    if isinstance(table.shape, Nodes):
        ends = [kind.source.column, kind.target.column]
        texts = [end for end in ends if table.columns[end] != "key"]
        return rows.select(ends).filter(True, *(pl.col(end) != "" for end in texts))
    return rows


def count(scan: Scan, kind: Kind) -> int:
    return int(table_rows(scan, kind).select(pl.len()).collect().item())


def batches(scan: Scan, kind: Kind, size: int) -> Iterator[pl.DataFrame]:
    """All nodes or edges of a kind in the order of their keys, about `size` at a time."""
    leads = table_rows(scan, kind).select(lead_of(kind.table)).collect().to_series()
    starts = leads.sort().gather_every(size).unique(maintain_order=True).to_list()
    del leads
    for start, stop in zip_longest(starts, starts[1:]):
        yield graph_rows(scan, kind, partial(_within, start, stop))


def _within(start: int | str, stop: int | str | None, lead: pl.Expr) -> pl.Expr:
    return lead >= start if stop is None else (lead >= start) & (lead < stop)


def graph_rows(scan: Scan, kind: Kind, chosen: Callable[[pl.Expr], pl.Expr]) -> pl.DataFrame:
    """The nodes or edges whose lead is `chosen`, in the order of their keys."""

    def excerpt(name: str) -> pl.LazyFrame:
        return scan(name).filter(chosen(pl.col(lead_of(name))))

    rows = in_order(kind.table, table_rows(excerpt, kind).collect())
    for name, lists in lists_of(kind).items():
        keys = attached(kind.table)[name].keys
        items = _as_text(excerpt(name).select(*keys, *lists)).rename(lists).collect()
        rows = rows.join(
            items.group_by(*keys).agg(pl.all()),
            left_on=list(keys.values()),
            right_on=list(keys),
            how="left",
            maintain_order="left",
        ).with_columns(pl.col(lists.values()).fill_null([]))
    return with_ends(rows.lazy(), kind).select(*kind.columns).collect()


def with_ends(rows: pl.LazyFrame, kind: Kind) -> pl.LazyFrame:
    """Rows of `table_rows` with the names and the types that they have in the graph."""
    if isinstance(kind, EdgeKind):
        rows = rows.rename(dict(zip((kind.source.column, kind.target.column), ENDS, strict=True)))
    return _as_text(rows)


def _as_text(rows: pl.LazyFrame) -> pl.LazyFrame:
    return rows.with_columns(pl.col(pl.Categorical).cast(pl.String))

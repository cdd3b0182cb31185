"""A whole lexicon as a value: one data frame for each table of the schema."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import make_dataclass, replace
from functools import cache
from typing import TYPE_CHECKING, Any

import polars as pl

from lexicon.storage.tables.schema import DERIVED, SCHEMA
from lexicon.storage.tables.spec import ColumnType, Lists, Nodes

_TYPES: Mapping[ColumnType, pl.DataType] = {
    "text": pl.String(),
    "label": pl.Categorical(),
    "key": pl.Int64(),
    "int": pl.Int32(),
    "real": pl.Float64(),
    "bool": pl.Boolean(),
    "texts": pl.List(pl.String),
    "ints": pl.List(pl.Int64),
    "reals": pl.List(pl.Float64),
}
_BLANKS: Mapping[str, Any] = {
    "text": "",
    "label": "",
    "key": 0,
    "int": 0,
    "real": 0.0,
    "bool": False,
}


@cache
def schema_of(name: str) -> pl.Schema:
    return pl.Schema({column: _TYPES[kind] for column, kind in SCHEMA[name].columns.items()})


@cache
def _no_rows(name: str) -> pl.DataFrame:
    return pl.DataFrame(schema=schema_of(name))


def conform(name: str, rows: pl.DataFrame) -> pl.DataFrame:
    """The rows with exactly the columns and types of the named table."""
    if rows.schema == schema_of(name):
        return rows
    return rows.select(pl.col(column).cast(kind) for column, kind in schema_of(name).items())


def with_blanks(name: str, rows: pl.DataFrame) -> pl.DataFrame:
    """The rows as the named table, with the columns that they lack empty, false or 0."""
    blanks = [
        pl.repeat(_BLANKS.get(kind, []), pl.len(), dtype=_TYPES[kind]).alias(column)
        for column, kind in SCHEMA[name].columns.items()
        if column not in rows
    ]
    return conform(name, rows.with_columns(blanks) if blanks else rows)


def from_rows(name: str, rows: Iterable[Sequence[object]]) -> pl.DataFrame:
    """The named table, from tuples in the order of its columns. Any that they lack are blank."""
    if not (rows := list(rows)):
        return _no_rows(name)
    given = list(schema_of(name).items())[: len(rows[0])]
    return with_blanks(name, pl.DataFrame(rows, schema=dict(given), orient="row"))


def keys_of(name: str) -> list[str]:
    """The columns by which the named table is sorted."""
    table = SCHEMA[name]
    if isinstance(table.shape, Nodes):
        return ["id"]
    if isinstance(table.shape, Lists):
        return list(table.shape.keys)
    return [column for column, kind in table.columns.items() if _TYPES[kind] != pl.List]


def in_order(name: str, rows: pl.DataFrame) -> pl.DataFrame:
    """The rows sorted by their keys, since a graph keeps no order but that within its lists."""
    keys = keys_of(name)
    if rows.height < 2 or _is_sorted(rows, keys):
        return rows
    # An edge's two ends nearly always settle its place, and sorting by more columns is slow.
    rows = rows.sort(keys[:2], maintain_order=True)
    return rows if _is_sorted(rows, keys) else rows.sort(keys, maintain_order=True)


def _is_sorted(rows: pl.DataFrame, keys: Sequence[str]) -> bool:
    earlier, later = rows.select(keys)[:-1], rows.select(keys)[1:]
    for key in keys:
        if (earlier[key] > later[key]).any():
            return False
        tied = earlier[key] == later[key]
        if key == keys[-1] or not tied.any():
            break
        earlier, later = earlier.drop(key).filter(tied), later.drop(key).filter(tied)
    return True


if TYPE_CHECKING:
    from dataclasses import dataclass

    @dataclass(frozen=True, init=False)
    class _Fields:
        def __init__(self, **tables: pl.DataFrame) -> None: ...
        def __getattr__(self, name: str) -> pl.DataFrame: ...

else:
    _Fields = make_dataclass("_Fields", list(SCHEMA), frozen=True)


class Tables(_Fields):
    """Each table is an attribute, `tables.frames`, and an item, `tables["frames"]`."""

    @classmethod
    def empty(cls) -> "Tables":
        return cls(**{name: _no_rows(name) for name in SCHEMA})

    def __getitem__(self, name: str) -> pl.DataFrame:
        rows: pl.DataFrame = getattr(self, name)
        return rows

    def having(self, **tables: pl.DataFrame) -> "Tables":
        """A copy with these tables in place of their namesakes."""
        return replace(self, **{name: conform(name, rows) for name, rows in tables.items()})

    def widened(self, **tables: pl.DataFrame) -> "Tables":
        """Like `having`, but they keep the further columns that the next stage needs."""
        return replace(self, **tables)

    def observed(self) -> "Tables":
        """A copy whose derived tables are empty."""
        return self.having(**{name: self[name].clear() for name in DERIVED})

    def __add__(self, other: "Tables") -> "Tables":
        added = (name for name in SCHEMA if not other[name].is_empty())
        return replace(self, **{name: pl.concat([self[name], other[name]]) for name in added})


def cue(name: str) -> pl.Expr:
    """Whether a dependent has this hint of meaning; see `model.Dependent.cues`."""
    return pl.col("cues").cast(pl.String).str.contains(name, literal=True)


def named_derivations(tables: Tables) -> pl.DataFrame:
    """Each derivation's `lang` and `origin`, and the `lemma` and `upos` of `base` and `derived`."""
    rows = tables.derivations.join(tables.lexemes.select("lang", base="id"), on="base")
    for end in ("base", "derived"):
        named = tables.lexemes.select("id", pl.col("lemma", "upos").name.prefix(f"{end}_"))
        rows = rows.join(named, left_on=end, right_on="id")
    return rows


def both_ways(rows: pl.DataFrame, *suffixes: str) -> pl.DataFrame:
    """The rows, and then the same with `source` and `target` swapped before each suffix."""
    ends = (("source", "target"), ("target", "source"))
    swapped = {own + suffix: other + suffix for own, other in ends for suffix in suffixes}
    return pl.concat([rows, rows.rename(swapped).select(rows.columns)])

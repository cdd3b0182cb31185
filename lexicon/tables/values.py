"""A whole lexicon as a value: one data frame for each table of the schema."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import polars as pl

from lexicon.tables.schema import SCHEMA
from lexicon.tables.spec import ColumnType

_TYPES: Mapping[ColumnType, pl.DataType] = {
    "text": pl.String(),
    "label": pl.Categorical(),
    "key": pl.Int64(),
    "int": pl.Int32(),
    "real": pl.Float64(),
    "bool": pl.Boolean(),
    "texts": pl.List(pl.String),
    "ints": pl.List(pl.Int64),
}


def schema_of(name: str) -> pl.Schema:
    return pl.Schema({column: _TYPES[kind] for column, kind in SCHEMA[name].columns.items()})


def conform(name: str, rows: pl.DataFrame) -> pl.DataFrame:
    """The rows with exactly the columns and types of the named table."""
    return rows.select(pl.col(column).cast(kind) for column, kind in schema_of(name).items())


def from_rows(name: str, rows: Iterable[Sequence[object]]) -> pl.DataFrame:
    """The named table, from tuples in the order of its columns."""
    return pl.DataFrame(list(rows), schema=schema_of(name), orient="row")


@dataclass(frozen=True)
class Tables:
    corpora: pl.DataFrame
    sentences: pl.DataFrame
    occurrences: pl.DataFrame
    dependents: pl.DataFrame
    verb_links: pl.DataFrame
    dependent_links: pl.DataFrame
    kinships: pl.DataFrame
    verbs: pl.DataFrame
    frames: pl.DataFrame
    arguments: pl.DataFrame
    subframes: pl.DataFrame
    instances: pl.DataFrame
    fillers: pl.DataFrame
    translations: pl.DataFrame
    correspondences: pl.DataFrame
    vallexes: pl.DataFrame
    vallex_frames: pl.DataFrame
    slots: pl.DataFrame
    slot_pairs: pl.DataFrame
    matches: pl.DataFrame
    networks: pl.DataFrame
    lexemes: pl.DataFrame
    derivations: pl.DataFrame

    @classmethod
    def empty(cls) -> "Tables":
        return cls(**{name: from_rows(name, ()) for name in SCHEMA})

    def __getitem__(self, name: str) -> pl.DataFrame:
        rows: pl.DataFrame = getattr(self, name)
        return rows

    def having(self, **tables: pl.DataFrame) -> "Tables":
        """A copy with these tables in place of their namesakes."""
        return replace(self, **{name: conform(name, rows) for name, rows in tables.items()})

    def __add__(self, other: "Tables") -> "Tables":
        return Tables(**{name: pl.concat([self[name], other[name]]) for name in SCHEMA})


def cue(name: str) -> pl.Expr:
    return pl.col("cues").cast(pl.String).str.contains(name, literal=True)


def named_derivations(tables: Tables) -> pl.DataFrame:
    """Each derivation's `lang` and `origin`, and the `lemma` and `upos` of `base` and `derived`."""
    rows = tables.derivations.join(tables.lexemes.select("lang", base="id"), on="base")
    for end in ("base", "derived"):
        named = tables.lexemes.select("id", pl.col("lemma", "upos").name.prefix(f"{end}_"))
        rows = rows.join(named, left_on=end, right_on="id")
    return rows

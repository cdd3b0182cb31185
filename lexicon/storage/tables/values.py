"""Tables in memory, and the types in which a function says which of them it reads and writes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, Generic, Literal, Self

import polars as pl
from typing_extensions import TypeVar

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


Names = TypeVar("Names", bound=str, contravariant=True, default=str)
Name = TypeVar("Name", bound=str)

Scans = Mapping[Name, pl.LazyFrame]
"""Tables that stay on the disk, and are streamed: `Scans[Literal["occurrences"]]`."""
Written = dict[Name, pl.DataFrame]
"""The tables that a stage makes: `Written[Literal["frames", "arguments"]]`."""


class _Table(Generic[Name]):
    """An attribute that mypy allows only on `Tables` that name it."""

    def __set_name__(self, _owner: type, name: Name) -> None:
        self._name = name

    def __get__(self, tables: "Tables[Name]", _owner: type) -> pl.DataFrame:
        return tables[self._name]


@dataclass(frozen=True, eq=False)
class Tables(Generic[Names]):
    """Tables in memory, by name. Plain `Tables` has all those of the schema.

    A function that takes `Tables[Literal["verbs", "frames"]]` can read those two alone, and can
    pass them on only to functions that need no more. A stored table is also an attribute.
    """

    given: Mapping[str, pl.DataFrame] = field(default_factory=dict)
    load: Callable[[str], pl.DataFrame] = _no_rows
    """Gives any other table, when it is asked for."""

    corpora = _Table[Literal["corpora"]]()
    sentences = _Table[Literal["sentences"]]()
    occurrences = _Table[Literal["occurrences"]]()
    dependents = _Table[Literal["dependents"]]()
    verb_links = _Table[Literal["verb_links"]]()
    dependent_links = _Table[Literal["dependent_links"]]()
    kinships = _Table[Literal["kinships"]]()
    verbs = _Table[Literal["verbs"]]()
    frames = _Table[Literal["frames"]]()
    arguments = _Table[Literal["arguments"]]()
    subframes = _Table[Literal["subframes"]]()
    instances = _Table[Literal["instances"]]()
    fillers = _Table[Literal["fillers"]]()
    translations = _Table[Literal["translations"]]()
    correspondences = _Table[Literal["correspondences"]]()
    unsettled = _Table[Literal["unsettled"]]()
    vallexes = _Table[Literal["vallexes"]]()
    vallex_frames = _Table[Literal["vallex_frames"]]()
    slots = _Table[Literal["slots"]]()
    slot_pairs = _Table[Literal["slot_pairs"]]()
    matches = _Table[Literal["matches"]]()
    slot_fillings = _Table[Literal["slot_fillings"]]()
    projections = _Table[Literal["projections"]]()
    networks = _Table[Literal["networks"]]()
    lexemes = _Table[Literal["lexemes"]]()
    derivations = _Table[Literal["derivations"]]()
    corrections = _Table[Literal["corrections"]]()
    renamings = _Table[Literal["renamings"]]()
    withdrawn_links = _Table[Literal["withdrawn_links"]]()
    manual_links = _Table[Literal["manual_links"]]()
    sense_tags = _Table[Literal["sense_tags"]]()
    senses = _Table[Literal["senses"]]()
    roles = _Table[Literal["roles"]]()
    sense_instances = _Table[Literal["sense_instances"]]()
    realisations = _Table[Literal["realisations"]]()
    role_arguments = _Table[Literal["role_arguments"]]()
    listings = _Table[Literal["listings"]]()
    filler_lexemes = _Table[Literal["filler_lexemes"]]()
    argument_fillers = _Table[Literal["argument_fillers"]]()
    role_fillers = _Table[Literal["role_fillers"]]()
    aspect_pairs = _Table[Literal["aspect_pairs"]]()
    meanings = _Table[Literal["meanings"]]()
    classes = _Table[Literal["classes"]]()
    class_members = _Table[Literal["class_members"]]()

    @staticmethod
    def empty() -> "Tables":
        return Tables()

    def __getitem__(self, name: Names) -> pl.DataFrame:
        return self.given[name] if name in self.given else self.load(name)

    def having(self, **tables: pl.DataFrame) -> Self:
        """A copy with these tables in place of their namesakes."""
        conformed = {n: conform(n, rows) if n in SCHEMA else rows for n, rows in tables.items()}
        return replace(self, given={**self.given, **conformed})

    def observed(self) -> Self:
        """A copy whose derived tables are empty."""
        return self.having(**{name: _no_rows(name) for name in DERIVED})

    def __add__(self: "Tables", other: "Tables") -> "Tables":
        added = (name for name in SCHEMA if not other[name].is_empty())
        return self.having(**{name: pl.concat([self[name], other[name]]) for name in added})


def cue(name: str) -> pl.Expr:
    """Whether a dependent has this hint of meaning; see `model.Dependent.cues`."""
    return pl.col("cues").cast(pl.String).str.contains(name, literal=True)


def named_derivations(tables: Tables[Literal["derivations", "lexemes"]]) -> pl.DataFrame:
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

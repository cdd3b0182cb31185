"""The draft of a whole treebank's occurrences, which the corpus rules revise in turn."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import polars as pl

from lexicon.syntax.language import Language

Row = tuple[Any, ...]
T = TypeVar("T")


@dataclass(frozen=True)
class Draft:
    """The tables have the columns of `model.Occurrence` and `model.Dependent`."""

    language: Language
    words: pl.LazyFrame
    occurrences: pl.DataFrame
    dependents: pl.DataFrame

    def dependents_with(self, *columns: str) -> pl.DataFrame:
        """The dependents, each with these columns of its occurrence."""
        # Occurrences are in the order of their ids, and a search is much faster than a join.
        rows = self.occurrences["id"].search_sorted(self.dependents["occurrence"])
        return self.dependents.hstack(self.occurrences.select(pl.col(*columns).gather(rows)))

    def having(self, condition: pl.Expr) -> pl.Expr:
        """Whether an occurrence has a dependent that meets the condition."""
        return pl.col("id").is_in(self.dependents.filter(condition)["occurrence"].implode())

    def marked(self, feature: str) -> pl.Expr:
        """Whether an occurrence's features match the regular expression."""
        known = self.occurrences["feats"].unique().cast(pl.String)
        return one_of("feats", known.filter(known.str.contains(feature)))

    def under(self, condition: pl.Expr) -> pl.Expr:
        """Whether a dependent's occurrence meets the condition."""
        return pl.col("occurrence").is_in(self.occurrences.filter(condition)["id"].implode())

    def change_occurrences(self, where: pl.Expr, **values: str | pl.Expr) -> "Draft":
        return replace(self, occurrences=_changed(self.occurrences, where, values))

    def change_dependents(self, where: pl.Expr, **values: str | pl.Expr) -> "Draft":
        return replace(self, dependents=_changed(self.dependents, where, values))

    def drop_occurrences(self, where: pl.Expr) -> "Draft":
        kept = self.drop_dependents(self.under(where))
        return replace(kept, occurrences=self.occurrences.filter(~where))

    def drop_dependents(self, where: pl.Expr) -> "Draft":
        return replace(self, dependents=self.dependents.filter(~where))


def _changed(
    rows: pl.DataFrame, where: pl.Expr, values: Mapping[str, str | pl.Expr]
) -> pl.DataFrame:
    chosen = rows.select(where).to_series()
    if not chosen.any():
        return rows
    new = {name: pl.lit(v) if isinstance(v, str) else v for name, v in values.items()}
    return rows.with_columns(
        pl.when(chosen).then(value.cast(rows.schema[name])).otherwise(name).alias(name)
        for name, value in new.items()
    )


def tally(rows: pl.DataFrame, *columns: str | pl.Expr) -> Counter[Row]:
    """How many rows have each combination of values, in the order of the values."""
    counts = rows.group_by(*columns).len().rows()
    return Counter({row[:-1]: row[-1] for row in sorted(counts)})


def count_of(rows: pl.DataFrame, column: str) -> Counter[str]:
    """How many rows have each value, in the order of the values."""
    return Counter(dict(sorted(rows.group_by(column).len().rows())))


def commonest(counts: Counter[T]) -> T:
    """The commonest item; of several, the one that was counted first."""
    return max(counts, key=counts.__getitem__)


def one_of(column: str, values: Iterable[str]) -> pl.Expr:
    """Whether a column of labels has one of the values."""
    return pl.col(column).is_in(pl.Series(list(values), dtype=pl.Categorical).implode())


def rewritten(
    rows: pl.DataFrame, keys: Sequence[str], columns: Sequence[str], changes: Mapping[Row, Row]
) -> pl.DataFrame:
    """The rows with new values in `columns` wherever `changes` has their `keys`."""
    if not changes:
        return rows
    schema = {key: rows.schema[key] for key in keys}
    schema |= {f"new {column}": rows.schema[column] for column in columns}
    table = pl.DataFrame([(*key, *new) for key, new in changes.items()], schema, orient="row")
    found = rows.select(keys).join(table, on=keys, how="left", maintain_order="left")
    return rows.with_columns(found[f"new {c}"].fill_null(rows[c]).alias(c) for c in columns)


def recurrence(uses: Mapping[str, int], totals: Mapping[str, int]) -> float | None:
    """How likely a verb that has something once is to have it on another occasion.

    This is near 1 for what verbs govern, and low for what goes with any verb. `uses` counts the
    thing with each verb, and `totals` the occasions. None if no such verb has two occasions.
    """
    seen = [(n, totals[verb]) for verb, n in uses.items() if totals[verb] > 1]
    if not seen:
        return None
    return sum(n * (n - 1) / (total - 1) for n, total in seen) / sum(n for n, _ in seen)

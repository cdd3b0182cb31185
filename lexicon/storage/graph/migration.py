"""Lexicons of earlier formats, brought up to date by the schema alone.

A format only ever gains tables and columns. So the observed tables are filled up with blanks, and
the derived ones are derived again.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

from lexicon.storage.tables.schema import OBSERVED, SCHEMA

if TYPE_CHECKING:
    import polars as pl

    from lexicon.storage.tables.values import Tables

Derive = Callable[["Tables"], "Tables"]
"""Computes the derived tables from the observed ones. A store is given this by its opener."""

COLUMNS = {name: list(table.columns) for name, table in SCHEMA.items()}


def is_current(columns: Mapping[str, Sequence[str]]) -> bool:
    """Whether tables with these columns need no migration."""
    return {name: list(own) for name, own in columns.items()} == COLUMNS


def completed(found: Mapping[str, "pl.DataFrame"]) -> "Tables":
    """The observed tables among those found, with any new column blank. The others are empty."""
    from lexicon.storage.tables.values import Tables, with_blanks

    observed = {name: with_blanks(name, found[name]) for name in OBSERVED if name in found}
    return Tables.empty().having(**observed)


def migrated(found: Mapping[str, "pl.DataFrame"], derive: Derive) -> "Tables":
    """The whole lexicon in the current format."""
    return derive(completed(found))

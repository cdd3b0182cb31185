"""Lexicons of earlier formats, brought up to date by the schema alone.

A format only ever gains tables and columns. So the observed tables are filled up with blanks, and
the derived ones are derived again.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from lexicon.storage.graph.store import DamagedTableError
from lexicon.storage.tables.schema import DERIVED, OBSERVED, SCHEMA

if TYPE_CHECKING:
    from lexicon.storage.tables.partitions import Partitions, Scratch

Derive = Callable[["Partitions", "Scratch"], "Partitions"]
"""Computes the whole lexicon from its observed tables. A store is given this by its opener."""

COLUMNS = {name: list(table.columns) for name, table in SCHEMA.items()}


def is_current(columns: Mapping[str, Sequence[str]]) -> bool:
    """Whether tables with these columns need no migration."""
    return {name: list(own) for name, own in columns.items()} == COLUMNS


def usable_tables(
    fetch: Callable[[Collection[str]], "Partitions"], scratch: "Scratch", *, current: bool
) -> "Partitions":
    """The whole lexicon, but with no derived table if any of them is outdated or damaged."""
    from lexicon.storage.tables.partitions import Partitions
    from lexicon.storage.tables.values import with_blanks

    observed = fetch(OBSERVED)
    if current:
        with suppress(DamagedTableError):
            return observed + fetch(DERIVED)
        return observed
    completed = Partitions()
    for name in OBSERVED:
        for partition in observed.of(name):
            rows = with_blanks(name, partition.scan().collect())
            completed += Partitions({name: scratch.write_table(name, rows)})
    return completed

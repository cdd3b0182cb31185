"""Every table of a lexicon, and its place in the graph. Both stores are driven by this alone.

A module of this package adds tables by declaring them in `TABLES`.
"""

from importlib import import_module
from importlib.util import find_spec

from lexicon.tables.spec import Table

FORMAT_VERSION = 2

_MODULES = ("corpora", "frames", "vallex", "families", "corrections", "senses", "meanings")

SCHEMA: dict[str, Table] = {
    table.name: table
    for module in _MODULES
    if find_spec(f"lexicon.tables.{module}")
    for table in import_module(f"lexicon.tables.{module}").TABLES
}
"""By name. A table stands after those that it refers to."""

OBSERVED = tuple(name for name, table in SCHEMA.items() if not table.derived)
DERIVED = tuple(name for name, table in SCHEMA.items() if table.derived)

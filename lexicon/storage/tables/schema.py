"""Every table of a lexicon, and its place in the graph. Both stores are driven by this alone."""

from lexicon.storage.tables import (
    class_tables,
    corpus_tables,
    correction_tables,
    family_tables,
    frame_tables,
    sense_tables,
    vallex_tables,
)
from lexicon.storage.tables.spec import Table

FORMAT_VERSION = 3

SCHEMA: dict[str, Table] = {
    table.name: table
    for module in (
        corpus_tables,
        frame_tables,
        vallex_tables,
        family_tables,
        correction_tables,
        sense_tables,
        class_tables,
    )
    for table in module.TABLES
}
"""By name. A table stands after those that it refers to."""

OBSERVED = tuple(name for name, table in SCHEMA.items() if not table.derived)
DERIVED = tuple(name for name, table in SCHEMA.items() if table.derived)
OF_CORPORA = ("corpora", "sentences", "occurrences", "dependents", "verb_links", "dependent_links")

"""Every table of a lexicon, and its place in the graph. Both stores are driven by this alone."""

from lexicon.tables import corpora, families, frames, vallex

FORMAT_VERSION = 1

SCHEMA = {
    table.name: table for part in (corpora, frames, vallex, families) for table in part.TABLES
}

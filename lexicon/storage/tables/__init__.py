"""The tables of a lexicon: their schema, and their rows in memory or in partitions on disk."""

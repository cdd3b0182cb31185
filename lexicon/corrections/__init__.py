"""A lexicographer's corrections: a source of the lexicon that beats all evidence."""

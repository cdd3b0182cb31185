"""A lexicon, written in formats that other tools read."""

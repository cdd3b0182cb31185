"""The tables of a lexicon, with their schema. No I/O."""

"""One file for each language, named by its code. See `lexicon.extraction.language`."""

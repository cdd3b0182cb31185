"""What a lexicon consists of, and where it is kept."""

"""Choose among sentences, rival parses and ambiguous cases, for noisy corpora."""

"""The numbers that decide which files and parses are read."""

REPEATED_FILE_SHARE = 0.9
"""A file repeats an earlier one if more than this share of its sentences are in it."""
LEAST_REPEATED_SENTENCES = 20
"""The same across languages needs this many: related ones can have a few sentences in common."""
EM_ITERATIONS = 10
"""How often the probabilities of a sentence's rival analyses are estimated anew."""
MOST_RULE_STEPS = 100_000
"""The effort allowed for a sentence. Steps, unlike seconds, give the same result everywhere."""

"""When a change is a small one, and how much is then derived again."""

LARGE = 5_000
"""A lexicon with fewer occurrences is always derived whole, which takes about a second."""
SMALL_SHARE = 0.02
"""The most of a lexicon's occurrences that its unsettled corpora may hold between them."""

SAMPLED_USES, SAMPLE = 300, 2_000
"""New obliques are decided on at most so many occurrences of their verb, and of their language."""

REACH = 3
"""A corrected functor is followed along so many steps of corresponding arguments."""
LEAST_REACHED_SHARE = 0.1
"""It is taken not to reach an argument with fewer of its links than this leading to it."""

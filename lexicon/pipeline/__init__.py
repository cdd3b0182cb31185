"""Calls the stages in order: `corpus` makes the observed tables, and `derive` all others."""

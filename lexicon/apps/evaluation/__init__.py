"""Measures of each stage against gold data."""

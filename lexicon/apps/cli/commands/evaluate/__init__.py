"""Measure a stage against gold data."""

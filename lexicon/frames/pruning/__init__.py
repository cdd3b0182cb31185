"""Reduce the frames observed in a noisy corpus to those that belong in a dictionary."""

"""Valency lexicons written by lexicographers: their entries, and the matching of frames to them."""

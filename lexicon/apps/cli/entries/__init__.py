"""Entries as a terminal shows them."""

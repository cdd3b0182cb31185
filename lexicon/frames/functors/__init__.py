"""Vallex matching, and the projection of functors along links."""

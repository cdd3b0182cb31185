"""Word families, and their transfer between languages."""

"""Read the parts of entries from a store, and keep them. Nothing is scored here."""

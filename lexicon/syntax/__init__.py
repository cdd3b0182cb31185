"""UD trees as extraction and the language files see them: clauses, and rules about them."""

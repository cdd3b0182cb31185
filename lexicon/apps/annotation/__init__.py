"""Write frames and functors into a user's CoNLL-U."""

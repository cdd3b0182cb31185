"""What each address answers. A view reads the lexicon and knows nothing of HTML."""

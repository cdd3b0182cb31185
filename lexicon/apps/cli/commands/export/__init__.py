"""Write a lexicon, or a part of it, to a file."""

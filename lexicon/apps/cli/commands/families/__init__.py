"""Add word families to a lexicon, or carry them to another language."""

"""All that is known of a language, in a file named by its code. See `lexicon.syntax.language`."""

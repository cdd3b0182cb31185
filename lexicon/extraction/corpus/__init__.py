"""The rules that need a whole corpus, as they decide by what its other sentences show."""

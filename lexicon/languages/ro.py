"""Romanian."""

from lexicon.syntax.language import Language

LANGUAGE = Language(reflexives={"*": "se {}", "Dat": "își {}"})

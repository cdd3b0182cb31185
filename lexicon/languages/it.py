"""Italian."""

from lexicon.syntax.language import Language

LANGUAGE = Language(reflexives={"*": "{} si"}, spellings={"r?re si$": "rsi"})

"""Portuguese."""

from lexicon.syntax.language import Language

LANGUAGE = Language(reflexives={"*": "{}-se"})

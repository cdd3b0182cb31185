"""Dutch."""

from lexicon.syntax.language import Language

LANGUAGE = Language(reflexives={"*": "zich {}"})

"""The published lexicons' languages, licences and credits, which their files do not state."""

from loaders.vallex.records import VallexCredit

_UFAL = "Institute of Formal and Applied Linguistics, Charles University, Prague"
_UFAL_LICENCE = "presumably CC BY-NC-SA 4.0"

UNKNOWN = VallexCredit()
PDT_VALLEX = VallexCredit("cs", _UFAL_LICENCE, f"PDT-Vallex. {_UFAL}.")
VALLEX = VallexCredit("cs", _UFAL_LICENCE, f"VALLEX. {_UFAL}.")
ENGVALLEX = VallexCredit("en", _UFAL_LICENCE, f"EngVallex. {_UFAL}.")
CZENGVALLEX = VallexCredit("cs", _UFAL_LICENCE, f"CzEngVallex. {_UFAL}.")
LATIN_VALLEX = VallexCredit(
    "la", "CC BY-NC-SA 3.0", "Latin Vallex. Marco Passarotti et al., CIRCSE."
)
SWIDZINSKI = VallexCredit(
    "pl",
    "GPL-3.0",
    "Syntactic Dictionary of Polish Verbs. Marek Świdziński, Witold Kieraś, Marcin Woliński.",
)

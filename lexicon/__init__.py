"""Multilingual verb valency dictionaries from Universal Dependencies treebanks.

The names in `__all__` are the whole Python API. The modules below are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from lexicon.api import Lexicon, open_lexicon
    from lexicon.apps.annotation.extract import VerbUse, extract
    from lexicon.corrections.records import Correction
    from lexicon.dictionary.values.by_frame import Entry, Translation
    from lexicon.dictionary.values.by_sense import SenseTranslation, VerbEntry
    from lexicon.errors import LexiconError
    from loaders.errors import InputError

__all__ = [
    "Correction",
    "Entry",
    "InputError",
    "Lexicon",
    "LexiconError",
    "SenseTranslation",
    "Translation",
    "VerbEntry",
    "VerbUse",
    "extract",
    "open_lexicon",
]

# Every command imports this package, and must not pay for what it does not use.
_HOMES = {
    "Correction": "lexicon.corrections.records",
    "Entry": "lexicon.dictionary.values.by_frame",
    "InputError": "loaders.errors",
    "Lexicon": "lexicon.api",
    "LexiconError": "lexicon.errors",
    "SenseTranslation": "lexicon.dictionary.values.by_sense",
    "Translation": "lexicon.dictionary.values.by_frame",
    "VerbEntry": "lexicon.dictionary.values.by_sense",
    "VerbUse": "lexicon.apps.annotation.extract",
    "extract": "lexicon.apps.annotation.extract",
    "open_lexicon": "lexicon.api",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'lexicon' has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)

    def __dir__() -> list[str]:
        return __all__

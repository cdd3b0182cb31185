"""Which languages have a file, and the file that serves a code."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache

from lexicon import languages
from lexicon.languages.codes import base_code, is_code, language_code
from lexicon.syntax.language import Language

_ANY_LANGUAGE = Language()


@cache
def language_of(lang: str) -> Language:
    """The description of a language, or of the one that it is a variety of: `de` for `de-ch`."""
    code = base_code(language_code(lang))
    if code not in _codes():
        return _ANY_LANGUAGE
    language: Language = importlib.import_module(f"{languages.__name__}.{code}").LANGUAGE
    return language


def described_languages() -> Mapping[str, Language]:
    """The languages that have a file, by their codes."""
    return {code: language_of(code) for code in _codes()}


def adverbial_languages() -> tuple[str, ...]:
    """The languages whose frames include required directions and places."""
    return tuple(code for code, language in described_languages().items() if language.adverbials)


@cache
def _codes() -> list[str]:
    names = (module.name for module in pkgutil.iter_modules(languages.__path__))
    return sorted(filter(is_code, names))

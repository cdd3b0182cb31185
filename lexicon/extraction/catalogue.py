"""Which languages have a file, and which units there are."""

import importlib
import pkgutil
import re
from collections.abc import Mapping
from functools import cache

from lexicon import languages
from lexicon.extraction.units import GENERAL
from lexicon.syntax.language import Language
from lexicon.syntax.unit import Unit

_ANY_LANGUAGE = Language()


@cache
def described_languages() -> Mapping[str, Language]:
    """Each file of `languages/` is named by its language's code and defines `LANGUAGE`."""
    codes = sorted(module.name for module in pkgutil.iter_modules(languages.__path__))
    return {
        code: importlib.import_module(f"{languages.__name__}.{code}").LANGUAGE for code in codes
    }


def language_of(lang: str) -> Language:
    """The description of a language, or of the one that it is a variety of: `de` for `de-ch`."""
    return described_languages().get(re.split("[-_]", lang.lower())[0], _ANY_LANGUAGE)


def units_of(language: Language) -> list[Unit]:
    """The language's units, in the order in which they run."""
    return sorted((*GENERAL, *language.units), key=lambda unit: unit.stage)


def languages_with(unit: Unit) -> list[str]:
    """The languages whose files add the unit; none, if it is a general one."""
    return [code for code, language in described_languages().items() if unit in language.units]


@cache
def all_units() -> Mapping[str, Unit]:
    specific = (unit for language in described_languages().values() for unit in language.units)
    return {unit.name: unit for unit in (*GENERAL, *specific)}

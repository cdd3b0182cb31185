"""Which units there are, and which of them run for a language."""

from collections.abc import Mapping
from functools import cache

from lexicon.extraction.units import GENERAL
from lexicon.languages.catalogue import described_languages
from lexicon.syntax.language import Language
from lexicon.syntax.unit import Unit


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

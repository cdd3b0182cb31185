"""Choose the sentences whose verb occurrences are worth trusting."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from lexicon.errors import LexiconError
from lexicon.languages.catalogue import language_of
from lexicon.model import Occurrence
from lexicon.reading.selection.rules.parser import parse_script, read_script
from lexicon.reading.selection.rules.script import Script
from lexicon.reading.selection.settings import SelectionSettings
from loaders.trees import Sentence

Selector = Callable[[Sentence, list[Occurrence]], tuple[list[Occurrence], str]]
"""Gives a sentence's kept occurrences, and the name of the filter that rejected it or ""."""


def selector(lang: str, settings: SelectionSettings) -> Selector | None:
    """The selection that the settings ask for, or None if every sentence is to be used."""
    if settings.select in ("", "all"):
        return None
    return partial(_select, script_for(settings.select, lang))


def script_for(select: str, lang: str) -> Script:
    """The rules of the user's file or, for `simple`, the shipped ones that suit the language."""
    if select == "simple":
        return parse_script(shipped_rules(lang).splitlines(), f"the rules for {lang}")
    if not Path(select).is_file():
        raise LexiconError(f"There is no rule file {select!r}. Give a file, or 'simple'.")
    return read_script(Path(select))


def shipped_rules(lang: str) -> str:
    """The text of the language's own rules, or of the general ones."""
    general = Path(__file__).with_name("rules") / "general.rules"
    return language_of(lang).selection_rules or general.read_text(encoding="utf-8")


def _select(
    script: Script, sentence: Sentence, occurrences: list[Occurrence]
) -> tuple[list[Occurrence], str]:
    if rejection := script.rejection(sentence):
        return [], rejection
    return [
        occurrence._replace(
            dependents=tuple(d for d in occurrence.dependents if not script.is_dropped(d, sentence))
        )
        for occurrence in occurrences
    ], ""

"""Choose the sentences whose verb occurrences are worth trusting."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from lexicon.errors import LexiconError
from lexicon.induction_settings import InductionSettings
from lexicon.model import Occurrence
from lexicon.selection.rules.parser import read_script
from lexicon.selection.rules.script import Script
from loaders.trees import Sentence

Selector = Callable[[Sentence, list[Occurrence]], tuple[list[Occurrence], str]]
"""Gives a sentence's kept occurrences, and the name of the filter that rejected it or ""."""


def selector(lang: str, settings: InductionSettings) -> Selector | None:
    """The selection that the settings ask for, or None if every sentence is to be used."""
    if settings.select in ("", "all"):
        return None
    return partial(_select, script_for(settings.select, lang))


def script_for(select: str, lang: str) -> Script:
    return read_script(rule_file(select, lang))


def rule_file(select: str, lang: str) -> Path:
    """The user's file or, for `simple`, the shipped rules that suit the language."""
    if select == "simple":
        shipped = {path.stem: path for path in Path(__file__).with_name("rules").glob("*.rules")}
        return shipped.get(re.split("[-_]", lang)[0], shipped["general"])
    if not Path(select).is_file():
        raise LexiconError(f"There is no rule file {select!r}. Give a file, or 'simple'.")
    return Path(select)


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

"""All settings of a build, a section for each stage, read from TOML and from flags.

A setting is a flag, a number, a string, one of a `Literal`'s strings, a tuple of strings or a
table of numbers. A section checks anything more in `__post_init__`, raising `LexiconError`.
"""

import math
import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Literal, get_args, get_origin, get_type_hints

from lexicon.errors import LexiconError
from lexicon.extraction.settings import ExtractionSettings
from lexicon.frames.obliques.settings import ObliqueSettings
from lexicon.frames.pruning.settings import PruningSettings
from lexicon.linking.settings import LinkingSettings
from lexicon.reading.selection.settings import SelectionSettings
from loaders.errors import InputError

Sections = dict[str, dict[str, Any]]


@dataclass(frozen=True)
class InductionSettings(PruningSettings, SelectionSettings):
    """Two stages share this section, which is about noisy corpora."""


@dataclass(frozen=True)
class Settings:
    extraction: ExtractionSettings = field(default_factory=ExtractionSettings)
    linking: LinkingSettings = field(default_factory=LinkingSettings)
    obliques: ObliqueSettings = field(default_factory=ObliqueSettings)
    induction: InductionSettings = field(default_factory=InductionSettings)

    def sections(self) -> Sections:
        return asdict(self)


def load_settings(config: Path | None = None, overrides: Iterable[str] | None = None) -> Settings:
    """The defaults, changed by a TOML file and then by `SECTION.KEY=VALUE` overrides."""
    sections = _read_config(config) if config else {}
    for override in overrides or ():
        name, equals, text = override.partition("=")
        section, _, key = name.strip().partition(".")
        if not (equals and key):
            raise LexiconError(f"--set takes SECTION.KEY=VALUE, not {override!r}.")
        sections.setdefault(section, {})[key] = _parse(text.strip(), _kind_of(section, key))
    return settings_from(sections)


def settings_from(sections: Mapping[str, Mapping[str, Any]]) -> Settings:
    """Settings from nested values, each checked against its declared type."""
    checked = {}
    for section, values in sections.items():
        make = _named(get_type_hints(Settings), section, "section")
        if not isinstance(values, Mapping):
            raise LexiconError(f"{section} must be a section: write [{section}].")
        checked[section] = make(**{key: _check(section, key, values[key]) for key in values})
    return Settings(**checked)


def _read_config(path: Path) -> Sections:
    raw = path.read_bytes()
    try:
        text = raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        remedy = "Save the file as UTF-8, which TOML requires."
        raise InputError(str(path), line, "the text is not UTF-8", remedy) from error
    try:
        sections = tomllib.loads(text)
        settings_from(sections)
    except (tomllib.TOMLDecodeError, LexiconError) as error:
        raise InputError(str(path), None, str(error).rstrip(".")) from error
    return sections


def _named(known: Mapping[str, Any], name: str, what: str) -> Any:
    if name not in known:
        raise LexiconError(f"There is no {what} {name!r}. Choose from: {', '.join(known)}.")
    return known[name]


def _kind_of(section: str, key: str) -> Any:
    keys = get_type_hints(_named(get_type_hints(Settings), section, "section"))
    return _named(keys, key, f"[{section}] setting")


def _parse(text: str, kind: Any) -> Any:
    """A flag's value: TOML, except that strings and lists of them need no quotes."""
    if get_origin(kind) is tuple and not text.startswith("["):
        return [item.strip() for item in text.split(",") if item.strip()]
    if kind is str:
        return text
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except tomllib.TOMLDecodeError:
        return text


def _is_number(value: Any) -> bool:
    return type(value) in (int, float) and math.isfinite(value)


def _check(section: str, key: str, value: Any) -> Any:
    kind = _kind_of(section, key)
    origin = get_origin(kind)
    if origin is Literal:
        fits, wanted = value in get_args(kind), f"one of {', '.join(get_args(kind))}"
    elif origin is tuple:
        fits = isinstance(value, list | tuple) and all(isinstance(item, str) for item in value)
        wanted = "a list of strings"
    elif origin is not None:
        fits = isinstance(value, Mapping) and all(map(_is_number, value.values()))
        wanted = "a table of numbers, such as {name = 0.5}"
    elif kind is float:
        fits, wanted = _is_number(value), "a number"
    else:
        fits = type(value) is kind
        wanted = {bool: "true or false", int: "a whole number", str: "a string"}[kind]
    if not fits:
        raise LexiconError(f"{section}.{key} must be {wanted}, not {value!r}.")
    return tuple(value) if origin is tuple else value

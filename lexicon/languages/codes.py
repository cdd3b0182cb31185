"""Languages' codes and names, as users write them and as the lexicon holds them.

The tables are ISO 639 and CLDR, from `langcodes`. They take a tenth of a second to load, so a
two-letter code, or one that the lexicon already holds, is resolved without them.
"""

import re
from collections.abc import Collection, Mapping
from functools import cache

from lexicon.errors import LexiconError
from lexicon.model import search_key

_CODE = re.compile(r"([a-z]{2,3})((?:[-_][a-z0-9]{1,12})*)")


def is_code(text: str) -> bool:
    """Whether the text has the shape of a code (`cs`, `grc`, `de-ch`), known or not."""
    return bool(_CODE.fullmatch(text.lower()))


def base_code(code: str) -> str:
    """The language that the code is a variety of: `de` for `de-ch`."""
    return re.split("[-_]", code.lower())[0]


def language_code(text: str) -> str:
    """The code under which the lexicon holds a language: `cs` for `CS`, `ces` and `Czech`.

    What no table knows comes back in lower case, as users may have codes of their own.
    """
    text = text.strip().lower()
    code = _CODE.fullmatch(text)
    if code and len(code[1]) == 2:
        return text
    if code and not code[2] and text in _names():
        return text
    if named := _codes_by_name().get(_name_key(text)):
        return named
    return _short_codes().get(code[1], code[1]) + code[2] if code else text


def is_known(code: str) -> bool:
    """Whether ISO 639 has the language."""
    return base_code(language_code(code)) in _names()


def language_name(code: str) -> str:
    """The English name: `Czech` for `cs`, `German (ch)` for `de-ch`, or else the code itself."""
    resolved = language_code(code)
    base = base_code(resolved)
    if base not in _names():
        return code
    name = re.sub(r"^Modern | \(.*", "", _names()[base][0])
    variety = resolved[len(base) + 1 :]
    return f"{name} ({variety})" if variety else name


def suggestion(text: str, among: Collection[str] = ()) -> str | None:
    """The code that was probably meant: `cs` for the country's `cz` and for a misspelt `Germn`."""
    from difflib import get_close_matches

    from langcodes.data_dicts import LIKELY_SUBTAGS

    code = language_code(text)
    if not among and is_known(code):
        return None
    common = among or [known for known in _names() if len(known) == 2]
    named = {_name_key(language_name(base_code(each))): base_code(each) for each in common}
    guesses = [
        base_code(code) if among else "",
        base_code(LIKELY_SUBTAGS.get(f"und-{code.upper()}", "")),
        *(named[name] for name in get_close_matches(_name_key(text), named, cutoff=0.8)),
    ]
    for guess in guesses:
        for candidate in sorted(among) or [guess]:
            if guess and candidate != code and base_code(language_code(candidate)) == guess:
                return candidate
    return None


def did_you_mean(text: str, among: Collection[str] = ()) -> str:
    """A sentence to end a message with, after a space; empty if there is nothing to suggest."""
    code = suggestion(text, among)
    return f" Did you mean {code} ({language_name(base_code(code))})?" if code else ""


def held_code(text: str, held: Collection[str]) -> str:
    """The one of a lexicon's languages that the user names."""
    if (typed := text.strip().lower()) in held:
        return typed
    meant = language_code(text)
    for code in sorted(held):
        if language_code(code) == meant:
            return code
    hint = did_you_mean(text, held) if held else ""
    raise LexiconError(
        f"The lexicon has no language {typed!r}.{hint} It has: {', '.join(sorted(held)) or 'none'}."
    )


@cache
def _names() -> Mapping[str, list[str]]:
    """Each language's names, under its shortest code."""
    from langcodes.registry_parser import parse_registry

    return {
        entry["Subtag"]: entry["Description"]
        for entry in parse_registry()  # type: ignore[no-untyped-call]
        if entry["Type"] == "language" and "Preferred-Value" not in entry
    }


@cache
def _short_codes() -> Mapping[str, str]:
    """`cs` for both of its three-letter codes, `ces` and `cze`."""
    from langcodes.data_dicts import LANGUAGE_ALPHA3, LANGUAGE_ALPHA3_BIBLIOGRAPHIC

    tables = (LANGUAGE_ALPHA3, LANGUAGE_ALPHA3_BIBLIOGRAPHIC)
    return {long: short for table in tables for short, long in table.items() if short in _names()}


@cache
def _codes_by_name() -> Mapping[str, str]:
    """A name that two languages share means the one with the shorter code."""
    codes: dict[str, str] = {}
    for code in sorted(_names(), key=len):
        for name in _names()[code]:
            codes.setdefault(_name_key(name), code)
    # A name of three letters could not be told from a code.
    return {name: code for name, code in codes.items() if len(name) > 3}


def _name_key(name: str) -> str:
    plain = name.lower() if name.isascii() else search_key(name)
    return re.sub("[-_]", " ", plain.partition(" (")[0].removeprefix("modern "))

"""The texts that `valency parse` is given: a plain file for each language, or one TMX file."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from lexicon.errors import LexiconError
from lexicon.languages.codes import base_code, language_code
from lexicon.reading.sources import language_in_name, split_spec, unknown_language
from loaders.errors import InputError
from loaders.text import count_lines, read_lines, stem_of, unpacked
from loaders.tmx import read_units

_TEXT_ENDING = re.compile(r"\.(txt|text)$", re.IGNORECASE)
_FINISHED = re.compile(r"[.!?…:。！？।][\s\"'”’“«»)\]]*$")
_WRAPPED_AT = 55
"""An unfinished line of this many letters was wrapped; a shorter one may be a heading."""


@dataclass(frozen=True)
class Text:
    """One language of a corpus."""

    lang: str
    path: Path
    length: int
    """In lines."""
    lines: Callable[[], Iterable[str]]

    @property
    def treebank_name(self) -> str:
        """A file name that tells `valency build` the language."""
        stem, lang = stem_of(self.path), self.lang
        usual = f"{lang}.conllu" if stem == lang else f"{lang}_{stem}.conllu"
        if language_in_name(Path(usual)) == lang:
            return usual
        return f"{lang}_{re.sub('[-.]', '_', stem)}-ud-parsed.conllu"


def find_texts(
    specs: Sequence[str], langs: Collection[str], encoding: str | None, *, aligned: bool = True
) -> list[Text]:
    """The texts, checked before any work. `langs` are the languages that the user has named
    elsewhere, which are those to take from a TMX file."""
    given = [split_spec(spec) for spec in specs]
    if not any(unpacked(path).suffix.lower() == ".tmx" for _, path in given):
        return _plain_texts(given, langs, encoding, aligned)
    if len(given) > 1:
        raise LexiconError("A TMX file holds all its languages: parse one at a time, by itself.")
    return _tmx_texts(given[0][1], langs, encoding)


def _language_of(path: Path, langs: Collection[str]) -> str:
    # OPUS ends its files' names with the language: Europarl.cs-en.cs.
    name = unpacked(path).name.lower()
    named = [part for part in name.split(".") if part in langs]
    lang = named[-1] if named else language_in_name(Path(f"{_TEXT_ENDING.sub('', name)}.conllu"))
    if lang is None:
        raise unknown_language(path)
    return lang


def _plain_texts(
    given: Sequence[tuple[str | None, Path]],
    langs: Collection[str],
    encoding: str | None,
    aligned: bool,
) -> list[Text]:
    texts: dict[str, Text] = {}
    counts = {}
    for named, path in given:
        counts[path] = count = count_lines(path, encoding)
        lang = named or _language_of(path, langs)
        if lang in texts:
            raise LexiconError(f"Two files are in {lang}. Parse one file for each language.")
        if not count.start:
            raise InputError(str(path), None, "the file holds no text")
        texts[lang] = Text(lang, path, count[-1], partial(read_lines, path, encoding))
    if aligned and max(it[0] for it in counts.values()) > min(it[-1] for it in counts.values()):
        sizes = ", ".join(f"{path} has {count[-1]:,}" for path, count in counts.items())
        raise LexiconError(
            f"Aligned files must have equally many lines, but {sizes}. Leave a line empty where a"
            " sentence has no translation. For texts that were never aligned, give --unaligned."
        )
    return list(texts.values())


def _tmx_texts(path: Path, langs: Collection[str], encoding: str | None) -> list[Text]:
    def lines(code: str) -> Iterator[str]:
        return (unit.get(code, "") for unit in read_units(path, encoding))

    present, length = set[str](), 0
    for unit in read_units(path, encoding):
        present.update(unit)
        length += 1
    codes = {language_code(code): code for code in sorted(present)}
    absent = sorted(set(langs) - codes.keys())
    if absent or not codes:
        cause = f"the file has no text in {', '.join(absent) or 'any language'}"
        remedy = f"Its languages are: {', '.join(codes) or 'none'}."
        raise InputError(str(path), None, cause, remedy)
    wanted = langs or sorted({base_code(lang) for lang in codes} & codes.keys())
    return [Text(lang, path, length, partial(lines, codes[lang])) for lang in wanted]


def paragraphs(lines: Iterable[str]) -> Iterator[str]:
    """The lines of running text, joined where they were wrapped in mid-sentence."""
    held: list[str] = []
    for line in (" ".join(line.split()) for line in lines):
        if held:
            wrapped = len(held[-1]) >= _WRAPPED_AT and not _FINISHED.search(held[-1])
            if not (line and (wrapped or line[0].islower())):
                yield " ".join(held)
                held = []
        if line:
            held.append(line)
    if held:
        yield " ".join(held)

"""Which files `[LANG=]FILE` names, and which language each of their sentences is in."""

import glob
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from lexicon.errors import LexiconError
from lexicon.languages.catalogue import described_languages
from lexicon.languages.codes import did_you_mean, is_code, is_known, language_code, language_name
from loaders.errors import InputError
from loaders.text import STANDARD_INPUT, decode, name_of, stem_of

SPLITS = ("train", "dev", "test")

_CODE = r"[a-z]{2,3}"
_SPEC = re.compile(r"([^\W\d_][\w -]{1,40})=(.+)", re.DOTALL)
_TREEBANK = re.compile(r"(.*)\.conllup?(\.(gz|xz|bz2))?", re.IGNORECASE)
_WILDCARD = re.compile(r"[*?[]")
_RELEASE_NAME = re.compile(rf"({_CODE})_[^-]+-ud-")
_OPUS_NAME = re.compile(rf"(?:.*\.)?({_CODE}(?:_[a-z]+)?)-({_CODE}(?:_[a-z]+)?)\.(\1|\2)")
# Elsewhere three letters are no language: dev.conllu and new_data.conllu have none.
_FIRST_CODE = re.compile(r"([a-z]{2})(?:$|[_.-])(?:(?<=-)([a-z]{2})(?![a-z0-9]))?")
_LAST_CODE = re.compile(r".*\.([a-z]{2})")
_MERE_WORDS = frozenset("am an as at by do go if in me my of on or so to up us we".split())  # noqa: SIM905
"""At the start of a file's name, these are far likelier English words than Burmese or Tongan."""
_WORDS_TOO = frozenset(("be", "he", "hi", "id", "is", "it", "no", "uk"))
"""These are likelier the languages, but the guess is worth a line."""
_SPLIT_IN_NAME = re.compile(rf"(?<![a-z])({'|'.join(SPLITS)})(?![a-z])")
_ZONED = re.compile(rf"(.+)/({_CODE})(?:_\w+)?", re.IGNORECASE)
_SENT_ID = re.compile(r"^#[ \t]*sent_id[ \t]*=[ \t]*(\S+)", re.MULTILINE)


@dataclass(frozen=True)
class Source:
    path: Path
    lang: str | None
    """The language that the user named."""
    guess: str | None = None
    """The language to assume if neither the user nor a zone names one."""


@dataclass(frozen=True)
class Languages:
    """How the sentences of one file get their language."""

    default: str | None
    zoned: bool = False
    """Its ids end in a Udapi zone: `12/cs`."""
    by_zone: bool = False
    only: str | None = None

    def of(self, sent_id: str) -> tuple[str | None, str]:
        """The sentence's language, if it is known, and its id without a zone."""
        zoned = _ZONED.fullmatch(sent_id) if self.zoned else None
        if not zoned:
            return self.default, sent_id
        return language_code(zoned[2]) if self.by_zone else self.default, zoned[1]


def split_spec(spec: str) -> tuple[str | None, Path]:
    """The language, if one is given, and the path of `[LANG=]FILE`."""
    given = _SPEC.fullmatch(spec)
    if not given or Path(spec).exists():
        return None, Path(spec)
    lang = language_code(given[1])
    if not is_code(lang):
        if "." in given[2] and not Path(given[2]).expanduser().exists() and not did_you_mean(lang):
            return None, Path(spec)
        raise LexiconError(
            f"{given[1]!r} in {spec} is no language's code or English name.{did_you_mean(lang)}"
        )
    # The shell leaves a tilde after the equals sign alone.
    return lang, Path(given[2]).expanduser()


def language_in_name(path: Path) -> str | None:
    """The language that a file's name gives beyond doubt: `cs_pud-ud-test`, `News.de-en.en`,
    `cs_news` or `news.cs`. There is none in `de-en` or `my_corpus`."""
    name = path.name.lower()
    stem = whole[1] if (whole := _TREEBANK.fullmatch(name)) else stem_of(Path(name))
    if opus := _OPUS_NAME.fullmatch(stem):
        return language_code(opus[3])
    first, last = _FIRST_CODE.match(stem), _LAST_CODE.fullmatch(stem)
    others = [code for code in (first and first[2], last and last[1]) if code and is_known(code)]
    codes = set(others)
    if release := _RELEASE_NAME.match(stem):
        codes.add(language_code(release[1]))
    elif first and (first[1] not in _MERE_WORDS or stem == first[1] or first[2]):
        codes.add(first[1])
    return codes.pop() if len(codes) == 1 else None


def unknown_language(path: Path) -> InputError:
    """The error for a file whose language must be named."""
    stem = path.name.partition(".")[0]
    code = language_code(stem)
    example = code if len(stem) > 2 and len(code) == 2 else "cs"
    remedy = f"Put its code before it, LANG=FILE, as in {example}={path}."
    return InputError(name_of(path), None, "the name does not tell the language", remedy)


def split_of(name: str) -> str | None:
    """`train`, `dev` or `test`, if the file's name says so."""
    found = _SPLIT_IN_NAME.findall(Path(name).name.lower())
    return found[-1] if found else None


def find_sources(specs: Sequence[str], warn: Callable[[str], None]) -> list[Source]:
    """The files to read, folders opened: train, dev and test in that order, others as given."""
    sources: dict[tuple[Path, str | None], Source] = {}
    for spec in specs:
        lang, named = split_spec(spec)
        for path in files_of(named):
            source = Source(path, lang, None if lang else language_in_name(path))
            key = (path.resolve(), lang or source.guess)
            if key in sources:
                warn(f"{name_of(path)} is named twice, and read once.")
            sources.setdefault(key, source)
    if not sources:
        raise LexiconError("Name at least one CoNLL-U file.")
    if sum(source.path == STANDARD_INPUT for source in sources.values()) > 1:
        raise LexiconError("Standard input can be read only once. Name files for the others.")
    for line in dict.fromkeys(filter(None, map(_doubt, sources.values()))):
        warn(line)
    order = (*SPLITS, None)
    return sorted(sources.values(), key=lambda source: order.index(split_of(source.path.name)))


def _doubt(source: Source) -> str | None:
    """A warning, if the source's language may not be the one that is meant."""
    code, name = source.lang or source.guess, source.path.name
    # The table of codes takes a moment to load, which the commonest languages are spared.
    if code and code not in described_languages() and not is_known(code):
        return f"{code!r} is no ISO 639 code, and gets the general rules only.{did_you_mean(code)}"
    if source.guess in _WORDS_TOO and re.match(rf"{code}[_-]", name.lower()) and "-ud-" not in name:
        return f"{name} is read as {language_name(str(code))}. If it is not, write LANG=FILE."
    return None


def files_of(path: Path) -> list[Path]:
    """The file itself, or the treebanks in a folder at any depth, or those that match a pattern."""
    if path == STANDARD_INPUT or (path.exists() and not path.is_dir()):
        return [path]
    if path.is_dir():
        if files := _treebanks_in(path):
            return files
        raise InputError(str(path), None, "the folder holds no .conllu files", "Name the files.")
    if not _WILDCARD.search(str(path)):
        remedy = "Name a CoNLL-U file or a folder, with its language if need be: cs=FILE."
        raise InputError(str(path), None, "there is no such file", remedy)
    # The shell does not expand a pattern after LANG=, and Windows expands none.
    matches = [Path(match) for match in sorted(glob.glob(str(path), recursive=True))]  # noqa: PTH207
    files = [file for it in matches for file in (_treebanks_in(it) if it.is_dir() else [it])]
    if not files:
        raise InputError(str(path), None, "no file matches the pattern")
    # Of a folder's README, licence and treebanks, * means the treebanks.
    return list(dict.fromkeys([it for it in files if _TREEBANK.fullmatch(it.name)] or files))


def _treebanks_in(folder: Path) -> list[Path]:
    """Not what is hidden, as macOS and editors leave it, nor the drafts in a repository of UD."""
    return sorted(
        path
        for path in folder.rglob("*")
        if _TREEBANK.fullmatch(path.name)
        and not path.is_dir()
        and not any(it[0] == "." or it == "not-to-release" for it in path.relative_to(folder).parts)
    )


def name_of_spec(spec: str) -> tuple[str | None, str]:
    """The language given, and what to call the file or folder; a pattern goes by its folder."""
    lang, path = split_spec(spec)
    while _WILDCARD.search(path.name) and not path.exists():
        path = path.parent
    return lang, re.sub(r"(\.conllup?)?(\.(gz|xz|bz2))?$", "", path.absolute().name, count=1)


def languages_of(source: Source, start: bytes) -> Languages:
    """Decide from the start of a file whether it holds Udapi bundles."""
    ids = set(_SENT_ID.findall(decode(start)[0]))
    zoned = [found for sent_id in ids if (found := _ZONED.fullmatch(sent_id))]
    default = source.lang or source.guess
    # Udapi writes no zone on the trees of its default one, which then share the others' ids.
    unnamed_zone = any(found[1] in ids for found in zoned)
    if not zoned or (len(zoned) < len(ids) and not unnamed_zone):
        return Languages(default)
    zones = {language_code(found[2]) for found in zoned}
    if source.lang and len(zones) == 1 and source.lang not in zones and not unnamed_zone:
        return Languages(source.lang, zoned=True)
    return Languages(default, zoned=True, by_zone=True, only=source.lang)

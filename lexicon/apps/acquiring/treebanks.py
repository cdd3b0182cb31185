"""Download treebanks of Universal Dependencies from their repositories, into a cache."""

import re
import shutil
import tarfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from lexicon.apps.acquiring.downloads import address, downloaded
from lexicon.apps.acquiring.languages import ud_name
from lexicon.errors import LexiconError
from loaders.errors import InputError
from loaders.text import MB, open_bytes, read_lines

# Only these plain names at the top of a repository are unpacked, whatever else an archive holds.
_WANTED = re.compile(r"[^/]+/(\w[\w.-]*\.conllu|(?:README|LICEN[CS]E)(?:\.\w+)?)")
_LICENCE = re.compile(r"Licen[cs]e:\s*(\S.*)")
_VERB_LEMMA = re.compile(rb"^[0-9]+\t[^\t\n]*\t([^\t\n]*)\tVERB\t", re.MULTILINE)
_SAMPLE_BYTES = 4 * MB


@dataclass(frozen=True)
class Repository:
    name: str
    """`UD_Czech-PUD`."""
    revision: str
    """A release's tag, or `master`, where UD keeps the latest release."""

    def folder(self, cache: Path) -> Path:
        return cache / self.revision / self.name


def repository_of(treebank: str, language: str, release: str | None) -> Repository:
    """The repository of a treebank (`pud`) in a language, given by its code or English name."""
    if not re.fullmatch(r"[A-Za-z0-9_]+", treebank):
        raise LexiconError(f"{treebank!r} is not a treebank's name. Try: valency fetch pud cs en")
    if release is not None and not re.fullmatch(r"[0-9]+\.[0-9]+", release):
        raise LexiconError(f"--release takes a number such as 2.15, not {release!r}.")
    # GitHub ignores letter case, so PARTUT finds ParTUT.
    name = treebank.upper() if treebank.islower() else treebank
    return Repository(f"UD_{ud_name(language)}-{name}", f"r{release}" if release else "master")


def obtain(repository: Repository, mirror: str, cache: Path, tell: Callable[[str], None]) -> bool:
    """Download it if the cache lacks it, and tell its licence. False if it has no lemmas."""
    folder = repository.folder(cache)
    state = "already here" if folder.exists() else "downloaded"
    if not folder.exists():
        download(repository, mirror, cache)
    tell(f"{repository.name}: {state}. Licence: {_licence_of(folder)}")
    lacking = _share_without_lemma(folder)
    if lacking == 1:
        tell(f"{repository.name} has no lemmas, so no lexicon can be built from it.")
    elif lacking >= 0.01:
        tell(f"{repository.name} has no lemmas for {lacking:.0%} of its verbs.")
    return lacking < 1


def download(repository: Repository, mirror: str, cache: Path) -> None:
    """Fill the repository's folder, which appears only once it is complete."""
    url = address(mirror, f"{repository.name}/archive/{repository.revision}.tar.gz")
    folder = repository.folder(cache)
    advice = "universaldependencies.org lists the treebanks of each language, and their releases."
    with downloaded(url, folder, advice) as archive:
        unpacked = archive.with_name("files")
        try:
            _unpack(archive, unpacked)
        except (InputError, tarfile.TarError) as error:
            raise LexiconError(f"{url} did not give a whole archive. Try again.") from error
        if not any(unpacked.glob("*.conllu")):
            raise LexiconError(f"{url} holds no .conllu files. Has the treebank been released?")
        # Another process may have fetched it meanwhile.
        if not folder.exists():
            unpacked.rename(folder)


def _unpack(archive: Path, folder: Path) -> None:
    folder.mkdir()
    with open_bytes(archive) as stream, tarfile.open(fileobj=stream, mode="r|") as tar:
        for member in tar:
            wanted = _WANTED.fullmatch(member.name)
            if wanted and member.isfile() and (content := tar.extractfile(member)):
                with (folder / wanted[1]).open("wb") as file:
                    shutil.copyfileobj(content, file)
        # The checksum is at the very end.
        while stream.read(MB):
            pass


def _licence_of(folder: Path) -> str:
    """The licence that the metadata in a treebank's README states."""
    for readme in sorted(folder.glob("README*")):
        for line in read_lines(readme, "latin-1"):
            if stated := _LICENCE.fullmatch(line.strip()):
                return stated[1]
    return f"not stated in its README; see {folder}"


def _share_without_lemma(folder: Path) -> float:
    """Of the verbs at the start of each file. A README's word on lemmas is often out of date."""
    lemmas = []
    for path in folder.glob("*.conllu"):
        with path.open("rb") as file:
            lemmas += _VERB_LEMMA.findall(file.read(_SAMPLE_BYTES))
    return lemmas.count(b"_") / len(lemmas) if lemmas else 0

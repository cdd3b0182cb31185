"""Download treebanks of Universal Dependencies from their repositories, into a cache."""

import re
import shutil
import tarfile
from dataclasses import dataclass
from http import HTTPStatus
from http.client import HTTPException
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.error import HTTPError
from urllib.request import urlopen

from lexicon.acquiring.languages import NAMES
from lexicon.errors import LexiconError
from lexicon.work import progress
from loaders.errors import InputError
from loaders.text import MB, open_bytes, read_lines

_PATIENCE_SECONDS = 60
_MAX_ARCHIVE_BYTES = 4096 * MB
# Only these plain names at the top of a repository are unpacked, whatever else an archive holds.
_WANTED = re.compile(r"[^/]+/(\w[\w.-]*\.conllu|(?:README|LICEN[CS]E)(?:\.\w+)?)")
_LICENCE = re.compile(r"Licen[cs]e:\s*(\S.*)")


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
    named = NAMES.get(language.lower(), language.replace(" ", "_").title())
    if not re.fullmatch(r"[A-Za-z_]{4,}", named):
        raise LexiconError(
            f"The language code {language!r} is not known. Give the language's English name as"
            " universaldependencies.org has it, such as Old_French."
        )
    # GitHub ignores letter case, so PARTUT finds ParTUT.
    name = treebank.upper() if treebank.islower() else treebank
    return Repository(f"UD_{named}-{name}", f"r{release}" if release else "master")


def download(repository: Repository, mirror: str, cache: Path) -> None:
    """Fill the repository's folder, which appears only once it is complete."""
    if not re.match(r"https?://", mirror):
        raise LexiconError(f"--mirror takes an http:// or https:// address, not {mirror!r}.")
    url = f"{mirror.rstrip('/')}/{repository.name}/archive/{repository.revision}.tar.gz"
    folder = repository.folder(cache)
    folder.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".partial-", dir=folder.parent) as scratch:
        archive, unpacked = Path(scratch, "archive"), Path(scratch, "files")
        _save(url, archive, repository.name)
        try:
            _unpack(archive, unpacked)
        except (InputError, tarfile.TarError) as error:
            raise LexiconError(f"{url} did not give a whole archive. Try again.") from error
        if not any(unpacked.glob("*.conllu")):
            raise LexiconError(f"{url} holds no .conllu files. Has the treebank been released?")
        # Another process may have fetched it meanwhile.
        if not folder.exists():
            unpacked.rename(folder)


def _save(url: str, path: Path, name: str) -> None:
    try:
        with (
            urlopen(url, timeout=_PATIENCE_SECONDS) as response,
            path.open("wb") as file,
            progress(name, response.length) as advance,
        ):
            while data := response.read(MB // 16):
                advance(file.write(data))
                if file.tell() > _MAX_ARCHIVE_BYTES:
                    raise LexiconError(f"{url} is over {_MAX_ARCHIVE_BYTES >> 30} GB.")
    except (OSError, HTTPException, ValueError) as error:
        if isinstance(error, HTTPError) and error.code == HTTPStatus.NOT_FOUND:
            raise LexiconError(
                f"There is no {name} at {url}. universaldependencies.org lists the treebanks of"
                " each language, and their releases."
            ) from error
        reason = getattr(error, "reason", error)
        raise LexiconError(f"{url} could not be downloaded: {reason}. Try again later.") from error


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


def licence_of(folder: Path) -> str | None:
    """The licence that the metadata in a treebank's README states."""
    for readme in sorted(folder.glob("README*")):
        for line in read_lines(readme, "latin-1"):
            if stated := _LICENCE.fullmatch(line.strip()):
                return stated[1]
    return None

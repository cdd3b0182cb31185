"""Download a file into the user's cache."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from http import HTTPStatus
from http.client import HTTPException
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.error import HTTPError
from urllib.request import urlopen

from platformdirs import user_cache_path

from lexicon.errors import LexiconError
from lexicon.work import progress
from loaders.text import MB

_PATIENCE_SECONDS = 60
_MAX_BYTES = 4096 * MB


def default_cache(kind: str) -> Path:
    return user_cache_path("valency-lexicon") / kind


def address(mirror: str, path: str) -> str:
    if not re.match(r"https?://", mirror):
        raise LexiconError(f"--mirror takes an http:// or https:// address, not {mirror!r}.")
    return f"{mirror.rstrip('/')}/{path}"


@contextmanager
def downloaded(url: str, destination: Path, if_absent: str) -> Iterator[Path]:
    """The file, in a scratch folder from which it can be moved to the destination in one step.

    `if_absent` is the advice for a server that has no such file.
    """
    destination.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".partial-", dir=destination.parent) as scratch:
        path = Path(scratch, "download")
        try:
            _save(url, path, destination.name)
        except (OSError, HTTPException, ValueError) as error:
            if isinstance(error, HTTPError) and error.code == HTTPStatus.NOT_FOUND:
                cause = f"There is no {destination.name} at {url}. {if_absent}"
            else:
                reason = getattr(error, "reason", error)
                cause = f"{url} could not be downloaded: {reason}. Try again later."
            raise LexiconError(cause) from error
        yield path


def _save(url: str, path: Path, name: str) -> None:
    with (
        urlopen(url, timeout=_PATIENCE_SECONDS) as response,
        path.open("wb") as file,
        progress(name, response.length) as advance,
    ):
        while data := response.read(MB // 16):
            advance(file.write(data))
            if file.tell() > _MAX_BYTES:
                raise LexiconError(f"{url} is over {_MAX_BYTES >> 30} GB.")
        # What is still owed of the announced length. Reading in pieces does not complain of it.
        if response.length:
            raise HTTPException("the connection broke off")

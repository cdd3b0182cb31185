"""Read a file so that writing it back gives the same bytes: marks, line ends and all."""

import codecs
import io
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from loaders.errors import InputError
from loaders.text import MB, STANDARD_INPUT, codec_of, name_of, open_bytes

_PRESERVE = "valency-verbatim"


def _preserve(error: Any) -> tuple[str | bytes, int]:
    """Undecodable bytes pass through. An added letter that the code page lacks is escaped."""
    try:
        return codecs.lookup_error("surrogateescape")(error)
    except UnicodeEncodeError as unwritable:
        return codecs.backslashreplace_errors(unwritable)


codecs.register_error(_PRESERVE, _preserve)


class Verbatim:
    """A file's lines, numbered as the reader numbers them, and the way back to its bytes."""

    def __init__(self, path: Path, encoding: str | None) -> None:
        with open_bytes(path) as stream:
            start = stream.read(MB)
        self._path, self._codec = path, codec_of(start, str(path), encoding)
        if self._codec in ("utf-16", "utf-32"):
            # With the byte order named, the mark is a character like any other.
            self._codec += "-le" if start.startswith(codecs.BOM_UTF16_LE) else "-be"
        text = start.decode(self._codec, "replace")
        self._end = "\r" if "\r" in text and "\n" not in text else "\n"
        self.encode = codecs.getincrementalencoder(self._codec)(_PRESERVE).encode

    def lines(self) -> Iterator[str]:
        """Each with its end."""
        with open_bytes(self._path) as stream:
            yield from io.TextIOWrapper(stream, self._codec, _PRESERVE, newline=self._end)


@contextmanager
def rereadable(path: Path) -> Iterator[Path]:
    """The file itself or, for a pipe, a copy. Errors go on naming what the user named."""
    if path != STANDARD_INPUT and path.is_dir():
        raise InputError(str(path), None, "this is a folder", "Annotate its files one by one.")
    if path != STANDARD_INPUT and (path.is_file() or not path.exists()):
        yield path
        return
    with TemporaryDirectory() as folder:
        copy = Path(folder, path.name)
        with open_bytes(path) as source, copy.open("wb") as target:
            shutil.copyfileobj(source, target)
        try:
            yield copy
        except InputError as error:
            remedy = error.remedy.replace(str(copy), str(path))
            name = name_of(path) if error.path == str(copy) else error.path
            raise InputError(name, error.line, error.cause, remedy) from error

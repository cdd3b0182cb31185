"""Where the commands' words go: results to standard output or a file, the rest to stderr."""

import io
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Text with control characters spelt out, so that a corpus cannot drive the terminal."""
    return _CONTROLS.sub(lambda match: f"\\x{ord(match[0]):02x}", text)


def say(message: str) -> None:
    """Tell the user something that is not the result."""
    print(printable(message), file=sys.stderr)


class _Terminal(io.TextIOWrapper):
    def write(self, text: str) -> int:
        return super().write(printable(text))


@contextmanager
def results(path: Path | None) -> Iterator[TextIO]:
    """A UTF-8 stream for a command's result. A file is replaced only once it is complete."""
    if path is None or str(path) == "-":
        sys.stdout.flush()
        kind = _Terminal if sys.stdout.isatty() else io.TextIOWrapper
        stream = kind(sys.stdout.buffer, encoding="utf-8", newline="\n")
        try:
            yield stream
        finally:
            stream.detach()
    elif path.exists() and not path.is_file():
        with path.open("w", encoding="utf-8", newline="\n") as device:
            yield device
    else:
        partial = path.resolve().with_name(f".{path.name}.partial")
        try:
            with partial.open("w", encoding="utf-8", newline="\n") as file:
                yield file
            partial.replace(path.resolve())
        except OSError as error:
            if error.filename == str(partial):
                error.filename = str(path)
            raise
        finally:
            partial.unlink(missing_ok=True)


def print_lines(lines: Iterable[str], output: Path | None) -> None:
    """Give the lines as a command's whole result."""
    with results(output) as stream:
        stream.writelines(f"{line}\n" for line in lines)

"""The one place that unpacks and decodes users' files."""

import bz2
import codecs
import gzip
import io
import lzma
import re
import sys
import unicodedata
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, BinaryIO

from loaders.errors import InputError

MB = 1 << 20
MAX_LINE_BYTES = 16 * MB
MAX_UNPACKED_BYTES = 64 * 1024 * MB
MAX_PACKING_RATIO = 500
"""Text packs 5 to 20 times. The ratio is checked once `_TRUSTED_BYTES` have been unpacked."""
_TRUSTED_BYTES = 128 * MB

STANDARD_INPUT = Path("-")
PACKED = (".gz", ".xz", ".bz2")

_UNPACKERS: dict[bytes, Callable[[BinaryIO], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"\xfd7zXZ\x00": lzma.open,
    **dict.fromkeys((b"BZh%d1AY&SY" % level for level in range(1, 10)), bz2.open),
}
# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_XML_CODE_PAGE = re.compile(rb"\s*<\?xml[^>]*encoding=[\"']((?!(?i:utf))[\w-]+)")
_UNDECODED = re.compile("[\udc80-\udcff\0]")
_NAME_THE_ENCODING = "Save the file as UTF-8, or name its code page, as in --encoding cp1250."


def name_of(path: Path) -> str:
    """The file as messages name it."""
    return "standard input" if path == STANDARD_INPUT else str(path)


def unpacked(path: Path) -> Path:
    """The path without the ending of its packing."""
    return path.with_suffix("") if path.suffix in PACKED else path


def stem_of(path: Path) -> str:
    """The file's name without its ending, and without that of its packing."""
    return unpacked(path).stem


class _Counted(io.RawIOBase):
    """A stream that knows how much was read from it, as a pipe does not."""

    def __init__(self, stream: BinaryIO) -> None:
        self.stream, self.count = stream, 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self.stream.read(len(buffer))
        buffer[: len(data)] = data
        self.count += len(data)
        return len(data)


class _Unpacked(_Counted):
    """An archive's content, refused if it is damaged or grows past the limits."""

    def __init__(self, stream: BinaryIO, packed: _Counted, name: str) -> None:
        super().__init__(stream)
        self.packed, self.source = packed, name

    def readinto(self, buffer: Any) -> int:
        try:
            size = super().readinto(buffer)
        except (EOFError, OSError, lzma.LZMAError, zlib.error) as error:
            cause = f"the archive is damaged or cut short ({error})"
            raise InputError(self.source, None, cause, "Copy or download it again.") from error
        allowed = max(_TRUSTED_BYTES, MAX_PACKING_RATIO * self.packed.count)
        if self.count > min(allowed, MAX_UNPACKED_BYTES):
            cause = (
                f"the archive unpacks to over {MAX_PACKING_RATIO} times its size"
                f" or {MAX_UNPACKED_BYTES >> 30} GB"
            )
            raise InputError(self.source, None, cause, "If that is right, unpack it first.")
        return size


@contextmanager
def open_bytes(path: Path) -> Iterator[BinaryIO]:
    """A file's bytes, unpacked if its content is gzip, xz or bzip2. `-` is standard input."""
    with ExitStack() as opened:
        raw = sys.stdin.buffer if path == STANDARD_INPUT else opened.enter_context(path.open("rb"))
        packed = _Counted(raw)
        stream = io.BufferedReader(packed)
        start = stream.peek()
        if start.startswith(b"PK\x03\x04"):
            cause = "this is a zip archive or an office document"
            raise InputError(name_of(path), None, cause, "Unpack it, or save it as plain text.")
        for magic, unpack in _UNPACKERS.items():
            if start.startswith(magic):
                content = opened.enter_context(unpack(stream))
                stream = io.BufferedReader(_Unpacked(content, packed, name_of(path)))
        yield stream


def read_blocks(path: Path, encoding: str | None = None) -> Iterator[tuple[int, bytes]]:
    """A file as runs of whole lines, each with the number of its first line.

    The runs are meant to be UTF-8 and end their lines with LF. Checking them is left to `decode`
    and `undecodable`, so that it can be shared among processes.
    """
    with open_bytes(path) as stream:
        line, rest, line_end = 1, b"", b""
        for data in _as_utf8(stream, name_of(path), encoding):
            if not line_end and (b"\n" in data or b"\r" in data):
                line_end = b"\n" if b"\n" in data else b"\r"
            if line_end == b"\r":
                data = data.replace(b"\r", b"\n")
            if len(rest) + len(data.partition(b"\n")[0]) > MAX_LINE_BYTES:
                cause = f"the line is longer than {MAX_LINE_BYTES // MB} MB"
                raise InputError(name_of(path), line, cause, "Is this the right file?")
            whole, end, rest = (rest + data).rpartition(b"\n")
            if end:
                yield line, _unix_lines(whole + end)
                line += whole.count(b"\n") + 1
        # Windows' `copy a+b` ends its output with Ctrl-Z.
        if rest := rest.removesuffix(b"\x1a"):
            yield line, _unix_lines(rest + b"\n")


def _unix_lines(block: bytes) -> bytes:
    if b"\r" not in block:
        return block
    # Converting line ends twice leaves CR CR LF. A CR within a line must not shift the lines.
    return block.replace(b"\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b" ")


def _as_utf8(stream: BinaryIO, name: str, encoding: str | None) -> Iterator[bytes]:
    first = stream.read(MB)
    pieces = chain([first], iter(partial(stream.read, MB), b""))
    codec = codec_of(first, name, encoding)
    if codec == "utf-8":
        yield from pieces
        return
    decoder, line = codecs.getincrementaldecoder(codec)(), 1
    for piece in chain(pieces, [b""]):
        state = decoder.getstate()
        try:
            text = decoder.decode(piece, final=not piece)
            recoded = text.encode()
        except UnicodeError as error:
            decoder.setstate(state)
            decoder.errors = "replace"
            if isinstance(error, UnicodeDecodeError):
                line += decoder.decode(piece).partition("\ufffd")[0].count("\n")
            raise InputError(name, line, f"this is not {codec} text", _NAME_THE_ENCODING) from error
        line += text.count("\n")
        yield recoded


def codec_of(start: bytes, name: str, encoding: str | None) -> str:
    """What a file marks or shows beats --encoding, which one command applies to all its files."""
    if declared := _XML_CODE_PAGE.match(start):
        encoding = declared[1].decode()
    try:
        "".encode(encoding or "utf-8")
    except (LookupError, UnicodeError) as error:
        cause = f"there is no encoding called {encoding!r}"
        raise InputError(name, None, cause, "Try cp1250, cp1252 or iso-8859-2.") from error
    for mark, codec in _MARKS.items():
        if start.startswith(mark):
            return codec
    if encoding is None or (not start.isascii() and _is_utf8(start)):
        return "utf-8"
    return codecs.lookup(encoding).name


def _is_utf8(start: bytes) -> bool:
    try:
        return "\0" not in codecs.getincrementaldecoder("utf-8")().decode(start)
    except UnicodeDecodeError:
        return False


def decode(block: bytes) -> tuple[str, bool]:
    """A run of lines as composed (NFC) text without marks, and whether all of it was text."""
    try:
        text, sound = block.decode(), b"\0" not in block
    except UnicodeDecodeError:
        text, sound = block.decode(errors="surrogateescape"), False
    # Joined files leave byte-order marks anywhere, and parsers copy them into words.
    return unicodedata.normalize("NFC", text.replace("\ufeff", "")), sound


def undecodable(text: str, name: str, line: int) -> InputError | None:
    """The error for the first byte that `decode` could not read, if there is one."""
    found = _UNDECODED.search(text)
    if not found:
        return None
    line += text.count("\n", 0, found.start())
    if "\0" in text:
        remedy = "If it is UTF-16 without a byte-order mark, give --encoding utf-16-le."
        return InputError(name, line, "the file holds zero bytes, as UTF-8 text does not", remedy)
    cause = f"the byte 0x{ord(found[0]) & 0xFF:02X} is not UTF-8"
    return InputError(name, line, cause, _NAME_THE_ENCODING)


def read_lines(path: Path, encoding: str | None = None) -> Iterator[str]:
    """A text file's lines, without their ends. U+2028 and U+0085 do not end a line."""
    for line, block in read_blocks(path, encoding):
        text, sound = decode(block)
        if not sound and (error := undecodable(text, name_of(path), line)):
            raise error
        yield from text[:-1].split("\n")


def count_lines(path: Path, encoding: str | None = None) -> range:
    """How many lines a file can be said to have: blank ones at its end may or may not be meant."""
    if not path.is_file() and (path == STANDARD_INPUT or path.exists()):
        raise InputError(name_of(path), None, "this is read twice, so it must be a file")
    last = total = 0
    for total, line in enumerate(read_lines(path, encoding), 1):
        if line.strip():
            last = total
    return range(last, total + 1)

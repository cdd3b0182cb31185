"""Tab-separated values with a header and no quoting, as scripts read them."""

from collections.abc import Iterable, Sequence
from typing import TextIO

_SEPARATORS = str.maketrans("\t\r\n", "   ")


def write_tsv(columns: Sequence[str], rows: Iterable[Iterable[object]], stream: TextIO) -> None:
    """Write the rows. None is empty, and a tab or a line end in a value becomes a space."""
    stream.write("\t".join(columns) + "\n")
    for row in rows:
        cells = ("" if value is None else str(value).translate(_SEPARATORS) for value in row)
        stream.write("\t".join(cells) + "\n")

"""Tables as text: TSV for scripts, and CSV for spreadsheets."""

import csv
from collections.abc import Iterable, Sequence
from typing import TextIO

from loaders.spreadsheets import inert

_SEPARATORS = str.maketrans("\t\r\n", "   ")


def write_tsv(columns: Sequence[str], rows: Iterable[Iterable[object]], stream: TextIO) -> None:
    """Nothing is quoted. None is empty, and a tab or a line end in a value becomes a space."""
    stream.write("\t".join(columns) + "\n")
    for row in rows:
        cells = ("" if value is None else str(value).translate(_SEPARATORS) for value in row)
        stream.write("\t".join(cells) + "\n")


def write_csv(columns: Sequence[str], rows: Iterable[Iterable[object]], stream: TextIO) -> None:
    """No cell is taken for a formula."""
    # Without a byte-order mark, Excel assumes a legacy code page.
    stream.write("\ufeff")
    writer = csv.writer(stream)
    writer.writerow(map(inert, columns))
    writer.writerows(map(inert, row) for row in rows)

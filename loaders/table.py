"""Rows of a table with a header, separated by tabs, commas or semicolons."""

import csv
from collections.abc import Iterator, Sequence
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from loaders.errors import InputError
from loaders.text import name_of, read_lines

_TITLE_LINES = 20


class TextTable(NamedTuple):
    path: str
    header_line: int
    separator: str
    header: list[str]
    body: Sequence[str]

    def rows(self, *columns: str) -> Iterator[tuple[int, list[str]]]:
        """Each row's line, and its cells in these columns; a column that is absent is empty."""
        width = len(self.header)
        pick = itemgetter(*(self.header.index(c) if c in self.header else width for c in columns))
        # A quoted cell may span lines, and keeps the breaks between them.
        lines = (f"{line}\n" for line in self.body)
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=True, strict=True)
        line = self.header_line + 1
        try:
            for cells in reader:
                if any(cell.strip() for cell in cells[width:]):
                    cause = f"the row has {len(cells)} cells, but the header has {width}"
                    raise InputError(self.path, line, cause, "Quote cells that hold a separator.")
                cells += [""] * (width + 1 - len(cells))
                picked = [cell.strip() for cell in pick(cells)]
                if any(picked) and _name(cells[0]) != self.header[0]:
                    yield line, picked
                line = self.header_line + reader.line_num + 1
        except csv.Error as error:
            cause = f"the row cannot be read ({error})"
            raise InputError(self.path, line, cause, "Check its quotation marks.") from error


def find_table(path: str, lines: Sequence[str], columns: Sequence[str]) -> TextTable | None:
    """The table whose header, perhaps below a title, names all these columns."""
    for number, line in enumerate(islice(lines, _TITLE_LINES), 1):
        for separator in "\t,;":
            header = [_name(cell) for cell in line.split(separator)]
            if set(columns) <= set(header):
                return TextTable(path, number, separator, header, lines[number:])
    return None


def _name(cell: str) -> str:
    return "_".join(cell.strip(' "').lower().split())


def read_table(
    path: Path, *columns: str, optional: Sequence[str] = ()
) -> list[tuple[int, list[str]]]:
    """The rows of a file that must have these columns: each one's line, and its cells in them."""
    table = find_table(name_of(path), list(read_lines(path)), columns)
    if table is None:
        raise InputError(name_of(path), 1, f"no header names the columns {', '.join(columns)}")
    return list(table.rows(*columns, *optional))

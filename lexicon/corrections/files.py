"""Corrections in a file: a small table that a spreadsheet can edit and git can keep."""

import csv
import re
from collections.abc import Iterable
from dataclasses import astuple, fields
from pathlib import Path
from typing import TextIO

from lexicon.corrections.records import Correction, validated
from lexicon.errors import LexiconError
from loaders.errors import InputError
from loaders.spreadsheets import as_text, inert
from loaders.table import find_table
from loaders.text import name_of, read_lines

COLUMNS = tuple(field.name for field in fields(Correction))
_REQUIRED = COLUMNS[:5]
_TYPED_QUOTE = re.compile(r' *"(""|[^"])*"(?!"|$)')


def read_corrections(path: Path, encoding: str | None = None) -> list[Correction]:
    """The corrections of a file, in order. A line that begins with `#` is a comment."""
    name, lines = name_of(path), list(read_lines(path, encoding))
    table = find_table(name, [*map(_as_spreadsheets_write, lines)], _REQUIRED)
    if table is None:
        remedy = "Begin the file with these words, separated by tabs."
        raise InputError(name, 1, f"no header names the columns {', '.join(_REQUIRED)}", remedy)
    corrections = []
    for line, cells in table.rows(*COLUMNS):
        try:
            corrections.append(validated(Correction(*map(as_text, cells))))
        except LexiconError as error:
            raise InputError(name, line, str(error), "Nothing was changed.") from error
    return corrections


def _as_spreadsheets_write(line: str) -> str:
    """A line without its comment, and with quotation marks that were typed as text escaped."""
    if line.startswith("#"):
        return ""
    if "\t" not in line:
        return line
    return "\t".join(
        '"' + cell.replace('"', '""') + '"' if _TYPED_QUOTE.match(cell) else cell
        for cell in line.split("\t")
    )


def write_corrections(corrections: Iterable[Correction], stream: TextIO, separator: str) -> None:
    """Write the table so that `read_corrections` gives the same corrections."""
    writer = csv.writer(stream, delimiter=separator, lineterminator="\n")
    writer.writerow(COLUMNS)
    writer.writerows(map(inert, astuple(correction)) for correction in corrections)

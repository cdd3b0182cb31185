"""Rows of values, printed as a table, TSV, CSV or JSON."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, TextIO

from lexicon.apps.cli.options import Format
from lexicon.apps.cli.terminal import printable, results
from lexicon.apps.export.delimited import write_csv, write_tsv


def write_json(value: object, stream: TextIO) -> None:
    json.dump(value, stream, ensure_ascii=False, indent=2, default=str)
    stream.write("\n")


def write_rows(rows: Sequence[Mapping[str, Any]], form: Format, stream: TextIO) -> None:
    if form is Format.JSON:
        write_json(rows, stream)
    elif rows and form is Format.TSV:
        write_tsv(list(rows[0]), (map(_cell, row.values()) for row in rows), stream)
    elif rows and form is Format.CSV:
        cells = ([v if isinstance(v, int | float) else _cell(v) for v in r.values()] for r in rows)
        write_csv(list(rows[0]), cells, stream)
    elif rows:
        _write_table(rows, stream)


def print_rows(rows: Sequence[Mapping[str, Any]], form: Format, output: Path | None) -> None:
    """Give the rows as a command's whole result."""
    with results(output) as stream:
        write_rows(rows, form, stream)


def _cell(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(_cell, value))
    if isinstance(value, dict):
        return ", ".join(f"{key} {_cell(item)}" for key, item in value.items())
    return "" if value is None else str(value)


def _write_table(rows: Sequence[Mapping[str, Any]], stream: TextIO) -> None:
    """Columns are padded but never wrapped, so that a row stays one line for `grep`."""
    from rich.cells import cell_len

    numeric = [isinstance(value, int | float) for value in rows[0].values()]
    lines = [[printable(" ".join(_cell(value).split())) for value in row.values()] for row in rows]
    lines.insert(0, [printable(name) for name in rows[0]])
    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["─" * width for width in widths])
    for line in lines:
        gaps = (" " * (width - cell_len(cell)) for cell, width in zip(line, widths, strict=True))
        cells = zip(line, gaps, numeric, strict=True)
        padded = (gap + cell if right else cell + gap for cell, gap, right in cells)
        stream.write("  ".join(padded).rstrip() + "\n")

"""The dictionary as a table with a row for each pair: TSV, CSV and Excel."""

import datetime
import io
from collections.abc import Iterator
from typing import TextIO

from lexicon.apps.export.delimited import write_csv, write_tsv
from lexicon.apps.export.edition import Edition, credit
from lexicon.apps.export.records import (
    DICTIONARY_COLUMNS,
    FUNCTOR_SOURCES,
    SENSE_COLUMNS,
    dictionary_rows,
)
from lexicon.errors import LexiconError

_EXCEL_ROWS = 1_048_576
_WIDE = ("verb", "frame", "arguments", "path", "sources")


def _columns(edition: Edition) -> tuple[str, ...]:
    senses = SENSE_COLUMNS if edition.by_sense else ()
    return (*DICTIONARY_COLUMNS, "sources", *FUNCTOR_SOURCES, *senses)


def _rows(edition: Edition) -> Iterator[list[object]]:
    # A table has no place for a heading, and its rows get sorted and copied apart.
    sources = {"sources": credit(edition.sources)}
    rows = dictionary_rows(edition.entries, _columns(edition), untranslated=not edition.targets)
    return (list((row | sources).values()) for row in rows)


def write_tsv_sheet(edition: Edition, stream: TextIO) -> None:
    write_tsv(_columns(edition), _rows(edition), stream)


def write_csv_sheet(edition: Edition, stream: TextIO) -> None:
    write_csv(_columns(edition), _rows(edition), stream)


def write_xlsx(edition: Edition, stream: TextIO) -> None:
    """A sheet of pairs with a filter on each column, and a sheet of the sources."""
    import xlsxwriter

    columns, content = _columns(edition), io.BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as book:
        # A fixed date, so that one lexicon always gives the same file.
        book.set_properties({"title": edition.title, "created": datetime.datetime(1980, 1, 1)})
        pairs, sources = book.add_worksheet("Dictionary"), book.add_worksheet("Sources")
        for sheet in (pairs, sources):
            # By itself, `write` would take some texts for formulas or links.
            sheet.add_write_handler(str, lambda sheet, *cell: sheet.write_string(*cell))
        bold = book.add_format({"bold": True})
        for number, name in enumerate(columns):
            pairs.set_column(number, number, 30 if name.endswith(_WIDE) else 16)
        pairs.freeze_panes(1, 0)
        pairs.write_row(0, 0, columns, bold)
        last = 0
        for last, row in enumerate(_rows(edition), 1):
            if last == _EXCEL_ROWS:
                raise LexiconError("Excel cannot hold so many rows. Raise --min-score, or use CSV.")
            pairs.write_row(last, 0, row)
        pairs.autofilter(0, 0, last, len(columns) - 1)
        sources.set_column(0, 3, 30)
        sources.write_row(0, 0, ("kind", "name", "licence", "citation"), bold)
        for number, source in enumerate(edition.sources, 1):
            sources.write_row(number, 0, vars(source).values())
    stream.flush()
    stream.buffer.write(content.getvalue())

"""The formats of a dictionary, by file ending."""

import csv
import json
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TextIO

from lexicon.errors import LexiconError
from lexicon.export.czengvallex import write_czengvallex
from lexicon.export.edition import GENERATOR, Edition
from lexicon.export.page import write_page
from lexicon.export.records import DICTIONARY_COLUMNS, dictionary_rows, entry_record
from lexicon.export.text import write_text
from lexicon.export.tsv import write_tsv
from loaders.spreadsheets import inert

_COLUMNS = (*DICTIONARY_COLUMNS, "sources")


@dataclass(frozen=True)
class Format:
    write: Callable[[Edition, TextIO], None]
    has_examples: bool = True


def _rows(edition: Edition) -> Iterator[list[object]]:
    # A table has no place for a heading, and its rows get sorted and copied apart.
    credit = "; ".join([GENERATOR, *(source.short for source in edition.sources)])
    for row in dictionary_rows(edition.entries, untranslated=not edition.targets):
        yield [*row.values(), credit]


def _write_tsv(edition: Edition, stream: TextIO) -> None:
    write_tsv(_COLUMNS, _rows(edition), stream)


def _write_csv(edition: Edition, stream: TextIO) -> None:
    # Without a byte-order mark, Excel assumes a legacy code page.
    stream.write("\ufeff")
    writer = csv.writer(stream)
    writer.writerow(_COLUMNS)
    writer.writerows(map(inert, row) for row in _rows(edition))


def _write_json(edition: Edition, stream: TextIO) -> None:
    """An entry a line, so that the whole is never held as text."""
    head = {
        "generator": GENERATOR,
        "sources": [asdict(source) for source in edition.sources],
        "from": edition.lang,
        "to": edition.targets,
        "via": edition.via,
    }
    stream.write(json.dumps(head, ensure_ascii=False).removesuffix("}") + ', "entries": [')
    for number, entry in enumerate(edition.entries):
        stream.write(f"{',' * (number > 0)}\n{json.dumps(entry_record(entry), ensure_ascii=False)}")
    stream.write("\n]}\n")


FORMATS = {
    ".tsv": Format(_write_tsv, has_examples=False),
    ".csv": Format(_write_csv, has_examples=False),
    ".txt": Format(write_text),
    ".html": Format(write_page),
    ".json": Format(_write_json),
    ".xml": Format(write_czengvallex),
}


def format_of(path: Path | None) -> Format:
    """The format that a file's ending names; TSV where there is none."""
    ending = (path and path.suffix.lower()) or ".tsv"
    if ending not in FORMATS:
        raise LexiconError(f"No format has the ending {ending}. Use one of: {', '.join(FORMATS)}.")
    return FORMATS[ending]

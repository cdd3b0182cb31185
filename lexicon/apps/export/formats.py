"""The formats of a dictionary, by file ending."""

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TextIO

from lexicon.apps.export.czengvallex import write_czengvallex
from lexicon.apps.export.edition import GENERATOR, Edition, Unit
from lexicon.apps.export.page import write_page
from lexicon.apps.export.records import record_of
from lexicon.apps.export.sheets import write_csv_sheet, write_tsv_sheet, write_xlsx
from lexicon.apps.export.tei import write_tei
from lexicon.apps.export.text import write_text
from lexicon.errors import LexiconError


@dataclass(frozen=True)
class FileFormat:
    write: Callable[[Edition, TextIO], None]
    units: tuple[Unit, ...] = ("frame", "sense")
    """What it can go by, the default first."""
    has_examples: bool = True

    def unit(self, asked: Unit | None) -> Unit:
        if asked and asked not in self.units:
            raise LexiconError(f"This format goes by {self.units[0]} alone. Leave out --by.")
        return asked or self.units[0]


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
    for number, entry in enumerate(edition.entries if edition.verbs is None else edition.verbs):
        stream.write(",\n" if number else "\n")
        stream.write(json.dumps(record_of(entry), ensure_ascii=False))
    stream.write("\n]}\n")


FORMATS = {
    ".tsv": FileFormat(write_tsv_sheet, has_examples=False),
    ".csv": FileFormat(write_csv_sheet, has_examples=False),
    ".xlsx": FileFormat(write_xlsx, ("sense", "frame"), has_examples=False),
    ".txt": FileFormat(write_text, ("sense", "frame")),
    ".html": FileFormat(write_page, ("sense", "frame")),
    ".json": FileFormat(_write_json),
    ".xml": FileFormat(write_czengvallex),
    ".tei.xml": FileFormat(write_tei, ("sense",)),
}


def format_of(path: Path | None) -> FileFormat:
    """The format that a file's ending names; TSV where there is none."""
    ending = (path and path.suffix.lower()) or ".tsv"
    if path and path.name.lower().endswith(".tei.xml"):
        ending = ".tei.xml"
    if ending not in FORMATS:
        raise LexiconError(f"No format has the ending {ending}. Use one of: {', '.join(FORMATS)}.")
    return FORMATS[ending]

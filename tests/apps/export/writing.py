"""An edition as a file of each format would hold it."""

import io

from openpyxl import load_workbook

from lexicon.apps.export.formats import FORMATS


def as_bytes(edition, ending):
    stream = io.TextIOWrapper(io.BytesIO(), "utf-8", newline="\n", write_through=True)
    FORMATS[ending].write(edition, stream)
    return stream.buffer.getvalue()


def workbook(edition):
    return load_workbook(io.BytesIO(as_bytes(edition, ".xlsx")))


def as_text(edition, ending):
    if ending == ".xlsx":
        return str([row for sheet in workbook(edition) for row in sheet.values])
    return as_bytes(edition, ending).decode()

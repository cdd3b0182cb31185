"""Keep users' text from being run as a formula when a spreadsheet opens a table."""

import re

# Where Excel expects semicolons, it starts a cell after each.
_CELL = r"(?:^|(?<=[;\t\r\n]))"
_FORMULA = r"(?='*\s*[-=+@－＝＋＠])"


def inert(cell: object) -> object:
    """The cell, with an apostrophe before what a spreadsheet would take for a formula."""
    return re.sub(_CELL + _FORMULA, "'", cell) if isinstance(cell, str) else cell


def as_text(cell: str) -> str:
    """The text of a cell that `inert` wrote."""
    return re.sub(f"{_CELL}'{_FORMULA}", "", cell)

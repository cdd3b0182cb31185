"""Results as a notebook shows them: as rows, which make an HTML table or a data frame."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from html import escape
from typing import TYPE_CHECKING, Any, TypeVar

from lexicon.errors import LexiconError
from lexicon.storage.graph.store import Row

if TYPE_CHECKING:
    import polars

T = TypeVar("T")

_ITEMS_SHOWN = 12
_ROWS_SHOWN = 60


class Tabular(ABC):
    """A value that a notebook shows as a table."""

    @abstractmethod
    def _rows(self) -> list[Row]: ...

    def _repr_html_(self) -> str:
        return _html_table(self._rows())


class Results(list[T]):
    """A list with a short repr, an HTML view, and a way to a data frame.

    >>> lexicon.senses("wait", "en", "cs").to_polars()["target"].to_list()
    ['čekat', 'obsluhovat']
    """

    def to_polars(self) -> "polars.DataFrame":
        """A row for each translation, or for each entry that has none."""
        import polars

        return polars.DataFrame(self.to_rows(), infer_schema_length=None, strict=False)

    def to_pandas(self) -> Any:
        """The same as a pandas `DataFrame`, if pandas is installed."""
        try:
            pandas = __import__("pandas")
        except ImportError:
            raise LexiconError("to_pandas needs pandas. Install it, or use to_polars.") from None
        return pandas.DataFrame(self.to_rows())

    def to_rows(self) -> list[Row]:
        """The same as a list of dicts."""
        return [row for item in self for row in _rows_of(item)]

    def __str__(self) -> str:
        return super().__repr__()

    def __repr__(self) -> str:
        shown = [repr(item) for item in self[:_ITEMS_SHOWN]]
        if len(self) > _ITEMS_SHOWN:
            shown.append(f"… {len(self) - _ITEMS_SHOWN:,} more")
        return f"[{', '.join(shown)}]"

    def _repr_html_(self) -> str:
        return _html_table(self.to_rows())


def _rows_of(result: Any) -> list[Row]:
    if isinstance(result, Tabular):
        return result._rows()
    return [dict(result) if isinstance(result, dict) else asdict(result)]


def _html_table(rows: Sequence[Row]) -> str:
    """The first rows. Their text stays text: a notebook would also read `$` as mathematics."""
    if not rows:
        return "<p>No rows.</p>"
    lines = [_html_row("th", rows[0])]
    lines += [_html_row("td", row.values()) for row in rows[:_ROWS_SHOWN]]
    if len(rows) > _ROWS_SHOWN:
        lines.insert(0, f"<caption>The first {_ROWS_SHOWN} of {len(rows):,} rows</caption>")
    return f'<table class="tex2jax_ignore mathjax_ignore">{"".join(lines)}</table>'


def _html_row(tag: str, values: Iterable[object]) -> str:
    cells = ("" if value is None else escape(str(value)) for value in values)
    return "<tr>" + "".join(f'<{tag} style="text-align:left">{c}</{tag}>' for c in cells) + "</tr>"

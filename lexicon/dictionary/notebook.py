"""Results as a notebook shows them: as rows, which make an HTML table or a data frame."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, is_dataclass
from functools import singledispatch
from html import escape
from typing import TYPE_CHECKING, Any, TypeVar

from lexicon.dictionary.entries import Entry, Translation
from lexicon.dictionary.explanation import Explanation
from lexicon.dictionary.senses import SenseEntry, SenseTranslation, SynonymClass, VerbEntry
from lexicon.errors import LexiconError
from lexicon.storage.graph.store import Row

if TYPE_CHECKING:
    import polars

T = TypeVar("T")

_ITEMS_SHOWN = 12
_ROWS_SHOWN = 60
_TRANSLATION_COLUMNS = ("target_lang", "target", "target_pattern", "score", "evidence", "via")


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
        return [row for item in self for row in rows_of(item)]

    def __str__(self) -> str:
        return super().__repr__()

    def __repr__(self) -> str:
        more = [f"… {len(self) - _ITEMS_SHOWN:,} more"] * (len(self) > _ITEMS_SHOWN)
        return f"[{', '.join([*map(repr, self[:_ITEMS_SHOWN]), *more])}]"

    def _repr_html_(self) -> str:
        return html_table(self.to_rows())


@singledispatch
def rows_of(value: object) -> Iterator[Row]:
    """A result as flat rows."""
    if isinstance(value, Mapping):
        yield dict(value)
    elif is_dataclass(value) and not isinstance(value, type):
        yield asdict(value)


@rows_of.register
def _verb_rows(verb: VerbEntry) -> Iterator[Row]:
    return (row for entry in verb.senses for row in rows_of(entry))


@rows_of.register
def _sense_rows(entry: SenseEntry) -> Iterator[Row]:
    sense = entry.sense
    own = {"lang": sense.lang, "verb": sense.label, "sense": sense.number}
    own |= {"pattern": sense.pattern, "count": sense.count}
    return _joined(own, map(_sense_target, entry.translations))


@rows_of.register
def _sense_translation_rows(translation: SenseTranslation) -> Iterator[Row]:
    return rows_of(SenseEntry(translation.source, (), (translation,)))


@rows_of.register
def _frame_rows(entry: Entry) -> Iterator[Row]:
    frame = entry.frame
    own = {"lang": frame.lang, "verb": frame.verb, "pattern": frame.label, "count": frame.count}
    return _joined(own, map(_frame_target, entry.translations))


@rows_of.register
def _translation_rows(translation: Translation) -> Iterator[Row]:
    return rows_of(Entry(translation.source, (), (translation,)))


@rows_of.register
def _explanation_rows(explanation: Explanation) -> Iterator[Row]:
    for each in explanation.arguments:
        origin = each.origin and f"{each.origin.lang} {each.origin.verb} {each.origin.argument}"
        yield {"verb": explanation.verb, "frame": explanation.frame, "argument": each.argument} | {
            "functor": each.functor,
            "source": each.source,
            "confidence": each.confidence,
            "origin": origin,
        }


@rows_of.register
def _class_rows(found: SynonymClass) -> Iterator[Row]:
    """A column for each role of the class, with each member's forms for it."""
    for member in found.members:
        sense = member.sense
        own = dict(zip(member.roles, sense.roles, strict=False))
        row = {"lang": sense.lang, "verb": sense.label, "sense": sense.number, "count": sense.count}
        yield row | {
            f"{n} {name}": own[n].text if n in own else "" for n, name in enumerate(found.roles, 1)
        }


def _sense_target(each: SenseTranslation) -> tuple[object, ...]:
    target, via = each.target, ", ".join(" ".join(pivot) for pivot in each.pivots)
    return target.lang, each.text, target.pattern, each.score, each.evidence, via


def _frame_target(each: Translation) -> tuple[object, ...]:
    target = each.target
    return target.lang, target.verb, target.label, each.score, each.evidence, " ".join(each.via)


def _joined(own: Mapping[str, object], targets: Iterable[tuple[object, ...]]) -> Iterator[Row]:
    for target in [*targets] or [(None,) * len(_TRANSLATION_COLUMNS)]:
        yield {**own, **dict(zip(_TRANSLATION_COLUMNS, target, strict=True))}


def html_table(rows: Iterable[Row]) -> str:
    """The first rows. Their text stays text: a notebook would also read `$` as mathematics."""
    rows = list(rows)
    if not rows:
        return "<p>No rows.</p>"
    lines = [
        _html_row("th", rows[0]),
        *(_html_row("td", row.values()) for row in rows[:_ROWS_SHOWN]),
    ]
    caption = f"<caption>The first {_ROWS_SHOWN} of {len(rows):,} rows</caption>"
    head = '<table class="tex2jax_ignore mathjax_ignore">' + caption * (len(rows) > _ROWS_SHOWN)
    return f"{head}{''.join(lines)}</table>"


def _html_row(tag: str, values: Iterable[object]) -> str:
    cells = ("" if value is None else escape(str(value)) for value in values)
    return "<tr>" + "".join(f'<{tag} style="text-align:left">{c}</{tag}>' for c in cells) + "</tr>"

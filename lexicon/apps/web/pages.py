"""Answers as HTML and SVG."""

from collections.abc import Sequence
from datetime import date
from functools import partial
from http import HTTPStatus
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from lexicon.apps.export.edition import GENERATOR, SourceCredit, credit, provenance
from lexicon.apps.export.markup import legal
from lexicon.apps.web import drawings, layout
from lexicon.apps.web.access import POLICY
from lexicon.apps.web.downloads import Cell, DownloadTable
from lexicon.apps.web.request import MAX_ROWS, MAX_TEXT, Answer, PageRequest
from lexicon.apps.web.urls import Urls
from lexicon.apps.web.views import review
from lexicon.apps.web.views.forms import comparable_pairs
from lexicon.apps.web.views.headword import MAX_TARGETS
from lexicon.apps.web.views.search import FUNCTOR_SOURCES, filter_choices
from lexicon.dictionary import view
from lexicon.dictionary.summary import summary
from lexicon.dictionary.values.common import marked_functor
from lexicon.languages.codes import language_name
from lexicon.model import ACTANTS, FUNCTORS, split_label
from lexicon.senses.parameters import MIN_SCORE

TITLE = "Valency lexicon"
STATIC = Path(__file__).with_name("static")

_CELL_LENGTH = 90


def _number(value: float) -> str:
    """A count. One that was inferred may have a fraction, which matters only if it is small."""
    if 0 < value < 0.05:
        return "<0.1"
    return f"{value:,.0f}" if value >= 10 else f"{round(value, 1):g}"


_TEMPLATES = Environment(
    loader=PackageLoader("lexicon.apps.web"),
    autoescape=True,
    auto_reload=False,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    extensions=["jinja2.ext.do"],
)
_TEMPLATES.globals.update(
    zip=zip,
    layout=layout,
    drawings=drawings,
    view=view,
    marked_functor=marked_functor,
    split_label=split_label,
    generator=GENERATOR,
    site_title=TITLE,
    TITLE=TITLE,
    POLICY=POLICY,
    FUNCTORS=[*ACTANTS, *sorted(set(FUNCTORS) - set(ACTANTS))],
    FUNCTOR_SOURCES=FUNCTOR_SOURCES,
    MAX_ROWS=MAX_ROWS,
    MAX_TARGETS=MAX_TARGETS,
    MAX_TEXT=MAX_TEXT,
    MIN_SCORE=MIN_SCORE,
)
_TEMPLATES.filters.update(
    language=language_name,
    number=_number,
    share="{:.2f}".format,
    percent="{:.0%}".format,
    counted=lambda count, noun: f"{_number(count)} {noun}{'' if count == 1 else 's'}",
    text_width=drawings.text_width,
    # A link with no address is plain text: a static site lacks some pages.
    href=lambda address: Markup(' href="{}"').format(address) if address else "",
)


def render(template: str, answer: Answer, **surroundings: object) -> str:
    return _TEMPLATES.get_template(template).render(answer, **surroundings)


def draw(name: str, answer: Answer, request: PageRequest, urls: Urls, token: str) -> str:
    """A server's page. With a `token`, it has the means of editing."""
    return render(
        f"{name}.html",
        answer,
        urls=urls,
        live=True,
        token=token,
        query=request.query,
        lexicon=request.recall(summary),
        sources=request.recall(provenance),
        pairs=request.recall(comparable_pairs),
        choices=partial(request.recall, filter_choices),
        review_of=partial(review.of_verb, request),
        adjuncts_of=partial(review.adjuncts, request.store),
        today=date.today(),
    )


def draw_refusal(status: int, message: str, urls: Urls, verb: str | None) -> str:
    answer = {"heading": HTTPStatus(status).phrase, "message": message, "verb": verb}
    return render("refusal.html", answer, urls=urls, live=True, token="")


def draw_figure(name: str, answer: Answer, title: str, sources: Sequence[SourceCredit]) -> str:
    """A drawing as a file of its own."""
    return legal(render(f"drawings/{name}.svg", answer, title=title, credit=credit(sources)))


def draw_table(table: DownloadTable, sources: Sequence[SourceCredit]) -> str:
    def text(cell: Cell) -> str:
        if isinstance(cell, str):
            return cell if len(cell) <= _CELL_LENGTH else f"{cell[: _CELL_LENGTH - 1]}…"
        return f"{cell:.2f}" if isinstance(cell, float) else f"{cell:,}"

    first = table.rows[0] if table.rows else table.columns
    answer = {
        "columns": table.columns,
        "numeric": [not isinstance(cell, str) for cell in first],
        "rows": [list(map(text, row)) for row in table.rows],
    }
    return draw_figure("table", answer, table.title, sources)

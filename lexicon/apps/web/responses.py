"""A view's answer in the form that was asked for: HTML, JSON, CSV or SVG."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass

from anyascii import anyascii
from starlette.responses import HTMLResponse, Response

from lexicon.apps.export.edition import provenance
from lexicon.apps.export.records import record_of
from lexicon.apps.web import pages
from lexicon.apps.web.access import HEADERS
from lexicon.apps.web.downloads import Tables, as_csv
from lexicon.apps.web.request import Answer, PageRequest, not_found
from lexicon.apps.web.urls import Urls

_MEDIA = {"csv": "text/csv", "svg": "image/svg+xml"}


@dataclass(frozen=True)
class PageKind:
    """A kind of page. Its template has the name of its view."""

    view: Callable[[PageRequest], Answer]
    tables: Tables | None = None
    drawn: bool = False
    """Whether its SVG is a drawing of its own, rather than its table."""


def respond(page: PageKind, request: PageRequest, urls: Urls, token: str) -> Response:
    answer = page.view(request)
    if request.form == "api":
        return json_response(answer)
    if request.form == "html":
        html = pages.draw(page.view.__name__, answer, request, urls, token)
        return HTMLResponse(html, headers=HEADERS)
    title, text = _download(page, answer, request)
    name = re.sub("[^a-z0-9]+", "-", anyascii(title).lower()).strip("-")[:80]
    headers = HEADERS | {"Content-Disposition": f'attachment; filename="{name}.{request.form}"'}
    return Response(text, headers=headers, media_type=_MEDIA[request.form])


def _download(page: PageKind, answer: Answer, request: PageRequest) -> tuple[str, str]:
    """The title and the text of a CSV or SVG file."""
    sources, name = request.recall(provenance), page.view.__name__
    tables = page.tables(answer) if page.tables else {}
    table = tables[request.choice("table", list(tables))] if tables else None
    if request.form == "svg" and page.drawn:
        title = table.title if table else name
        return title, pages.draw_figure(name, answer, title, sources)
    if table is None:
        raise not_found("This page has no table.")
    if request.form == "svg":
        return table.title, pages.draw_table(table, sources)
    return table.title, as_csv(table, sources)


def json_response(answer: Answer, status: int = 200) -> Response:
    text = json.dumps(answer, ensure_ascii=False, default=record_of)
    return Response(text, status, HEADERS, "application/json")

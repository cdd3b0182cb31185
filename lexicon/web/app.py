"""The routes of the web dictionary, and the limits on a request."""

import asyncio
import json
from collections.abc import Awaitable, Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from lexicon.dictionary.entries import Entry, Frame
from lexicon.errors import LexiconError
from lexicon.export.records import entry_record, frame_record
from lexicon.graph.store import Store
from lexicon.web import pages
from lexicon.web.access import HEADERS, Access
from lexicon.web.request import Answer, Cache, PageRequest
from lexicon.web.urls import Urls, relative_root
from lexicon.web.views import forms, frames, overview, search, sentences

View = Callable[[PageRequest], Answer]

VIEWS: dict[str, View] = {
    "/": overview.overview,
    "/search": search.search,
    "/verb/{lang}/{verb:path}": frames.verb,
    "/frame/{frame}": frames.frame,
    "/path/{frame}/{target_frame}": frames.path,
    "/sentences/{lang}": sentences.sentences,
    "/sentences/{lang}/{target_lang}": sentences.sentence_pairs,
    "/forms/{lang}/{target_lang}": forms.forms,
}
"""Each is a page, drawn by the template of the view's name, and under /api the same as JSON."""

SECONDS = 20.0
"""How long one request may read the lexicon."""

# More threads than this only share the interpreter, and would spend each other's time limit.
_AT_ONCE = 4
_WAIT_SECONDS = 60


def web_dictionary(
    store: Store, seconds: float = SECONDS, access: Access | None = None
) -> Starlette:
    """The web dictionary of a lexicon, as an ASGI application."""
    access = access or Access()
    cache, turns = Cache(store), asyncio.Semaphore(_AT_ONCE)

    def respond(view: View, request: Request) -> Response:
        def read() -> Response:
            asked = PageRequest(
                store, store.state(), cache, request.path_params, request.query_params
            )
            if _wants_json(request):
                return _json(view(asked))
            return HTMLResponse(pages.draw(view, asked, _urls(request)), headers=HEADERS)

        with store.within(seconds):
            return store.consistently(read)

    def endpoint(view: View) -> Callable[[Request], Awaitable[Response]]:
        async def in_turn(request: Request) -> Response:
            access.check_name(request)
            try:
                await asyncio.wait_for(turns.acquire(), _WAIT_SECONDS)
            except TimeoutError:
                raise HTTPException(503, "The server is busy. Try again in a moment.") from None
            try:
                # A search is given up at the next keystroke, often before its turn has come.
                if await request.is_disconnected():
                    return Response(status_code=204)
                return await run_in_threadpool(respond, view, request)
            finally:
                turns.release()

        return in_turn

    app = Starlette(
        routes=[
            *(Route(at + path, endpoint(VIEWS[path])) for at in ("", "/api") for path in VIEWS),
            Mount("/static", _Assets(directory=Path(__file__).with_name("static"))),
        ],
        exception_handlers={HTTPException: _refusal, LexiconError: _refusal},
    )
    app.state.access = access
    return app


class _Assets(StaticFiles):
    def file_response(self, *arguments: Any, **options: Any) -> Response:
        response = super().file_response(*arguments, **options)
        response.headers.update(HEADERS)
        return response


def _urls(request: Request) -> Urls:
    """A shared dictionary's links are relative, so that a proxy may put it under any path."""
    path = request.scope["raw_path"].decode("ascii", "replace")
    query = {name: request.query_params.getlist(name) for name in request.query_params}
    return Urls(relative_root(path) if request.app.state.access.shared else "/", path, query)


def _wants_json(request: Request) -> bool:
    return request.url.path.startswith("/api/")


def _json(answer: Answer, status: int = 200) -> Response:
    text = json.dumps(answer, ensure_ascii=False, default=_record)
    return Response(text, status, HEADERS, "application/json")


def _record(value: Any) -> object:
    if isinstance(value, Entry):
        return entry_record(value)
    return frame_record(value) if isinstance(value, Frame) else asdict(value)


async def _refusal(request: Request, error: Exception) -> Response:
    """Views refuse with a status of their own; any other error is the store's."""
    status, message = 503, str(error)
    if isinstance(error, HTTPException):
        status, message = error.status_code, error.detail
    if _wants_json(request):
        return _json({"error": message}, status)
    return HTMLResponse(
        pages.draw_refusal(status, message, _urls(request), request.path_params.get("verb")),
        status,
        HEADERS,
    )

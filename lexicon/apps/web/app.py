"""The routes of the web dictionary, and the limits on a request."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any, get_args

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import BaseRoute, Mount, Route
from starlette.staticfiles import StaticFiles

from lexicon.apps.web import downloads, pages
from lexicon.apps.web.access import HEADERS, Access
from lexicon.apps.web.editing import MAX_BYTES, Editor, read_change
from lexicon.apps.web.request import Form, PageRequest
from lexicon.apps.web.responses import PageKind, json_response, respond
from lexicon.apps.web.urls import Urls, relative_root
from lexicon.apps.web.views import (
    by_frame,
    by_sense,
    contrasts,
    forms,
    overview,
    review,
    search,
    sentences,
    trees,
)
from lexicon.errors import LexiconError
from lexicon.storage.graph.store import Store

PAGES = {
    "/": PageKind(overview.overview, downloads.overview),
    "/search": PageKind(search.search, downloads.search),
    "/verb/{lang}/{verb:path}": PageKind(by_sense.verb, downloads.verb),
    "/sense/{sense}": PageKind(by_sense.sense, downloads.sense),
    "/translation/{sense}/{target_sense}": PageKind(by_sense.translation),
    "/class/{class}": PageKind(by_sense.synonyms, downloads.synonyms),
    "/frame/{frame}": PageKind(by_frame.frame, downloads.frame),
    "/path/{frame}/{target_frame}": PageKind(by_frame.path, downloads.path),
    "/sentences/{lang}": PageKind(sentences.sentences, downloads.sentences),
    "/sentences/{lang}/{target_lang}": PageKind(sentences.sentence_pairs, downloads.sentence_pairs),
    "/tree/{lang}": PageKind(trees.tree, drawn=True),
    "/forms/{lang}/{target_lang}": PageKind(forms.forms, downloads.forms, drawn=True),
    "/contrast/{lang}/{target_lang}": PageKind(contrasts.contrast, downloads.contrast),
}
"""Each path gives HTML; after /api it gives JSON, and after /csv and /svg its table."""

EDITORS_PAGES = {
    "/queue": PageKind(review.queue, downloads.queue),
    "/corrections": PageKind(review.corrections, downloads.corrections),
}

SECONDS = 20.0
"""How long one request may read the lexicon."""

# More threads than this only share the interpreter, and would spend each other's time limit.
_AT_ONCE = 4
_WAIT_SECONDS = 60

Endpoint = Callable[[Request], Awaitable[Response]]


def web_dictionary(
    store: Store, seconds: float = SECONDS, access: Access | None = None
) -> Starlette:
    """The web dictionary of a lexicon, as an ASGI application."""
    access = access or Access()
    turns = asyncio.Semaphore(_AT_ONCE)
    token = "" if access.editor is None else access.token

    def answer(page: PageKind, form: Form, request: Request) -> Response:
        def read() -> Response:
            asked = PageRequest(store, request.path_params, request.query_params, form)
            return respond(page, asked, _urls(request), token)

        with store.within(seconds):
            return store.consistently(read)

    def reading(page: PageKind, form: Form) -> Endpoint:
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
                return await run_in_threadpool(answer, page, form, request)
            finally:
                turns.release()

        return in_turn

    routes: list[BaseRoute] = [
        Route(path if form == "html" else f"/{form}{path}", reading(page, form))
        for path, page in (PAGES | EDITORS_PAGES if token else PAGES).items()
        for form in get_args(Form)
    ]
    if access.editor is not None:
        saving = _saving(Editor(store, access.editor), access)
        routes.append(Route("/api/corrections", saving, methods=["POST"]))
    app = Starlette(
        routes=[*routes, Mount("/static", _Assets(directory=pages.STATIC))],
        exception_handlers={HTTPException: _refusal, LexiconError: _refusal},
    )
    app.state.access = access
    return app


def _saving(editor: Editor, access: Access) -> Endpoint:
    async def save(request: Request) -> Response:
        access.check_name(request)
        access.check_editor(request)
        body = b""
        async for part in request.stream():
            if len(body := body + part) > MAX_BYTES:
                raise HTTPException(413, "Not saved: the change is too long.")
        return json_response(await run_in_threadpool(editor.save, read_change(body)))

    return save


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


async def _refusal(request: Request, error: Exception) -> Response:
    """Views refuse with a status of their own; any other error is the store's."""
    status, message = 503, str(error)
    if isinstance(error, HTTPException):
        status, message = error.status_code, error.detail
    if request.scope["path"].startswith("/api/"):
        return json_response({"error": message}, status)
    verb = request.path_params.get("verb")
    return HTMLResponse(pages.draw_refusal(status, message, _urls(request), verb), status, HEADERS)

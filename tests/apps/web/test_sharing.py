"""`serve --host`, directly and behind a proxy. Only loopback addresses are bound."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect
from starlette.testclient import TestClient

from lexicon.apps.web.access import Access
from lexicon.apps.web.app import web_dictionary
from lexicon.pipeline.stores import open_store
from tests.apps.web.serving import serving

PREFIX = "/tools/verbs"


@contextmanager
def proxy(client):
    """The address of a proxy that offers the server under a sub-path and another name."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            if not self.path.startswith(f"{PREFIX}/"):
                return self.send_error(404)
            answer = client.get(self.path.removeprefix(PREFIX), headers={"Host": "verbs.test"})
            self.send_response(answer.status_code)
            for name in ("Content-Type", "Content-Security-Policy"):
                self.send_header(name, answer.headers[name])
            self.end_headers()
            return self.wfile.write(answer.content)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}{PREFIX}/"
        server.shutdown()


def test_it_works_under_a_proxys_name_and_sub_path(browser, site_db):
    options = "--host", "127.0.0.1", "--allow-host", "Verbs.test"
    with serving(site_db, *options) as client, proxy(client) as address:
        assert client.get("/", headers={"Host": "other.test"}).status_code == 400
        assert client.post("/api/corrections", json={}).status_code == 404
        with browser.new_context() as context:
            page, answers = context.new_page(), []
            page.on("response", answers.append)
            page.goto(f"{address}forms/cs/en")
            page.keyboard.type("/cek")
            page.locator(".suggestions .hit").click()
            expect(page.locator("h1")).to_have_text("čekat")
            links = page.evaluate("[...document.links].map(link => link.href)")
    assert all(link.startswith(address) for link in links)
    assert {answer.status for answer in answers} <= {200, 204}


@pytest.mark.parametrize(
    ("access", "name", "status"),
    [
        (Access("0.0.0.0"), "verbs.test:8000", 200),
        (Access("0.0.0.0", ("verbs.test",)), "verbs.test:8000", 200),
        (Access("0.0.0.0", ("verbs.test",)), "other.test", 400),
        (Access("::1"), "[::1]:8000", 200),
        (Access("127.0.0.1"), "verbs.test", 400),
    ],
)
def test_which_names_are_answered(site_db, access, name, status):
    with open_store(str(site_db)) as store:
        client = TestClient(web_dictionary(store, access=access))
        answer = client.get("/api/", headers={"Host": name})
    assert answer.status_code == status
    assert ("--allow-host" in answer.text) == (status == 400)


def test_a_host_that_is_no_address_is_named(valency, site_db):
    done = valency("serve", "--host", "1:2:3", "--db", site_db, fails=True)
    assert "'1:2:3' is not an address of this machine" in done.stderr

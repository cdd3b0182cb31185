"""`valency serve` as a process, and a client for it."""

import re
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import httpx

ROOT = Path(__file__).parents[3]


@contextmanager
def serving(location, *options):
    """A client of a new server, which must log nothing and stop cleanly at Ctrl-C."""
    command = [sys.executable, "-m", "lexicon", "serve", "--port", "0", "--db", str(location)]
    command += options
    with subprocess.Popen(command, cwd=ROOT, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            greeting = server.stderr.readline()
            address = re.search(r"http://127\.0\.0\.\d:\d+", greeting)
            assert address, greeting + server.stderr.read()
            with httpx.Client(base_url=address[0], timeout=120, trust_env=False) as client:
                yield client
            server.send_signal(signal.SIGINT)
            log = server.communicate(timeout=120)[1]
            assert re.fullmatch(r"(Whoever can reach .*\n)?", log), log
            assert server.returncode == 0
        finally:
            server.kill()


def answer(client, path, **parameters):
    response = client.get(f"/api{path}", params=parameters)
    assert response.status_code == 200, response.text
    return response.json()


def all_pages(client, path, key, **parameters):
    """The items of every page, and the total that the first one states."""
    first = answer(client, path, **parameters)
    rest = (answer(client, path, **parameters, page=n) for n in range(2, first["pages"] + 1))
    return [item for page in (first, *rest) for item in page[key]], first["total"]

"""Run the web dictionary until it is interrupted."""

import os
import socket
from collections.abc import Callable
from contextlib import suppress

import uvicorn

from lexicon.apps.web.access import LOOPBACK, Access
from lexicon.apps.web.app import web_dictionary
from lexicon.errors import LexiconError
from lexicon.storage.graph.store import Store


def serve(store: Store, port: int, access: Access, announce: Callable[[str], None]) -> None:
    """Answer requests until Ctrl-C. `announce` gets the address, once it takes connections."""
    config = uvicorn.Config(
        web_dictionary(store, access=access),
        log_level="warning",
        server_header=False,
        ws="none",
        lifespan="off",
    )
    host = access.host or LOOPBACK
    with _listen(host, port) as listener, suppress(KeyboardInterrupt):
        name = {"0.0.0.0": LOOPBACK, "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
        announce(f"http://{name}:{listener.getsockname()[1]}/")
        uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, 0), family=family).close()
    except (OSError, TypeError, UnicodeError):
        raise LexiconError(
            f"{host!r} is not an address of this machine. --host 0.0.0.0 listens on all of them."
        ) from None
    try:
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        raise LexiconError(
            f"Port {port} cannot be used: {os.strerror(error.errno or 0)}. "
            "Name another with --port; 0 takes any that is free."
        ) from None
    # Or else the body of each small answer waits 40 ms for its head to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener

"""Starting and stopping a Neo4j server of our own, on the loopback interface."""

import json
import os
import socket
import subprocess
import time
from collections.abc import Callable
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

import psutil
from filelock import FileLock

from lexicon.errors import LexiconError
from lexicon.storage.graph.neo4j.connection import Connection, LoginError, UnreachableError
from lexicon.storage.graph.neo4j.home import (
    claim,
    configure,
    password_of,
    password_path,
    set_first_password,
)
from lexicon.storage.graph.neo4j.installation import Installation, find_installation

DEFAULT_PORT = 7687

_RECORD = "server.json"
_LOG = "console.log"
_PATIENCE = 600
"""Seconds. Recovery after a crash in a large load can take minutes."""


@dataclass(frozen=True)
class Server:
    process: psutil.Process
    port: int

    @property
    def address(self) -> str:
        return f"bolt://127.0.0.1:{self.port}"


def running(home: Path) -> Server | None:
    """The folder's server. Its command line tells it from a later process of the same number."""
    try:
        record = json.loads((home / _RECORD).read_bytes())
        server = Server(psutil.Process(record["pid"]), record["port"])
        return server if f"--home-dir={home}" in server.process.cmdline() else None
    except (OSError, ValueError, KeyError, psutil.Error):
        return None


def start(home: Path, port: int | None, say: Callable[[str], None]) -> Server:
    """Start the folder's server, unless it is running, and wait until it answers."""
    claim(home)
    with FileLock(home / "server.lock"):
        password = password_of(home)
        if server := running(home):
            _check_port(server, home, port)
            _await_answer(server, home, password)
            return server
        port = port or DEFAULT_PORT
        _check_free(port)
        installation = find_installation(say)
        configure(home, port, installation)
        set_first_password(home, installation.java, password)
        server = _launch(home, installation, port)
        try:
            _await_answer(server, home, password)
        except BaseException:
            stop(home)
            raise
        return server


def stop(home: Path, port: int | None = None) -> bool:
    """Stop the folder's server, and wait until it has gone. False if none was running."""
    server = running(home)
    if server is None:
        return False
    _check_port(server, home, port)
    deadline = time.monotonic() + _PATIENCE
    with suppress(psutil.NoSuchProcess):
        server.process.terminate()
        while _is_alive(server):
            if time.monotonic() > deadline:
                server.process.kill()
            time.sleep(0.1)
    (home / _RECORD).unlink(missing_ok=True)
    return True


def _check_port(server: Server, home: Path, port: int | None) -> None:
    if port not in (None, server.port):
        raise LexiconError(f"The server in {home} is running on port {server.port}, not {port}.")


def _check_free(port: int) -> None:
    try:
        socket.create_server(("127.0.0.1", port)).close()
    except OSError as error:
        raise LexiconError(
            f"Port {port} cannot be used: {os.strerror(error.errno or 0)}. Try another --port."
        ) from error


def _launch(home: Path, installation: Installation, port: int) -> Server:
    places = [f"--home-dir={home}", f"--config-dir={home / 'conf'}"]
    with (home / _LOG).open("wb") as log:
        process = psutil.Popen(
            [*installation.java, installation.entry_point, *places, "--console-mode"],
            cwd=home,
            env={name: value for name, value in os.environ.items() if name != "NEO4J_PASSWORD"},
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            # So that it outlives the terminal, on POSIX and on Windows.
            start_new_session=True,
            creationflags=getattr(subprocess, "DETACHED_PROCESS", 0),
        )
    (home / _RECORD).write_text(json.dumps({"pid": process.pid, "port": port}), encoding="utf-8")
    return Server(process, port)


def _await_answer(server: Server, home: Path, password: str) -> None:
    deadline = time.monotonic() + _PATIENCE
    while _is_alive(server) and time.monotonic() < deadline:
        try:
            with closing(Connection(server.address, ("neo4j", password))) as connection:
                connection.rows("RETURN 1")
            return
        except UnreachableError:
            time.sleep(0.25)
        except LoginError:
            kept = f" It is in {password_path(home)}." if password_path(home).exists() else ""
            raise LexiconError(
                f"The server in {home} keeps the password of its first start, and NEO4J_PASSWORD "
                f"is not that.{kept}"
            ) from None
    lines = (home / _LOG).read_text(encoding="utf-8", errors="replace").splitlines()
    cause = next(
        (line for line in lines if "ERROR" in line or "Error" in line), "".join(lines[-1:])
    )
    raise LexiconError(f"Neo4j did not start: {cause.strip()[:400]} (see {home / _LOG})")


def _is_alive(server: Server) -> bool:
    try:
        # Its first thread may be a zombie while the others still hold the port.
        ended = server.process.status() == psutil.STATUS_ZOMBIE and server.process.num_threads() < 2
        return server.process.is_running() and not ended
    except psutil.NoSuchProcess:
        return False

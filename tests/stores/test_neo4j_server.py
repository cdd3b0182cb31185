"""`valency neo4j start|stop`, and a server that fails in the middle of a load."""

import socket

import psutil
import pytest

from lexicon.errors import LexiconError
from lexicon.graph.neo4j import connection, sending, server
from tests.fixtures.stores import free_port
from tests.stores.samples import holds, put, sample


@pytest.fixture(scope="module")
def home(neo4j_environment, tmp_path_factory, valency):
    folder = tmp_path_factory.mktemp("server").resolve()
    yield folder
    valency("neo4j", "stop", "--home", folder)
    assert server.running(folder) is None
    assert "No Neo4j is running" in valency("neo4j", "stop", "--home", folder).stderr


@pytest.fixture(scope="module")
def start(home, valency):
    port = free_port()
    return lambda: valency("neo4j", "start", "--home", home, "--port", port).stdout.strip()


def test_it_listens_on_loopback_alone_and_starts_once(start, home):
    address = start()
    process = server.running(home).process
    listening = [c.laddr for c in process.net_connections() if c.status == psutil.CONN_LISTEN]
    assert [f"bolt://{ip.removeprefix('::ffff:')}:{port}" for ip, port in listening] == [address]
    assert (start(), server.running(home).process) == (address, process)


def fill_disk(process):
    """A limit on the size of files makes writes fail as a full disk does."""
    process.rlimit(psutil.RLIMIT_FSIZE, (1, 1))


@pytest.mark.parametrize("fault", [psutil.Process.kill, fill_disk])
def test_a_fault_in_mid_load(fault, start, home, monkeypatch):
    put(address := start(), sample(1))
    process, statement = server.running(home).process, sending._add

    def strike(sender, kind, *rows):
        if kind.table == "translations" and process.status() != psutil.STATUS_ZOMBIE:
            fault(process)
        statement(sender, kind, *rows)

    with monkeypatch.context() as patch, pytest.raises(LexiconError, match="Neo4j at"):
        patch.setattr(sending, "_add", strike)
        patch.setattr(connection, "_RETRY_SECONDS", 1)
        put(address, sample(2))
    if fault is fill_disk:
        process.kill()
    server.stop(home)

    assert holds(start(), sample(1))
    put(address, sample(2))
    assert holds(address, sample(2))


def test_a_port_in_use_and_a_foreign_home_are_refused(neo4j_environment, valency, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        command = ("neo4j", "start", "--port", taken.getsockname()[1], "--home")
        assert "another --port" in valency(*command, tmp_path / "new", fails=True).stderr
        (tmp_path / "data").mkdir()
        assert "left as it is" in valency(*command, tmp_path, fails=True).stderr

"""`valency neo4j start|stop`, and a server that fails in the middle of a load."""

import socket
from zipfile import ZipFile

import polars as pl
import psutil
import pytest

from lexicon.errors import LexiconError
from lexicon.storage.graph.neo4j import connection, sending, server
from lexicon.storage.graph.neo4j.home import claim, configure
from lexicon.storage.graph.neo4j.installation import find_installation
from tests.fixtures.stores import free_port, home_with, run_cypher
from tests.storage.neo4j_graphs import small
from tests.storage.samples import holds, put


@pytest.fixture(scope="module")
def home(neo4j_environment, tmp_path_factory, valency):
    folder = home_with(tmp_path_factory.mktemp("server").resolve(), "db.memory.transaction.max=4m")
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


def test_batches_shrink_until_the_server_has_the_memory(start):
    verbs = small(1).verbs.join(pl.DataFrame({"n": range(1, 1000)}), how="cross")
    verbs = verbs.with_columns(id=pl.format("{} {}", "id", "n"), lemma=pl.lit("x" * 500)).drop("n")
    put(address := start(), small(1).having(verbs=pl.concat([small(1).verbs, verbs])))
    assert run_cypher(address, "MATCH (v:Verb) RETURN count(v)") == [[6000]]
    with pytest.raises(connection.ServerMemoryError):
        run_cypher(address, "MATCH (v:Verb) CREATE (copy) SET copy = properties(v)")


def fill_disk(process):
    """A limit on the size of files makes writes fail as a full disk does."""
    process.rlimit(psutil.RLIMIT_FSIZE, (1, 1))


@pytest.mark.parametrize("fault", [psutil.Process.kill, fill_disk])
def test_a_fault_in_mid_load(fault, start, home, monkeypatch):
    put(address := start(), small(1))
    process, statement = server.running(home).process, sending._add

    def strike(sender, kind, *rows):
        if kind.table == "translations" and process.status() != psutil.STATUS_ZOMBIE:
            fault(process)
        statement(sender, kind, *rows)

    with monkeypatch.context() as patch, pytest.raises(LexiconError, match="Neo4j at"):
        patch.setattr(sending, "_add", strike)
        patch.setattr(connection, "_RETRY_SECONDS", 1)
        put(address, small(2))
    if fault is fill_disk:
        process.kill()
    process.wait()

    assert holds(start(), small(1))
    put(address, small(2))
    assert holds(address, small(2))


def test_a_port_in_use_and_a_foreign_home_are_refused(neo4j_environment, valency, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        command = ("neo4j", "start", "--port", taken.getsockname()[1], "--home")
        assert "another --port" in valency(*command, tmp_path / "new", fails=True).stderr
        (tmp_path / "data").mkdir()
        assert "left as it is" in valency(*command, tmp_path, fails=True).stderr


def installed(folder, java):
    """The little of a Neo4j 2026 that is read before it is started."""
    (folder / "lib").mkdir()
    with ZipFile(folder / "lib" / "neo4j-kernel-2026.10.2.jar", "w") as jar:
        jar.writestr("META-INF/services/org.neo4j.server.startup.EntryPoint", "# it\norg.New\n")
        jar.writestr("org/New.class", bytes.fromhex("cafebabe000000") + bytes([44 + java]))
    with ZipFile(folder / "lib" / "neo4j-configuration-2026.10.2.jar", "w") as jar:
        jar.writestr("org/Settings.class", "server.fleet_discovery.enabled")
    return str(folder)


def test_an_installed_neo4j_names_its_entry_point(neo4j_environment, tmp_path, monkeypatch):
    monkeypatch.setenv("NEO4J_HOME", installed(tmp_path, java=17))
    installation = find_installation(pytest.fail)
    claim(home := tmp_path / "home")
    configure(home, 7687, installation)
    assert installation.entry_point == "org.New"
    assert "server.fleet_discovery.enabled=false" in (home / "conf" / "neo4j.conf").read_text()


def test_a_java_too_old_for_it_is_named(neo4j_environment, tmp_path, monkeypatch):
    monkeypatch.setenv("NEO4J_HOME", installed(tmp_path, java=99))
    with pytest.raises(LexiconError, match=r"needs Java 99 or later, but .* is Java \d+"):
        find_installation(pytest.fail)

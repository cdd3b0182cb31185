"""Writing to a database that others use too, on a server with limits of its own."""

import json
import shutil
import socket
import ssl
import subprocess
import threading
from contextlib import suppress

import polars as pl
import pytest

from lexicon.errors import LexiconError
from lexicon.pipeline.stores import open_store
from lexicon.storage.graph.neo4j import sending
from lexicon.storage.graph.neo4j.connection import Connection
from tests.fixtures.stores import emptied, free_port, run_cypher
from tests.storage.neo4j_graphs import graph_of, plain_graph, small
from tests.storage.samples import holds, put


@pytest.fixture
def address(neo4j_server):
    return emptied(neo4j_server)


def with_a_longer_text(tables):
    first = pl.col.id == pl.col.id.min()
    longer = pl.when(first).then(pl.col.sent_id + "!").otherwise(pl.col.sent_id)
    return tables.having(sentences=tables.sentences.with_columns(sent_id=longer))


def test_only_the_difference_is_sent(address, monkeypatch):
    put(address, tables := small(1))
    sent, send = [], sending.Sender.send

    def recorded(self, kind, action, rows):
        sent.extend((row["id"], row["values"]) for row in rows.to_dicts())
        send(self, kind, action, rows)

    monkeypatch.setattr(sending.Sender, "send", recorded)
    put(address, tables := with_a_longer_text(tables))
    assert sent == [(tables.sentences["id"][0], {"sent_id": tables.sentences["sent_id"][0]})]
    assert plain_graph(address) == graph_of(tables)


def test_files_do_not_pile_up(address):
    files = "MATCH (f:ValencyFile) RETURN count(f)"
    put(address, tables := small(1))
    counts = []
    for _ in range(2):
        put(address, tables := with_a_longer_text(tables))
        assert holds(address, tables)
        counts.append(run_cypher(address, files)[0][0])
    assert counts == [8, 8]


def test_a_damaged_derived_table_is_sent_again(address):
    put(address, small(1))
    [[manifest]] = run_cypher(address, "MATCH (h:ValencyLexicon) RETURN h.manifest")
    [file] = json.loads(manifest)["files"]["frames"]
    run_cypher(address, "MATCH (f:ValencyFile {sha256: $file}) SET f.content = 'x'", file=file)
    with open_store(address) as store:
        with pytest.raises(LexiconError, match=r"table frames .*valency project"):
            store.read(["frames"])
        with store.writing() as writing:
            assert writing.stored.of("sentences") and not writing.stored.of("verbs")
    put(address, small(1))
    assert holds(address, small(1))


def test_plain_cypher_sees_the_old_graph_all_through_a_write(address, monkeypatch):
    put(address, small(1))
    seen, send = [], sending.Sender.send

    def watched(self, kind, action, rows):
        send(self, kind, action, rows)
        if kind.table in ("instances", "translations") and not rows.is_empty():
            seen.append(plain_graph(address))

    monkeypatch.setattr(sending.Sender, "send", watched)
    put(address, small(2))
    assert len(seen) > 1 and seen == [graph_of(small(1))] * len(seen)
    assert plain_graph(address) == graph_of(small(2))


def test_a_write_in_batches_that_is_cut_short_leaves_the_new_lexicon(address, monkeypatch, caplog):
    put(address, small(1))
    send = sending.Sender.send

    def cut_short(self, kind, action, rows):
        if kind.table == "translations" and action == sending.CREATE_EDGE:
            raise KeyboardInterrupt
        send(self, kind, action, rows)

    monkeypatch.setattr(Connection, "transaction_memory", lambda _: 0)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(sending.Sender, "send", cut_short)
        put(address, small(2))
    assert holds(address, small(2))
    assert "`valency project` completes it" in caplog.text
    twice = "MATCH (a)-[r:TRANSLATES|INSTANCE_OF]->(b) WITH a.id AS a, count(r) AS n RETURN max(n)"
    assert run_cypher(address, twice) == [[1]]
    put(address, tables := with_a_longer_text(small(2)))
    assert plain_graph(address) == graph_of(tables)


@pytest.mark.parametrize(
    "damage",
    [
        "MATCH (s:Sentence) WITH s ORDER BY s.id DESC LIMIT 1 DETACH DELETE s",
        "MATCH ()-[t:TRANSLATES]->() WITH t LIMIT 1 DELETE t",
        "MATCH (s:Sentence) WITH s ORDER BY s.id LIMIT 1 SET s.id = 7",
    ],
)
def test_any_write_restores_what_was_deleted_by_hand(damage, address):
    put(address, small(1))
    run_cypher(address, damage)
    put(address, tables := with_a_longer_text(small(1)))
    assert plain_graph(address) == graph_of(tables)


def test_a_write_with_no_new_source_restores_our_values(address):
    put(address, small(1))
    run_cypher(
        address, "MATCH (f:Frame) SET f.count = 'many', f.examples = [date()] REMOVE f:Frame"
    )
    put(address, small(1))
    assert plain_graph(address) == graph_of(small(1))


def test_another_programs_constraint_is_checked_before_writing(address):
    def named(*names):
        return small(1).having(corpora=small(1).corpora.with_columns(licence=pl.Series(names)))

    run_cypher(address, "CREATE CONSTRAINT theirs FOR (c:Corpus) REQUIRE c.licence IS UNIQUE")
    try:
        run_cypher(address, "CREATE (:Corpus {licence: 'x'})")
        for names, fault in (("aabcde", "several of ours have 'a'"), ("abcdex", "which is taken")):
            with pytest.raises(LexiconError, match=f"theirs on Corpus.licence .*{fault}"):
                put(address, named(*names))
            assert len(plain_graph(address)) == 1
        put(address, named(*"abcdef"))
    finally:
        run_cypher(address, "DROP CONSTRAINT theirs")
    assert holds(address, named(*"abcdef"))


def test_no_other_writer_is_spoken_of_if_there_is_none(address, monkeypatch):
    put(address, small(1))
    waits = []
    monkeypatch.setattr("lexicon.storage.graph.neo4j.manifest.waiting_for_writer", waits.append)
    put(address, small(1))
    assert waits == []


def test_a_routing_address_works(address):
    routed = address.replace("bolt://", "neo4j://")
    put(routed, small(1))
    assert holds(routed, small(1))


def test_a_wrong_password_and_a_silent_port_get_one_line_each(address, valency):
    refused = valency("stats", "--db", address, env={"NEO4J_PASSWORD": "wrong"}, fails=True)
    silent = valency("stats", "--db", f"bolt://127.0.0.1:{free_port()}", fails=True)
    for done, words in ((refused, "NEO4J_PASSWORD"), (silent, "cannot be reached")):
        [line] = done.stderr.splitlines()
        assert words in line


@pytest.mark.slow
def test_a_certificate_that_nobody_vouches_for_is_named(missing, tmp_path):
    if not shutil.which("openssl"):
        missing("openssl is not installed")
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    command = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=localhost"]
    subprocess.run([*command, "-keyout", key, "-out", certificate], check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)

    def greet():
        with listener.accept()[0] as client, suppress(OSError):
            context.wrap_socket(client, server_side=True).close()

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=greet, daemon=True).start()
        with pytest.raises(LexiconError, match=r"certificate .* not accepted: self.signed"):
            open_store(f"bolt+s://127.0.0.1:{listener.getsockname()[1]}")


def test_encryption_that_the_server_lacks_is_named(address):
    with pytest.raises(LexiconError, match="did not agree to encryption"):
        open_store(address.replace("bolt://", "bolt+s://"))


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        ("MATCH (h:ValencyLexicon) SET h.format_version = 99", "format version 99"),
        ("MATCH (f:ValencyFile) DELETE f", "table corpora .* has lost some"),
    ],
)
def test_damage_and_a_newer_format_are_named_and_left(damage, message, address):
    put(address, small(1))
    run_cypher(address, damage)
    everything = "MATCH (n) WHERE n.id <> 1 RETURN elementId(n) AS id, properties(n) ORDER BY id"
    before = run_cypher(address, everything)
    with pytest.raises(LexiconError, match=message):
        put(address, small(2))
    assert run_cypher(address, everything) == before

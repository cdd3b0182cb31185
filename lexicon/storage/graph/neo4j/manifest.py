"""Which part of a database is the lexicon, and who may change it.

Our nodes have a private label beside the public one, such as ValencyVerb beside Verb, and our
edges have the property `valency`. Our statements go by these, so they meet neither another
program's verbs nor an edge that was drawn by hand. One node holds the manifest.
"""

import json
import time
import uuid
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from dataclasses import asdict, dataclass, field
from typing import Any, TypeVar

from lexicon.errors import LexiconError
from lexicon.storage.graph.layout import NODES
from lexicon.storage.graph.migration import is_current
from lexicon.storage.graph.neo4j.connection import Connection, ServerMemoryError, Transaction
from lexicon.storage.graph.store import check_format, waiting_for_writer
from lexicon.storage.tables.schema import FORMAT_VERSION

T = TypeVar("T")

PREFIX = "Valency"
"""Of every private label and index."""
PRIVATE = {label: PREFIX + label for label in NODES}
MARK = "valency"

_HEAD = "ValencyLexicon"
_LOCK = "ValencyLock"


@dataclass(frozen=True)
class Manifest:
    generation: str
    """Different at every write."""
    rows: Mapping[str, int]
    """How many each table has."""
    columns: Mapping[str, Sequence[str]] = field(default_factory=dict)
    files: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """The SHA-256 of each partition, for each table that has any."""
    sizes: Mapping[str, int] = field(default_factory=dict)
    """How many nodes or edges each label or type has, by which a loss is noticed."""
    complete: bool = True
    """False while the graph catches up with the tables, in more than one transaction."""
    sides: Mapping[str, int] = field(default_factory=dict)
    """In format 1 alone: which of its two private labels each public one was using."""
    version: int = FORMAT_VERSION

    @property
    def current(self) -> bool:
        return is_current(self.columns)


def read_manifest(connection: Connection) -> Manifest | None:
    """The manifest of the database's lexicon, or None if it has none. It waits out a commit."""
    while found := connection.rows(
        f"MATCH (h:{_HEAD}) WHERE h.manifest IS NOT NULL "
        "RETURN h.format_version, h.manifest, h.committing_until > timestamp()"
    ):
        try:
            [(version, content, committing)] = found
            check_format(version, connection.address)
            manifest = Manifest(**json.loads(content) | {"version": version})
        except (ValueError, TypeError) as error:
            raise LexiconError(
                f"The {_HEAD} node at {connection.address} is damaged. It was left as it is."
            ) from error
        if not committing:
            return manifest
        time.sleep(0.05)
    return None


@dataclass(frozen=True)
class Writer:
    """The one process that may change the lexicon."""

    connection: Connection
    token: str

    def commit(self, work: Callable[[Transaction], T]) -> T:
        """Do `work` in one transaction, unless another writer has taken over.

        The lock alone is not enough: a restart or a new leader frees it, and the last
        transaction of a killed writer may still be running when the next writer starts.
        """

        def fenced(transaction: Transaction) -> T:
            result = work(transaction)
            holder = transaction.run(f"MATCH (h:{_HEAD}) SET h.id = h.id RETURN h.writer").value()
            if holder != [self.token]:
                raise LexiconError(
                    f"Another process took over writing the lexicon at {self.connection.address}. "
                    "Run the command again."
                )
            return result

        return self.connection.write(fenced)

    def run(self, statement: str, /, **parameters: Any) -> list[list[Any]]:
        """Commit one statement, and return its rows."""
        return self.commit(lambda transaction: transaction.run(statement, parameters).values())

    def repeat(self, pattern: str, action: str, batch: int = 50_000, **parameters: Any) -> int:
        """Do `action` to each `x` of `pattern`, in batches, and say to how many.

        The action must take `x` out of the pattern.
        """
        statement = f"MATCH {pattern} WITH DISTINCT x LIMIT $most {action} RETURN count(*)"
        total = 0
        while True:
            try:
                [[done]] = self.run(statement, most=batch, **parameters)
            except ServerMemoryError:
                if not (batch := batch // 2):
                    raise
                continue
            total += int(done)
            if done < batch:
                return total

    def publish(
        self, manifest: Manifest, work: Callable[[Transaction], object] = lambda _: None
    ) -> None:
        """Do `work` and replace the manifest, in one transaction.

        Neo4j shows a transaction bit by bit while it commits, so readers are asked to wait for
        that long. The request runs out by itself, in case this process dies.
        """

        def switch(transaction: Transaction) -> None:
            start = time.monotonic()
            work(transaction)
            self.run(
                f"MATCH (h:{_HEAD}) SET h.committing_until = timestamp() + $ms",
                ms=2000 * (1 + time.monotonic() - start),
            )
            transaction.run(
                f"MATCH (h:{_HEAD}) SET h.format_version = $version, h.manifest = $manifest",
                version=FORMAT_VERSION,
                manifest=json.dumps(asdict(manifest)),
            ).consume()

        self.commit(switch)
        self.run(f"MATCH (h:{_HEAD}) REMOVE h.committing_until")


@contextmanager
def as_writer(connection: Connection) -> Iterator[Writer]:
    """Wait for other writers. The server frees the lock however this process ends."""
    writer = Writer(connection, uuid.uuid4().hex)

    def run(statement: str) -> None:
        connection.write(lambda tx: tx.run(statement, token=writer.token).consume())

    found = connection.rows(f"MATCH (h:{_HEAD}), (:{_LOCK}) RETURN h.writer IS NOT NULL")
    for label in () if found else (_HEAD, _LOCK):
        run(f"CREATE CONSTRAINT {label} IF NOT EXISTS FOR (n:{label}) REQUIRE n.id IS UNIQUE")
        run(f"MERGE (:{label} {{id: 1}})")
    with ExitStack() as stack:
        # A server that is merely slow must not be taken for another writer.
        with waiting_for_writer(connection.address) if found == [[True]] else nullcontext():
            stack.enter_context(connection.held(f"MATCH (n:{_LOCK}) SET n.held = true"))
        run(f"MATCH (h:{_HEAD}) SET h.writer = $token")
        try:
            yield writer
        finally:
            with suppress(LexiconError):
                run(f"MATCH (h:{_HEAD} {{writer: $token}}) REMOVE h.writer")

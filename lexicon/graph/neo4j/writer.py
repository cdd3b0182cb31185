"""Being the lexicon's only writer."""

import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from lexicon.errors import LexiconError
from lexicon.graph.neo4j.connection import Connection, Transaction
from lexicon.graph.neo4j.manifest import HEAD
from lexicon.graph.store import waiting_for_writer

T = TypeVar("T")

_LOCK = "ValencyLock"


@dataclass(frozen=True)
class Writer:
    connection: Connection
    token: str

    def commit(self, work: Callable[[Transaction], T]) -> T:
        """Do `work` in one transaction, unless another writer has taken over.

        The lock alone is not enough: a restart or a new leader frees it, and the last
        transaction of a killed writer may still be running when the next writer starts.
        """

        def fenced(transaction: Transaction) -> T:
            result = work(transaction)
            holder = transaction.run(f"MATCH (h:{HEAD}) SET h.id = h.id RETURN h.writer").value()
            if holder != [self.token]:
                raise LexiconError(
                    f"Another process took over writing the lexicon at {self.connection.address}. "
                    "Run the command again."
                )
            return result

        return self.connection.write(fenced)

    def run(self, statement: str, **parameters: Any) -> list[Any]:
        """Commit one statement, and return its first column."""
        return self.commit(lambda transaction: transaction.run(statement, parameters).value())


@contextmanager
def as_writer(connection: Connection) -> Iterator[Writer]:
    """Wait for other writers. The server frees the lock however this process ends."""

    def run(statement: str, **parameters: Any) -> None:
        connection.write(lambda transaction: transaction.run(statement, parameters).consume())

    writer = Writer(connection, uuid.uuid4().hex)
    with ExitStack() as stack:
        with waiting_for_writer(connection.address):
            for label in (HEAD, _LOCK):
                unique = f"FOR (n:{label}) REQUIRE n.id IS UNIQUE"
                run(f"CREATE CONSTRAINT {label} IF NOT EXISTS {unique}")
                run(f"MERGE (:{label} {{id: 1}})")
            stack.enter_context(connection.held(f"MATCH (n:{_LOCK}) SET n.held = true"))
        run(f"MATCH (h:{HEAD}) SET h.writer = $token", token=writer.token)
        yield writer

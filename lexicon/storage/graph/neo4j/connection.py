"""Talking to Neo4j: credentials, retries, and its errors in plain words."""

import logging
import os
import re
import ssl
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar
from urllib.parse import urlsplit

import neo4j
from neo4j import exceptions

from lexicon.errors import LexiconError
from lexicon.storage.graph.store import too_slow

T = TypeVar("T")
Item = TypeVar("Item")
Transaction = neo4j.ManagedTransaction

_SCHEMES = {f"{base}{tls}" for base in ("bolt", "neo4j") for tls in ("", "+s", "+ssc")}
# Long enough for a cluster to elect a leader. The first contact is never retried.
_RETRY_SECONDS = 15
_MEMORY_LIMITS = [
    "db.memory.transaction.max",
    "db.memory.transaction.total.max",
    "dbms.memory.transaction.total.max",
]

# Otherwise Python prints the driver's note of each retry.
logging.getLogger("neo4j").addHandler(logging.NullHandler())


class UnreachableError(LexiconError):
    """The server did not answer, or stopped answering."""


class LoginError(LexiconError):
    """The server refused the user name or the password."""


class ReadOnlyError(LexiconError):
    """The user, or everyone, may not write to the database."""


class ServerMemoryError(LexiconError):
    """A transaction needed more memory than the server allows."""


def in_batches(
    items: Sequence[Item], size: int, work: Callable[[Sequence[Item]], T]
) -> Iterator[T]:
    """What `work` makes of each batch. Batches halve when the server runs out of memory."""
    done = 0
    while some := items[done : done + size]:
        try:
            yield work(some)
            done += len(some)
        except ServerMemoryError:
            if not (size := len(some) // 2):
                raise


class Connection:
    """A pool of connections to one database. Safe to share between threads."""

    def __init__(self, address: str, login: tuple[str, str] | None = None) -> None:
        _check_address(address)
        self.address = address
        self._login = login or _login_from_environment()
        # A cluster's members may lag; bookmarks keep each query from seeing an earlier state.
        self._bookmarks = neo4j.GraphDatabase.bookmark_manager()
        with self._explained():
            self._driver = neo4j.GraphDatabase.driver(
                address,
                auth=self._login,
                connection_timeout=10,
                max_transaction_retry_time=_RETRY_SECONDS,
                notifications_min_severity="OFF",
                telemetry_disabled=True,
            )
            try:
                self._driver.verify_connectivity()
            except BaseException:
                self.close()
                raise

    def read(self, work: Callable[[Transaction], T], seconds: float = 0) -> T:
        """Do `work` in a reading transaction, and again after a passing fault. 0 s is no limit."""
        with self._explained(seconds), self._session() as session:
            return session.execute_read(self._unit(work, seconds))

    def rows(self, statement: str, /, **parameters: Any) -> list[list[Any]]:
        """The rows of one reading statement."""
        return self.read(lambda transaction: transaction.run(statement, parameters).values())

    def transaction_memory(self) -> float:
        """The bytes that the server lets one transaction take, or a guess if it will not say."""
        try:
            values = self.rows(
                "SHOW SETTINGS $names YIELD value RETURN value", names=_MEMORY_LIMITS
            )
        except LexiconError:
            values = []
        limits = (re.fullmatch(r"([\d.]+)([KMGT]?)i?B", value or "") for [value] in values)
        sizes = (float(m[1]) * 1024 ** " KMGT".index(m[2] or " ") for m in limits if m)
        return min(filter(None, sizes), default=1 << 30)  # 0 is no limit

    def write(self, work: Callable[[Transaction], T]) -> T:
        """The same for writing. A commit whose outcome is unknown is never repeated."""
        with self._explained(), self._session() as session:
            return session.execute_write(self._unit(work, 0))

    @contextmanager
    def held(self, statement: str) -> Iterator[None]:
        """Keep the locks that a statement takes, until the block ends or the process dies."""
        session = self._session()
        try:
            with self._explained():
                session.begin_transaction(timeout=0).run(statement).consume()
            yield
        finally:
            session.close()

    def close(self) -> None:
        self._driver.close()

    def _session(self) -> neo4j.Session:
        database = os.environ.get("NEO4J_DATABASE") or None
        return self._driver.session(database=database, bookmark_manager=self._bookmarks)

    def _unit(self, work: Callable[[Transaction], T], seconds: float) -> Callable[[Transaction], T]:
        @neo4j.unit_of_work(timeout=seconds)
        def unit(transaction: Transaction) -> T:
            try:
                return work(transaction)
            except exceptions.TransientError as error:
                if "Memory" in error.code:  # the driver would try again, in vain
                    raise self._explain(error, seconds) from error
                raise

        return unit

    @contextmanager
    def _explained(self, seconds: float = 0) -> Iterator[None]:
        try:
            yield
        except (exceptions.Neo4jError, exceptions.DriverError, OSError) as error:
            raise self._explain(error, seconds) from error

    def _explain(self, error: Exception, seconds: float) -> LexiconError:
        code = error.code if isinstance(error, exceptions.Neo4jError) else ""
        if code.endswith(("Unauthorized", "AuthenticationRateLimit")):
            whom = f"the password of the user {self._login[0]}" if self._login else "to let us in"
            return LoginError(
                f"Neo4j at {self.address} refused {whom}. Set NEO4J_USERNAME and NEO4J_PASSWORD."
            )
        if "TransactionTimedOut" in code and seconds:
            return too_slow(seconds)
        if "Memory" in code:
            return ServerMemoryError(
                f"Neo4j at {self.address} has too little memory for this. Give it a larger heap."
            )
        if isinstance(error, exceptions.Neo4jError):
            refusal = ReadOnlyError if "Forbidden" in code or "ReadOnly" in code else LexiconError
            return refusal(f"Neo4j at {self.address} answered: {error.message}")
        for cause in _causes(error):
            if isinstance(cause, ssl.SSLCertVerificationError):
                return LexiconError(
                    f"The certificate of Neo4j at {self.address} was not accepted: "
                    f"{cause.verify_message.rstrip('.')}. Name its authority's file in "
                    "SSL_CERT_FILE, or to trust any certificate, write +ssc in place of +s."
                )
        if "+s" in urlsplit(self.address).scheme and any(map(_is_handshake, _causes(error))):
            return LexiconError(
                f"Neo4j at {self.address} did not agree to encryption. If it has no certificate, "
                "write the address without +s or +ssc."
            )
        return UnreachableError(
            f"Neo4j at {self.address} cannot be reached. Check the address and that the server "
            "is running; `valency neo4j start` runs one on this computer."
        )


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    """The error and all that led to it. The driver groups those of a host's several addresses."""
    if error is not None:
        yield error
        for inner in (*getattr(error, "exceptions", ()), error.__cause__ or error.__context__):
            yield from _causes(inner)


def _is_handshake(error: BaseException) -> bool:
    return isinstance(error, ssl.SSLError) or "encrypted connection" in str(error)


def _login_from_environment() -> tuple[str, str] | None:
    password = os.environ.get("NEO4J_PASSWORD")
    return (os.environ.get("NEO4J_USERNAME") or "neo4j", password) if password else None


def _check_address(address: str) -> None:
    if "@" in address:  # and so the address must not be shown
        raise LexiconError("Put the login in NEO4J_USERNAME and NEO4J_PASSWORD, not the address.")
    try:
        parts = urlsplit(address)
        sound = parts.scheme in _SCHEMES and parts.hostname and parts.port != 0
        sound = sound and parts.path in ("", "/") and (parts.scheme[0] == "n" or not parts.query)
    except ValueError:
        sound = False
    if not sound:
        raise LexiconError(
            f"{address} is not the address of a Neo4j. Write bolt://HOST:PORT or neo4j://HOST:PORT;"
            " NEO4J_DATABASE names a database."
        )

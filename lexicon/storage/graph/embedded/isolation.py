"""A user's own Cypher runs in a process of its own.

Ladybug cannot be interrupted while it plans or fills a list, and some statements crash it.
"""

import logging
import os
import pickle
import subprocess
import sys
import time
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path

import ladybug
import psutil

from lexicon.errors import LexiconError
from lexicon.storage.graph.embedded import dialect, engine
from lexicon.storage.graph.store import Row, too_slow

_MEMORY = 3 << 30
_START_SECONDS = 2
_DIALECT = ("Parser exception", "Binder exception", "Catalog exception", "Conversion exception")
_ADVICE = (
    "The embedded engine knows only a part of Neo4j's Cypher. If the query is valid in Neo4j, "
    "run `valency neo4j start`, move the lexicon there with `valency copy`, and ask again."
)


def run_isolated(
    index: Path, text: str, parameters: Mapping[str, object], seconds: float
) -> list[Row]:
    for doubt in dialect.doubts(text, recent=engine.IS_RECENT):
        logging.getLogger(__name__).warning("Neo4j may answer otherwise: %s.", doubt)
    request = pickle.dumps((index, text, dict(parameters), seconds))
    # The child imports what this process does, and nothing from the working directory.
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-P", "-m", __name__]
    pipe = subprocess.PIPE
    with subprocess.Popen(
        command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment
    ) as child:
        try:
            output = _watched(child, request, seconds)
        finally:
            child.kill()
    if child.returncode:
        raise LexiconError(f"The query crashed the engine; the lexicon is unharmed. {_ADVICE}")
    answer: list[Row] | Exception = pickle.loads(output)
    if isinstance(answer, list):
        return answer
    if isinstance(answer, LexiconError):
        raise answer
    advice = f"\n{_ADVICE}" if str(answer).startswith(_DIALECT) else ""
    raise LexiconError(f"The query failed: {answer}{advice}")


def _watched(child: "subprocess.Popen[bytes]", request: bytes, seconds: float) -> bytes:
    deadline = time.monotonic() + seconds + _START_SECONDS
    assert child.stdin is not None
    with suppress(BrokenPipeError):
        child.stdin.write(request)
    while time.monotonic() < deadline:
        with suppress(subprocess.TimeoutExpired):
            return child.communicate(timeout=0.1)[0]
        with suppress(psutil.NoSuchProcess):
            if psutil.Process(child.pid).memory_info().rss > _MEMORY:
                raise LexiconError("The query needs too much memory. Narrow it, or add a LIMIT.")
    raise too_slow(seconds)


def run_as_neo4j(
    database: ladybug.Database, text: str, parameters: Mapping[str, object], seconds: float
) -> list[Row]:
    """The rows that Neo4j would give for a statement."""
    run = partial(engine.run, database, parameters=parameters, seconds=seconds)
    try:
        rows = run(dialect.as_in_neo4j(text))
    except RuntimeError as error:
        if str(error).startswith("Parser exception"):  # let the message quote the user's own words
            run(f"EXPLAIN {text}")
        if "nested aggregation" not in str(error):
            raise
        # The older engine takes only a bare aggregate into a later one.
        rows = run(dialect.as_in_neo4j(text, aggregates=False))
    return [{k: v for k, v in row.items() if not k.startswith(dialect.INVENTED)} for row in rows]


def _answer() -> None:
    index, text, parameters, seconds = pickle.load(sys.stdin.buffer)
    answer: list[Row] | Exception
    try:
        answer = run_as_neo4j(engine.open_database(index), text, parameters, seconds)
    except Exception as error:
        answer = error
    pickle.dump(answer, sys.stdout.buffer)


if __name__ == "__main__":
    _answer()

"""Running statements on Ladybug."""

from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any, cast

import ladybug

from lexicon.storage.graph.store import Row, too_slow

# Without these limits the engine reserves 8 TiB of address space, and 80% of the memory.
_MIB = 1 << 20
POOL = 1024 * _MIB
_LARGEST = 16 * 1024 * _MIB
_WRITING_THREADS = 2
"""Each holds rows of its own, so memory would grow with the number of cores."""

IS_RECENT = not str(ladybug.version).startswith("0.18.")
"""Windows and macOS get an older engine, on which patches and radix trees are untested."""

_SCALARS = frozenset((str, int, float, bool))


def open_database(path: Path, *, read_only: bool = True, memory: int = POOL) -> ladybug.Database:
    """`memory` is the most bytes that the engine may take."""
    return ladybug.Database(
        path,
        read_only=read_only,
        buffer_pool_size=memory,
        max_db_size=_LARGEST,
        max_num_threads=0 if read_only else _WRITING_THREADS,
        auto_checkpoint=False,  # a patch must stay in the log
    )


def run(
    database: ladybug.Database, text: str, parameters: Mapping[str, object], seconds: float
) -> list[Row]:
    """The rows of a statement. What the engine refuses is a RuntimeError."""
    with ladybug.Connection(database) as connection:
        connection.set_query_timeout(max(1, round(seconds * 1000)))
        try:
            result = cast(ladybug.QueryResult, connection.execute(text, dict(parameters)))
        except RuntimeError as error:
            if str(error) == "Interrupted.":
                raise too_slow(seconds) from None
            raise
        columns = result.get_column_names()
        return [dict(zip(columns, map(_plain, row), strict=True)) for row in result]


def _plain(value: Any) -> Any:
    if type(value) in _SCALARS or (type(value) is list and _SCALARS.issuperset(map(type, value))):
        return value
    if isinstance(value, Decimal):
        return int(value) if value == value.to_integral_value() else float(value)
    if isinstance(value, list):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return value

"""Running statements on Ladybug."""

from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any, cast

import ladybug

from lexicon.storage.graph.store import Row, too_slow

# Without these limits the engine reserves 8 TiB of address space, and 80% of the memory.
_MIB = 1 << 20
_POOL = 1024 * _MIB
_LARGEST = 16 * 1024 * _MIB

IS_RECENT = not str(ladybug.version).startswith("0.18.")
"""Windows and macOS get an older engine, on which patches and radix trees are untested."""

_SCALARS = frozenset((str, int, float, bool))


def open_database(path: Path, *, read_only: bool = True, memory: int = 0) -> ladybug.Database:
    """`memory` is the bytes that the work needs, in case that is more than usual."""
    return ladybug.Database(
        path,
        read_only=read_only,
        buffer_pool_size=max(_POOL, memory),
        max_db_size=_LARGEST,
        auto_checkpoint=False,  # an index is written once, and ends with a checkpoint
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

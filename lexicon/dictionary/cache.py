"""Keep what was read from a store, for as long as its lexicon does not change.

Most lookups cross the same few pivots, such as *have* and *say*, so those are read once.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, TypeVar
from weakref import WeakKeyDictionary

from lexicon.storage.graph.store import Row, Store

Key = TypeVar("Key", str, int)
Value = TypeVar("Value")

_kept: WeakKeyDictionary[Store, tuple[str, dict[Hashable, dict[Any, Any]]]] = WeakKeyDictionary()


def cached(
    store: Store,
    kind: Hashable,
    keys: Iterable[Key],
    fetch: Callable[[list[Key]], Mapping[Key, Value]],
    most: int = 30_000,
) -> dict[Key, Value]:
    """The value of each key that has one. `fetch` reads those not yet kept under this `kind`.

    The values are shared between callers and threads, so they must not be changed. When there
    are more than `most` of a kind, they are dropped.
    """
    state = store.state()
    kept = _kept.get(store)
    if kept is None or kept[0] != state:
        kept = _kept[store] = state, {}
    known = kept[1].get(kind)
    if known is None or len(known) > most:
        known = kept[1][kind] = {}
    wanted = sorted(set(keys))
    if missing := [key for key in wanted if key not in known]:
        found = fetch(missing)
        known.update({key: found.get(key) for key in missing})
    return {key: value for key in wanted if (value := known[key]) is not None}


def forget(store: Store) -> None:
    """Drop all that is kept of a store."""
    _kept.pop(store, None)


def cached_rows(store: Store, query: str, **parameters: str) -> list[Row]:
    """The rows of an internal query."""

    def fetch(_: list[str]) -> dict[str, list[Row]]:
        return {key: store.ask(f"internal/{query}", **parameters)}

    key = repr(parameters)
    return cached(store, query, [key], fetch)[key]


def rows_by_id(
    store: Store, query: str, ids: Iterable[str], **parameters: object
) -> dict[str, list[Row]]:
    """The rows of an internal query that takes `ids`, by the id in their first column."""

    def fetch(missing: list[str]) -> dict[str, list[Row]]:
        return grouped(store.ask(f"internal/{query}", ids=missing, **parameters))

    return defaultdict(list, cached(store, (query, *parameters.values()), ids, fetch))


def grouped(rows: Iterable[Row]) -> dict[str, list[Row]]:
    """The rows by their first column."""
    groups = defaultdict(list)
    for row in rows:
        groups[next(iter(row.values()))].append(row)
    return groups

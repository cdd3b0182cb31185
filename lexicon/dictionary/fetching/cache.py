"""Keep what was read from a store, for as long as its lexicon does not change.

Most lookups cross the same few pivots, such as *have* and *say*, so those are read once. What is
kept is shared between callers and threads, so it must not be changed.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar
from weakref import WeakKeyDictionary

from lexicon.dictionary.parameters import VALUES_KEPT
from lexicon.storage.graph.store import Row, Store

Key = TypeVar("Key", str, int, tuple[str, str])
Value = TypeVar("Value")
More = ParamSpec("More")

_kept: WeakKeyDictionary[Store, tuple[str, dict[Hashable, dict[Any, Any]]]] = WeakKeyDictionary()


def _shelf(store: Store, kind: Hashable, most: int) -> dict[Any, Any]:
    """The values of one kind. They are dropped when there are more than `most`."""
    state = store.state()
    kept = _kept.get(store)
    if kept is None or kept[0] != state:
        kept = _kept[store] = state, {}
    shelf = kept[1].get(kind)
    if shelf is None or len(shelf) > most:
        shelf = kept[1][kind] = {}
    return shelf


def forget(store: Store) -> None:
    """Drop all that is kept of a store."""
    _kept.pop(store, None)


def recall(
    store: Store, read: Callable[..., Value], *more: Hashable, most: int = VALUES_KEPT
) -> Value:
    """`read(store, *more)`, which is called only if its result is not kept."""
    shelf: dict[Hashable, Value] = _shelf(store, read, most)
    if more not in shelf:
        shelf[more] = read(store, *more)
    return shelf[more]


def kept_by_key(
    fetch: Callable[Concatenate[Store, list[Key], More], Mapping[Key, Value]],
    most: int = VALUES_KEPT,
) -> Callable[Concatenate[Store, Iterable[Key], More], dict[Key, Value]]:
    """Decorate a function that gives the value of each key, so that it gets only the new keys."""

    def kept(
        store: Store, keys: Iterable[Key], /, *more: More.args, **named: More.kwargs
    ) -> dict[Key, Value]:
        shelf = _shelf(store, (fetch, more, *named.items()), most)
        wanted = sorted(set(keys))
        if missing := [key for key in wanted if key not in shelf]:
            found = fetch(store, missing, *more, **named)
            shelf.update({key: found.get(key) for key in missing})
        return {key: value for key in wanted if (value := shelf[key]) is not None}

    return kept


def consistent(
    read: Callable[Concatenate[Store, More], Value],
) -> Callable[Concatenate[Store, More], Value]:
    """Decorate a function so that all its queries see one state of the store."""

    @wraps(read)
    def reading(store: Store, /, *more: More.args, **named: More.kwargs) -> Value:
        return store.consistently(lambda: read(store, *more, **named))

    return reading


def cached_rows(store: Store, query: str, **parameters: str) -> list[Row]:
    """The rows of an internal query."""
    return recall(store, _ask, query, *parameters.items())


def _ask(store: Store, query: str, *parameters: tuple[str, str]) -> list[Row]:
    return store.ask(f"internal/{query}", **dict(parameters))


def rows_by_id(store: Store, query: str, ids: Iterable[str]) -> dict[str, list[Row]]:
    """The rows of an internal query that takes `ids`, by the id in their first column."""
    return defaultdict(list, _rows_by_id(store, ids, query))


@kept_by_key
def _rows_by_id(store: Store, ids: list[str], query: str) -> dict[str, list[Row]]:
    return grouped(store.ask(f"internal/{query}", ids=ids))


def grouped(rows: Iterable[Row]) -> dict[str, list[Row]]:
    """The rows by their first column."""
    groups = defaultdict(list)
    for row in rows:
        groups[next(iter(row.values()))].append(row)
    return groups

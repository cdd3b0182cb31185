"""The graph: the Store interface, and the two engines that hold a lexicon."""

from pkgutil import resolve_name

from lexicon.graph.store import Store


def open_store(location: str, *, create: bool = False) -> Store:
    """The former name of `lexicon.pipeline.stores.open_store`."""
    store: Store = resolve_name("lexicon.pipeline.stores:open_store")(location, create=create)
    return store

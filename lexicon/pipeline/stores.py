"""Open a stored lexicon, with the means to derive it again if its format is an earlier one."""

import re
from pathlib import Path
from typing import TYPE_CHECKING

from lexicon.errors import LexiconError
from lexicon.storage.graph.store import Store

if TYPE_CHECKING:
    from lexicon.storage.tables.partitions import Partitions, Scratch


def open_store(location: str, *, create: bool = False) -> Store:
    """The lexicon in a folder, or in the Neo4j at a `bolt://` or `neo4j://` address.

    With `create`, the lexicon need not exist yet: the first commit makes it.
    """
    if not location.strip():
        raise LexiconError("The lexicon's place is empty. Name a folder or an address with --db.")
    if re.match(r"[A-Za-z][\w+.-]+://", location):
        from lexicon.storage.graph.neo4j.store import Neo4jStore

        return Neo4jStore(location, create=create, derive=_derive)

    from lexicon.storage.graph.embedded.store import EmbeddedStore

    return EmbeddedStore(Path(location).expanduser(), create=create, derive=_derive)


def _derive(tables: "Partitions", scratch: "Scratch") -> "Partitions":
    # The stages are slow to import, and a reader seldom needs them.
    from lexicon.pipeline.derive import derive_lexicon

    return derive_lexicon(tables, scratch)

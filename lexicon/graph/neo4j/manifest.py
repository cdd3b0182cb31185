"""Which nodes of a database are the lexicon.

Each kind of node has two private labels, such as Valency1Verb and Valency2Verb: its two sides.
A write fills the unused side, and then replaces the manifest, which names the sides in use.
Every statement of ours goes by these labels, so it meets neither a half-written lexicon nor
the Verb nodes of some other program.
"""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass

from lexicon.errors import LexiconError
from lexicon.graph.layout import NODES
from lexicon.graph.neo4j.connection import Connection, Transaction
from lexicon.graph.store import check_format
from lexicon.tables.schema import FORMAT_VERSION

HEAD = "ValencyLexicon"
"""The label of the one node that holds the manifest."""


@dataclass(frozen=True)
class Manifest:
    generation: str
    """Different at every write."""
    sides: Mapping[str, int]
    """For each label of the schema, 1 or 2."""
    rows: Mapping[str, int]
    """How many each table has, by which a later loss is noticed."""

    def label(self, public: str) -> str:
        return side_label(public, self.sides[public])

    def labels(self) -> dict[str, str]:
        return {public: self.label(public) for public in NODES}


def side_label(public: str, side: int) -> str:
    return f"Valency{side}{public}"


def spare_side(manifest: Manifest | None, public: str) -> int:
    return 3 - manifest.sides[public] if manifest else 1


def read_manifest(connection: Connection) -> Manifest | None:
    """The manifest of the database's lexicon, or None if it has none."""
    text = f"MATCH (h:{HEAD}) WHERE h.manifest IS NOT NULL RETURN h.format_version, h.manifest"
    found = connection.read(lambda transaction: transaction.run(text).values())
    if not found:
        return None
    try:
        [(version, content)] = found
        check_format(version, connection.address)
        fields = json.loads(content)
        sides = {public: {1: 1, 2: 2}[fields["sides"][public]] for public in NODES}
        return Manifest(fields["generation"], sides, dict(fields["rows"]))
    except (ValueError, KeyError, TypeError) as error:
        raise LexiconError(
            f"The {HEAD} node at {connection.address} is damaged. It was left as it is."
        ) from error


def write_manifest(transaction: Transaction, manifest: Manifest) -> None:
    transaction.run(
        f"MATCH (h:{HEAD}) SET h.format_version = $version, h.manifest = $manifest",
        version=FORMAT_VERSION,
        manifest=json.dumps(asdict(manifest)),
    ).consume()

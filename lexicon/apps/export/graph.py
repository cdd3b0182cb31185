"""The lexicon as nodes and edges: for networkx, for py2neo, and as GraphML.

It is written as a stream: the writer of networkx would hold a corpus's graph in memory twice.
"""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TextIO

from lexicon.apps.export.edition import GENERATOR, SourceCredit
from lexicon.apps.export.markup import XML_DECLARATION, escape
from lexicon.errors import LexiconError, missing_extra
from lexicon.storage.graph.layout import EDGES, NODES, EdgeKind, NodeKind, attached
from lexicon.storage.graph.rows import batches
from lexicon.storage.graph.store import Store
from lexicon.storage.tables.values import Tables

if TYPE_CHECKING:
    import networkx as nx
    import py2neo

_DICTIONARY = (
    "Verb", "Frame", "Argument", "HAS_FRAME", "HAS_ARGUMENT", "EXTENDS", "TRANSLATES",
    "CORRESPONDS",
)  # fmt: skip
_BATCH = 50_000

Attributes = dict[str, Any]


@dataclass(frozen=True)
class Graph:
    """A node is named `Frame:ID`, as ids are unique only within a label."""

    tables: Tables
    node_kinds: tuple[NodeKind, ...]
    edge_kinds: tuple[EdgeKind, ...]

    def nodes(self) -> Iterator[tuple[str, Attributes]]:
        for kind in self.node_kinds:
            for row in self._rows(kind):
                yield f"{kind.label}:{row['id']}", {"type": kind.label, **row}

    def edges(self) -> Iterator[tuple[str, str, Attributes]]:
        for kind in self.edge_kinds:
            for row in self._rows(kind):
                source = f"{kind.source.label}:{row.pop('_from')}"
                target = f"{kind.target.label}:{row.pop('_to')}"
                yield source, target, {"type": kind.type, **row}

    def _rows(self, kind: NodeKind | EdgeKind) -> Iterator[Attributes]:
        for batch in batches(lambda name: self.tables[name].lazy(), kind, _BATCH):
            yield from batch.iter_rows(named=True)


def read_graph(store: Store, *, everything: bool = False) -> Graph:
    """The verbs, frames and arguments, or every node, with the edges between them."""
    nodes = {label: kind for label, kind in NODES.items() if everything or label in _DICTIONARY}
    edges = [kind for name, kind in EDGES.items() if everything or name in _DICTIONARY]
    owners = {kind.table for kind in nodes.values()} | {kind.table for kind in edges}
    tables = store.read(owners.union(*map(attached, owners)))
    return Graph(tables, tuple(nodes.values()), tuple(edges))


def as_networkx(store: Store, *, everything: bool = False) -> "nx.MultiDiGraph[str]":
    """`read_graph` in networkx. `type` is a node's label or an edge's type."""
    import networkx as nx

    found = read_graph(store, everything=everything)
    graph: nx.MultiDiGraph[str] = nx.MultiDiGraph()
    graph.add_nodes_from(found.nodes())
    graph.add_edges_from(found.edges())
    return graph


def as_py2neo(store: Store) -> "py2neo.Subgraph":
    """`read_graph` as py2neo nodes and relationships, which are bound to no server."""
    try:
        from py2neo import Node, Relationship, Subgraph
    except ImportError:
        raise LexiconError(f"This needs py2neo: {missing_extra('py2neo')}") from None

    found = read_graph(store)
    nodes = {name: Node(row.pop("type"), **row) for name, row in found.nodes()}
    edges = [
        Relationship(nodes[a], row.pop("type"), nodes[b], **row) for a, b, row in found.edges()
    ]
    return Subgraph(nodes.values(), edges)


_TYPES = {"key": "long", "int": "int", "real": "double", "bool": "boolean"}

_Keys = dict[tuple[str, str], tuple[str, str]]
"""The name and the type in GraphML of each property, by its node's label or edge's type."""


def write_graphml(graph: Graph, sources: Sequence[SourceCredit], stream: TextIO) -> None:
    stream.write(XML_DECLARATION + '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n')
    about = {"generator": GENERATOR, "sources": "\n".join(map(str, sources))}
    keys = {
        "graph": {("", name): (name, "string") for name in about},
        "node": _keys({kind.label: kind for kind in graph.node_kinds}),
        "edge": _keys({kind.type: kind for kind in graph.edge_kinds}),
    }

    def data(scope: str, attributes: Attributes) -> str:
        owner = attributes.get("type", "")
        return "".join(
            f'<data key="{scope}.{key[0]}">{escape(_text(value))}</data>'
            for name, value in attributes.items()
            if (key := keys[scope].get((owner, name)))
        )

    for scope, declared in keys.items():
        stream.writelines(
            f'<key id="{scope}.{name}" for="{scope}" attr.name="{name}" attr.type="{kind}"/>\n'
            for name, kind in dict.fromkeys(declared.values())
        )
    stream.write(f'<graph edgedefault="directed">{data("graph", about)}\n')
    for name, attributes in graph.nodes():
        stream.write(f'<node id="{escape(name)}">{data("node", attributes)}</node>\n')
    for source, target, attributes in graph.edges():
        ends = f'source="{escape(source)}" target="{escape(target)}"'
        stream.write(f"<edge {ends}>{data('edge', attributes)}</edge>\n")
    stream.write("</graph>\n</graphml>\n")


def _keys(kinds: Mapping[str, NodeKind | EdgeKind]) -> _Keys:
    """A name has one type in GraphML, so a later property of another type gets a prefix."""
    keys: _Keys = {}
    types: dict[str, str] = {}
    for owner, kind in kinds.items():
        keys[owner, "type"] = "type", "string"
        for name, held in kind.properties.items():
            own = "string" if held.listed else _TYPES.get(held.kind, "string")
            free = types.setdefault(name, own) == own
            keys[owner, name] = name if free else f"{owner.lower()}_{name}", own
        # A node's name holds its id, and igraph and Gephi keep this key for the name.
        keys.pop((owner, "id"), None)
    return keys


def _text(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)

"""The schema seen as a graph: the kinds of node and edge that both stores hold."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.spec import ColumnType, Edges, Lists, Nodes

ENDS = ["_from", "_to"]
"""The columns of an edge's row that hold the ids of its two nodes."""


@dataclass(frozen=True)
class Property:
    kind: ColumnType
    listed: bool = False
    """Whether it holds a whole column of an attached table: a list of such values."""
    indexed: bool = True
    """Whether the embedded store's index has it."""


@dataclass(frozen=True)
class NodeKind:
    label: str
    table: str
    properties: Mapping[str, Property]
    identity: tuple[str, ...] = ("id",)
    further_tables: tuple[str, ...] = ()
    """The other tables whose rows are nodes with this label."""

    @property
    def name(self) -> str:
        return self.label

    @property
    def key(self) -> list[str]:
        """The columns by which a statement finds one."""
        return ["id"]

    @property
    def columns(self) -> list[str]:
        return [*self.properties]

    @property
    def own_tables(self) -> tuple[str, ...]:
        return (self.table, *self.further_tables)

    @property
    def tables(self) -> tuple[str, ...]:
        """All that its nodes and their properties come from."""
        return (*self.own_tables, *lists_of(self))


@dataclass(frozen=True)
class End:
    label: str
    column: str
    """The column of the edge's table that holds the node's id."""


@dataclass(frozen=True)
class EdgeKind:
    type: str
    table: str
    source: End
    target: End
    properties: Mapping[str, Property]

    @property
    def name(self) -> str:
        return self.type

    @property
    def key(self) -> list[str]:
        return ENDS

    @property
    def columns(self) -> list[str]:
        return [*ENDS, *self.properties]

    @property
    def tables(self) -> tuple[str, ...]:
        """All that its edges and their properties come from."""
        return (self.table, *lists_of(self))


Kind = NodeKind | EdgeKind


def attached(owner: str) -> dict[str, Lists]:
    """The tables whose rows become list properties of the owner's rows."""
    return {
        name: table.shape
        for name, table in SCHEMA.items()
        if isinstance(table.shape, Lists) and table.shape.owner == owner
    }


def list_properties(name: str, shape: Lists) -> dict[str, str]:
    """The property that each column of an attached table becomes."""
    columns = SCHEMA[name].columns
    return {column: f"{shape.prefix}_{column}" for column in columns if column not in shape.keys}


def lists_of(kind: Kind) -> dict[str, dict[str, str]]:
    """The `list_properties` that the kind has, by attached table."""
    found = {
        name: {c: p for c, p in list_properties(name, shape).items() if p in kind.properties}
        for name, shape in attached(kind.table).items()
    }
    return {name: lists for name, lists in found.items() if lists}


def _properties(name: str, skip: int = 0) -> dict[str, Property]:
    own = list(SCHEMA[name].columns.items())[skip:]
    return {column: Property(kind) for column, kind in own} | {
        listed: Property(
            SCHEMA[other].columns[column], listed=True, indexed=column in shape.indexed
        )
        for other, shape in attached(name).items()
        for column, listed in list_properties(other, shape).items()
    }


def _edge_kinds(name: str) -> list[EdgeKind]:
    table = SCHEMA[name]
    kinds = []
    if isinstance(table.shape, Edges):
        first, second, *_ = table.columns
        ends = End(table.shape.source, first), End(table.shape.target, second)
        kinds.append(EdgeKind(table.shape.type, name, *ends, _properties(name, skip=2)))
    elif isinstance(table.shape, Nodes):
        for reference in table.shape.references:
            own, other = End(table.shape.label, "id"), End(reference.label, reference.column)
            ends = (other, own) if reference.inward else (own, other)
            kinds.append(EdgeKind(reference.type, name, *ends, {}))
    return kinds


def _node_kinds() -> dict[str, NodeKind]:
    kinds: dict[str, NodeKind] = {}
    for name, table in SCHEMA.items():
        if isinstance(table.shape, Nodes):
            label = table.shape.label
            if first := kinds.get(label):
                kinds[label] = replace(first, further_tables=(*first.further_tables, name))
            else:
                kinds[label] = NodeKind(label, name, _properties(name), table.shape.identity)
    return kinds


NODES = _node_kinds()
EDGES = {kind.type: kind for name in SCHEMA for kind in _edge_kinds(name)}
KINDS: Mapping[str, Kind] = {**NODES, **EDGES}

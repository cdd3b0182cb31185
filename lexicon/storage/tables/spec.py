"""The terms in which the schema says how a table becomes a part of the graph."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

ColumnType = Literal["text", "label", "key", "int", "real", "bool", "texts", "ints", "reals"]
"""`label` is text from a small set, held as a category; `key` has 64 bits, `int` 32.

No column holds a null: absence is an empty string, an empty list or 0.
"""


@dataclass(frozen=True)
class Reference:
    """An edge made from a column that holds another node's id. An empty text makes no edge."""

    column: str
    type: str
    label: str
    """The label of the node that the column names."""
    inward: bool = False
    """Whether the edge comes from that node."""


@dataclass(frozen=True)
class Nodes:
    """Each row is a node, identified by the column `id`.

    Two tables may share a label, if they have the same columns and no id in common.
    """

    label: str
    references: tuple[Reference, ...] = ()
    identity: tuple[str, ...] = ("id",)
    """The columns that tell what a node stands for, where its id is only a position.

    Users' notes follow them.
    """


@dataclass(frozen=True)
class Edges:
    """Each row is an edge between the nodes whose ids stand in the first two columns."""

    type: str
    source: str
    target: str


@dataclass(frozen=True)
class Lists:
    """The rows become parallel list properties, `{prefix}_{column}`, of another table's rows.

    This keeps the most numerous records from being nodes, which would triple the graph.
    """

    owner: str
    keys: Mapping[str, str]
    """Columns of this table, and the owner's columns that they match."""
    prefix: str
    indexed: tuple[str, ...]
    """The columns that a query can use on either store.

    The embedded store keeps the others in its tables alone: a list is slow to put in its index.
    """


@dataclass(frozen=True)
class Table:
    name: str
    shape: Nodes | Edges | Lists
    columns: Mapping[str, ColumnType]
    derived: bool = False
    """Whether the table is computed from the others, rather than read from files."""

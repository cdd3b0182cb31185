"""Tables on their way into a store: put in order, checked, and cut into batches of the graph."""

from collections.abc import Iterator

import polars as pl

from lexicon.errors import LexiconError
from lexicon.storage.graph.layout import EDGES, NODES, EdgeKind, NodeKind, attached, list_properties
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.spec import Lists, Nodes
from lexicon.storage.tables.values import Tables, conform
from lexicon.storage.tables.values import in_order as in_order
from lexicon.storage.tables.values import keys_of as keys_of


def storable(tables: Tables) -> Tables:
    """The tables in order, once it is certain that a graph can hold every row of them."""
    tables = Tables(**{name: in_order(name, conform(name, tables[name])) for name in SCHEMA})
    for name, flaw, rows in _flaws(tables):
        if not rows.is_empty():
            raise LexiconError(
                f"Nothing was written, because the table {name} has {flaw}: "
                f"{rows.row(0, named=True)}"
            )
    return tables


def _flaws(tables: Tables) -> Iterator[tuple[str, str, pl.DataFrame]]:
    for name in SCHEMA:
        yield name, "a null", tables[name].filter(pl.any_horizontal(pl.all().is_null()))
        for other, shape in attached(name).items():
            owners = tables[name].select(**shape.keys)
            yield name, "a repeated key", owners.filter(owners.is_duplicated())
            orphans = tables[other].join(owners, on=owners.columns, how="anti")
            yield other, f"a row that belongs to none of {name}", orphans
    for node in NODES.values():
        ids = rows_of(tables, node)
        yield node.table, "a repeated id", ids.filter(pl.col.id == pl.col.id.shift())
    for edge in EDGES.values():
        for end in (edge.source, edge.target):
            ids = rows_of(tables, NODES[end.label])
            known = pl.col(end.column).cast(ids["id"].dtype).is_in(ids["id"].implode())
            yield edge.table, f"an unknown {end.label}", rows_of(tables, edge).filter(~known)


def rows_of(tables: Tables, kind: NodeKind | EdgeKind) -> pl.DataFrame:
    """A row for each node or edge of this kind, without the lists of attached tables."""
    rows = tables[kind.table]
    if isinstance(kind, NodeKind):
        further = [tables[name] for name in kind.further_tables]
        return pl.concat([rows, *further]).sort("id") if further else rows
    table = SCHEMA[kind.table]
    for end in (kind.source, kind.target):
        if isinstance(table.shape, Nodes) and table.columns[end.column] != "key":
            rows = rows.filter(pl.col(end.column) != "")
    return rows


def batches(tables: Tables, kind: NodeKind | EdgeKind, size: int) -> Iterator[pl.DataFrame]:
    """A column for each property; for edges, after `_from` and `_to`. The tables are in order."""
    ends = {}
    if isinstance(kind, EdgeKind):
        ends = {"_from": kind.source.column, "_to": kind.target.column}
    columns = [*(pl.col(column).alias(end) for end, column in ends.items()), *kind.properties]
    for rows in rows_of(tables, kind).iter_slices(size):
        if kind.properties:
            for name, shape in attached(kind.table).items():
                lists = list_properties(name, shape).items()
                wanted = {column: listed for column, listed in lists if listed in kind.properties}
                rows = _with_lists(rows, tables[name].select(*shape.keys, *wanted), wanted, shape)
        yield _as_text(rows.select(columns))


def _with_lists(
    owners: pl.DataFrame, rows: pl.DataFrame, properties: dict[str, str], shape: Lists
) -> pl.DataFrame:
    key, owner_key = next(iter(shape.keys.items()))
    start = rows[key].search_sorted(owners[owner_key][0], "left")
    stop = rows[key].search_sorted(owners[owner_key][-1], "right")
    lists = _as_text(rows[start:stop]).rename(properties).group_by(*shape.keys).agg(pl.all())
    return owners.join(
        lists,
        left_on=list(shape.keys.values()),
        right_on=list(shape.keys),
        how="left",
        maintain_order="left",
    ).with_columns(pl.col(properties.values()).fill_null([]))


def _as_text(rows: pl.DataFrame) -> pl.DataFrame:
    return rows.with_columns(pl.col(pl.Categorical).cast(pl.String))

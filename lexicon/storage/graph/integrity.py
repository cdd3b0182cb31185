"""Whether a graph can hold every row of a write. What it leaves alone is not checked again."""

from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from lexicon.errors import LexiconError
from lexicon.storage.graph.difference import Change
from lexicon.storage.graph.layout import EDGES, NODES, attached
from lexicon.storage.graph.rows import Scan, table_rows
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.values import schema_of

_KEYS_AT_ONCE = 2_000_000
"""More keys than this are checked in several passes, so that memory does not grow with them."""

Flaw = tuple[str, str, pl.LazyFrame]
"""A table, what may be wrong with it, and the rows of which that is true."""


def check_storable(change: Change) -> None:
    for name, flaw, rows in _flaws(change):
        if not (found := rows.head(1).collect(engine="streaming")).is_empty():
            raise _refusal(name, f"{flaw}: {found.row(0, named=True)}")


def _refusal(name: str, flaw: str) -> LexiconError:
    return LexiconError(f"Nothing was written, because the table {name} has {flaw}")


def _flaws(change: Change) -> Iterator[Flaw]:
    for name in filter(change.come.of, SCHEMA):
        for partition in change.come.of(name):
            if (schema := partition.scan().collect_schema()) != schema_of(name):
                raise _refusal(name, f"other columns: {schema}")
        yield name, "a null", change.come.scan(name).filter(pl.any_horizontal(pl.all().is_null()))
    for node in NODES.values():
        for rows in _repeated(change, node.own_tables, ["id"]):
            yield node.table, "a repeated id", rows
    yield from _list_flaws(change)
    yield from _edge_flaws(change)


def _list_flaws(change: Change) -> Iterator[Flaw]:
    for owner in SCHEMA:
        for name, shape in attached(owner).items():
            keys = list(shape.keys.values())
            if keys != ["id"]:
                for rows in _repeated(change, [owner], keys):
                    yield owner, "a repeated key", rows
            suspects = change.new if _loses(change, [owner], keys) else change.come
            if suspects.of(name):
                for rows in _unknown(suspects.scan(name), shape.keys, change, [owner]):
                    yield name, f"a row that belongs to none of {owner}", rows


def _edge_flaws(change: Change) -> Iterator[Flaw]:
    shrunk = {label for label, node in NODES.items() if _loses(change, node.own_tables, ["id"])}
    for edge in EDGES.values():
        for end in (edge.source, edge.target):
            suspects = change.new if end.label in shrunk else change.come
            if suspects.of(edge.table) and end.column != "id":
                edges, nodes = table_rows(suspects.scan, edge), NODES[end.label].own_tables
                for rows in _unknown(edges, {end.column: "id"}, change, nodes):
                    yield edge.table, f"an unknown {end.label}", rows


def _keys(scan: Scan, names: Sequence[str], columns: Sequence[str]) -> pl.LazyFrame:
    return pl.concat(scan(name).select(columns) for name in names)


def _loses(change: Change, names: Sequence[str], columns: Sequence[str]) -> bool:
    """Whether any key of these tables is no longer there."""
    if not any(map(change.gone.of, names)):
        return False
    gone, come = (_keys(tables.scan, names, columns) for tables in (change.gone, change.come))
    lost = (
        gone.filter(share).join(come.filter(share), on=columns, how="anti").head(1)
        for share in _shares(change, names, columns[0])
    )
    return any(rows.collect(engine="streaming").height for rows in lost)


def _repeated(
    change: Change, names: Sequence[str], columns: Sequence[str]
) -> Iterator[pl.LazyFrame]:
    if any(map(change.come.of, names)):
        for share in _shares(change, names, columns[0]):
            keys = _keys(change.new.scan, names, columns).filter(share).sort(columns)
            yield keys.filter(pl.all_horizontal(pl.all() == pl.all().shift()))


def _unknown(
    rows: pl.LazyFrame, columns: Mapping[str, str], change: Change, names: Sequence[str]
) -> Iterator[pl.LazyFrame]:
    """The keys in `rows` that the named tables lack. `columns` pairs ours with theirs."""
    theirs = list(columns.values())
    known = _keys(change.new.scan, names, theirs).rename(dict(zip(theirs, columns, strict=True)))
    wanted = rows.select(*columns).with_columns(pl.col(pl.Categorical).cast(pl.String))
    for share in _shares(change, names, next(iter(columns))):
        yield wanted.filter(share).join(known.filter(share), on=list(columns), how="anti")


def _shares(change: Change, names: Sequence[str], column: str) -> list[pl.Expr]:
    """Conditions on a column of keys, each true of few enough of those of the named tables."""
    passes = 1 + sum(map(change.new.height, names)) // _KEYS_AT_ONCE
    if passes == 1:
        return [pl.lit(True)]
    return [pl.col(column).hash() % passes == number for number in range(passes)]

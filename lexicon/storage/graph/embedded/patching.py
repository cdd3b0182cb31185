"""Bring a copy of an index up to date by sending it only what differs between two lexicons.

The changes stay in the engine's write-ahead log, which it replays when the index is opened. They
are never checkpointed: that takes half as long as loading anew, and in Ladybug 0.22 it can garble
the lists on edges. That engine also misreads a patched graph through a node pattern with no label,
so only the library's queries, which have none, may run on one.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

import ladybug
import numpy as np
import polars as pl

from lexicon.storage.graph.embedded.engine import open_database
from lexicon.storage.graph.embedded.loading import INDEXED, as_literal
from lexicon.storage.graph.embedded.parquet import as_parquet
from lexicon.storage.graph.layout import EdgeKind, NodeKind, attached, list_properties
from lexicon.storage.graph.rows import batches, rows_of
from lexicon.storage.tables.values import Tables


@dataclass(frozen=True)
class Statement:
    text: str
    """Cypher that follows `LOAD FROM` a file of the rows."""
    rows: pl.DataFrame


def statements_between(old: Tables, new: Tables, most_rows: int) -> list[Statement] | None:
    """What turns the graph of `old` into that of `new`; None if it takes more rows than this."""
    change: list[Statement] = []
    unlink, link = [], []
    for kind in INDEXED.values():
        keys = _changed_keys(old, new, kind)
        if (most_rows := most_rows - keys.height) < 0:
            return None
        if keys.is_empty():
            continue
        before, after = (_rows_with(tables, kind, keys) for tables in (old, new))
        if isinstance(kind, NodeKind):
            change += _node_statements(kind, before, after)
        else:
            unlink.append(_unlink(kind, before))
            link.append(_link(kind, after))
    return [statement for statement in (*unlink, *change, *link) if statement.rows.height]


def apply_statements(path: Path, statements: list[Statement]) -> None:
    """Run them on the index at this path, which nobody else has open."""
    with (
        open_database(path, read_only=False) as database,
        ladybug.Connection(database) as engine,
        TemporaryDirectory(dir=path.parent, prefix=path.name) as scratch,
    ):
        engine.execute("CALL force_checkpoint_on_close=false")
        engine.execute("BEGIN TRANSACTION")
        for number, statement in enumerate(statements):
            file = Path(scratch, f"{number}.parquet")
            file.write_bytes(as_parquet(statement.rows, compress=False))
            engine.execute(f"LOAD FROM {as_literal(file)} {statement.text}")
        engine.execute("COMMIT")


def _key_columns(kind: NodeKind | EdgeKind) -> list[str]:
    return ["id"] if isinstance(kind, NodeKind) else [kind.source.column, kind.target.column]


def _changed_keys(old: Tables, new: Tables, kind: NodeKind | EdgeKind) -> pl.DataFrame:
    """The ids of the nodes, or the ends of the edges, that are added, changed or removed."""
    keys = _key_columns(kind)
    found = [new[kind.table].select(keys).clear()]
    if all(old[name] is new[name] for name in kind.tables):
        return found[0]
    own = {*keys, *kind.properties}.intersection(new[kind.table].columns)
    found.append(_differing(rows_of(old, kind), rows_of(new, kind), own).select(keys))
    for name, shape in attached(kind.table).items():
        lists = list_properties(name, shape).items()
        if any(listed in kind.properties for _, listed in lists):
            # A row's place in its owner's lists matters too.
            ours, theirs = (_numbered(each[name], list(shape.keys)) for each in (old, new))
            found.append(_differing(ours, theirs, {*ours.columns}).rename(shape.keys).select(keys))
    return pl.concat(found).unique()


def _numbered(rows: pl.DataFrame, keys: list[str]) -> pl.DataFrame:
    place = pl.int_range(pl.len())
    first = pl.any_horizontal(pl.col(keys).ne_missing(pl.col(keys).shift()))
    return rows.with_columns(_place=place - pl.when(first).then(place).forward_fill())


def _differing(old: pl.DataFrame, new: pl.DataFrame, columns: set[str]) -> pl.DataFrame:
    """The rows of either that the other lacks, or has fewer times."""
    both = pl.concat([old, new])
    hashes = both.select(sorted(columns)).hash_rows().to_numpy()
    # The last bit tells the side, so that sorting puts an unchanged row beside its twin. That is
    # several times as fast as grouping.
    marked = hashes << 1 | (np.arange(both.height) >= old.height)
    ordered = np.sort(marked)
    first = (ordered[:-1] | 1 == ordered[1:]) & (ordered[:-1] != ordered[1:])
    paired = np.append(first, False) | np.append(False, first)
    odd = pl.Series(ordered[~paired] if both.height else ordered)
    return both.filter(pl.Series(marked).is_in(odd.implode()))


def _rows_with(tables: Tables, kind: NodeKind | EdgeKind, keys: pl.DataFrame) -> pl.DataFrame:
    """The nodes or edges with these keys, a column for each property."""
    own = [kind.table, *(kind.further_tables if isinstance(kind, NodeKind) else ())]
    chosen = {name: _having(tables[name], keys) for name in own}
    if kind.properties:
        for name, shape in attached(kind.table).items():
            owners = chosen[kind.table].select(**shape.keys)
            chosen[name] = _having(tables[name], owners)
    return pl.concat([*batches(replace(tables, **chosen), kind, keys.height)] or [pl.DataFrame()])


def _having(rows: pl.DataFrame, keys: pl.DataFrame) -> pl.DataFrame:
    near = rows.filter(pl.col(keys.columns[0]).is_in(keys.to_series().implode()))
    return near.join(keys, on=keys.columns, how="semi", maintain_order="left")


def _node_statements(
    kind: NodeKind, before: pl.DataFrame, after: pl.DataFrame
) -> Iterator[Statement]:
    before, after = (
        before if before.width else after.clear(),
        after if after.width else before.clear(),
    )
    if not after.width:
        return
    match = f"MATCH (n:`{kind.label}`) WHERE n.id = _id"
    yield Statement(f"{match} DELETE n", _loaded(before.join(after, "id", "anti").select("id")))
    was, now = (a.join(b, "id", "semi").sort("id") for a, b in ((before, after), (after, before)))
    if changed := [name for name in kind.properties if not was[name].equals(now[name])]:
        settings = ", ".join(f"n.`{name}` = `_{name}`" for name in changed)
        yield Statement(f"{match} SET {settings}", _loaded(now.select("id", *changed)))
    added = _loaded(after.join(before, "id", "anti"))
    yield Statement(f"CREATE (:`{kind.label}` {_values(kind)})", added)


def _unlink(kind: EdgeKind, rows: pl.DataFrame) -> Statement:
    pattern = f"(a:`{kind.source.label}`)-[e:`{kind.type}`]->(b:`{kind.target.label}`)"
    ends = rows.select("_from", "_to").unique() if rows.width else rows
    return Statement(f"MATCH {pattern} WHERE a.id = __from AND b.id = __to DELETE e", _loaded(ends))


def _link(kind: EdgeKind, rows: pl.DataFrame) -> Statement:
    # In one MATCH the engine would form the product of the two kinds of node.
    source = f"MATCH (a:`{kind.source.label}` {{id: __from}})"
    target = f"MATCH (b:`{kind.target.label}` {{id: __to}})"
    edge = f"(a)-[:`{kind.type}` {_values(kind)}]->(b)"
    return Statement(f"{source} WITH * {target} CREATE {edge}", _loaded(rows))


def _loaded(rows: pl.DataFrame) -> pl.DataFrame:
    """`LOAD FROM` makes a variable of each column, which must not clash with another."""
    return rows.rename(lambda name: f"_{name}")


def _values(kind: NodeKind | EdgeKind) -> str:
    return "{" + ", ".join(f"`{name}`: `_{name}`" for name in kind.properties) + "}"

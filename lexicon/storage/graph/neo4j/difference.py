"""What must be done to a graph to make it another."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import polars as pl

from lexicon.storage.graph.layout import EDGES, EdgeKind, NodeKind
from lexicon.storage.graph.neo4j.graph import ENDS, KINDS, Graph, Kind, key_of


@dataclass(frozen=True)
class Difference:
    """For one kind of node or edge."""

    kind: Kind
    removed: pl.DataFrame
    """Their keys."""
    changed: pl.DataFrame
    """Their keys, and the new values of each property that differs in any of them."""
    added: pl.DataFrame

    @property
    def size(self) -> int:
        return self.removed.height + self.changed.height + self.added.height


def differences(old: Graph, new: Graph, touched: Callable[[Kind], bool]) -> Iterator[Difference]:
    """Nodes before edges. A kind that is not `touched` is taken to have the same rows in both.

    Where an id has passed to another sentence, say, its node and edges are removed and added, not
    changed: what users noted of the first sentence must not pass to the second.
    """
    reused: dict[str, pl.Series] = {}
    for kind in KINDS.values():
        inherited = {c: reused[label] for c, label in rests_on(kind).items() if label in reused}
        if not (inherited or touched(kind)):
            continue
        before, after = old(kind), new(kind)
        keys = key_of(kind)
        among = (pl.col(column).is_in(ids.implode()) for column, ids in inherited.items())
        renewed = before.filter(pl.any_horizontal(False, *among)).select(keys)
        if isinstance(kind, NodeKind) and kind.identity != ("id",):
            known = ["id", *kind.identity]
            others = before.join(after, on="id", how="semi").join(after, on=known, how="anti")
            renewed = pl.concat([renewed, others.select(keys)])
        if isinstance(kind, NodeKind) and not renewed.is_empty():
            reused[kind.label] = renewed["id"]
        if (difference := _difference(kind, before, after, renewed)).size:
            yield difference


def rests_on(kind: Kind) -> dict[str, str]:
    """The columns that name the nodes by which this is identified, with the labels of those."""
    if isinstance(kind, EdgeKind):
        return dict(zip(ENDS, (kind.source.label, kind.target.label), strict=True))
    ends = (end for e in EDGES.values() if e.table == kind.table for end in (e.source, e.target))
    return {end.column: end.label for end in ends if end.column in {*kind.identity} - {"id"}}


def _difference(
    kind: Kind, old: pl.DataFrame, new: pl.DataFrame, renewed: pl.DataFrame
) -> Difference:
    keys = key_of(kind)
    before, after = differing(old, new, keys, renewed)
    # Of several edges between the same two nodes, a statement could not tell which to change.
    single = ~pl.struct(keys).is_duplicated()
    pairs = (
        after.filter(single)
        .join(before.filter(single), on=keys, suffix=" before", maintain_order="left")
        .join(renewed, on=keys, how="anti", maintain_order="left")
    )
    changed = [
        name
        for name in kind.properties
        if name not in keys and not pairs[name].equals(pairs[f"{name} before"])
    ]
    return Difference(
        kind,
        removed=before.join(pairs, on=keys, how="anti").select(keys).unique().sort(keys),
        changed=pairs.select(*keys, *changed),
        added=after.join(pairs, on=keys, how="anti", maintain_order="left"),
    )


def differing(
    old: pl.DataFrame, new: pl.DataFrame, keys: Sequence[str], also: pl.DataFrame | None = None
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The old and the new rows of each key whose rows differ, and of the keys in `also`."""
    if old.is_empty() or new.is_empty():
        return old, new
    before, after = (_fingerprints(rows, keys) for rows in (old, new))
    touched = pl.concat(
        [
            old.select(keys).filter(~before.is_in(after.implode())),
            new.select(keys).filter(~after.is_in(before.implode())),
            *([] if also is None else [also]),
        ]
    )
    first, second = (
        rows.join(touched, on=keys, how="semi", nulls_equal=True, maintain_order="left")
        for rows in (old, new)
    )
    return first, second


def _fingerprints(rows: pl.DataFrame, keys: Sequence[str]) -> pl.Series:
    """64 bits for each row and its place among those of its key."""
    return rows.with_columns(_place=pl.int_range(pl.len()).over(keys)).hash_rows()

"""Bring an index up to date by a log of what differs between two lexicons.

The changes stay in the engine's write-ahead log, which it replays when the index is opened. They
are never checkpointed: that takes half as long as loading anew, and in Ladybug 0.22 it can garble
the lists on edges. That engine also misreads a patched graph through a node pattern with no label,
so only the library's queries, which have none, may run on one.
"""

import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path

import ladybug
import polars as pl

from lexicon.storage.graph.difference import Change, Difference, difference
from lexicon.storage.graph.embedded.engine import IS_RECENT, open_database
from lexicon.storage.graph.embedded.index import log_path
from lexicon.storage.graph.embedded.loading import INDEXED, as_file, as_literal
from lexicon.storage.graph.layout import EdgeKind, Kind, NodeKind

_MOST_ROWS = 40_000
_LARGEST_LOG = 8 << 20
"""Each reader replays the log on opening the index, at about 10 MB a second."""


def patch_index(draft: Path, index: Path, change: Change) -> bool:
    """Make a draft from the old lexicon's index. False if a whole new one is the better choice."""
    log = log_path(index)
    if not IS_RECENT or (log.exists() and log.stat().st_size > _LARGEST_LOG):
        return False
    if (differences := _small_differences(change)) is None:
        return False
    try:
        draft.hardlink_to(index)  # without a checkpoint, the engine writes to the log alone
    except OSError:
        shutil.copyfile(index, draft)
    if log.exists():
        shutil.copyfile(log, log_path(draft))
    with open_database(draft, read_only=False) as database, ladybug.Connection(database) as engine:
        engine.execute("CALL force_checkpoint_on_close=false")
        engine.execute("BEGIN TRANSACTION")
        for statement, rows in _statements(differences):
            if not rows.is_empty():
                # Each column becomes a variable, which must not clash with another.
                file = as_file(rows.rename(lambda name: f"_{name}"), draft.parent)
                engine.execute(f"LOAD FROM {as_literal(file)} {statement}")
        engine.execute("COMMIT")
    return True


def _small_differences(change: Change) -> list[Difference] | None:
    room = _MOST_ROWS
    found = []
    for kind in INDEXED.values():
        if len(leads := change.leads(kind)) > _MOST_ROWS:
            return None
        if leads.is_empty():
            continue
        before, after = change.rows(kind, leads)
        found.append(difference(kind, before, after, in_place=isinstance(kind, NodeKind)))
        if (room := room - found[-1].size) < 0:
            return None
    return found


def _statements(differences: Sequence[Difference]) -> Iterator[tuple[str, pl.DataFrame]]:
    """Cypher that follows `LOAD FROM`, with its rows. Edges go first, and come last."""
    for each in reversed(differences):
        yield f"{_match(each.kind)} DELETE x", each.removed
    for each in differences:
        kind = each.kind
        if changed := [name for name in each.changed.columns if name not in kind.key]:
            settings = ", ".join(f"x.`{name}` = `_{name}`" for name in changed)
            yield f"{_match(kind)} SET {settings}", each.changed
        yield _create(kind), each.added.collect()


def _match(kind: Kind) -> str:
    if isinstance(kind, EdgeKind):
        pattern = f"(a:`{kind.source.label}`)-[x:`{kind.type}`]->(b:`{kind.target.label}`)"
        return f"MATCH {pattern} WHERE a.id = __from AND b.id = __to"
    return f"MATCH (x:`{kind.label}`) WHERE x.id = _id"


def _create(kind: Kind) -> str:
    values = "{" + ", ".join(f"`{name}`: `_{name}`" for name in kind.properties) + "}"
    if isinstance(kind, NodeKind):
        return f"CREATE (:`{kind.label}` {values})"
    # In one MATCH the engine would form the product of the two kinds of node.
    source = f"MATCH (a:`{kind.source.label}` {{id: __from}})"
    target = f"MATCH (b:`{kind.target.label}` {{id: __to}})"
    return f"{source} WITH * {target} CREATE (a)-[:`{kind.type}` {values}]->(b)"

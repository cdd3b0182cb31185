"""The tables of a lexicon, as Parquet files inside the database.

Reading them takes a fraction of the time that reading the graph does. A small change to a table is
stored as a patch: the rows of each key that it touches.
"""

import hashlib
import io
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence

import polars as pl

from lexicon.storage.graph.neo4j.connection import Connection, in_batches
from lexicon.storage.graph.neo4j.difference import differing
from lexicon.storage.graph.neo4j.manifest import Manifest, Writer
from lexicon.storage.graph.rows import in_order, keys_of
from lexicon.storage.graph.store import damaged_table
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.values import Tables

_PIECE = "ValencyFile"
_PIECE_BYTES = 1 << 18
_PIECES_AT_ONCE = 32
_MOST_PATCHES = 8
_REMOVED = "_removed"


def read_tables(
    connection: Connection, manifest: Manifest, names: Collection[str]
) -> dict[str, pl.DataFrame]:
    """Those of the named tables that have rows."""
    files = {name: manifest.files[name] for name in names if name in manifest.files}
    contents: dict[str, bytearray] = defaultdict(bytearray)
    for sha256, _, content in sorted(
        connection.rows(
            f"MATCH (p:{_PIECE}) WHERE p.sha256 IN $files RETURN p.sha256, p.start, p.content",
            files=[sha256 for own in files.values() for sha256 in own],
        )
    ):
        contents[sha256] += content
    for name, own in files.items():
        if any(hashlib.sha256(contents[sha256]).hexdigest() != sha256 for sha256 in own):
            raise damaged_table(name, connection.address, f"has lost some of its {_PIECE} nodes")
    return {
        name: _patched(name, [pl.read_parquet(bytes(contents[sha256])) for sha256 in own])
        for name, own in files.items()
    }


def _patched(name: str, files: Sequence[pl.DataFrame]) -> pl.DataFrame:
    rows, *patches = files
    for patch in patches:
        kept = rows.join(patch, on=keys_of(name), how="anti", maintain_order="left")
        rows = pl.concat([kept, patch.filter(~pl.col(_REMOVED)).drop(_REMOVED)])
    return in_order(name, rows) if patches else rows


def write_tables(
    writer: Writer, tables: Tables, manifest: Manifest | None, stored: Tables
) -> dict[str, list[str]]:
    """Store what `tables` changes in the `stored` ones. Returns the files for the new manifest."""
    files, contents = {}, {}
    for name in SCHEMA:
        if tables[name].is_empty():
            continue
        usable = manifest and manifest.current and not stored[name].is_empty()
        files[name] = list(manifest.files[name]) if manifest and usable else []
        if usable and tables[name].equals(stored[name]):
            continue
        rows = _patch(name, stored[name], tables[name]) if usable else tables[name]
        if len(files[name]) > _MOST_PATCHES or 2 * rows.height > tables[name].height:
            files[name], rows = [], tables[name]
        rows.write_parquet(content := io.BytesIO(), statistics=False)
        files[name].append(hashlib.sha256(content.getbuffer()).hexdigest())
        contents[files[name][-1]] = content.getvalue()
    statement = (
        f"UNWIND $pieces AS piece MERGE (p:{_PIECE} {{sha256: piece[0], start: piece[1]}}) "
        "SET p.content = piece[2]"
    )
    pieces = [*_pieces(contents)]
    list(in_batches(pieces, _PIECES_AT_ONCE, lambda some: writer.run(statement, pieces=some)))
    return files


def _patch(name: str, old: pl.DataFrame, new: pl.DataFrame) -> pl.DataFrame:
    before, after = differing(old, new, keys_of(name))
    removed = before.join(after, on=keys_of(name), how="anti", maintain_order="left")
    flagged = (rows.with_columns(**{_REMOVED: rows is removed}) for rows in (removed, after))
    return pl.concat(flagged)


def _pieces(contents: dict[str, bytes]) -> Iterator[tuple[str, int, bytes]]:
    for sha256, content in contents.items():
        for start in range(0, len(content), _PIECE_BYTES):
            yield sha256, start, content[start : start + _PIECE_BYTES]


def sweep_files(writer: Writer, manifest: Manifest) -> None:
    """Delete the files of earlier generations, and of writes that did not finish."""
    needed = [sha256 for own in manifest.files.values() for sha256 in own]
    unused = f"(x:{_PIECE}) WHERE NOT x.sha256 IN $needed"
    writer.repeat(unused, "DETACH DELETE x", _PIECES_AT_ONCE, needed=needed)

"""The partitions of a lexicon inside the database, each cut into pieces that are nodes.

Reading them takes a fraction of the time that reading the graph does.
"""

from collections.abc import Collection, Sequence

import polars as pl

from lexicon.storage.graph.neo4j.connection import Connection, in_batches
from lexicon.storage.graph.neo4j.manifest import Manifest, Writer
from lexicon.storage.graph.store import DamagedTableError
from lexicon.storage.tables.partitions import Partition, Partitions, Scratch, checksum
from lexicon.storage.tables.values import keys_of, with_blanks

_PIECE = "ValencyFile"
_PIECE_BYTES = 1 << 18
_PIECES_AT_ONCE = 32


def stored_files(
    connection: Connection, manifest: Manifest, scratch: Scratch, names: Collection[str]
) -> Partitions:
    """The named tables, fetched into the scratch folder."""
    tables = {
        name: [Partition(scratch.folder / f"{each}.parquet", each) for each in manifest.files[name]]
        for name in names
        if name in manifest.files
    }
    _fetch(connection, [file for files in tables.values() for file in files])
    for name, files in tables.items():
        if any(checksum(file.path) != file.sha256 for file in files):
            fault = f"has lost some of its {_PIECE} nodes"
            raise DamagedTableError(name, connection.address, fault)
        if manifest.version == 2 and len(files) > 1:
            tables[name] = [*scratch.write_table(name, _with_patches(name, files))]
    return Partitions(tables)


def _fetch(connection: Connection, files: Sequence[Partition]) -> None:
    paths = {file.sha256: file.path for file in files}
    for path in paths.values():
        path.write_bytes(b"")
    listing = f"MATCH (p:{_PIECE}) WHERE p.sha256 IN $files RETURN elementId(p) ORDER BY p.start"
    elements = [element for [element] in connection.rows(listing, files=[*paths])]
    contents = (
        "UNWIND $batch.elements AS element MATCH (p) WHERE elementId(p) = element "
        "RETURN p.sha256, p.content ORDER BY p.start"
    )
    for pieces in in_batches(
        elements, _PIECES_AT_ONCE, lambda some: connection.rows(contents, batch={"elements": some})
    ):
        for sha256, content in pieces:
            if sha256 in paths and isinstance(content, bytes | bytearray):
                with paths[sha256].open("ab") as file:
                    file.write(content)


def _with_patches(name: str, files: Sequence[Partition]) -> pl.DataFrame:
    """In format 2, each file after a table's first replaces the rows of the keys that it has."""
    rows, *patches = (file.scan().collect() for file in files)
    keys = [key for key in keys_of(name) if key in rows]
    for patch in patches:
        kept = rows.join(patch, on=keys, how="anti", maintain_order="left")
        rows = pl.concat([kept, patch.filter(~pl.col("_removed")).drop("_removed")])
    return with_blanks(name, rows)


def store_files(writer: Writer, tables: Partitions, held: Collection[str]) -> dict[str, list[str]]:
    """Send the partitions but those whose checksums are `held`. Returns a manifest's `files`."""
    paths = {file.sha256: file.path for files in tables.files.values() for file in files}
    pieces = [
        (sha256, start)
        for sha256, path in paths.items()
        if sha256 not in held
        for start in range(0, path.stat().st_size, _PIECE_BYTES)
    ]
    # No index finds a piece, so a MERGE of each would look through all the others.
    statement = (
        f"OPTIONAL MATCH (p:{_PIECE}) WHERE [p.sha256, p.start] IN $batch.keys DETACH DELETE p "
        f"WITH count(*) AS replaced UNWIND $batch.pieces AS piece CREATE (p:{_PIECE}) SET p = piece"
    )

    def piece(sha256: str, start: int) -> dict[str, object]:
        with paths[sha256].open("rb") as file:
            file.seek(start)
            return {"sha256": sha256, "start": start, "content": file.read(_PIECE_BYTES)}

    def send(keys: Sequence[tuple[str, int]]) -> None:
        writer.run(statement, batch={"keys": keys, "pieces": [piece(*key) for key in keys]})

    list(in_batches(pieces, _PIECES_AT_ONCE, send))
    return {name: [file.sha256 for file in files] for name, files in tables.files.items() if files}


def sweep_files(writer: Writer, manifest: Manifest) -> None:
    """Delete the files of earlier generations, and of writes that did not finish."""
    needed = [sha256 for own in manifest.files.values() for sha256 in own]
    unused = f"(x:{_PIECE}) WHERE NOT x.sha256 IN $needed"
    writer.repeat(unused, "DETACH DELETE x", _PIECES_AT_ONCE, needed=needed)

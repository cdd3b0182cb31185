"""Taking over a lexicon of format 1, in place, so that what users added to it stays.

It had no tables but its graph, and no mark on its edges. Each label had two private ones, its
*sides*, such as Valency1Verb and Valency2Verb: a write filled one and then deleted the other.
Until the manifest is replaced, nothing here keeps the release that wrote it from reading it.
"""

import logging
from collections.abc import Iterator, Mapping
from dataclasses import replace

import polars as pl

from lexicon.storage.graph.layout import (
    EDGES,
    ENDS,
    KINDS,
    NODES,
    EdgeKind,
    Kind,
    attached,
    list_properties,
)
from lexicon.storage.graph.neo4j import additions
from lexicon.storage.graph.neo4j.connection import Connection, Transaction
from lexicon.storage.graph.neo4j.graph import Graph, described, read_rows
from lexicon.storage.graph.neo4j.manifest import MARK, PREFIX, PRIVATE, Manifest, Writer
from lexicon.storage.graph.neo4j.sending import ANY_EDGE, Sender
from lexicon.storage.graph.store import DamagedTableError
from lexicon.storage.tables.partitions import Partitions, Scratch
from lexicon.storage.tables.schema import SCHEMA
from lexicon.storage.tables.spec import Edges
from lexicon.storage.tables.values import with_blanks

_PROPERTIES = {
    "Corpus": "id langs linked files licence citation settings",
    "Sentence": "id corpus lang sent_id text tokens",
    "Occurrence": "id sentence corpus lang word lemma verb voice particle dependent_slot "
    "dependent_word dependent_lemma dependent_upos dependent_relation dependent_deprel "
    "dependent_form dependent_standing dependent_cues",
    "Kinship": "id source_lang target_lang",
    "Verb": "id lang headword lemma search_key count",
    "Frame": "id verb lang headword label count examples",
    "Argument": "id frame lang position deprel form expressed functor functor_source "
    "functor_confidence functor_path functor_rivals",
    "Vallex": "id lang format licence citation",
    "VallexFrame": "id vallex lang entry headword",
    "Slot": "id frame position functor status forms words",
    "SlotPair": "id vallex source_lang source_entry source_headword source_functor target_lang "
    "target_entry target_headword target_functor",
    "Network": "id lang format licence citation",
    "Lexeme": "id network lang lemma upos",
    "ALIGNED_WITH": "score dependent_source_slot dependent_target_slot dependent_score",
    "INSTANCE_OF": "observed slots filler_slot filler_position filler_word filler_confidence "
    "filler_reason filler_functor filler_functor_source",
    "TRANSLATES": "kind count probability reverse_probability association confidence mapping "
    "source_examples target_examples",
    "CORRESPONDS": "count probability",
    "MATCHES": "score slots",
    "DERIVES": "origin score",
    **dict.fromkeys(("IN_CORPUS", "IN_SENTENCE", "HAS_FRAME", "HAS_ARGUMENT", "EXTENDS"), ""),
    **dict.fromkeys(("IN_VALLEX", "HAS_SLOT", "PAIR_IN_VALLEX", "IN_NETWORK"), ""),
}
_KINDS = {
    name: replace(KINDS[name], properties={p: KINDS[name].properties[p] for p in names.split()})
    for name, names in _PROPERTIES.items()
}
_LABELS = [name for name in _KINDS if name in NODES]
_SIDES = [f"{PREFIX}{side}{label}" for label in _LABELS for side in (1, 2)]
_HAS_PROPERTIES = "all(key IN $page.keys WHERE x[key] IS NOT NULL)"
"""An edge that lacks any of ours was drawn by hand."""


def read_observed(connection: Connection, manifest: Manifest, scratch: Scratch) -> Partitions:
    """The tables that are not derived, with any new column blank."""
    files = {}
    for kind in _KINDS.values():
        table = SCHEMA[kind.table]
        if table.derived or (isinstance(kind, EdgeKind) and not isinstance(table.shape, Edges)):
            continue
        rows = read_rows(connection, kind, _in_use(manifest), _HAS_PROPERTIES)
        try:
            tables = dict(_tables(kind, rows))
        except pl.exceptions.PolarsError as error:
            raise DamagedTableError(kind.table, connection.address, "has changed values") from error
        for name, rows in tables.items():
            if rows.height != manifest.rows.get(name):
                fault = f"has {rows.height} rows, though {manifest.rows.get(name)} were written"
                raise DamagedTableError(name, connection.address, fault)
            if any(column.has_nulls() for column in rows):
                raise DamagedTableError(name, connection.address, "has lost or changed values")
            files[name] = scratch.write_table(name, with_blanks(name, rows))
    return Partitions(files)


def _tables(kind: Kind, rows: pl.DataFrame) -> Iterator[tuple[str, pl.DataFrame]]:
    if isinstance(kind, EdgeKind):
        rows = rows.rename(dict(zip(ENDS, (kind.source.column, kind.target.column), strict=True)))
    yield kind.table, rows.select(name for name in SCHEMA[kind.table].columns if name in rows)
    for name, shape in attached(kind.table).items():
        if lists := {c: p for c, p in list_properties(name, shape).items() if p in rows}:
            filled = pl.any_horizontal(pl.col(*lists).list.len() > 0)
            yield name, rows.select(**shape.keys, **lists).filter(filled).explode(*lists)


def _in_use(manifest: Manifest) -> Mapping[str, str]:
    return {label: f"{PREFIX}{manifest.sides[label]}{label}" for label in _LABELS}


def adopt(writer: Writer, manifest: Manifest, wanted: Graph) -> None:
    """Give its nodes and edges the labels and marks of today. This may be repeated."""
    labels = _in_use(manifest)
    writer.repeat(
        f"(x:{'|'.join(labels.values())}) WHERE none(l IN labels(x) WHERE l IN $private)",
        "SET x:$([l IN labels(x) WHERE l IN keys($labels) | $labels[l]])",
        labels={side: PRIVATE[label] for label, side in labels.items()},
        private=[*PRIVATE.values()],
    )
    sender = Sender(writer.run, lambda _: None, separately=True)
    for kind in _KINDS.values():
        if isinstance(kind, EdgeKind):
            _mark(sender, kind, _our_edges(writer.connection, manifest, kind, wanted))
        _make_room(writer, kind)
    _clear_spare_sides(writer, [side for side in _SIDES if side not in labels.values()])
    # Format 1 retired a node only for an edge drawn to it, and did not say what it had been.
    for label in _LABELS:
        writer.repeat(
            f"(x:{additions.RETIRED}) WHERE x.valency_kind IS NULL "
            "AND all(key IN $kind.keys[..-1] WHERE x[key] IS NOT NULL)",
            "SET x.valency_kind = $kind.name, x.valency_anchor = toString(x.id)",
            kind=described(_KINDS[label]),
        )


def _our_edges(
    connection: Connection, manifest: Manifest, kind: EdgeKind, wanted: Graph
) -> pl.DataFrame:
    """The ends of the edges that were written, and the `most` that any pair of ends has."""
    found = read_rows(connection, kind, _in_use(manifest), _HAS_PROPERTIES).select(ENDS)
    pairs = found.group_by(ENDS, maintain_order=True).len("most")
    if found.height <= manifest.rows[kind.table]:
        return pairs
    # Some were drawn by hand and look like ours. Only those that the lexicon needs are taken.
    needed = wanted(EDGES[kind.type]).select(ENDS).collect()
    return pairs.join(needed, on=ENDS, how="semi").with_columns(most=1)


def _mark(sender: Sender, kind: EdgeKind, edges: pl.DataFrame) -> None:
    sender.send(
        kind,
        f"{ANY_EDGE} AND all(key IN $kind.keys WHERE key = '{MARK}' OR x[key] IS NOT NULL) "
        f"WITH i, row.most AS most, x ORDER BY x.{MARK}, size(keys(x)) "
        f"WITH i, most, collect(x) AS alike FOREACH (r IN alike[..most] | SET r.{MARK} = true)",
        sender.located(kind, edges),
    )


def _make_room(writer: Writer, kind: Kind) -> None:
    """Rename a user's property whose name the lexicon now needs for one of its own."""
    name = kind.name
    ours = f"(x:{PRIVATE[name]})" if name in NODES else f"()-[x:{name} {{{MARK}: true}}]->()"
    for key in sorted(KINDS[name].properties.keys() - kind.properties.keys()):
        move = "SET x['user_' + $its.key] = x[$its.key] REMOVE x[$its.key]"
        if writer.repeat(f"{ours} WHERE x[$its.key] IS NOT NULL", move, its={"key": key}):
            logging.getLogger(__name__).warning(
                "The lexicon now has a property %s on %s, so yours is now user_%s.", key, name, key
            )


def _clear_spare_sides(writer: Writer, spare: list[str]) -> None:
    """What an interrupted write left behind."""
    types = [name for name in _KINDS if name in EDGES]
    held = writer.connection.rows(
        f"MATCH (x:{'|'.join(spare)}) UNWIND labels(x) AS l RETURN DISTINCT l"
    )
    left = [(label, side) for label, side in zip(_LABELS, spare, strict=True) if [side] in held]
    for _, side in left:
        edges = f"(:{side})-[x]-(:{'|'.join(_SIDES)}) WHERE type(x) IN {types}"
        writer.repeat(edges, "DELETE x")
    for label, side in left:
        row = "WITH x, 0 AS i, {_anchor: toString(x.id)} AS row"
        action = f"REMOVE x:{side} {row} {additions.NODE_LEAVES}"
        writer.repeat(f"(x:{side})", action, kind=described(_KINDS[label]))


def forget_sides(writer: Writer) -> None:
    """Once the manifest no longer names them, remove their labels and indexes."""
    statement = "SHOW INDEXES YIELD name, labelsOrTypes AS on WHERE on[0] IN $sides RETURN name"
    names = [name for [name] in writer.connection.rows(statement, sides=_SIDES)]

    def drop(transaction: Transaction) -> None:
        for name in names:
            transaction.run(f"DROP INDEX `{name.replace('`', '``')}`").consume()

    if names:
        writer.repeat(f"(x:{'|'.join(_SIDES)})", f"REMOVE x:{':'.join(_SIDES)}")
        writer.connection.write(drop)

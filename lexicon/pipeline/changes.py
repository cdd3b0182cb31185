"""Add sources to a stored lexicon, or remove them.

A source is a corpus, a Vallex, a derivation network or a kinship. Its name is its id.
"""

import shlex
from collections.abc import Callable, Collection
from dataclasses import replace

import polars as pl

from lexicon.errors import LexiconError
from lexicon.graph.store import Store
from lexicon.pipeline.derive import derive
from lexicon.tables.schema import SCHEMA
from lexicon.tables.spec import Edges, Lists, Nodes
from lexicon.tables.values import Tables

SOURCES = ("corpora", "vallexes", "networks", "kinships")


def add_sources(store: Store, new: Tables, *, name_guessed: bool = False) -> Tables:
    """Store the sources in `new`, each in place of any of its kind and name.

    A corpus whose name was only guessed from its files replaces no unrelated corpus.
    """

    def merge(old: Tables) -> Tables:
        if name_guessed:
            _refuse_namesake(old, new)
        return with_sources(old, new)

    return _rewrite(store, merge)


def with_sources(old: Tables, new: Tables) -> Tables:
    """The sources of both, those in `new` in place of any of their kind and name."""
    for kind, noun in (("vallexes", "Vallex"), ("networks", "network")):
        namesakes = old[kind].join(new[kind], on="id").select("id", "lang", "lang_right")
        for name, stored, given in namesakes.iter_rows():
            if stored != given:
                raise LexiconError(
                    f"The lexicon already has a {noun} {name!r}, for {stored}. To keep both, rename"
                    f" the file; to replace it, first run: valency remove {shlex.quote(name)}"
                )
    for kind in SOURCES:
        old = _without(old, kind, new[kind]["id"].to_list())
    return old + new


def remove_source(store: Store, name: str) -> Tables:
    """Drop a source, and all that rests on it alone."""

    def drop(old: Tables) -> Tables:
        kinds = [kind for kind in SOURCES if name in old[kind]["id"]]
        if not kinds:
            known = ", ".join(name for kind in SOURCES for name in sorted(old[kind]["id"]))
            raise LexiconError(f"The lexicon has nothing named {name!r}. It has: {known or '-'}.")
        return _without(old, kinds[0], [name])

    return _rewrite(store, drop)


def _refuse_namesake(old: Tables, new: Tables) -> None:
    for name in new.corpora["id"]:
        before = old.sentences.filter(pl.col("corpus") == name)["text"].unique()
        shared = before.is_in(new.sentences["text"].implode()).sum()
        if 2 * shared < min(len(before), new.sentences["text"].n_unique()):
            raise LexiconError(
                f"The lexicon already has a corpus {name!r}, with other sentences. "
                f"To replace it, add --corpus {shlex.quote(name)}; to keep both, give another name."
            )


def _rewrite(store: Store, change: Callable[[Tables], Tables]) -> Tables:
    written = []

    def change_and_derive(old: Tables) -> Tables:
        written.append(derive(change(old)))
        return written[-1]

    store.update(change_and_derive)
    return written[-1]


def _without(tables: Tables, kind: str, names: Collection[str]) -> Tables:
    """The tables less the named sources, and less every row that would be left dangling."""
    gone = tables[kind].filter(pl.col("id").is_in(list(names)))
    if gone.is_empty():
        return tables
    # The schema lists a table after those it refers to, so one pass carries the removal through.
    rows = {kind: tables[kind].join(gone, on="id", how="anti", maintain_order="left")}
    table_of = {t.shape.label: t.name for t in SCHEMA.values() if isinstance(t.shape, Nodes)}
    for table in SCHEMA.values():
        match table.shape:
            case Nodes(references=references):
                needs = [(table_of[r.label], {r.column: "id"}) for r in references]
            case Edges(source=source, target=target):
                ends = zip((source, target), table.columns, strict=False)
                needs = [(table_of[label], {column: "id"}) for label, column in ends]
            case Lists(owner=owner, keys=keys):
                needs = [(owner, dict(keys))]
        for other, columns in needs:
            if other in rows and not table.derived:
                kept = rows.get(table.name, tables[table.name])
                present = rows[other].select(
                    pl.col(theirs).cast(kept.schema[ours]).alias(ours)
                    for ours, theirs in columns.items()
                )
                rows[table.name] = kept.join(present, list(columns), "semi", maintain_order="left")
    return replace(tables, **rows)

"""Change a stored lexicon: add sources, remove them, or revise a few verbs.

A source is a corpus, a Vallex, a derivation network or a kinship. Its name is its id. After a small
change to a large lexicon, only the verbs that it touches are derived again, and the table
`unsettled` says so until the next whole derivation.
"""

import shlex
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from lexicon.corrections.corpora import corrected_corpora
from lexicon.errors import LexiconError
from lexicon.pipeline.derive import derive
from lexicon.pipeline.partial import derive_senses, derive_verbs
from lexicon.storage.graph.store import Store
from lexicon.storage.tables.excerpts import without_dangling
from lexicon.storage.tables.schema import OBSERVED
from lexicon.storage.tables.values import Tables, from_rows, in_order
from lexicon.work import Workers, in_process, progress

SOURCE_KINDS = {
    "corpus": "corpora",
    "vallex": "vallexes",
    "network": "networks",
    "kinship": "kinships",
}
SOURCES = tuple(SOURCE_KINDS.values())

LARGE = 5_000
"""A lexicon with fewer occurrences is always derived whole, which takes about a second."""
SMALL_SHARE = 0.02
"""The most of a lexicon's occurrences that its unsettled corpora may hold between them."""


def add_sources(
    store: Store, new: Tables, *, name_guessed: bool = False, workers: Workers = in_process
) -> Tables:
    """Store the sources in `new`, each in place of any of its kind and name.

    A corpus whose name was only guessed from its files replaces no unrelated corpus.
    """

    def add(old: Tables) -> Tables:
        if name_guessed:
            _refuse_namesake(old, new)
        sources = corrected_corpora(with_sources(old, new))
        if not _is_small_addition(old, new):
            return derive(sources, workers)
        theirs = pl.col("corpus").is_in(names := new.corpora["id"].to_list())
        touched = pl.concat(each.occurrences.filter(theirs) for each in (old, sources))
        headwords = touched.select("lang", headword="verb").unique()
        # A new corpus reuses the ids of the one that it replaces, but not its decisions.
        stale = pl.col("occurrence").is_in(touched["id"].implode())
        sources = sources.having(fillers=sources.fillers.filter(~stale))
        return _unsettled(derive_verbs(sources, headwords), "corpus", names)

    return _rewrite(store, add)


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
    both = old + new.observed()
    return replace(both, **{n: in_order(n, both[n]) for n in OBSERVED if not new[n].is_empty()})


def remove_source(
    store: Store, name: str, kind: str | None = None, workers: Workers = in_process
) -> Tables:
    """Drop a source, and all that rests on it alone. `kind` is needed if two share the name."""

    def drop(old: Tables) -> Tables:
        table = SOURCE_KINDS[_kind_named(old, name, kind)]
        return derive(corrected_corpora(_without(old, table, [name])), workers)

    return _rewrite(store, drop)


class Revision(NamedTuple):
    """A lexicon with other corrections or sense tags, and what they bear on."""

    tables: Tables
    verbs: Collection[tuple[str, str]]
    """By language and headword."""
    senses_only: bool
    """Whether their frames and functors stand as they are."""


def revise(store: Store, change: Callable[[Tables], Revision]) -> Tables:
    """Store a revision. In a large lexicon, derive again only the verbs that it bears on."""

    def revised(old: Tables) -> Tables:
        tables, verbs, senses_only = change(old)
        sources = corrected_corpora(tables)
        if not _is_large_and_derived(old):
            return derive(sources)
        if not verbs:
            return sources
        headwords = pl.DataFrame(sorted(verbs), ["lang", "headword"], orient="row")
        derived = (derive_senses if senses_only else derive_verbs)(sources, headwords)
        return _unsettled(derived, "corrections", ["corrections"])

    return _rewrite(store, revised)


def _rewrite(store: Store, change: Callable[[Tables], Tables]) -> Tables:
    with store.writing() as writing:
        with progress("Deriving"):
            tables = change(writing.stored.read())
        writing.commit(writing.scratch.write_tables(tables))
    return tables


def _is_large_and_derived(tables: Tables) -> bool:
    return tables.instances.height == tables.occurrences.height >= LARGE


def _is_small_addition(old: Tables, new: Tables) -> bool:
    """Whether `new` holds only corpora, with few occurrences, and replaces no large one."""
    of_corpora = ("corpora", "sentences", "occurrences", "dependents", "verb_links")
    others = set(OBSERVED) - {*of_corpora, "dependent_links"}
    if new.corpora.is_empty() or any(new[name].height for name in others):
        return False
    names = [*new.corpora["id"], *old.unsettled.filter(kind="corpus")["id"]]
    unsettled = old.occurrences["corpus"].is_in(names).sum() + new.occurrences.height
    return _is_large_and_derived(old) and unsettled <= SMALL_SHARE * old.occurrences.height


def _unsettled(tables: Tables, kind: str, names: Iterable[str]) -> Tables:
    rows = pl.concat([tables.unsettled, from_rows("unsettled", ((name, kind) for name in names))])
    return tables.having(unsettled=rows.sort("id", "kind").unique("id", maintain_order=True))


def _kind_named(tables: Tables, name: str, kind: str | None) -> str:
    among = {each: tables[SOURCE_KINDS[each]]["id"] for each in ([kind] if kind else SOURCE_KINDS)}
    kinds = [each for each, names in among.items() if name in names]
    if not kinds:
        known = ", ".join(other for names in among.values() for other in sorted(names))
        what = f"no {kind}" if kind else "nothing"
        raise LexiconError(f"The lexicon has {what} named {name!r}. It has: {known or '-'}.")
    if len(kinds) > 1:
        raise LexiconError(
            f"Several sources are named {name!r}, so nothing was removed."
            f" Say which: {' or '.join(f'--kind {each}' for each in kinds)}."
        )
    return kinds[0]


def _refuse_namesake(old: Tables, new: Tables) -> None:
    for name in new.corpora["id"]:
        before = old.sentences.filter(pl.col("corpus") == name)["text"].unique()
        if before.is_empty():
            continue
        shared = before.is_in(new.sentences["text"].implode()).sum()
        if 2 * shared < min(len(before), new.sentences["text"].n_unique()):
            raise LexiconError(
                f"The lexicon already has a corpus {name!r}, with other sentences. "
                f"To replace it, add --corpus {shlex.quote(name)}; to keep both, give another name."
            )


def _without(tables: Tables, kind: str, names: Collection[str]) -> Tables:
    """The tables less the named sources, and less every observed row that rests on them."""
    kept = tables[kind].filter(~pl.col("id").is_in(list(names)))
    if kept.height == tables[kind].height:
        return tables
    return without_dangling(replace(tables, **{kind: kept}), OBSERVED)

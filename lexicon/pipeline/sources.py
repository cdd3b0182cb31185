"""Put a source into a lexicon's tables, or take one out.

A source is a corpus, a Vallex, a derivation network or a kinship. Its name is its id.
"""

import shlex

import polars as pl

from lexicon.errors import LexiconError
from lexicon.storage.tables.excerpts import without_sources
from lexicon.storage.tables.partitions import Partitions, Scratch
from lexicon.storage.tables.schema import OBSERVED

SOURCE_KINDS = {
    "corpus": "corpora",
    "vallex": "vallexes",
    "network": "networks",
    "kinship": "kinships",
}


def with_sources(old: Partitions, new: Partitions, scratch: Scratch) -> Partitions:
    """The sources of both, those in `new` in place of any of their kind and name."""
    ours, theirs = old.read(SOURCE_KINDS.values()), new.read(SOURCE_KINDS.values())
    for table, noun in (("vallexes", "Vallex"), ("networks", "network")):
        namesakes = ours[table].join(theirs[table], on="id").select("id", "lang", "lang_right")
        for name, stored, given in namesakes.iter_rows():
            if stored != given:
                raise LexiconError(
                    f"The lexicon already has a {noun} {name!r}, for {stored}. To keep both, rename"
                    f" the file; to replace it, first run: valency remove {shlex.quote(name)}"
                )
    for table in SOURCE_KINDS.values():
        old = without_sources(old, table, theirs[table]["id"], scratch)
    return old + new.only(OBSERVED)


def without_source(
    lexicon: Partitions, name: str, kind: str | None, scratch: Scratch
) -> Partitions:
    """The lexicon less the named source. `kind` is needed if two share the name."""
    tables = lexicon.read(SOURCE_KINDS.values())
    among = {each: tables[SOURCE_KINDS[each]]["id"] for each in ([kind] if kind else SOURCE_KINDS)}
    kinds = [each for each, names in among.items() if name in names]
    if not kinds:
        known = ", ".join(other for names in among.values() for other in names)
        what = f"no {kind}" if kind else "nothing"
        raise LexiconError(f"The lexicon has {what} named {name!r}. It has: {known or '-'}.")
    if len(kinds) > 1:
        raise LexiconError(
            f"Several sources are named {name!r}, so nothing was removed."
            f" Say which: {' or '.join(f'--kind {each}' for each in kinds)}."
        )
    return without_sources(lexicon, SOURCE_KINDS[kinds[0]], pl.Series([name]), scratch)


def refuse_namesake(old: Partitions, new: Partitions) -> None:
    """Refuse a corpus that would replace one with which it shares few sentences."""

    def texts(lexicon: Partitions, name: str) -> pl.Series:
        own = lexicon.scan("sentences").filter(corpus=name)
        return own.select(pl.col("text").hash()).unique().collect(engine="streaming")["text"]

    for name in new.read(["corpora"]).corpora["id"]:
        if (before := texts(old, name)).is_empty():
            continue
        after = texts(new, name)
        if 2 * before.is_in(after.implode()).sum() < min(len(before), len(after)):
            raise LexiconError(
                f"The lexicon already has a corpus {name!r}, with other sentences. "
                f"To replace it, add --corpus {shlex.quote(name)}; to keep both, give another name."
            )

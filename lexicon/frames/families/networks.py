"""Derivation networks as tables of a lexicon, and back."""

from collections.abc import Mapping
from itertools import chain
from pathlib import Path

from lexicon.model import content_id
from lexicon.storage.tables.values import Tables, from_rows, named_derivations
from loaders.derivations import Derivation, Lexeme, read_network
from loaders.text import stem_of

Origins = Mapping[Derivation, tuple[str, float]]
"""The `origin` and the `score` of each derivation."""


def network_tables(
    name: str, lang: str, form: str, derivations: Origins, licence: str = "", citation: str = ""
) -> Tables:
    """One network as a source. A lexeme that has no relative is not stored."""
    ids = {lexeme: content_id(name, *lexeme) for lexeme in chain.from_iterable(derivations)}
    edges = ((ids[base], ids[derived], *how) for (base, derived), how in derivations.items())
    return Tables.empty().having(
        networks=from_rows("networks", [(name, lang, form, licence, citation)]),
        lexemes=from_rows("lexemes", ((key, name, lang, *lexeme) for lexeme, key in ids.items())),
        derivations=from_rows("derivations", edges),
    )


def listed_network(
    path: Path, lang: str, licence: str = "", citation: str = "", encoding: str | None = None
) -> Tables:
    """The network in a file, named after the file."""
    network = read_network(path, encoding)
    listed = dict.fromkeys(network.derivations, ("listed", 1.0))
    return network_tables(stem_of(path), lang, network.format, listed, licence, citation)


def listed_derivations(tables: Tables, lang: str) -> set[Derivation]:
    """Those that came from a file. Transferring an inferred network would compound its errors."""
    rows = named_derivations(tables).filter(lang=lang, origin="listed")
    columns = rows.select("base_lemma", "base_upos", "derived_lemma", "derived_upos")
    return {Derivation(Lexeme(*row[:2]), Lexeme(*row[2:])) for row in columns.iter_rows()}

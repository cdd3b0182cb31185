from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB
from lexicon.apps.cli.terminal import say
from lexicon.errors import LexiconError


def add(
    file: Annotated[str, typer.Argument(metavar="LANG=FILE", help="A derivation network.")],
    licence: options.Licence = "",
    citation: options.Citation = "",
    encoding: options.Encoding = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Add a network from MorphyNet, UniMorph, DeriNet or Universal Derivations."""
    from lexicon.frames.families.networks import listed_network
    from lexicon.pipeline.changes import add_sources
    from lexicon.pipeline.stores import open_store
    from lexicon.reading.sources import split_spec

    lang, path = split_spec(file)
    if lang is None:
        raise LexiconError(f"Name the network's language, as in: valency families add cs={file}")
    with open_store(db, create=True) as store:
        new = listed_network(path, lang, licence, citation, encoding)
        add_sources(store, new)
    name, form = new.networks.select("id", "format").row(0)
    say(f"Added {len(new.derivations):,} derivations in {lang} as {name!r}, read as {form}.")

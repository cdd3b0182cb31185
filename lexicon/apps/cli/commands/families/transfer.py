from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB
from lexicon.apps.cli.terminal import say
from lexicon.errors import LexiconError


def transfer(
    files: options.Treebanks,
    source: options.FirstLanguage = None,
    extended: Annotated[
        bool, typer.Option("--extend/--no-extend", help="Spread its affix patterns to more words.")
    ] = True,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    jobs: options.Jobs = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Carry the lexicon's network to another language, through two parallel treebanks."""
    from lexicon.apps.cli.bitexts import open_bitext
    from lexicon.pipeline.changes import add_sources
    from lexicon.pipeline.families import inferred_network
    from lexicon.pipeline.stores import open_store

    with open_store(db) as store:
        with open_bitext(files, source, jobs, encoding, skip_invalid) as (bitext, first):
            known = store.read(["networks", "lexemes", "derivations", "verbs"])
            new = inferred_network(known, bitext, first, extended=extended)
        if new.derivations.is_empty():
            raise LexiconError("No derivation could be carried over. Use a larger corpus.")
        add_sources(store, new)
    name, lang = new.networks.select("id", "lang").row(0)
    say(f"Added {len(new.derivations):,} inferred derivations in {lang} as {name!r}.")

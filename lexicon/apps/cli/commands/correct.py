from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli.options import DEFAULT_DB, Db, Encoding
from lexicon.apps.cli.terminal import say
from lexicon.wording import counted


def correct(
    file: Annotated[
        Path | None,
        typer.Argument(
            metavar="[FILE]",
            help="A table of kind, lang, verb, item and value; - is standard input."
            " Without it, the stored corrections that no longer apply are listed.",
        ),
    ] = None,
    undo: Annotated[bool, typer.Option("--undo", help="Take the file's corrections back.")] = False,
    author: Annotated[
        str, typer.Option(metavar="NAME", help="The author of the rows that name none.")
    ] = "",
    encoding: Encoding = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Apply a file of corrections, or undo them.

    They beat all evidence, and outlast every rebuild.
    """
    from dataclasses import replace

    from lexicon.corrections.files import read_corrections
    from lexicon.errors import LexiconError
    from lexicon.pipeline import corrections as stored
    from lexicon.pipeline.stores import open_store

    if undo and not file:
        raise LexiconError("--undo needs the file of the corrections to take back.")
    given = read_corrections(file, encoding) if file else []
    with open_store(db) as store:
        if undo:
            undone = stored.undo_corrections(store, given)
            say(f"Undid {undone:,} of the file's {counted(len(given), 'correction')}.")
            return
        if file:
            signed = [replace(each, author=each.author or author) for each in given]
            unapplied = stored.add_corrections(store, signed)
        else:
            given = stored.stored_corrections(store)
            unapplied = stored.unapplied_corrections(store)
    applied = len(given) - len(unapplied)
    say(f"{applied:,} of {counted(len(given), 'correction')} in force.")
    for each in unapplied:
        say(f"Kept, but not applied: {each}")

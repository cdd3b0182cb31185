from contextlib import ExitStack
from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli.commands.export.dictionary import By, Checked, Examples, MinScore
from lexicon.apps.cli.options import DEFAULT_DB, Db, Targets, Via, language
from lexicon.apps.cli.terminal import results
from lexicon.errors import LexiconError


def cldf(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder for the dataset.")
    ],
    source: Annotated[
        str | None,
        typer.Option(
            "--from",
            parser=language,
            metavar="LANG",
            help="The source language. Default: each, with those that it is linked with.",
        ),
    ] = None,
    targets: Targets = None,
    via: Via = None,
    examples: Examples = 2,
    by: By = None,
    min_score: MinScore = None,
    checked: Checked = False,
    db: Db = DEFAULT_DB,
) -> None:
    """Write the dictionary as a CLDF dataset."""
    from lexicon.apps.export.cldf import FILES, METADATA, read_all_editions, write_cldf
    from lexicon.apps.export.edition import Selection, read_edition
    from lexicon.pipeline.stores import open_store

    if not source and (targets or via):
        raise LexiconError("--to and --via need --from.")
    if not (output / METADATA).exists() and (taken := [f for f in FILES if (output / f).exists()]):
        raise LexiconError(f"{output / taken[0]} is not of an earlier export. Name another folder.")
    selection = Selection(by or "frame", min_score, checked)
    with open_store(db) as store:
        if source:
            editions = [read_edition(store, source, targets or (), via or (), examples, selection)]
        else:
            editions = read_all_editions(store, examples, selection)
    output.mkdir(parents=True, exist_ok=True)
    # No file is replaced until all are written.
    with ExitStack() as files:
        write_cldf(editions, {name: files.enter_context(results(output / name)) for name in FILES})

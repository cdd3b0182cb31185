from pathlib import Path
from typing import Annotated, Literal

import typer

from lexicon.apps.cli.options import DEFAULT_DB, Db, From, Targets, Via
from lexicon.apps.cli.terminal import results, say

Examples = Annotated[
    int, typer.Option(min=0, metavar="N", help="Sentences for each frame and each link.")
]
By = Annotated[
    Literal["sense", "frame"] | None,
    typer.Option(help="Default: by sense in what people read, by frame in data for programs."),
]
MinScore = Annotated[
    float | None,
    typer.Option(
        min=0,
        max=1,
        metavar="X",
        help="Leave out translations that score less. Default: as in lookup.",
    ),
]
Checked = Annotated[bool, typer.Option("--checked", help="Only what a person has checked.")]


def dictionary(
    source: From,
    targets: Targets = None,
    via: Via = None,
    examples: Examples = 2,
    by: By = None,
    min_score: MinScore = None,
    checked: Checked = False,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="A .html, .txt, .tei.xml, .xlsx, .tsv, .csv, .json or .xml file."
            " Default: TSV on standard output.",
        ),
    ] = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Write a language's verbs with their translations, in the format of the file's ending."""
    from lexicon.apps.export.edition import Selection, read_edition
    from lexicon.apps.export.formats import format_of
    from lexicon.pipeline.stores import open_store

    form = format_of(output)
    selection = Selection(form.unit(by), min_score, checked)
    with open_store(db) as store:
        wanted = examples if form.has_examples else 0
        edition = read_edition(store, source, targets or (), via or (), wanted, selection)
    if checked and not edition.entries:
        say(f"Nothing in {source} is checked yet; see `valency correct`.")
    with results(output) as stream:
        form.write(edition, stream)

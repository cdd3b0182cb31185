from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, Format
from lexicon.apps.cli.rows import print_rows


def classes(
    gold: Annotated[
        Path,
        typer.Argument(metavar="GOLD", help="A table: class lang lemma, and any frame_id roles."),
    ],
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Score synonym classes against known ones, such as those of SynSemClass."""
    from lexicon.apps.cli.sources import refuse_overwriting
    from lexicon.apps.evaluation.classes import TABLES, read_members, score_classes
    from lexicon.pipeline.stores import open_store

    refuse_overwriting(output, [gold])
    members = read_members(gold)
    with open_store(db) as store:
        rows = score_classes(store.read(TABLES), members)
    print_rows(rows, form, output)

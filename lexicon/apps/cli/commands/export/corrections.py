from typing import Annotated

import typer

from lexicon.apps.cli.options import DEFAULT_DB, Db, Output
from lexicon.apps.cli.terminal import results


def corrections(
    unapplied: Annotated[
        bool, typer.Option("--unapplied", help="Only those that have nothing to apply to.")
    ] = False,
    output: Output = None,
    db: Db = DEFAULT_DB,
) -> None:
    """Write the corrections as `valency correct` reads them."""
    from lexicon.corrections.files import write_corrections
    from lexicon.pipeline.corrections import stored_corrections, unapplied_corrections
    from lexicon.pipeline.stores import open_store

    with open_store(db) as store:
        if unapplied:
            found = [each.correction for each in unapplied_corrections(store)]
        else:
            found = stored_corrections(store)
    for_spreadsheet = bool(output and output.suffix.lower() == ".csv")
    with results(output) as stream:
        if for_spreadsheet:
            stream.write("\ufeff")  # or else Excel assumes a legacy code page
        write_corrections(found, stream, "," if for_spreadsheet else "\t")

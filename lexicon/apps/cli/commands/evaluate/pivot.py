from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import DEFAULT_DB, Format
from lexicon.apps.cli.rows import print_rows


def pivot(
    source: options.From,
    target: options.To,
    via: options.Via = None,
    gold: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="A table of source_lemma and target_lemma. Default: the lexicon's direct links.",
        ),
    ] = None,
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
    db: options.Db = DEFAULT_DB,
) -> None:
    """Score each lemma's best translation through a pivot against known pairs of lemmas."""
    from lexicon.apps.cli.sources import refuse_overwriting
    from lexicon.apps.evaluation.pivot import evaluate_pivot
    from lexicon.pipeline.stores import open_store
    from loaders.table import read_table

    refuse_overwriting(output, [gold])
    known = None
    if gold:
        rows = read_table(gold, "source_lemma", "target_lemma")
        known = {(one, other) for _, (one, other) in rows}
    with open_store(db) as store:
        score = evaluate_pivot(store, source, target, via or (), known)
    print_rows([{"dictionary": f"{source}-{target}", **score.rounded()}], form, output)

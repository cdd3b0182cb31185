from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import Format
from lexicon.apps.cli.terminal import results, say

app = typer.Typer()


@app.command()
def families(
    files: options.Treebanks,
    network: Annotated[Path, typer.Option(metavar="FILE", help="The source language's network.")],
    gold: Annotated[Path, typer.Option(metavar="FILE", help="The target language's network.")],
    source: options.FirstLanguage = None,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    jobs: options.Jobs = None,
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
) -> None:
    """Transfer a derivation network through two treebanks, and score it beside two baselines."""
    from lexicon.apps.cli.rows import write_rows
    from lexicon.apps.cli.sources import refuse_overwriting
    from lexicon.apps.evaluation.families import compare_methods
    from lexicon.pipeline.corpus import read_bitext
    from lexicon.pipeline.settings import Settings
    from lexicon.pipeline.workers import start_workers
    from loaders.derivations import read_network

    refuse_overwriting(output, [*files, network, gold])
    given, right = read_network(network, encoding), read_network(gold, encoding)
    with start_workers(jobs) as workers:
        bitext, first = read_bitext(
            files,
            source,
            Settings(),
            {},
            workers,
            encoding=encoding,
            skip_invalid=skip_invalid,
            warn=say,
        )
        rows = compare_methods(bitext, first, given, right)
    with results(output) as stream:
        write_rows(rows, form, stream)

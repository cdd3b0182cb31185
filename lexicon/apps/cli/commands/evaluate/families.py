from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import Format
from lexicon.apps.cli.rows import print_rows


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
    from lexicon.apps.cli.bitexts import open_bitext
    from lexicon.apps.cli.sources import refuse_overwriting
    from lexicon.apps.evaluation.families import compare_methods
    from loaders.derivations import read_network

    refuse_overwriting(output, [*files, network, gold])
    given, right = read_network(network, encoding), read_network(gold, encoding)
    with open_bitext(files, source, jobs, encoding, skip_invalid) as (bitext, first):
        rows = compare_methods(bitext, first, given, right)
    print_rows(rows, form, output)

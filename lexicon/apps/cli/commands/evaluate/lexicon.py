from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import Format
from lexicon.apps.cli.rows import print_rows
from lexicon.apps.cli.terminal import say

_RATES = (0.0, 0.2)


def lexicon(
    files: options.Treebanks,
    vallex: Annotated[
        list[str],
        typer.Option("--vallex", "--reference", metavar="[LANG=]FILE", help="The reference."),
    ],
    errors: Annotated[
        list[float] | None,
        typer.Option(
            min=0,
            max=1,
            metavar="RATE",
            help="Spoil this share of the dependents first; repeatable. Default: 0 and 0.2.",
        ),
    ] = None,
    seed: Annotated[int, typer.Option(metavar="N", help="Which errors are made.")] = 1,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    config: options.Config = None,
    overrides: options.Overrides = None,
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
) -> None:
    """Score each method of pruning on the verbs of a reference lexicon kept out of training."""
    from lexicon.apps.cli.sources import read_vallexes, refuse_overwriting
    from lexicon.apps.evaluation.parser_errors import read_spoilt
    from lexicon.apps.evaluation.pruning import score_methods
    from lexicon.pipeline.settings import load_settings

    refuse_overwriting(output, [*files, *vallex, config])
    settings, vallexes = load_settings(config, overrides), read_vallexes(vallex, encoding)
    rows = []
    for rate in errors or _RATES:
        corpus = read_spoilt(files, rate, seed, settings, encoding, skip_invalid, say)
        scores = score_methods(corpus, vallexes, settings.induction, say)
        rows += [{"errors": rate, **row} for row in scores]
    # Errors change headwords, and so may empty a band of frequency.
    columns = dict.fromkeys(name for row in rows for name in row)
    print_rows([columns | row for row in rows], form, output)

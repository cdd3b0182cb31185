from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import Format
from lexicon.apps.cli.rows import print_rows
from lexicon.apps.cli.terminal import say


def obliques(
    labelled: Annotated[
        str, typer.Argument(metavar="[LANG=]FILE", help="A treebank that labels obl:arg.")
    ],
    beside: Annotated[
        list[str] | None,
        typer.Argument(metavar="[[LANG=]FILE]...", help="Its translations, labels and all."),
    ] = None,
    vallex: options.Vallexes = None,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    config: options.Config = None,
    overrides: options.Overrides = None,
    form: options.Formats = Format.TEXT,
    output: options.Output = None,
) -> None:
    """Hide a treebank's obl:arg labels, and score how well each method finds them again."""
    from lexicon.apps.cli.sources import read_vallexes, refuse_overwriting
    from lexicon.apps.evaluation.obliques import evaluate_obliques, hide_labels
    from lexicon.pipeline.settings import load_settings

    refuse_overwriting(output, [labelled, *(beside or ()), *(vallex or ()), config])
    settings, vallexes = load_settings(config, overrides), read_vallexes(vallex, encoding)
    hidden = hide_labels(
        labelled, beside or (), settings, encoding=encoding, skip_invalid=skip_invalid, warn=say
    )
    scores = evaluate_obliques(hidden, vallexes, settings.obliques)
    rows = [{"method": method, **score.rounded()} for method, score in scores.items()]
    print_rows(rows, form, output)

from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.rows import write_rows
from lexicon.apps.cli.terminal import printable, results
from lexicon.errors import LexiconError
from lexicon.wording import counted


def check(
    files: options.Treebanks,
    pivot: Annotated[
        str | None, options.language_option(help="Pair each language with this one alone.")
    ] = None,
    pair_by: options.PairBy = None,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    doubtful: Annotated[
        int,
        typer.Option(
            min=0, metavar="N", help="Show so many doubtful pairs. 0 spares aligning the words."
        ),
    ] = 5,
    config: options.Config = None,
    overrides: options.Overrides = None,
    jobs: options.Jobs = None,
    output: options.Output = None,
) -> None:
    """Report what a build would meet in some treebanks: counts, pairing and problems."""
    from lexicon.pipeline.check import check_files
    from lexicon.pipeline.settings import load_settings
    from lexicon.pipeline.treebanks import Reader
    from lexicon.pipeline.workers import start_workers

    settings = load_settings(config, options.with_pairing(overrides, pair_by))
    with start_workers(jobs) as workers:
        reader = Reader("check", settings, workers, encoding)
        report = check_files(files, reader, pivot, doubts=doubtful, skip_invalid=skip_invalid)
    with results(output) as stream:
        write_rows(report.counts(), options.Format.TEXT, stream)
        for line in report.findings():
            print(printable(line), file=stream)
    if report.problem_count:
        raise LexiconError(f"{counted(report.problem_count, 'problem')} would stop a build.")

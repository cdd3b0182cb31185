import sys
from pathlib import Path
from typing import Annotated

import typer

from lexicon.apps.cli import options
from lexicon.apps.cli.options import Format
from lexicon.apps.cli.rows import write_rows
from lexicon.apps.cli.terminal import results, say


def _print_rules(lang: str | None) -> None:
    if lang:
        from lexicon.reading.selection.sentences import shipped_rules

        with results(None) as stream:
            stream.write(shipped_rules(lang))
        raise typer.Exit


def select(
    files: options.Treebanks,
    rules: Annotated[
        str, typer.Option(metavar="simple|FILE", help="The shipped rules, or your rule file.")
    ] = "simple",
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write the kept sentences here; - is stdout."
        ),
    ] = None,
    print_rules: Annotated[
        str | None,
        options.language_option(
            callback=_print_rules,
            is_eager=True,
            help="Only print the shipped rules for this language, to copy and change.",
        ),
    ] = None,
    form: options.Formats = Format.TEXT,
    encoding: options.Encoding = None,
    skip_invalid: options.SkipInvalid = False,
    jobs: options.Jobs = None,
) -> None:
    """Keep only very simple sentences, and report what each filter rejected."""
    from lexicon.apps.cli.sources import refuse_overwriting
    from lexicon.pipeline.settings import InductionSettings, Settings
    from lexicon.pipeline.sifting import filter_report, gather, sift
    from lexicon.pipeline.treebanks import Reader
    from lexicon.pipeline.workers import start_workers
    from lexicon.reading.invalid import InvalidSentences
    from lexicon.reading.sources import find_sources

    sources = find_sources(files, say)
    refuse_overwriting(output, [Path(rules), *(source.path for source in sources)])
    settings = Settings(induction=InductionSettings(select=rules))
    reader = Reader("", settings, encoding=encoding)
    shards = (shard for file, source in enumerate(sources) for shard in reader.shards(file, source))
    invalid = InvalidSentences(skip_invalid, say)
    with start_workers(jobs) as workers, results(output) as stream:
        verdicts = gather(workers(sift, shards), stream if output else None, invalid)
    with results(None) as stream:
        report = list(filter_report(verdicts, rules))
        write_rows(report, form, sys.stderr if str(output) == "-" else stream)
    kept = sum(count for (_, rejection), count in verdicts.items() if not rejection)
    hint = "" if output else "; -o FILE writes them"
    say(f"Kept {kept:,} of {verdicts.total():,} sentences{hint}.")
